# Defaults for industrial processes and product use. ../../editions.py describes the format. Ranges that the Guidelines
# give in percent are worked out.

# t CO2 per t of carbonate.
carbonates:
  source: volume 3, table 2.1
  calcite: {value: 0.43971}
  magnesite: {value: 0.52197}
  dolomite: {value: 0.47732}
  siderite: {value: 0.37987}
  soda ash: {value: 0.41492}
# The next tables are in t CO2 per t of product, unless they say otherwise.
cement:
  source: volume 3, equation 2.4 and section 2.2.1.2
  clinker: {value: 0.52, low: 0.47, high: 0.53}
lime:
  source: volume 3, table 2.4
  high-calcium: {value: 0.75}
  dolomitic: {value: 0.86}
  hydraulic: {value: 0.59}
glass:
  source: volume 3, table 2.6
  float: {value: 0.21}
  insulation: {value: 0.25}
  laboratory: {value: 0.03}
ammonia:
  source: volume 3, table 3.1
  partial oxidation: {value: 3.273, low: 3.044, high: 3.502}
  natural gas: {value: 2.104, low: 1.957, high: 2.251}
  excess air reforming: {value: 1.666, low: 1.566, high: 1.766}
silicon_carbide:
  source: volume 3, table 3.7
  product: {value: 2.62}
  raw material: {value: 2.3}
calcium_carbide:
  source: volume 3, table 3.8
  product: {value: 1.09}
  raw material: {value: 1.7}
  use: {value: 1.1}
titanium_dioxide:
  source: volume 3, table 3.9
  chloride route: {value: 1.34, low: 1.139, high: 1.541}
  synthetic rutile: {value: 1.43, low: 1.287, high: 1.573}
methanol:
  source: volume 3, table 3.12
  steam reforming: {value: 0.67}
  low pressure: {value: 0.267}
  coal: {value: 5.285}
ethylene:
  source: volume 3, table 3.14
  naphtha: {value: 1.73}
  gas oil: {value: 2.29}
  ethane: {value: 0.95}
ethylene_regions:
  source: volume 3, table 3.15
  adjustment: {value: 1, low: 0.9, high: 1.3}
ethylene_oxide:
  source: volume 3, table 3.20
  air: {value: 0.863}
  oxygen: {value: 0.35}
acrylonitrile:
  source: volume 3, table 3.22
  secondary products burned: {value: 1}
  secondary products recovered: {value: 0.79}
carbon_black:
  source: volume 3, table 3.23
  furnace: {value: 2.62}
  thermal: {value: 5.25}
  acetylene: {value: 0.78}
iron_and_steel:
  source: volume 3, table 4.1
  world average: {value: 1.06, kind: steel}
  open hearth: {value: 1.72, kind: steel}
  electric arc: {value: 0.08, kind: steel}
  pig iron: {value: 1.35}
  direct reduced iron: {value: 0.7}
  sinter: {value: 0.2}
  pellet: {value: 0.03}
ferroalloys:
  source: volume 3, table 4.5
  ferromanganese: {value: 1.3}
  silicon metal: {value: 5}
aluminium:
  source: volume 3, table 4.10
  prebake: {value: 1.6}
  Søderberg: {value: 1.7}
lead:
  source: volume 3, table 4.21
  average: {value: 0.52}
  imperial smelting: {value: 0.59}
  secondary: {value: 0.2}
zinc:
  source: volume 3, table 4.24
  average: {value: 1.72}
  Waelz kiln: {value: 3.66}
  imperial smelting: {value: 0.43}
# The share of the carbon that is oxidised during use. That of waxes is the same as that of oil (section 5.3.2.2).
lubricants:
  source: volume 3, table 5.2
  oil: {value: 0.2}
  grease: {value: 0.05}

# kg N2O per t of product.
nitric_acid:
  source: volume 3, table 3.3
  high pressure: {value: 9, low: 5.4, high: 12.6}
  medium pressure: {value: 7, low: 5.6, high: 8.4}
  atmospheric pressure: {value: 5, low: 4.5, high: 5.5}
  destruction: {value: 2.5, low: 2.25, high: 2.75}
  NSCR: {value: 2, low: 1.8, high: 2.2}
adipic_acid:
  source: volume 3, table 3.4
  uncontrolled: {value: 300, low: 270, high: 330}
