# Defaults for fuels and coal mines. ../../editions.py describes the format. All are on net calorific values.

# t CO2 per TJ. The carbon contents of table 1.3 are 12/44 of these.
co2:
  source: volume 2, table 1.4
  crude oil: {value: 73.3, low: 71.1, high: 75.5, kind: liquid}
  orimulsion: {value: 77, low: 69.3, high: 85.4, kind: liquid}
  natural gas liquids: {value: 64.2, low: 58.3, high: 70.4, kind: liquid}
  gasoline: {value: 69.3, low: 67.5, high: 73, kind: liquid}
  aviation gasoline: {value: 70, low: 67.5, high: 73, kind: liquid}
  jet gasoline: {value: 70, low: 67.5, high: 73, kind: liquid}
  jet kerosene: {value: 71.5, low: 69.7, high: 74.4, kind: liquid}
  other kerosene: {value: 71.9, low: 70.8, high: 73.7, kind: liquid}
  shale oil: {value: 73.3, low: 67.8, high: 79.2, kind: liquid}
  diesel: {value: 74.1, low: 72.6, high: 74.8, kind: liquid}
  residual fuel oil: {value: 77.4, low: 75.5, high: 78.8, kind: liquid}
  LPG: {value: 63.1, low: 61.6, high: 65.6, kind: liquid}
  ethane: {value: 61.6, low: 56.5, high: 68.6, kind: liquid}
  naphtha: {value: 73.3, low: 69.3, high: 76.3, kind: liquid}
  bitumen: {value: 80.7, low: 73, high: 89.9, kind: liquid}
  lubricants: {value: 73.3, low: 71.9, high: 75.2, kind: liquid}
  petroleum coke: {value: 97.5, low: 82.9, high: 115, kind: liquid}
  refinery feedstocks: {value: 73.3, low: 68.9, high: 76.6, kind: liquid}
  refinery gas: {value: 57.6, low: 48.2, high: 69, kind: liquid}
  paraffin waxes: {value: 73.3, low: 72.2, high: 74.4, kind: liquid}
  white spirit: {value: 73.3, low: 72.2, high: 74.4, kind: liquid}
  other oil: {value: 73.3, low: 72.2, high: 74.4, kind: liquid}
  anthracite: {value: 98.3, low: 94.6, high: 101, kind: solid}
  coking coal: {value: 94.6, low: 87.3, high: 101, kind: solid}
  other bituminous coal: {value: 94.6, low: 89.5, high: 99.7, kind: solid}
  sub-bituminous coal: {value: 96.1, low: 92.8, high: 100, kind: solid}
  lignite: {value: 101, low: 90.9, high: 115, kind: solid}
  oil shale: {value: 107, low: 90.2, high: 125, kind: solid}
  brown coal briquettes: {value: 97.5, low: 87.3, high: 109, kind: solid}
  patent fuel: {value: 97.5, low: 87.3, high: 109, kind: solid}
  coke oven coke: {value: 107, low: 95.7, high: 119, kind: solid}
  gas coke: {value: 107, low: 95.7, high: 119, kind: solid}
  coal tar: {value: 80.7, low: 68.2, high: 95.3, kind: solid}
  gas works gas: {value: 44.4, low: 37.3, high: 54.1, kind: solid}
  coke oven gas: {value: 44.4, low: 37.3, high: 54.1, kind: solid}
  blast furnace gas: {value: 260, low: 219, high: 308, kind: solid}
  oxygen steel furnace gas: {value: 182, low: 145, high: 202, kind: solid}
  natural gas: {value: 56.1, low: 54.3, high: 58.3, kind: gaseous}
  fossil municipal waste: {value: 91.7, low: 73.3, high: 121, kind: other fossil}
  industrial waste: {value: 143, low: 110, high: 183, kind: other fossil}
  waste oil: {value: 73.3, low: 72.2, high: 74.4, kind: other fossil}
  peat: {value: 106, low: 100, high: 108}
  wood: {value: 112, low: 95, high: 132, kind: biomass}
  black liquor: {value: 95.3, low: 80.7, high: 110, kind: biomass}
  other solid biomass: {value: 100, low: 84.7, high: 117, kind: biomass}
  charcoal: {value: 112, low: 95, high: 132, kind: biomass}
  biogasoline: {value: 70.8, low: 59.8, high: 84.3, kind: biomass}
  biodiesel: {value: 70.8, low: 59.8, high: 84.3, kind: biomass}
  other liquid biofuels: {value: 79.6, low: 67.1, high: 95.3, kind: biomass}
  landfill gas: {value: 54.6, low: 46.2, high: 66, kind: biomass}
  sludge gas: {value: 54.6, low: 46.2, high: 66, kind: biomass}
  other biogas: {value: 54.6, low: 46.2, high: 66, kind: biomass}
  biogenic municipal waste: {value: 100, low: 84.7, high: 117, kind: biomass}

