# Defaults for agriculture. ../../editions.py describes the format. Where a table gives an animal's figure for many
# regions or climates, the lowest and the highest stand here.

# kg CH4 per head and year.
enteric:
  source: volume 4, table 10.10
  dairy cattle of North America: {value: 128, kind: [dairy cattle, cattle], source: 'volume 4, table 10.11'}
  dairy cattle of Africa: {value: 46, kind: [dairy cattle, cattle], source: 'volume 4, table 10.11'}
  other cattle of Oceania: {value: 60, kind: [other cattle, cattle], source: 'volume 4, table 10.11'}
  other cattle of India: {value: 27, kind: [other cattle, cattle], source: 'volume 4, table 10.11'}
  buffalo: {value: 55}
  sheep: {value: 8}
  sheep of developing countries: {value: 5, kind: sheep}
  goats: {value: 5}
  camels: {value: 46}
  # Parties report llamas and alpacas as camels.
  alpacas: {value: 8, kind: camels}
  horses: {value: 18}
  mules and asses: {value: 10}
  deer: {value: 20}
  swine: {value: 1.5}
  swine of developing countries: {value: 1, kind: swine}
manure:
  source: volume 4, table 10.15
  dairy cattle: {value: 1, high: 112, kind: cattle, source: 'volume 4, table 10.14'}
  other cattle: {value: 1, low: 0, high: 26, kind: cattle, source: 'volume 4, table 10.14'}
  swine: {value: 1, low: 0, high: 45, source: 'volume 4, table 10.14'}
  buffalo: {value: 1, high: 19, source: 'volume 4, table 10.14'}
  sheep: {value: 0.19, low: 0.1, high: 0.37}
  goats: {value: 0.13, low: 0.11, high: 0.26}
  horses: {value: 1.56, low: 1.09, high: 3.13}
  mules and asses: {value: 0.76, low: 0.6, high: 1.52}
  poultry: {value: 0.02, low: 0.01, high: 1.4}

# Percent of the gross energy.
methane_conversion:
  source: volume 4, table 10.12
  cattle: {value: 6.5, low: 5.5, high: 7.5, kind: [dairy cattle, other cattle, buffalo]}
  feedlot: {value: 3, low: 2, high: 4, kind: [cattle, other cattle]}
  sheep: {value: 6.5, low: 5.5, high: 7.5, source: 'volume 4, table 10.13'}
  lambs: {value: 4.5, low: 3.5, high: 5.5, kind: sheep, source: 'volume 4, table 10.13'}

# kg N2O-N per kg N. Each is uncertain by a factor of 2. The CRF has one column for solid storage and dry lot.
manure_systems:
  source: volume 4, table 10.21
  natural crust: {value: 0.005, low: 0, high: 0.01, kind: liquid system}
  solid storage: {value: 0.005, low: 0.0025, high: 0.01}
  dry lot: {value: 0.02, low: 0.01, high: 0.04, kind: solid storage}
  poultry manure: {value: 0.001, low: 0.0005, high: 0.002, kind: solid storage}
  pit storage: {value: 0.002, low: 0.001, high: 0.004}
  deep bedding: {value: 0.01, low: 0.005, high: 0.02}
  mixed deep bedding: {value: 0.07, low: 0.035, high: 0.14, kind: deep bedding}

# kg N per t of animal and day. The value is that of Western Europe.
excretion:
  source: volume 4, table 10.19
  dairy cattle: {value: 0.48, low: 0.35, high: 0.7}
  other cattle: {value: 0.33, low: 0.31, high: 0.79}
  swine: {value: 0.5, low: 0.4, high: 1.47}
  poultry: {value: 0.83, low: 0.82, high: 0.83}
  sheep: {value: 0.85, low: 0.42, high: 1.17}
  goats: {value: 1.28, low: 0.45, high: 1.42}
  horses: {value: 0.26, low: 0.26, high: 0.46}
  buffalo: {value: 0.32}