caprolactam:
  source: volume 3, table 3.5
  Raschig: {value: 9, low: 5.4, high: 12.6}

# kg CH4 per t of product.
methane:
  source: volume 3, table 3.16
  silicon carbide: {value: 11.6, source: 'volume 3, table 3.7'}
  methanol: {value: 2.3, source: 'volume 3, section 3.9.2.2'}
  ethylene from naphtha: {value: 3, kind: ethylene}
  ethylene from ethane: {value: 6, kind: ethylene}
  carbon black with thermal treatment: {value: 0.06, kind: carbon black, source: 'volume 3, table 3.24'}
  carbon black without it: {value: 28.7, kind: carbon black, source: 'volume 3, table 3.24'}

# t CO2 per t of additive, which is 44/60 of the urea in it.
urea_in_catalysts:
  source: volume 2, equation 3.2.2
  default purity: {value: 0.2383}
  pure urea: {value: 0.7333}

# The percent of the charge that leaks in a year. The table gives only ranges; the value is the lower end.
leaks:
  source: volume 3, table 7.9
  domestic refrigeration: {value: 0.1, high: 0.5}
  stand-alone: {value: 1, high: 15, kind: commercial refrigeration}
  medium and large: {value: 10, high: 35, kind: commercial refrigeration}
  transport refrigeration: {value: 15, high: 50}
  industrial refrigeration: {value: 7, high: 25}
  chillers: {value: 2, high: 15, kind: stationary air conditioning}
  residential and commercial: {value: 1, high: 10, kind: stationary air conditioning}
  mobile air conditioning: {value: 10, high: 20}
  # Footnote 5, on European cars since 1996.
  second generation: {value: 5.3, high: 10.6, kind: mobile air conditioning}

# ../../values.py describes the next two tables.
kinds:
  source: volume 3, tables 4.1 and 7.9
  steel: {kind: steel, under: 2.C.1.a}
  pig iron: {kind: pig iron, under: 2.C.1.b}
  direct reduced iron: {kind: direct reduced iron, under: 2.C.1.c}
  sinter: {kind: sinter, under: 2.C.1.d}
  pellet: {kind: pellet, under: 2.C.1.e}
  silicon carbide: {kind: silicon carbide, under: 2.B.5.a}
  methanol: {kind: methanol, under: 2.B.8.a}
  ethylene: {kind: ethylene, under: 2.B.8.b}
  carbon black: {kind: carbon black, under: 2.B.8.f}
  urea: {kind: urea, under: 2.D.3, named: urea}
  commercial: {kind: commercial refrigeration, under: 2.F.1.a, named: &stocks '> stocks$'}
  domestic: {kind: domestic refrigeration, under: 2.F.1.b, named: *stocks}
  industrial: {kind: industrial refrigeration, under: 2.F.1.c, named: *stocks}
  transport: {kind: transport refrigeration, under: 2.F.1.d, named: *stocks}
  mobile: {kind: mobile air conditioning, under: 2.F.1.e, named: *stocks}
  stationary: {kind: stationary air conditioning, under: 2.F.1.f, named: *stocks}

