# Defaults for landfills. ../../editions.py describes the format.

parameters:
  source: volume 5, section 3.2.3
  docf: {value: 0.5, efdb: 615067}
  methane_fraction: {value: 0.5, efdb: 66030}
  delay_months: {value: 6, efdb: 615110}
  oxidation: {value: 0, efdb: 66028, source: 'volume 5, table 3.2'}
  oxidation_under_cover: {value: 0.1, efdb: 66029, source: 'volume 5, table 3.2'}
  industrial_doc: {value: 0.15, source: 'waste spreadsheet, sheet Defaults'}

# As a share of wet weight. Rubber is left out: by the table's note 5 it is unlikely to degrade in a landfill.
doc:
  source: volume 5, table 2.4
  food: {value: 0.15, low: 0.08, high: 0.20, efdb: 614624}
  garden: {value: 0.20, low: 0.18, high: 0.22, efdb: 614626}
  paper: {value: 0.40, low: 0.36, high: 0.45, efdb: 614622}
  wood: {value: 0.43, low: 0.39, high: 0.46, efdb: 614625}
  textile: {value: 0.24, low: 0.20, high: 0.40, efdb: 614623}
  nappies: {value: 0.24, low: 0.18, high: 0.32, efdb: 614627}
  sludge: {value: 0.05, low: 0.04, high: 0.05, source: 'volume 5, section 2.3.2'}

mcf:
  source: volume 5, tables 3.1 and 3.5
  managed anaerobic: {value: 1.0, low: 0.9, high: 1.0, efdb: 62738}
  semi-aerobic: {value: 0.5, low: 0.4, high: 0.6, efdb: 615066}
  unmanaged deep: {value: 0.8, low: 0.64, high: 0.96, efdb: 62739}
  unmanaged shallow: {value: 0.4, low: 0.28, high: 0.52, efdb: 62740}
  uncategorised: {value: 0.6, low: 0.3, high: 0.96, efdb: 62741}
  # The CRT has a row for these sites, and this edition no default.
  active aeration: {value: 0.4, low: 0.16, high: 0.64, edition: 2019 Refinement}

# The row of `mcf` that a category takes. Unmanaged sites of unstated depth take that
# of uncategorised ones, which lies midway between deep and shallow.
sites:
  source: volume 5, table 3.1
  5.A: {default: uncategorised}
  5.A.1: {default: managed anaerobic}
  5.A.1.a: {default: managed anaerobic}
  5.A.1.b: {default: semi-aerobic}
  5.A.1.c: {default: active aeration}
  5.A.2: {default: uncategorised}
  5.A.2.a: {default: unmanaged deep}
  5.A.2.b: {default: unmanaged shallow}
  5.A.3: {default: uncategorised}

