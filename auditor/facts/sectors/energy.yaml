code: "1"
branch_depth: 3
other_series: [production, imports, exports]
pandemic_low: {1.A: 0.65, 1.A.3: 0.5, 1.A.3.a: 0}
# Refineries burn fuel as they refine oil.
moves_with: {1.A.1.b: 1.B.2.a.iv}
table: Table1
background: {Table1.A(a): [1.A], Table1.B.1: [1.B.1], Table1.B.2: [1.B.2], Table1.C: [1.C], Table1.D: [1.D.1, 1.D.2]}
memo: [1.D.1, 1.D.2, 1.D.3, 1.D.4]
unlike_activity: ["1", 1.B, 1.B.1, 1.B.2, 1.C]
# 2006 IPCC Guidelines, volume 1, table 4.1. For solid fuels, section 4.1 of volume 2 covers only mining, and of its CO2
# only that from flaring.
has_method:
  CO2: [1.A, 1.B.1.a.i.4, 1.B.2.a, 1.B.2.b, 1.C]
  CH4: [1.A, 1.B.1.a, 1.B.2.a, 1.B.2.b]
  N2O: [1.A]
# Volume 2 has no such factors for lubricants in transport (chapter 3), or for distributing oil products (table 4.2.4).
rows_without_method: ['^(CH4|N2O) 1\.A\.3.*lubricant', ' 1\.B\.2\.a\.v ']
factor_units: {1.A: kg/TJ, 1.A CO2: t/TJ}
splits:
  fuel: [liquid fuels, solid fuels, gaseous fuels, other fossil fuels, peat, biomass]
implied_steps: [liquid fuels, solid fuels, gaseous fuels]
information_items: [waste incinerated as biomass, waste incinerated as fossil fuel]
biogenic_items: [biomass]
equations:
  - {under: "1", recovers: true}
  # The CRF gives the coal that is mined only on the row above, whose emissions include those of abandoned mines.
  - {under: 1.B.1.a.i.1, recovers: true, activity_above: true}
  - {under: 1.B.1.a.i.2, recovers: true, activity_above: true}
  - {under: 1.B.1.a.ii.1, recovers: true, activity_above: true}
  - {under: 1.B.1.a.ii.2, recovers: true, activity_above: true}

short_names:
  {1.A.1: Energy industries, 1.A.2: Industry, 1.A.3: Transport, 1.A.4: Other sectors, 1.A.5: Other, 1.B.1: Solid fuels,
   1.B.2: Oil and gas, 1.C: CO2 storage}