# TJ per kt.
calorific_values:
  source: volume 2, table 1.2
  crude oil: {value: 42.3, low: 40.1, high: 44.8, kind: liquid}
  orimulsion: {value: 27.5, low: 27.5, high: 28.3, kind: liquid}
  natural gas liquids: {value: 44.2, low: 40.9, high: 46.9, kind: liquid}
  gasoline: {value: 44.3, low: 42.5, high: 44.8, kind: liquid}
  aviation gasoline: {value: 44.3, low: 42.5, high: 44.8, kind: liquid}
  jet gasoline: {value: 44.3, low: 42.5, high: 44.8, kind: liquid}
  jet kerosene: {value: 44.1, low: 42, high: 45, kind: liquid}
  other kerosene: {value: 43.8, low: 42.4, high: 45.2, kind: liquid}
  shale oil: {value: 38.1, low: 32.1, high: 45.2, kind: liquid}
  diesel: {value: 43, low: 41.4, high: 43.3, kind: liquid}
  residual fuel oil: {value: 40.4, low: 39.8, high: 41.7, kind: liquid}
  LPG: {value: 47.3, low: 44.8, high: 52.2, kind: liquid}
  ethane: {value: 46.4, low: 44.9, high: 48.8, kind: liquid}
  naphtha: {value: 44.5, low: 41.8, high: 46.5, kind: liquid}
  bitumen: {value: 40.2, low: 33.5, high: 41.2, kind: liquid}
  lubricants: {value: 40.2, low: 33.5, high: 42.3, kind: liquid}
  petroleum coke: {value: 32.5, low: 29.7, high: 41.9, kind: liquid}
  refinery feedstocks: {value: 43, low: 36.3, high: 46.4, kind: liquid}
  refinery gas: {value: 49.5, low: 47.5, high: 50.6, kind: liquid}
  paraffin waxes: {value: 40.2, low: 33.7, high: 48.2, kind: liquid}
  white spirit: {value: 40.2, low: 33.7, high: 48.2, kind: liquid}
  other oil: {value: 40.2, low: 33.7, high: 48.2, kind: liquid}
  anthracite: {value: 26.7, low: 21.6, high: 32.2, kind: solid}
  coking coal: {value: 28.2, low: 24, high: 31, kind: solid}
  other bituminous coal: {value: 25.8, low: 19.9, high: 30.5, kind: solid}
  sub-bituminous coal: {value: 18.9, low: 11.5, high: 26, kind: solid}
  lignite: {value: 11.9, low: 5.5, high: 21.6, kind: solid}
  oil shale: {value: 8.9, low: 7.1, high: 11.1, kind: solid}
  brown coal briquettes: {value: 20.7, low: 15.1, high: 32, kind: solid}
  patent fuel: {value: 20.7, low: 15.1, high: 32, kind: solid}
  coke oven coke: {value: 28.2, low: 25.1, high: 30.2, kind: solid}
  gas coke: {value: 28.2, low: 25.1, high: 30.2, kind: solid}
  coal tar: {value: 28, low: 14.1, high: 55, kind: solid}
  gas works gas: {value: 38.7, low: 19.6, high: 77, kind: solid}
  coke oven gas: {value: 38.7, low: 19.6, high: 77, kind: solid}
  blast furnace gas: {value: 2.47, low: 1.2, high: 5, kind: solid}
  oxygen steel furnace gas: {value: 7.06, low: 3.8, high: 15, kind: solid}
  natural gas: {value: 48, low: 46.5, high: 50.4, kind: gaseous}
  fossil municipal waste: {value: 10, low: 7, high: 18, kind: other fossil}
  waste oil: {value: 40.2, low: 20.3, high: 80, kind: other fossil}
  peat: {value: 9.76, low: 7.8, high: 12.5}
  wood: {value: 15.6, low: 7.9, high: 31, kind: biomass}
  black liquor: {value: 11.8, low: 5.9, high: 23, kind: biomass}
  other solid biomass: {value: 11.6, low: 5.9, high: 23, kind: biomass}
  charcoal: {value: 29.5, low: 14.9, high: 58, kind: biomass}
  biogasoline: {value: 27, low: 13.6, high: 54, kind: biomass}
  biodiesel: {value: 27, low: 13.6, high: 54, kind: biomass}
  other liquid biofuels: {value: 27.4, low: 13.8, high: 54, kind: biomass}
  landfill gas: {value: 50.4, low: 25.4, high: 100, kind: biomass}
  sludge gas: {value: 50.4, low: 25.4, high: 100, kind: biomass}
  other biogas: {value: 50.4, low: 25.4, high: 100, kind: biomass}
  biogenic municipal waste: {value: 11.6, low: 6.8, high: 18, kind: biomass}