# ../../values.py describes this table. A row of the reporting tables may average several kinds of site, so its defaults
# and its range span all that it can hold.
references:
  source: volume 5, tables 3.1 and 3.5
  MCF:
    under: 5.A
    measure: mcf
    default: [mcf/uncategorised, mcf/managed anaerobic, mcf/unmanaged shallow]
    range: [mcf/active aeration, mcf/managed anaerobic]
  managed MCF: {under: 5.A.1, measure: mcf, default: [mcf/managed anaerobic, mcf/semi-aerobic, mcf/active aeration]}
  anaerobic MCF: {under: 5.A.1.a, measure: mcf, default: mcf/managed anaerobic, range: mcf/managed anaerobic}
  semi-aerobic MCF:
    under: 5.A.1.b
    measure: mcf
    default: mcf/semi-aerobic
    range: [mcf/semi-aerobic, ipcc-2019/landfill/mcf/poorly managed semi-aerobic]
  aerated MCF:
    under: 5.A.1.c
    measure: mcf
    default: mcf/active aeration
    range: [mcf/active aeration, ipcc-2019/landfill/mcf/poorly managed active aeration]
  unmanaged MCF:
    under: 5.A.2
    measure: mcf
    default: [mcf/uncategorised, mcf/unmanaged deep, mcf/unmanaged shallow]
    range: [mcf/unmanaged deep, mcf/unmanaged shallow]
  deep MCF: {under: 5.A.2.a, measure: mcf, default: mcf/unmanaged deep, range: mcf/unmanaged deep}
  shallow MCF: {under: 5.A.2.b, measure: mcf, default: mcf/unmanaged shallow, range: mcf/unmanaged shallow}
  uncategorised MCF: {under: 5.A.3, measure: mcf, default: mcf/uncategorised, range: mcf/uncategorised}

  # From the lowest value for wet waste to the highest for dry waste.
  food DOC: {under: "5", measure: doc, kind: food, low: 0.08, high: 0.5, source: 'volume 5, table 2.4'}
  garden DOC: {under: "5", measure: doc, kind: garden, low: 0.18, high: 0.55, source: 'volume 5, table 2.4'}
  paper DOC: {under: "5", measure: doc, kind: paper, low: 0.36, high: 0.5, source: 'volume 5, table 2.4'}
  wood DOC: {under: "5", measure: doc, kind: wood, low: 0.39, high: 0.54, source: 'volume 5, table 2.4'}
  textile DOC: {under: "5", measure: doc, kind: textile, low: 0.2, high: 0.5, source: 'volume 5, table 2.4'}
  nappies DOC: {under: "5", measure: doc, kind: nappies, low: 0.18, high: 0.8, source: 'volume 5, table 2.4'}
  sludge DOC: {under: "5", measure: doc, kind: sludge, low: 0.04, high: 0.5, source: 'volume 5, section 2.3.2'}
  municipal DOC:
    {under: "5", measure: doc, kind: bulk municipal, low: 0.077, high: 0.28,
     source: 'waste spreadsheet, and table 2.3 of the 2019 Refinement for the lower end'}
  industrial DOC: {under: "5", measure: doc, kind: bulk industrial, low: 0, high: 0.54, source: waste spreadsheet}

  # Each range takes in the default of 2006 for all waste, and that of 2019 for the material.
  DOCf: {under: "5", measure: docf, low: 0.4, high: 0.7, source: 'volume 5, table 3.5, and the 2019 Refinement'}
  wood DOCf: {under: "5", measure: docf, kind: wood, low: 0.01, high: 0.6, source: 'volume 5, table 3.5, and the 2019 Refinement'}
  paper DOCf: {under: "5", measure: docf, kind: [paper, textile, nappies], low: 0.15, high: 0.85, source: 'volume 5, table 3.5, and the 2019 Refinement'}
  food DOCf: {under: "5", measure: docf, kind: [food, garden], low: 0.4, high: 0.91, source: 'volume 5, table 3.5, and the 2019 Refinement'}

k temperate dry:
  source: volume 5, table 3.3
  paper: {value: 0.04, low: 0.03, high: 0.05, efdb: 615068}
  wood: {value: 0.02, low: 0.01, high: 0.03, efdb: 615069}
  garden: {value: 0.05, low: 0.04, high: 0.06, efdb: 615070}
  food: {value: 0.06, low: 0.05, high: 0.08, efdb: 615071}
  bulk: {value: 0.05, low: 0.04, high: 0.06, efdb: 615072}

k temperate wet:
  source: volume 5, table 3.3
  paper: {value: 0.06, low: 0.05, high: 0.07, efdb: 615073}
  wood: {value: 0.03, low: 0.02, high: 0.04, efdb: 615074}
  garden: {value: 0.1, low: 0.06, high: 0.1, efdb: 615075}
  food: {value: 0.185, low: 0.1, high: 0.2, efdb: 615076}
  bulk: {value: 0.09, low: 0.08, high: 0.1, efdb: 615077}

k tropical dry:
  source: volume 5, table 3.3
  paper: {value: 0.045, low: 0.04, high: 0.06, efdb: 615078}
  wood: {value: 0.025, low: 0.02, high: 0.04, efdb: 615079}
  garden: {value: 0.065, low: 0.05, high: 0.08, efdb: 615080}
  food: {value: 0.085, low: 0.07, high: 0.1, efdb: 615081}
  bulk: {value: 0.065, low: 0.05, high: 0.08, efdb: 615082}