# kg. The value is that of Western Europe.
live_weight:
  edition: 2019 Refinement
  source: volume 4, table 10A.5
  dairy cattle: {value: 600, low: 250, high: 650}
  other cattle: {value: 405, low: 167, high: 407}
  swine: {value: 76, low: 37, high: 81}
  poultry: {value: 1.4, low: 0.7, high: 1.4}
  sheep: {value: 40, low: 31, high: 40}
  goats: {value: 40, low: 24, high: 41}
  horses: {value: 377, low: 238, high: 377}
  buffalo: {value: 509, low: 315, high: 509}

# kg N2O-N per kg N, but per ha for organic soils.
soils:
  source: volume 4, table 11.1
  EF1: {value: 0.01, low: 0.003, high: 0.03, kind: inputs}
  EF1 of flooded rice: {value: 0.003, low: 0, high: 0.006, kind: inputs}
  EF2 temperate: {value: 8, low: 2, high: 24, kind: organic soils}
  EF2 tropical: {value: 16, low: 5, high: 48, kind: organic soils}
  EF3 of cattle: {value: 0.02, low: 0.007, high: 0.06, kind: grazing}
  EF3 of sheep: {value: 0.01, low: 0.003, high: 0.03, kind: grazing}
  EF4: {value: 0.01, low: 0.002, high: 0.05, kind: deposition, source: 'volume 4, table 11.3'}
  EF5: {value: 0.0075, low: 0.0005, high: 0.025, kind: leaching, source: 'volume 4, table 11.3'}
fractions:
  source: volume 4, table 11.3
  FracGASF: {value: 0.1, low: 0.03, high: 0.3}
  FracGASM: {value: 0.2, low: 0.05, high: 0.5}

# kg CH4 per ha and day. The chapter was not at hand, so the figure is from the Emission Factor Database.
rice:
  source: volume 4, table 5.11
  continuously flooded: {value: 1.3, low: 0.8, high: 2.2, efdb: 415830}

# g per kg of dry matter.
residues:
  source: volume 4, table 2.5
  CH4: {value: 2.7}
  N2O: {value: 0.07}

# t C per t. These are the most that is possible, and the least is half of it.
carbon:
  source: volume 4, section 11.3.1
  limestone: {value: 0.12, low: 0.06, kind: lime}
  dolomite: {value: 0.13, low: 0.065, kind: lime}
  urea: {value: 0.2, low: 0.1, source: 'volume 4, section 11.4.1'}

# ../../values.py describes the next two tables. Defaults are for whole herds, so a Party's own rows, such as calves,
# have no kind.
kinds:
  source: volume 4, table 10.1 and chapter 11
  dairy cattle: {kind: dairy cattle, under: [3.A.1.a, 3.B.1.a], named: ^$}
  mature dairy cattle: {kind: dairy cattle, under: [3.A.1, 3.B.1], named: ^option B > mature dairy cattle$}
  other cattle: {kind: other cattle, under: [3.A.1.b, 3.B.1.b], named: ^$}
  cattle: {kind: cattle, under: [3.A.1, 3.B.1], named: ^$}
  sheep: {kind: sheep, under: [3.A.2, 3.B.2], named: ^(sheep)?$}
  swine: {kind: swine, under: [3.A.3, 3.B.3], named: ^(swine|pigs)?$}
  buffalo: {kind: buffalo, under: [3.A.4.a, 3.B.4.a], named: ^$}
  camels: {kind: camels, under: [3.A.4.b, 3.B.4.b], named: ^$}
  deer: {kind: deer, under: [3.A.4.c, 3.B.4.c], named: ^$}
  goats: {kind: goats, under: [3.A.4.d, 3.B.4.d], named: ^$}
  horses: {kind: horses, under: [3.A.4.e, 3.B.4.e], named: ^$}
  mules and asses: {kind: mules and asses, under: [3.A.4.f, 3.B.4.f], named: ^$}
  poultry: {kind: poultry, under: [3.A.4.g, 3.B.4.g], named: ^$}
  inputs: {kind: inputs, under: [3.D.1.a, 3.D.1.b, 3.D.1.d, 3.D.1.e]}
  grazing: {kind: grazing, under: 3.D.1.c}
  organic soils: {kind: organic soils, under: 3.D.1.f}
  deposition: {kind: deposition, under: 3.D.2.a}
  leaching: {kind: leaching, under: 3.D.2.b}
  deposition from manure: {kind: deposition, under: 3.B.5, named: ^atmospheric deposition$}
  leaching from manure: {kind: leaching, under: 3.B.5, named: ^leaching and run-off$}
  liquid system: {kind: liquid system, category: 3.B, named: ^manure systems > liquid system}
  solid storage: {kind: solid storage, category: 3.B, named: ^manure systems > (solid storage|dry lot)}
  pit storage: {kind: pit storage, category: 3.B, named: ^manure systems > pit storage}
  deep bedding: {kind: deep bedding, category: 3.B, named: ^manure systems > deep bedding}
  lime: {kind: lime, under: 3.G}
  urea: {kind: urea, under: 3.H}

