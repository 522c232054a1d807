# The columns of the sheets on landfills: heading, width, number format, and whether the text wraps.
# KT and SHARE are the formats of auditor/render/excel.py. Formulas know a column by its name.

shared:
  party: [Party, 7]
  year: [Year, 7, "0"]
  site: [Type of site, 34]
  material: [Material, 10]
  activity: [Waste landfilled (kt), 12, KT]
  composition: [Share of the waste, 10, SHARE]
  mcf: [MCF, 9, SHARE]
  doc: [DOC, 9, SHARE]
  docf: [DOCf, 9, SHARE]
  k: [k (1/yr), 9, SHARE]
  delay_months: [Delay (months), 10, "0.0"]
  methane_fraction: ["F, CH₄ in the gas", 9, SHARE]
  deposited: [Decomposable carbon deposited (kt), 15, KT]
  starts: [It starts to decay at (year), 11, "0.00"]
  stock: [Decaying carbon left at year's end (kt), 15, KT]
  decomposed: [Carbon decomposed (kt), 14, KT]
  generated: [Generated (kt CH₄), 12, KT]
  recovered: [Recovery reported (kt CH₄), 12, KT]
  limit: [Cap on recovery, 10, "0%"]
  counted: [Recovery counted (kt CH₄), 11, KT]
  oxidation: ["OX, oxidised", 10, SHARE]
  emitted: [Emitted (kt CH₄), 12, KT]

tier1:
  origin: [Where the inputs come from, 150, General, true]

decay:
  oxidation: ["OX, mean over the types of site", 14, SHARE]
  caveat: [Caveat, 120, General, true]
  note: [Note, 70]
  origin: [Origin, 24]

mix:
  total: [Sum of the shares, 9, "0.0%"]
  doc: [DOC of the mix, 9, SHARE]
  docf: [DOCf of the mix, 9, SHARE]

result:
  submitted: [Your inventory (kt CH₄), 14, KT]
  calculated: [Tier 1 on your figures (kt CH₄), 16, KT]
  screening: ["Screening figure: with defaults for a missing MCF or DOC (kt CH₄)", 26, KT]
  lacking: [Tier 1 on your figures still needs, 32]
  total: [Composition adds up to, 13, "0.0%;-0.0%;–"]
  capped: [Note, 90]

# The sheet Parameters is a flat table, and is read back by these headings.
flat:
  party: [party, 8]
  year: [year, 7]
  category: [category, 11, "@"]
  measure: [measure, 21]
  item: [item, 9]
  value: [value, 12]
  unit: [unit, 13]
  meaning: [meaning, 72, General, true]
  default: [default, 10, &guide "#,##0.0##"]
  low: [low, 8, *guide]
  high: [high, 8, *guide]
  source: [source, 160]
  note: [note, 70]
  prefilled: [prefilled, 12]
  format_version: [format_version, 16]