# Each Party chooses its activity data, so the defaults for the product and for the raw material both count. A default is
# only indicative where Parties divide the carbon between several rows, or between this sector and energy.
references:
  source: volume 3
  cement:
    {under: 2.A.1, gas: CO2, default: cement/clinker, spread: 0.08, source: 'volume 3, section 2.2.1.2 and table 2.3'}
  lime:
    {under: 2.A.2, gas: CO2, default: [lime/*, carbonates/calcite], spread: 0.08, source: 'volume 3, tables 2.1, 2.4 and 2.5'}
  # Tier 1 takes off half for cullet.
  glass:
    {under: 2.A.3, gas: CO2, default: [glass/*, carbonates/*], spread: 0.6, source: 'volume 3, tables 2.1 and 2.6'}
  carbonates:
    {under: [2.A.4.b, 2.A.4.c, 2.A.4.d], gas: CO2, default: carbonates/*, spread: 0, indicative: true, source: 'volume 3, table 2.1'}
  # Many Parties report the fuel under energy. The feedstock alone gives 0.88 mol of CO2 for 2 mol of ammonia.
  ammonia:
    {under: 2.B.1, gas: CO2, default: ammonia/*, spread: 0, low: 1.14, derived: true,
     source: 'volume 3, table 3.1, and section 3.2.2 for the feedstock alone'}

  kg per t: {under: 2.B, gas: [CH4, N2O], scale: 0.001}
  # Abatement can remove nearly all N2O.
  nitric acid:
    under: 2.B.2
    gas: N2O
    default: nitric_acid/*
    spread: 0
    low: 0
    mistaken_for:
      - {name: plants that abate N2O by non-selective catalytic reduction, of: nitric_acid/NSCR}
      - {name: plants that destroy N2O, of: nitric_acid/destruction}
    source: volume 3, table 3.3
  adipic acid: {under: 2.B.3, gas: N2O, default: adipic_acid/*, spread: 0, low: 0, source: 'volume 3, table 3.4'}
  caprolactam: {under: 2.B.4.a, gas: N2O, default: caprolactam/*, spread: 0, low: 0, source: 'volume 3, table 3.5'}
  CH4: {under: 2.B, gas: CH4, default: methane/kind, spread: 0, indicative: true, source: 'volume 3, tables 3.7, 3.16 and 3.24, and section 3.9.2.2'}

  carbon of chemicals: {under: [2.B.5, 2.B.6, 2.B.8], gas: CO2, indicative: true}
  silicon carbide: {under: 2.B.5.a, gas: CO2, default: silicon_carbide/*, spread: 0, source: 'volume 3, table 3.7'}
  calcium carbide: {under: 2.B.5.b, gas: CO2, default: calcium_carbide/*, spread: 0, source: 'volume 3, table 3.8'}
  titanium dioxide: {under: 2.B.6, gas: CO2, default: titanium_dioxide/*, spread: 0, source: 'volume 3, table 3.9'}
  methanol: {under: 2.B.8.a, gas: CO2, default: methanol/*, spread: 0.3, source: 'volume 3, tables 3.12 and 3.27'}
  ethylene:
    {under: 2.B.8.b, gas: CO2, default: {of: [ethylene/*, ethylene_regions/*]}, spread: 0.3,
     source: 'volume 3, tables 3.14, 3.15 and 3.27'}
  ethylene oxide: {under: 2.B.8.d, gas: CO2, default: ethylene_oxide/*, spread: 0.1, source: 'volume 3, tables 3.20 and 3.27'}
  acrylonitrile: {under: 2.B.8.e, gas: CO2, default: acrylonitrile/*, spread: 0.6, source: 'volume 3, tables 3.22 and 3.27'}
  carbon black: {under: 2.B.8.f, gas: CO2, default: carbon_black/*, spread: 0.15, source: 'volume 3, tables 3.23 and 3.27'}

  iron and steel:
    {under: 2.C.1, gas: CO2, default: iron_and_steel/kind, spread: 0.25, indicative: true, source: 'volume 3, tables 4.1 and 4.4'}
  ferroalloys: {under: 2.C.2, gas: CO2, default: ferroalloys/*, spread: 0.25, source: 'volume 3, tables 4.5 and 4.9'}
  aluminium: {under: 2.C.3, gas: CO2, default: aluminium/*, spread: 0.1, source: 'volume 3, table 4.10'}
  lead: {under: 2.C.5, gas: CO2, default: lead/*, spread: 0.5, source: 'volume 3, tables 4.21 and 4.23'}
  # Electrolysis emits no CO2.
  zinc: {under: 2.C.6, gas: CO2, default: zinc/*, spread: 0.5, low: 0, source: 'volume 3, tables 4.24 and 4.25'}

  # Many Parties give these in TJ.
  lubricants and waxes:
    under: [2.D.1, 2.D.2]
    gas: CO2
    default: {of: [lubricants/*, energy/co2/lubricants, energy/calorific_values/lubricants]}
    scale: 0.001
    spread: 0.5
    indicative: true
    source: volume 3, table 5.2, and volume 2, tables 1.2 and 1.4

  # Some Parties give the diesel oil that the additive is used with, so there is no lower end.
  urea: {under: 2.D.3, gas: CO2, kind: urea, unit: t/t, range: urea_in_catalysts/*, low: 0, source: 'volume 2, equation 3.2.2'}

  leaks: {under: 2.F.1, default: leaks/kind, spread: 0, source: 'volume 3, table 7.9'}
