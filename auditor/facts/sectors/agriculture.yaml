code: "3"
other_series: [nitrogen_excretion_rate, gross_energy, methane_conversion_rate, animal_weight, volatile_solids]
table: Table3
background:
  {Table3.A: [3.A], Table3.B(a): [3.B], Table3.B(b): [3.B], Table3.C: [3.C], Table3.D: [3.D], Table3.E: [3.E],
   Table3.F: [3.F], Table3.G-J: [3.G, 3.H, 3.I, 3.J]}
unlike_activity: ["3", 3.A, 3.B, 3.D, 3.D.1]
# 2006 IPCC Guidelines, volume 1, table 4.1.
has_method:
  CO2: [3.G, 3.H]
  CH4: [3.A.1, 3.A.2, 3.A.3, 3.A.4.a, 3.A.4.b, 3.A.4.c, 3.A.4.d, 3.A.4.e, 3.A.4.f, 3.B.1, 3.B.2, 3.B.3, 3.B.4, 3.C, 3.E, 3.F]
  N2O: [3.B, 3.D, 3.E, 3.F]
# Leaching from manure is part of Tier 2 and 3 only (volume 4, section 10.5.1).
rows_without_method: [' 3\.B\.5 .*leaching']
factor_units: {3.A: kg/head/yr, 3.B: kg/head/yr, 3.D: kg N2O-N/kg N}
splits:
  system: [anaerobic lagoon, liquid system, daily spread, solid storage, solid storage and dry lot, pit storage, dry lot,
           deep bedding, pasture, composting, digesters, burned, other systems]
information_items: [livestock, manure systems, upland rice, total harvested area]

short_names:
  {3.A: Enteric, 3.B: Manure, 3.C: Rice, 3.D: Soils, 3.E: Savannahs, 3.F: Field burning, 3.G: Liming, 3.H: Urea,
   3.I: Other fertilizers, 3.J: Other}
names:
  "3": Agriculture
  3.A: Enteric fermentation
  3.A.1: Cattle
  3.A.1.a: Dairy cattle
  3.A.1.b: Non-dairy cattle
  3.A.2: Sheep
  3.A.2.a: Other
  3.A.3: Swine
  3.A.3.a: Other
  3.A.4: Other livestock
  3.A.4.a: Buffalo
  3.A.4.b: Camels
  3.A.4.c: Deer
  3.A.4.d: Goats
  3.A.4.e: Horses
  3.A.4.f: Mules and asses
  3.A.4.g: Poultry
  3.A.4.h: Other
  3.A.4.h.i: Rabbit
  3.A.4.h.ii: Reindeer
  3.A.4.h.iii: Ostrich
  3.A.4.h.iv: Fur-bearing animals
  3.A.4.h.v: Other
  3.B: Manure management
  3.B.1: Cattle
  3.B.1.a: Dairy cattle
  3.B.1.b: Non-dairy cattle
  3.B.2: Sheep
  3.B.2.a: Other
  3.B.3: Swine
  3.B.3.a: Other
  3.B.4: Other livestock
  3.B.4.a: Buffalo
  3.B.4.b: Camels
  3.B.4.c: Deer
  3.B.4.d: Goats
  3.B.4.e: Horses
  3.B.4.f: Mules and asses
  3.B.4.g: Poultry
  3.B.4.h: Other
  3.B.4.h.i: Rabbit
  3.B.4.h.ii: Reindeer
  3.B.4.h.iii: Ostrich
  3.B.4.h.iv: Fur-bearing animals
  3.B.4.h.v: Other
  3.B.5: Indirect N2O emissions
  3.C: Rice cultivation
  3.C.1: Irrigated
  3.C.1.a: Continuously flooded
  3.C.1.b: Intermittently flooded
  3.C.1.b.i: Single aeration
  3.C.1.b.ii: Multiple aeration
  3.C.2: Rain-fed
  3.C.2.a: Flood-prone
  3.C.2.b: Drought-prone
  3.C.3: Deep water
  3.C.3.a: Water depth 50-100 cm
  3.C.3.b: Water depth above 100 cm
  3.C.4: Other
  3.D: Agricultural soils
  3.D.1: Direct N2O emissions from managed soils
  3.D.1.a: Inorganic N fertilizers
  3.D.1.b: Organic N fertilizers
  3.D.1.b.i: Animal manure applied to soils
  3.D.1.b.ii: Sewage sludge applied to soils
  3.D.1.b.iii: Other organic fertilizers applied to soils
  3.D.1.c: Urine and dung deposited by grazing animals
  3.D.1.d: Crop residues
  3.D.1.e: Mineralization/immobilization associated with loss/gain of soil organic matter
  3.D.1.f: Cultivation of organic soils
  3.D.1.g: Other
  3.D.2: Indirect N2O emissions from managed soils
  3.D.2.a: Atmospheric deposition
  3.D.2.b: Nitrogen leaching and run-off
  3.E: Prescribed burning of savannahs
  3.E.1: Forest land
  3.E.2: Grassland
  3.F: Field burning of agricultural residues
  3.F.1: Cereals
  3.F.1.a: Wheat
  3.F.1.b: Barley
  3.F.1.c: Maize
  3.F.1.d: Other
  3.F.2: Pulses
  3.F.2.a: Other
  3.F.3: Tubers and roots
  3.F.3.a: Other
  3.F.4: Sugar cane
  3.F.5: Other
  3.G: Liming
  3.G.1: Limestone
  3.G.2: Dolomite
  3.H: Urea application
  3.I: Other carbon-containing fertilizers
  3.J: Other

crf_codes:
  3.D.a: 3.D.1
  3.D.a.1: 3.D.1.a
  3.D.a.2: 3.D.1.b
  3.D.a.2.a: 3.D.1.b.i
  3.D.a.2.b: 3.D.1.b.ii
  3.D.a.2.c: 3.D.1.b.iii
  3.D.a.3: 3.D.1.c
  3.D.a.4: 3.D.1.d
  3.D.a.5: 3.D.1.e
  3.D.a.6: 3.D.1.f
  3.D.a.7: 3.D.1.g
  3.D.b: 3.D.2
  3.D.b.1: 3.D.2.a
  3.D.b.2: 3.D.2.b