# kg per TJ. The tables give the same figures for many fuels, which share a row here.
ch4_energy_industries:
  source: volume 2, table 2.2
  oil: {value: 3, low: 1, high: 10, kind: [liquid, biomass]}
  gases: {value: 1, low: 0.3, high: 3, kind: [liquid, solid, gaseous, biomass]}
  coal: {value: 1, low: 0.3, high: 3, kind: [solid, peat]}
  waste and wood: {value: 30, low: 10, high: 100, kind: [other fossil, biomass]}
  charcoal: {value: 200, low: 70, high: 600, kind: biomass}
ch4_manufacturing:
  source: volume 2, table 2.3
  oil: {value: 3, low: 1, high: 10, kind: [liquid, biomass]}
  coal: {value: 10, low: 3, high: 30, kind: solid}
  gases: {value: 1, low: 0.3, high: 3, kind: [liquid, solid, gaseous, biomass]}
  peat: {value: 2, low: 0.6, high: 6}
  waste and wood: {value: 30, low: 10, high: 100, kind: [other fossil, biomass]}
  charcoal: {value: 200, low: 70, high: 600, kind: biomass}
ch4_commercial:
  source: volume 2, table 2.4
  oil: {value: 10, low: 3, high: 30, kind: [liquid, biomass]}
  coal: {value: 10, low: 3, high: 30, kind: [solid, peat]}
  gases: {value: 5, low: 1.5, high: 15, kind: [liquid, solid, gaseous, biomass]}
  waste and wood: {value: 300, low: 100, high: 900, kind: [other fossil, biomass]}
ch4_residential:
  source: volume 2, table 2.5
  oil: {value: 10, low: 3, high: 30, kind: [liquid, biomass]}
  coal: {value: 300, low: 100, high: 900, kind: [solid, peat]}
  gases: {value: 5, low: 1.5, high: 15, kind: [liquid, solid, gaseous, biomass]}
  waste and wood: {value: 300, low: 100, high: 900, kind: [other fossil, biomass]}
n2o_stationary:
  source: volume 2, tables 2.2 to 2.5
  oil: {value: 0.6, low: 0.2, high: 2, kind: [liquid, biomass]}
  coal: {value: 1.5, low: 0.5, high: 5, kind: [solid, peat]}
  gases: {value: 0.1, low: 0.03, high: 0.3, kind: [liquid, solid, gaseous, biomass]}
  waste and wood: {value: 4, low: 1.5, high: 15, kind: [other fossil, biomass]}
  black liquor: {value: 2, low: 1, high: 21, kind: biomass}
ch4_road:
  source: volume 2, table 3.2.2
  uncontrolled: {value: 33, low: 9.6, high: 110, kind: gasoline}
  oxidation catalyst: {value: 25, low: 7.5, high: 86, kind: gasoline}
  since 1995: {value: 3.8, low: 1.1, high: 13, kind: gasoline}
  diesel: {value: 3.9, low: 1.6, high: 9.5}
  natural gas: {value: 92, low: 50, high: 1540, kind: gaseous}
n2o_road:
  source: volume 2, table 3.2.2
  uncontrolled: {value: 3.2, low: 0.96, high: 11, kind: gasoline}
  oxidation catalyst: {value: 8, low: 2.6, high: 24, kind: gasoline}
  since 1995: {value: 5.7, low: 1.9, high: 17, kind: gasoline}
  diesel: {value: 3.9, low: 1.3, high: 12}
  natural gas: {value: 3, low: 1, high: 77, kind: gaseous}
# Of the rows for gasoline, those with the lowest and the highest factor. Railways have the factors of diesel (table 3.4.1).
ch4_off_road:
  source: volume 2, table 3.3.1
  diesel: {value: 4.15, low: 1.67, high: 10.4, kind: liquid}
  four-stroke: {value: 50, low: 20, high: 125, kind: [liquid, gasoline]}
  two-stroke: {value: 180, low: 72, high: 450, kind: [liquid, gasoline]}