k tropical wet:
  source: volume 5, table 3.3
  paper: {value: 0.07, low: 0.06, high: 0.085, efdb: 615083}
  wood: {value: 0.035, low: 0.03, high: 0.05, efdb: 615084}
  garden: {value: 0.17, low: 0.15, high: 0.2, efdb: 615085}
  food: {value: 0.4, low: 0.17, high: 0.7, efdb: 615086}
  bulk: {value: 0.17, low: 0.15, high: 0.2, efdb: 615087}

# The materials that share a row of k. Any other takes the row for bulk waste.
decays_like:
  source: volume 5, table 3.3; for rubber and nappies, the waste spreadsheet
  textile: {row: paper}
  sludge: {row: food}
  rubber: {row: wood}
  nappies: {row: garden}

# Plus or minus, as a share of the value.
spreads:
  source: volume 5, table 3.5
  # For a country that collects data on disposal.
  activity: {value: 0.3}
  # For one that samples its waste from time to time.
  composition: {value: 0.3}
  # Of bulk waste.
  doc: {value: 0.2}
  docf: {value: 0.2}
  methane_fraction: {value: 0.05}
  # Where it is metered, as good practice asks.
  recovered: {value: 0.1}

# Municipal waste, in tonnes a person a year. The waste spreadsheet has 0.55 for Eastern Asia, which is that region's
# share landfilled. Africa and Oceania have one figure each, and Western Asia none.
generation:
  source: volume 5, table 2.1
  Eastern Asia: {value: 0.37, efdb: 614476}
  South-Central Asia: {value: 0.21, efdb: 614477}
  South-Eastern Asia: {value: 0.27, efdb: 614478}
  Western Asia: {value: 0.42, source: 'waste spreadsheet, sheet Defaults (the mean of the regions)'}
  Eastern Africa: {value: 0.29, efdb: 614479}
  Middle Africa: {value: 0.29, efdb: 614479}
  Northern Africa: {value: 0.29, efdb: 614479}
  Southern Africa: {value: 0.29, efdb: 614479}
  Western Africa: {value: 0.29, efdb: 614479}
  Eastern Europe: {value: 0.38, efdb: 614480}
  Northern Europe: {value: 0.64, efdb: 614481}
  Southern Europe: {value: 0.52, efdb: 614482}
  Western Europe: {value: 0.56, efdb: 614483}
  Australia and New Zealand: {value: 0.69, efdb: 614488}
  Other Oceania: {value: 0.69, efdb: 614488}
  North America: {value: 0.65, efdb: 614487}
  Central America: {value: 0.21, efdb: 614485}
  South America: {value: 0.26, efdb: 614486}
  Caribbean: {value: 0.49, efdb: 614484}

fraction_landfilled:
  source: volume 5, table 2.1
  Eastern Asia: {value: 0.55, efdb: 614683}
  South-Central Asia: {value: 0.74, efdb: 614684}
  South-Eastern Asia: {value: 0.59, efdb: 614685}
  Western Asia: {value: 0.68, source: 'waste spreadsheet, sheet Defaults (the mean of the regions)'}
  Eastern Africa: {value: 0.69, efdb: 614822}
  Middle Africa: {value: 0.69, efdb: 614822}
  Northern Africa: {value: 0.69, efdb: 614822}
  Southern Africa: {value: 0.69, efdb: 614822}
  Western Africa: {value: 0.69, efdb: 614822}
  Eastern Europe: {value: 0.90, efdb: 614687}
  Northern Europe: {value: 0.47, efdb: 614688}
  Southern Europe: {value: 0.85, efdb: 614689}
  Western Europe: {value: 0.47, efdb: 614690}
  Australia and New Zealand: {value: 0.85, efdb: 614831}
  Other Oceania: {value: 0.85, efdb: 614831}
  North America: {value: 0.58, efdb: 614694}
  Central America: {value: 0.50, efdb: 614692}
  South America: {value: 0.54, efdb: 614693}
  Caribbean: {value: 0.83, efdb: 614691}

