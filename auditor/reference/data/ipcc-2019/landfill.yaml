# What the Refinement changes for landfills. ../../editions.py describes the format.

# For bulk waste and any other material, DOCf stays 0.5.
docf_by_material:
  source: volume 5, tables 3.0 and 3.5
  wood: {value: 0.1, low: 0.01, high: 0.19}
  paper: {value: 0.5, low: 0.15, high: 0.85}
  textile: {value: 0.5, low: 0.15, high: 0.85}
  nappies: {value: 0.5, low: 0.15, high: 0.85}
  food: {value: 0.7, low: 0.49, high: 0.91}
  garden: {value: 0.7, low: 0.49, high: 0.91}

mcf:
  source: volume 5, tables 3.1 and 3.5
  poorly managed semi-aerobic: {value: 0.7, low: 0.49, high: 0.91}
  poorly managed active aeration: {value: 0.7, low: 0.49, high: 0.91}

# Section 3.2.3 counts a site as poorly managed where nothing is known of its management.
sites:
  source: volume 5, table 3.1
  5.A.1.b: {default: poorly managed semi-aerobic}
  5.A.1.c: {default: poorly managed active aeration}

references:
  source: volume 5, table 3.1
  poorly managed semi-aerobic MCF: {under: 5.A.1.b, measure: mcf, default: [mcf/poorly managed semi-aerobic, mcf/semi-aerobic]}
  poorly managed aerated MCF: {under: 5.A.1.c, measure: mcf, default: [mcf/poorly managed active aeration, mcf/active aeration]}

# The regions of 2006 that are split, with the countries of the UN's subregions. What a part lacks is the whole's.
subregions:
  source: volume 5, table 2.1
  Central Asia: {part_of: South-Central Asia, countries: [KAZ, KGZ, TJK, TKM, UZB]}
  Southern Asia: {part_of: South-Central Asia, countries: [AFG, BGD, BTN, IND, IRN, LKA, MDV, NPL, PAK]}
  Melanesia: {part_of: Other Oceania, countries: [FJI, NCL, PNG, SLB, VUT]}
  Polynesia: {part_of: Other Oceania, countries: [ASM, COK, NIU, PYF, TKL, TON, TUV, WLF, WSM]}

# Municipal waste, in tonnes a person a year.
generation:
  source: volume 5, table 2.1 (in developing countries, for each urban inhabitant)
  Central Asia: {value: 0.34}
  Eastern Asia: {value: 0.48}
  South-Eastern Asia: {value: 0.46}
  Southern Asia: {value: 0.50}
  Western Asia: {value: 0.69}
  Northern Africa: {value: 0.41}
  Eastern Africa: {value: 0.29}
  Middle Africa: {value: 0.19}
  Southern Africa: {value: 0.33}
  Western Africa: {value: 0.18}
  Eastern Europe: {value: 0.37}
  Northern Europe: {value: 0.48}
  Southern Europe: {value: 0.47}
  Western Europe: {value: 0.59}
  Caribbean: {value: 0.78}
  Central America: {value: 0.58}
  South America: {value: 0.43}
  North America: {value: 0.96}
  Australia and New Zealand: {value: 0.60}
  Melanesia: {value: 1.18}
  Polynesia: {value: 1.35}

# Open dumps and landfills together. The waste spreadsheet has America's shares one row too low.
fraction_landfilled:
  source: volume 5, table 2.1
  Eastern Asia: {value: 0.23}
  Western Asia: {value: 0.79}
  Northern Africa: {value: 0.96}
  Eastern Africa: {value: 0.98}
  Middle Africa: {value: 0.95}
  Western Africa: {value: 0.64}
  Eastern Europe: {value: 0.71}
  Northern Europe: {value: 0.47}
  Southern Europe: {value: 0.76}
  Western Europe: {value: 0.08}
  Caribbean: {value: 0.81}
  Central America: {value: 0.75}
  South America: {value: 0.83}
  North America: {value: 0.22}
  Australia and New Zealand: {value: 0.69}

