# Defaults for composting, digestion and burning. ../../editions.py describes the format.

# g per kg of waste. Digestion's CH4 is what is left after recovery, and its N2O is "assumed negligible".
biological_dry:
  source: volume 5, table 4.1
  composting CH4: {value: 10, low: 0.08, high: 20, efdb: 615011}
  composting N2O: {value: 0.6, low: 0.2, high: 1.6, efdb: 615015}
  digestion CH4: {value: 2, low: 0, high: 20, efdb: 615012}
  digestion N2O: {value: 0, low: 0, high: 0}
biological_wet:
  source: volume 5, table 4.1
  composting CH4: {value: 4, low: 0.03, high: 8, efdb: 615013}
  composting N2O: {value: 0.24, low: 0.06, high: 0.6, efdb: 615017}
  digestion CH4: {value: 0.8, low: 0, high: 8, efdb: 615014}

# g per t of wet waste. Section 5.7.1 gives the range, of ±100% "or more".
# The CH4 of incineration is that of a continuous stoker, and its range spans the technologies of table 5.3.
burning_wet:
  source: volume 5, table 5.6
  incineration CH4: {value: 0.2, low: 0, high: 237, source: 'volume 5, table 5.3'}
  incineration CH4 in batches: {value: 237, source: 'volume 5, table 5.3'}
  open burning CH4: {value: 6500, low: 0, high: 13000, efdb: 615037, source: 'volume 5, section 5.4.2'}
  incineration N2O municipal: {value: 50, low: 0, high: 100, efdb: 615059}
  incineration N2O municipal in batches: {value: 60, low: 0, high: 120, efdb: 615060}
  incineration N2O sludge: {value: 900, low: 0, high: 1800, efdb: 615065}
  incineration N2O industrial sludge: {value: 450, low: 0, high: 900, efdb: 615063}
  # That of industrial waste. The table has none for hazardous or clinical waste.
  incineration N2O: {value: 100, low: 0, high: 200, efdb: 615062}
# g per t of dry matter.
burning_dry:
  source: volume 5, table 5.6
  open burning N2O: {value: 150, low: 0, high: 300, efdb: 615061}
  incineration N2O sludge: {value: 990, low: 0, high: 1980, efdb: 615064}

# The share of the carbon that burns.
oxidised:
  source: volume 5, table 5.2
  incineration: {value: 1, efdb: 615020}
  open burning: {value: 0.58, efdb: 615021}

# Plus or minus, for CO2 from a default composition.
spreads:
  source: volume 5, section 5.7.1
  fossil carbon: {value: 0.4}

# As a share of wet weight. For hazardous waste the table gives only a range, and says to take its mean.
fossil_carbon:
  source: volume 5, table 2.6
  clinical: {value: 0.25, efdb: 614667}
  hazardous: {value: 0.275, low: 0.05, high: 0.5}
  fossil liquid: {value: 0.8, efdb: 615025, source: 'volume 5, table 5.2'}
  sludge: {value: 0, efdb: 62948, source: 'volume 5, table 5.2'}

# The next three multiply to the fossil carbon in wet waste. Metal and glass have no figure for carbon.
dry_matter:
  source: volume 5, table 2.4
  paper: {value: 0.9, efdb: 614529}
  textile: {value: 0.8, efdb: 614530}
  food: {value: 0.4, efdb: 614531}
  wood: {value: 0.85, efdb: 614532}
  garden: {value: 0.4, efdb: 614533}
  nappies: {value: 0.4, efdb: 614534}
  rubber: {value: 0.84, efdb: 614535}
  plastics: {value: 1, efdb: 614536}
  metal: {value: 1, efdb: 614537}
  glass: {value: 1, efdb: 614538}
  other: {value: 0.9, efdb: 614539}
  sludge: {value: 0.1, source: 'volume 5, section 2.3.2'}
  # The table's 10% of water in the waste of all manufacturing.
  industrial: {value: 0.9, source: 'volume 5, table 2.5'}
carbon_in_dry_matter:
  source: volume 5, table 2.4
  paper: {value: 0.46, efdb: 614606}
  textile: {value: 0.5, efdb: 614607}
  nappies: {value: 0.7, efdb: 614611}
  rubber: {value: 0.67, efdb: 614612}
  plastics: {value: 0.75, efdb: 614613}
  other: {value: 0.03, efdb: 614614}
  industrial: {value: 0.5, efdb: 615022, source: 'volume 5, table 5.2'}
fossil_share_of_carbon:
  source: volume 5, table 2.4
  paper: {value: 0.01, efdb: 614615}
  textile: {value: 0.2, efdb: 614616}
  nappies: {value: 0.1, efdb: 614618}
  rubber: {value: 0.2, efdb: 614619}
  plastics: {value: 1, efdb: 614620}
  other: {value: 1, efdb: 614621}
  industrial: {value: 0.9, efdb: 615026, source: 'volume 5, table 5.2'}

# ../../values.py describes the next three tables. A total over several kinds of waste has no kind.
kinds:
  source: volume 5, section 5.1
  named sludge: {kind: sludge, under: 5.C, named: sludge}
  municipal: {kind: municipal, under: [5.C.1.a.i, 5.C.1.b.i, 5.C.2.a.i, 5.C.2.b.i]}
  industrial: {kind: industrial, under: [5.C.1.a.ii.1, 5.C.1.b.ii.1]}
  hazardous: {kind: hazardous, under: [5.C.1.a.ii.2, 5.C.1.b.ii.2]}
  clinical: {kind: clinical, under: [5.C.1.a.ii.3, 5.C.1.b.ii.3]}
  sludge: {kind: sludge, under: [5.C.1.a.ii.4, 5.C.1.b.ii.4]}
  fossil liquid: {kind: fossil liquid, under: 5.C.1.b.ii.5}
  other: {kind: other, under: [5.C.1.a.ii, 5.C.1.b.ii, 5.C.2.a.ii, 5.C.2.b.ii]}