n2o_off_road:
  source: volume 2, table 3.3.1
  diesel: {value: 28.6, low: 14.3, high: 85.8, kind: liquid}
  four-stroke: {value: 2, low: 1, high: 6, kind: [liquid, gasoline]}
  two-stroke: {value: 0.4, low: 0.2, high: 1.2, kind: [liquid, gasoline]}
# The tables give the ranges in percent.
ships:
  source: volume 2, table 3.5.3
  CH4: {value: 7, low: 3.5, high: 10.5}
  N2O: {value: 2, low: 1.2, high: 4.8}
aircraft:
  source: volume 2, table 3.6.5
  CH4: {value: 0.5, low: 0.215, high: 1}
  N2O: {value: 2, low: 0.6, high: 5}

# m3 CH4 per t of coal.
coal_mines:
  source: volume 2, equations 4.1.3, 4.1.4, 4.1.7 and 4.1.8
  underground: {value: 18, low: 10, high: 25}
  after underground: {value: 2.5, low: 0.9, high: 4}
  surface: {value: 1.2, low: 0.3, high: 2}
  after surface: {value: 0.1, low: 0, high: 0.2}
coal_mine_uncertainty:
  source: volume 2, tables 4.1.2 and 4.1.4
  factor of 2: {value: 1, low: 0.5, high: 2}
  factor of 3: {value: 1, low: 0.333333333333, high: 3}

# ../../values.py describes the next two tables. A fuel that is not named here has the kind of its group.
kinds:
  source: volume 2, table 1.1
  # Much of their carbon is stored in products.
  feedstocks: {kind: feedstocks, under: 1.A, named: non.?energy|feedstock.* >}
  aviation gasoline: {kind: aviation gasoline, under: &fuels [1.A, 1.D.1, 1.D.2], named: '> aviation gasoline$'}
  gasoline: {kind: gasoline, under: *fuels, named: 'liquid fuels > gasoline$'}
  diesel: {kind: diesel, under: *fuels, named: 'liquid fuels > (gas/)?diesel oil$'}
  jet kerosene: {kind: jet kerosene, under: *fuels, named: '> jet kerosene$'}
  residual fuel oil: {kind: residual fuel oil, under: *fuels, named: '> residual fuel oil$'}
  LPG: {kind: LPG, under: *fuels, named: '> liquefied petroleum gases$'}
  crude oil: {kind: crude oil, under: 1.A, named: '^liquid fuels > crude oil$'}
  coking coal: {kind: coking coal, under: 1.A, named: '^solid fuels > coking coal$'}
  lignite: {kind: lignite, under: 1.A, named: '^solid fuels > lignite$'}
  liquid: {kind: liquid, under: *fuels, named: '(^|> )liquid fuels( >|$)'}
  solid: {kind: solid, under: *fuels, named: '(^|> )solid fuels( >|$)'}
  gaseous: {kind: gaseous, under: *fuels, named: '(^|> )gaseous fuels( >|$)'}
  other fossil: {kind: other fossil, under: *fuels, named: '(^|> )other fossil fuels( >|$)'}
  peat: {kind: peat, under: *fuels, named: '(^|> )peat$'}
  biomass: {kind: biomass, under: *fuels, named: '(^|> )biomass( >|$)'}