# In percent of wet weight. The waste spreadsheet differs for South-Eastern Asia, and for Australia and New Zealand.
composition:
  source: volume 5, table 2.3
  Central Asia: {food: 30.0, garden: 1.4, paper: 24.7, wood: 2.5, textile: 3.5, nappies: 0, rubber: 0, plastics: 8.4, metal: 0.8, glass: 5.9, other: 23.0}
  Eastern Asia: {food: 40.3, garden: 0.0, paper: 20.4, wood: 2.1, textile: 1.0, nappies: 0.0, rubber: 0.0, plastics: 6.5, metal: 2.7, glass: 4.3, other: 22.9}
  South-Eastern Asia: {food: 49.9, garden: 1.0, paper: 11.2, wood: 0.8, textile: 0.4, nappies: 0.0, rubber: 0.0, plastics: 10.2, metal: 4.2, glass: 3.7, other: 18.6}
  Southern Asia: {food: 66.1, garden: 0.0, paper: 9.2, wood: 0.0, textile: 1.2, nappies: 0.0, rubber: 0.4, plastics: 7.0, metal: 0.9, glass: 1.5, other: 13.9}
  Western Asia: {food: 42.2, garden: 3.2, paper: 15.3, wood: 0.8, textile: 3.0, nappies: 0.4, rubber: 0.3, plastics: 17.2, metal: 2.5, glass: 3.4, other: 11.8}
  Northern Africa: {food: 50.4, garden: 0.0, paper: 12.1, wood: 0.0, textile: 5.8, nappies: 0.0, rubber: 0.0, plastics: 13.8, metal: 4.4, glass: 3.3, other: 10.5}
  Eastern Africa: {food: 44.4, garden: 6.9, paper: 10.4, wood: 0.5, textile: 3.0, nappies: 0.0, rubber: 0.4, plastics: 8.0, metal: 2.6, glass: 2.1, other: 21.7}
  Middle Africa: {food: 28.4, garden: 0, paper: 8, wood: 0, textile: 1.3, nappies: 0, rubber: 0, plastics: 7.1, metal: 1.4, glass: 1.1, other: 52.7}
  Southern Africa: {food: 24.0, garden: 0.0, paper: 14.5, wood: 0.0, textile: 5.5, nappies: 0.0, rubber: 0.0, plastics: 26.5, metal: 6.5, glass: 9.0, other: 14.0}
  Western Africa: {food: 53.9, garden: 0.0, paper: 7.5, wood: 0.0, textile: 1.9, nappies: 0.0, rubber: 0.0, plastics: 6.4, metal: 2.7, glass: 1.3, other: 26.5}
  Eastern Europe: {food: 31.8, garden: 2.4, paper: 17.1, wood: 2.5, textile: 3.1, nappies: 0.1, rubber: 0.5, plastics: 4.6, metal: 0.7, glass: 1.8, other: 35.3}
  Northern Europe: {food: 30.3, garden: 5.2, paper: 13.8, wood: 1.8, textile: 3.2, nappies: 1.2, rubber: 0.0, plastics: 4.9, metal: 1.4, glass: 4.3, other: 34.0}
  Southern Europe: {food: 35.8, garden: 1.4, paper: 21.4, wood: 1.2, textile: 2.8, nappies: 1.1, rubber: 0.2, plastics: 14.1, metal: 2.0, glass: 3.5, other: 16.7}
  Western Europe: {food: 33.2, garden: 2.7, paper: 17.2, wood: 2.3, textile: 5.9, nappies: 3.0, rubber: 0.0, plastics: 20.5, metal: 1.5, glass: 1.4, other: 12.3}
  Central America: {food: 62.7, garden: 0.0, paper: 12.6, wood: 0.3, textile: 2.2, nappies: 0.0, rubber: 0.0, plastics: 10.3, metal: 2.7, glass: 3.3, other: 6.0}
  South America: {food: 54.1, garden: 3.3, paper: 12.4, wood: 0.0, textile: 1.7, nappies: 1.9, rubber: 0.6, plastics: 13.7, metal: 2.0, glass: 3.0, other: 7.2}
  North America: {food: 20.2, garden: 6.8, paper: 23.3, wood: 4.1, textile: 3.9, nappies: 0, rubber: 1.6, plastics: 15.8, metal: 6.4, glass: 4.2, other: 14.0}
  Australia and New Zealand: {food: 25.9, garden: 12.2, paper: 12.0, wood: 6.5, textile: 2.9, nappies: 3.5, rubber: 0.0, plastics: 8.3, metal: 1.8, glass: 2.8, other: 24.1}

# Equation 3.7 on that composition, without rubber. The waste spreadsheet counts rubber, and rounds to two decimals.
regional_doc:
  source: volume 5, table 2.3, with the carbon contents of 2006
  Central Asia: {value: 0.166}
  Eastern Asia: {value: 0.153}
  South-Eastern Asia: {value: 0.126}
  Southern Asia: {value: 0.139}
  Western Asia: {value: 0.143}
  Northern Africa: {value: 0.138}
  Eastern Africa: {value: 0.131}
  Middle Africa: {value: 0.078}
  Southern Africa: {value: 0.107}
  Western Africa: {value: 0.115}
  Eastern Europe: {value: 0.139}
  Northern Europe: {value: 0.129}
  Southern Europe: {value: 0.157}
  Western Europe: {value: 0.155}
  Central America: {value: 0.151}
  South America: {value: 0.146}
  North America: {value: 0.164}
  Australia and New Zealand: {value: 0.155}