# In percent of wet weight. The database has 2.24 for the Caribbean's wood; the table and the spreadsheet have 2.4.
composition:
  source: volume 5, table 2.3
  Eastern Asia: {food: 26.2, paper: 18.8, wood: 3.5, textile: 3.5, rubber: 1.0, plastics: 14.3, metal: 2.7, glass: 3.1, other: 7.4, efdb: 614800}
  South-Central Asia: {food: 40.3, paper: 11.3, wood: 7.9, textile: 2.5, rubber: 0.8, plastics: 6.4, metal: 3.8, glass: 3.5, other: 21.9, efdb: 614801}
  South-Eastern Asia: {food: 43.5, paper: 12.9, wood: 9.9, textile: 2.7, rubber: 0.9, plastics: 7.2, metal: 3.3, glass: 4.0, other: 16.3, efdb: 614802}
  Western Asia: {food: 41.1, paper: 18.0, wood: 9.8, textile: 2.9, rubber: 0.6, plastics: 6.3, metal: 1.3, glass: 2.2, other: 5.4, efdb: 614803}
  Eastern Africa: {food: 53.9, paper: 7.7, wood: 7.0, textile: 1.7, rubber: 1.1, plastics: 5.5, metal: 1.8, glass: 2.3, other: 11.6, efdb: 614804}
  Middle Africa: {food: 43.4, paper: 16.8, wood: 6.5, textile: 2.5, plastics: 4.5, metal: 3.5, glass: 2.0, other: 1.5, efdb: 614805}
  Northern Africa: {food: 51.1, paper: 16.5, wood: 2, textile: 2.5, plastics: 4.5, metal: 3.5, glass: 2, other: 1.5, efdb: 614806}
  Southern Africa: {food: 23, paper: 25, wood: 15, efdb: 614807}
  Western Africa: {food: 40.4, paper: 9.8, wood: 4.4, textile: 1.0, plastics: 3.0, metal: 1.0, efdb: 614808}
  Eastern Europe: {food: 30.1, paper: 21.8, wood: 7.5, textile: 4.7, rubber: 1.4, plastics: 6.2, metal: 3.6, glass: 10.0, other: 14.6, efdb: 614809}
  Northern Europe: {food: 23.8, paper: 30.6, wood: 10.0, textile: 2.0, plastics: 13.0, metal: 7.0, glass: 8.0, efdb: 614810}
  Southern Europe: {food: 36.9, paper: 17.0, wood: 10.6, efdb: 614811}
  Western Europe: {food: 24.2, paper: 27.5, wood: 11.0, efdb: 614812}
  Australia and New Zealand: {food: 36.0, paper: 30.0, wood: 24.0, efdb: 614813}
  Other Oceania: {food: 67.5, paper: 6.0, wood: 2.5, efdb: 614814}
  North America: {food: 33.9, paper: 23.2, wood: 6.2, textile: 3.9, rubber: 1.4, plastics: 8.5, metal: 4.6, glass: 6.5, other: 9.8, efdb: 614818}
  Central America: {food: 43.8, paper: 13.7, wood: 13.5, textile: 2.6, rubber: 1.8, plastics: 6.7, metal: 2.6, glass: 3.7, other: 12.3, efdb: 614816}
  South America: {food: 44.9, paper: 17.1, wood: 4.7, textile: 2.6, rubber: 0.7, plastics: 10.8, metal: 2.9, glass: 3.3, other: 13.0, efdb: 614817}
  Caribbean: {food: 46.9, paper: 17.0, wood: 2.4, textile: 5.1, rubber: 1.9, plastics: 9.9, metal: 5.0, glass: 5.7, other: 3.5, efdb: 614815}

# Equation 3.7 on that composition, with rubber at 0.39.
regional_doc:
  source: waste spreadsheet, sheet Defaults
  Eastern Asia: {value: 0.14}
  South-Central Asia: {value: 0.15}
  South-Eastern Asia: {value: 0.17}
  Western Asia: {value: 0.19}
  Eastern Africa: {value: 0.15}
  Middle Africa: {value: 0.17}
  Northern Africa: {value: 0.16}
  Southern Africa: {value: 0.20}
  Western Africa: {value: 0.12}
  Eastern Europe: {value: 0.18}
  Northern Europe: {value: 0.21}
  Southern Europe: {value: 0.17}
  Western Europe: {value: 0.19}
  Australia and New Zealand: {value: 0.28}
  Other Oceania: {value: 0.14}
  North America: {value: 0.19}
  Central America: {value: 0.19}
  South America: {value: 0.16}
  Caribbean: {value: 0.17}