names:
  "1": Energy
  1.A: Fuel combustion
  1.A.1: Energy industries
  1.A.1.a: Public electricity and heat production
  1.A.1.a.i: Electricity generation
  1.A.1.a.ii: Combined heat and power generation
  1.A.1.a.iii: Heat plants
  1.A.1.a.iv: Other
  1.A.1.b: Petroleum refining
  1.A.1.c: Manufacture of solid fuels and other energy industries
  1.A.1.c.i: Manufacture of solid fuels
  1.A.1.c.ii: Oil and gas extraction
  1.A.1.c.iii: Other energy industries
  1.A.1.c.iv: Other
  1.A.2: Manufacturing industries and construction
  1.A.2.a: Iron and steel
  1.A.2.b: Non-ferrous metals
  1.A.2.c: Chemicals
  1.A.2.d: Pulp, paper and print
  1.A.2.e: Food processing, beverages and tobacco
  1.A.2.f: Non-metallic minerals
  1.A.2.g: Other
  1.A.2.g.i: Manufacturing of machinery
  1.A.2.g.ii: Manufacturing of transport equipment
  1.A.2.g.iii: Mining and quarrying
  1.A.2.g.iv: Wood and wood products
  1.A.2.g.v: Construction
  1.A.2.g.vi: Textile and leather
  1.A.2.g.vii: Off-road vehicles and other machinery
  1.A.2.g.viii: Other
  1.A.3: Transport
  1.A.3.a: Domestic aviation
  1.A.3.b: Road transportation
  1.A.3.b.i: Cars
  1.A.3.b.ii: Light duty trucks
  1.A.3.b.iii: Heavy duty trucks and buses
  1.A.3.b.iv: Motorcycles
  1.A.3.b.v: Other
  1.A.3.c: Railways
  1.A.3.d: Domestic navigation
  1.A.3.e: Other transportation
  1.A.3.e.i: Pipeline transport
  1.A.3.e.ii: Other
  1.A.4: Other sectors
  1.A.4.a: Commercial/institutional
  1.A.4.a.i: Stationary combustion
  1.A.4.a.ii: Off-road vehicles and other machinery
  1.A.4.a.iii: Other
  1.A.4.b: Residential
  1.A.4.b.i: Stationary combustion
  1.A.4.b.ii: Off-road vehicles and other machinery
  1.A.4.b.iii: Other
  1.A.4.c: Agriculture/forestry/fishing
  1.A.4.c.i: Stationary
  1.A.4.c.ii: Off-road vehicles and other machinery
  1.A.4.c.iii: Fishing
  1.A.5: Other
  1.A.5.a: Stationary
  1.A.5.b: Mobile
  1.B: Fugitive emissions from fuels
  1.B.1: Solid fuels
  1.B.1.a: Coal mining and handling
  1.B.1.a.i: Underground mines
  1.B.1.a.i.1: Mining activities
  1.B.1.a.i.2: Post-mining activities
  1.B.1.a.i.3: Abandoned underground mines
  1.B.1.a.i.4: Flaring of drained methane
  1.B.1.a.i.5: Other
  1.B.1.a.ii: Surface mines
  1.B.1.a.ii.1: Mining activities
  1.B.1.a.ii.2: Post-mining activities
  1.B.1.a.ii.3: Other
  1.B.1.b: Fuel transformation
  1.B.1.b.i: Charcoal and biochar production
  1.B.1.b.ii: Coke production
  1.B.1.b.iii: Coal to liquids
  1.B.1.b.iv: Gas to liquids
  1.B.1.b.v: Other
  1.B.1.c: Other
  1.B.2: Oil and natural gas and other emissions from energy production
  1.B.2.a: Oil
  1.B.2.a.i: Oil exploration
  1.B.2.a.ii: Oil production and upgrading
  1.B.2.a.iii: Oil transport
  1.B.2.a.iv: Oil refining and storage
  1.B.2.a.v: Distribution of oil products
  1.B.2.a.vi: Other
  1.B.2.a.vi.1: Abandoned wells
  1.B.2.a.vi.2: Other
  1.B.2.b: Natural gas
  1.B.2.b.i: Gas exploration
  1.B.2.b.ii: Gas production and gathering
  1.B.2.b.iii: Gas processing
  1.B.2.b.iv: Gas transmission and storage
  1.B.2.b.v: Gas distribution
  1.B.2.b.vi: Other
  1.B.2.b.vi.1: Gas post-meter
  1.B.2.b.vi.2: Abandoned wells
  1.B.2.b.vi.3: Other
  1.B.2.c: Venting and flaring
  1.B.2.c.i: Venting
  1.B.2.c.i.1: Venting, oil
  1.B.2.c.i.2: Venting, gas
  1.B.2.c.i.3: Venting, combined
  1.B.2.c.ii: Flaring
  1.B.2.c.ii.1: Flaring, oil
  1.B.2.c.ii.2: Flaring, gas
  1.B.2.c.ii.3: Flaring, combined
  1.B.2.d: Other
  1.C: CO2 transport and storage
  1.C.1: Transport of CO2
  1.C.1.a: Pipelines
  1.C.1.b: Ships
  1.C.1.c: Other
  1.C.2: Injection and storage
  1.C.2.a: Injection
  1.C.2.b: Storage
  1.C.3: Other
  1.D.1: International bunkers
  1.D.1.a: Aviation
  1.D.1.b: Navigation
  1.D.2: Multilateral operations
  1.D.3: CO2 emissions from biomass
  1.D.4: CO2 captured
  1.D.4.a: For domestic storage
  1.D.4.b: For storage in other countries
