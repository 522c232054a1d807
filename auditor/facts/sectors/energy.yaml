code: "1"
table: Table1
background: {Table1.A(a): [1.A], Table1.B.1: [1.B.1], Table1.B.2: [1.B.2], Table1.C: [1.C], Table1.D: [1.D.1, 1.D.2]}
memo: [1.D.1, 1.D.2, 1.D.3, 1.D.4]
unlike_activity: ["1", 1.B, 1.B.1, 1.B.2, 1.C]
# 2006 IPCC Guidelines, volume 1, table 4.1.
has_method:
  CO2: [1.A, 1.B.1, 1.B.2.a, 1.B.2.b, 1.C]
  CH4: [1.A, 1.B.1, 1.B.2.a, 1.B.2.b]
  N2O: [1.A]
factor_units: {1.A: kg/TJ, 1.A CO2: t/TJ}

short_names:
  {1.A.1: Energy industries, 1.A.2: Industry, 1.A.3: Transport, 1.A.4: Other sectors, 1.A.5: Other, 1.B.1: Solid fuels,
   1.B.2: Oil and gas, 1.C: CO2 storage}
names:
  "1": Energy
  1.A: Fuel combustion
  1.A.1: Energy industries
  1.A.1.a: Public electricity and heat production
  1.A.1.b: Petroleum refining
  1.A.1.c: Manufacture of solid fuels and other energy industries
  1.A.2: Manufacturing industries and construction
  1.A.2.a: Iron and steel
  1.A.2.b: Non-ferrous metals
  1.A.2.c: Chemicals
  1.A.2.d: Pulp, paper and print
  1.A.2.e: Food processing, beverages and tobacco
  1.A.2.f: Non-metallic minerals
  1.A.2.g: Other
  1.A.3: Transport
  1.A.3.a: Domestic aviation
  1.A.3.b: Road transportation
  1.A.3.c: Railways
  1.A.3.d: Domestic navigation
  1.A.3.e: Other transportation
  1.A.4: Other sectors
  1.A.4.a: Commercial/institutional
  1.A.4.b: Residential
  1.A.4.c: Agriculture/forestry/fishing
  1.A.5: Other
  1.A.5.a: Stationary
  1.A.5.b: Mobile
  1.B: Fugitive emissions from fuels
  1.B.1: Solid fuels
  1.B.1.a: Coal mining and handling
  1.B.1.b: Fuel transformation
  1.B.1.c: Other
  1.B.2: Oil and natural gas and other emissions from energy production
  1.B.2.a: Oil
  1.B.2.b: Natural gas
  1.B.2.c: Venting and flaring
  1.B.2.d: Other
  1.C: CO2 transport and storage
  1.C.1: Transport of CO2
  1.C.2: Injection and storage
  1.C.3: Other
  1.D.1: International bunkers
  1.D.1.a: Aviation
  1.D.1.b: Navigation
  1.D.2: Multilateral operations
  1.D.3: CO2 emissions from biomass
  1.D.4: CO2 captured
  1.D.4.a: For domestic storage
  1.D.4.b: For storage in other countries