references:
  source: volume 2, table 1.4
  CO2: {under: *fuels, gas: CO2, default: co2/kind, spread: 0}
  # The energy is often that of the whole waste, with its biogenic part.
  CO2 of waste:
    under: *fuels
    gas: CO2
    kind: other fossil
    low: 7.33
    derived: true
    source: volume 2, table 1.4, with a lower end set by this tool
  carbon: {under: 1.A, measure: carbon_factor, default: co2/kind, scale: 0.272727272727, spread: 0}
  # Only the carbon that is emitted may be counted, so there is no lower end.
  carbon of non-energy use:
    {under: 1.A, measure: non_energy_carbon_factor, range: co2/kind, scale: 0.272727272727, low: 0}
  calorific value:
    {under: 1.A, measure: conversion_factor, unit: [TJ/kt, TJ/Gg], default: calorific_values/kind, spread: 0,
     source: 'volume 2, table 1.2'}

  # CH4 and N2O depend on the technology, so national factors often lie outside the ranges of Tier 1.
  CH4 and N2O: {under: *fuels, gas: [CH4, N2O], indicative: true}
  CH4 of energy industries:
    {under: 1.A.1, gas: CH4, default: ch4_energy_industries/kind, spread: 0, source: 'volume 2, table 2.2'}
  N2O of energy industries: {under: 1.A.1, gas: N2O, default: n2o_stationary/kind, spread: 0, source: 'volume 2, table 2.2'}
  # These categories include mobile machinery.
  CH4 of manufacturing:
    {under: 1.A.2, gas: CH4, default: [ch4_manufacturing/kind, ch4_off_road/kind], spread: 0,
     source: 'volume 2, tables 2.3 and 3.3.1'}
  CH4 of other sectors:
    {under: [1.A.4, 1.A.5.a], gas: CH4, default: [ch4_residential/kind, ch4_commercial/kind, ch4_off_road/kind], spread: 0,
     source: 'volume 2, tables 2.4, 2.5 and 3.3.1'}
  CH4 of commerce: {under: 1.A.4.a, gas: CH4, default: [ch4_commercial/kind, ch4_off_road/kind]}
  N2O:
    {under: [1.A.2, 1.A.4, 1.A.5.a], gas: N2O, default: [n2o_stationary/kind, n2o_off_road/kind], spread: 0,
     source: 'volume 2, tables 2.3 to 2.5 and 3.3.1'}
  CH4 of road transport: {under: 1.A.3.b, gas: CH4, default: ch4_road/kind, spread: 0, source: 'volume 2, table 3.2.2'}
  N2O of road transport: {under: 1.A.3.b, gas: N2O, default: n2o_road/kind, spread: 0, source: 'volume 2, table 3.2.2'}
  CH4 of railways: {under: 1.A.3.c, gas: CH4, kind: liquid, default: ch4_off_road/diesel, spread: 0, source: 'volume 2, table 3.4.1'}
  N2O of railways: {under: 1.A.3.c, gas: N2O, kind: liquid, default: n2o_off_road/diesel, spread: 0, source: 'volume 2, table 3.4.1'}
  CH4 of ships:
    {under: [1.A.3.d, 1.D.1.b, 1.A.4.c.iii], gas: CH4, kind: [diesel, residual fuel oil], default: ships/CH4, spread: 0,
     source: 'volume 2, table 3.5.3'}
  N2O of ships:
    {under: [1.A.3.d, 1.D.1.b, 1.A.4.c.iii], gas: N2O, kind: [diesel, residual fuel oil], default: ships/N2O, spread: 0,
     source: 'volume 2, table 3.5.3'}
  CH4 of aircraft:
    {under: [1.A.3.a, 1.D.1.a], gas: CH4, kind: jet kerosene, default: aircraft/CH4, spread: 0, source: 'volume 2, table 3.6.5'}
  N2O of aircraft:
    {under: [1.A.3.a, 1.D.1.a], gas: N2O, kind: jet kerosene, default: aircraft/N2O, spread: 0, source: 'volume 2, table 3.6.5'}

  # A m3 of methane weighs 0.67 kg. The rows above these include abandoned mines, which produce no coal.
  coal mines: {under: 1.B.1.a, gas: CH4, scale: 0.67}
  underground mining:
    {under: 1.B.1.a.i.1, gas: CH4, default: {of: [coal_mines/underground, coal_mine_uncertainty/factor of 2]}, spread: 0,
     source: 'volume 2, equation 4.1.3 and table 4.1.2'}
  after underground mining:
    {under: 1.B.1.a.i.2, gas: CH4, default: {of: [coal_mines/after underground, coal_mine_uncertainty/factor of 3]},
     spread: 0, source: 'volume 2, equation 4.1.4 and table 4.1.2'}
  surface mining:
    {under: 1.B.1.a.ii.1, gas: CH4, default: {of: [coal_mines/surface, coal_mine_uncertainty/factor of 3]}, spread: 0,
     source: 'volume 2, equation 4.1.7 and table 4.1.4'}
  after surface mining:
    {under: 1.B.1.a.ii.2, gas: CH4, default: {of: [coal_mines/after surface, coal_mine_uncertainty/factor of 3]},
     spread: 0, source: 'volume 2, equation 4.1.8 and table 4.1.4'}

  fractions: {under: 1.A, measure: fraction_oxidised, limit: 1}
  percentages: {under: 1.D.1, measure: [domestic_share, international_share], limit: 100}