references:
  source: volume 4
  enteric fermentation:
    {under: 3.A, gas: CH4, default: ipcc-2019/agriculture/enteric/kind, spread: 0.5,
     source: 'volume 4, tables 10.10 and 10.11, and those of the 2019 Refinement'}
  methane conversion:
    {under: 3.A, measure: methane_conversion_rate, default: methane_conversion/kind, spread: 0,
     source: 'volume 4, tables 10.12 and 10.13'}
  manure: {under: 3.B, gas: CH4, default: manure/kind, spread: 0.3, source: 'volume 4, tables 10.14 and 10.15'}
  nitrogen excretion:
    under: 3.B
    measure: nitrogen_excretion_rate
    default: {of: [excretion/kind, live_weight/kind]}
    scale: 0.365
    spread: 0.5
    derived: true
    source: volume 4, table 10.19, with the live weights of the 2019 Refinement
  soils:
    {under: [3.B.5, 3.D], gas: N2O, default: ipcc-2019/agriculture/soils/kind, spread: 0,
     source: 'volume 4, tables 11.1 and 11.3, and those of the 2019 Refinement'}
  manure systems:
    {under: 3.B, gas: N2O, kind: [liquid system, solid storage, pit storage, deep bedding], default: manure_systems/kind,
     spread: 0, source: 'volume 4, table 10.21'}
  nitrogen not converted:
    under: [3.D.1.a, 3.D.1.b, 3.D.1.d, 3.D.1.e, 3.D.2.a]
    gas: N2O
    mistaken_for:
      - {name: 'nitrogen inputs, without the conversion from N2O-N to N2O (44/28)', of: [soils/EF1, 0.636363636364]}
  fertiliser volatilised:
    {under: 3.D, measure: frac_gasf, default: [fractions/FracGASF, ipcc-2019/agriculture/fractions/refined FracGASF],
     spread: 0, source: 'volume 4, table 11.3, and that of the 2019 Refinement'}
  manure volatilised:
    {under: 3.D, measure: frac_gasm, default: [fractions/FracGASM, ipcc-2019/agriculture/fractions/refined FracGASM],
     spread: 0, source: 'volume 4, table 11.3, and that of the 2019 Refinement'}
  # In g per m2, for a field that is flooded all year. Drainage can bring it near zero.
  rice:
    {under: [3.C.1, 3.C.2, 3.C.3], gas: CH4, range: rice/continuously flooded, scale: 36.5, low: 0, derived: true,
     source: 'volume 4, table 5.11, for 365 days'}
  residues: {under: 3.F, indicative: true}
  CH4 of residues: {under: 3.F, gas: CH4, default: residues/CH4, spread: 0, source: 'volume 4, table 2.5'}
  N2O of residues: {under: 3.F, gas: N2O, default: residues/N2O, spread: 0, source: 'volume 4, table 2.5'}
  lime and urea: {under: [3.G, 3.H], gas: CO2, default: carbon/kind, spread: 0, source: 'volume 4, sections 11.3.1 and 11.4.1'}

  fractions:
    under: "3"
    measure:
      [frac_gasf, frac_gasm, frac_gasprp, frac_leach, combustion_factor, nitrogen_fraction, dry_matter_fraction,
       fraction_burned, fraction_oxidised]
    limit: 1
  percentages:
    {under: "3", measure: [methane_conversion_rate, digestibility, pregnant_share, climate_share, system_share], limit: 100}