# The biogenic and the non-biogenic row of one waste.
twins:
  source: volume 5, section 5.1
  fossil liquid: {rows: [5.C.1.b.ii.5, null]}
  further waste: {rows: [5.C.1.a.ii.5, 5.C.1.b.ii.6]}
  incineration: {rows: [5.C.1.a, 5.C.1.b]}
  open burning: {rows: [5.C.2.a, 5.C.2.b]}

# The Guidelines print no range for burning. Those below are set by this tool from tables 2.5 and 5.2 to 5.6. Each ends
# at the highest default plus 100% (section 5.7.1), or at the highest national factor printed if that is more, and
# starts at a tenth of the lowest figure. Digesters have none, for their printed factor includes the gas recovered.
references:
  source: volume 5, tables 2.5 and 5.2 to 5.6, from which this tool derives the range
  biological treatment: {under: 5.B, basis: dry}
  burning: {under: 5.C, basis: wet, scale: 0.001, derived: true}
  # What a tonne of pure carbon gives.
  most CH4: {under: [5.B, 5.C], gas: CH4, limit: 1333}
  most CO2: {under: 5.C, gas: CO2, limit: 3667, scale: 3666.66666667}

  composting CH4:
    under: 5.B.1
    gas: CH4
    default: biological_dry/composting CH4
    range: biological_dry/composting CH4
    mistaken_for:
      - {name: wet waste, of: biological_wet/composting CH4, basis: wet}
      - {name: digestion, of: biological_dry/digestion CH4}
    source: volume 5, table 4.1
  composting N2O:
    under: 5.B.1
    gas: N2O
    default: biological_dry/composting N2O
    range: biological_dry/composting N2O
    mistaken_for: {name: wet waste, of: biological_wet/composting N2O, basis: wet}
    source: volume 5, table 4.1
  digestion CH4:
    under: 5.B.2
    gas: CH4
    default: biological_dry/digestion CH4
    mistaken_for:
      - {name: wet waste, of: biological_wet/digestion CH4, basis: wet}
      - {name: composting, of: biological_dry/composting CH4}
  digestion N2O: {under: 5.B.2, gas: N2O, default: biological_dry/digestion N2O}

  CO2: {under: [5.C.1.a, 5.C.1.b, 5.C.2.a, 5.C.2.b], gas: CO2, low: 6, high: 3667}
  clinical CO2: {under: 5.C.1.b, gas: CO2, kind: clinical, default: {of: [fossil_carbon/clinical, oxidised/incineration]}}
  fossil liquid CO2:
    {under: 5.C.1.b, gas: CO2, kind: fossil liquid, default: {of: [fossil_carbon/fossil liquid, oxidised/incineration]}}
  hazardous CO2:
    under: 5.C.1.b
    gas: CO2
    kind: hazardous
    default: {of: [fossil_carbon/hazardous, oxidised/incineration]}
    indicative: true
  industrial CO2:
    under: 5.C.1.b
    gas: CO2
    kind: industrial
    default:
      of: [carbon_in_dry_matter/industrial, dry_matter/industrial, fossil_share_of_carbon/industrial, oxidised/incineration]
    indicative: true

  incineration CH4:
    under: 5.C.1
    gas: CH4
    default: [burning_wet/incineration CH4, burning_wet/incineration CH4 in batches]
    indicative: true
    low: 0
    high: 0.474
    mistaken_for: {name: open burning, of: burning_wet/open burning CH4}
  incineration N2O:
    under: 5.C.1
    gas: N2O
    default: burning_wet/incineration N2O
    indicative: true
    low: 0.0008
    high: 1.98
    mistaken_for: {name: dry sludge, of: burning_dry/incineration N2O sludge, basis: dry}
  municipal N2O:
    under: 5.C.1
    gas: N2O
    kind: municipal
    default: [burning_wet/incineration N2O municipal, burning_wet/incineration N2O municipal in batches]
    indicative: false
    high: 0.221
  industrial and similar N2O: {under: 5.C.1, gas: N2O, kind: [industrial, hazardous, clinical, fossil liquid], high: 0.9}
  industrial N2O: {under: 5.C.1, gas: N2O, kind: industrial, indicative: false}
  sludge N2O:
    under: 5.C.1
    gas: N2O
    kind: sludge
    default:
      - burning_wet/incineration N2O sludge
      - {of: burning_dry/incineration N2O sludge, basis: dry}
      - burning_wet/incineration N2O industrial sludge
    indicative: false
  sewage sludge N2O:
    under: [5.C.1.a.ii.4, 5.C.1.b.ii.4]
    gas: N2O
    default: [burning_wet/incineration N2O sludge, {of: burning_dry/incineration N2O sludge, basis: dry}]

  open burning CH4:
    under: 5.C.2
    gas: CH4
    default: burning_wet/open burning CH4
    indicative: true
    low: 0.65
    high: 13
    mistaken_for: [{name: an incinerator, of: burning_wet/incineration CH4}, {name: an incinerator, of: burning_wet/incineration CH4 in batches}]
  municipal open burning CH4: {under: 5.C.2, gas: CH4, kind: municipal, indicative: false}
  open burning N2O:
    under: 5.C.2
    gas: N2O
    default: {of: burning_dry/open burning N2O, basis: dry}
    indicative: true
    low: 0.006
    high: 0.3
    mistaken_for: {name: dry matter, of: burning_dry/open burning N2O, basis: dry}
