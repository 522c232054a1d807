code: "4"
other_series: [production, imports, exports]
table: Table4
background:
  {Table4.A: [4.A], Table4.B: [4.B], Table4.C: [4.C], Table4.D: [4.D], Table4.E: [4.E], Table4.F: [4.F], Table4.G: [4.G],
   Table4(I): ["4"], Table4(II): ["4"], Table4(III): ["4"], Table4(IV): ["4"]}
signed: ["4"]
unlike_activity: ["4"]
# 2006 IPCC Guidelines, volume 1, table 4.1.
has_method:
  CO2: [4.A, 4.B, 4.C, 4.D, 4.E, 4.G]
  N2O: [4.D.1]
rows_without_method:
  # Tier 1 takes dead wood and litter as constant on land that keeps its use (volume 4, section 2.3.2.1).
  - ' 4\.[A-E]\.1\S* .*\b(dead (wood|organic matter)|litter)$'
  # For flooded land, chapter 7 of volume 4 has methods only in appendices, as a basis for future development.
  - ' 4\.D\.1\.b '
  # Of drainage and rewetting, Tier 1 covers drained organic soils (volume 4, section 2.3.3.1).
  - 'drainage and rewetting.*(mineral soils|rewetted|other wetlands|flooded lands)'
splits:
  source: [carbon stock change, nitrogen inputs, drainage and rewetting, mineralization, indirect N2O, biomass burning]
  pool: [living biomass, dead wood, litter, dead organic matter, mineral soils, organic soils]
  fertilizer: [inorganic fertilizers, organic fertilizers]
  pathway: [direct, atmospheric deposition, leaching and run-off]
  fire: [controlled burning, wildfires]
  destination: [consumed domestically, exported]
implied_steps: [carbon stock change]
information_items: [natural disturbances, in solid waste disposal sites]
per_area_of_row: [living biomass, gains, losses, dead wood, litter, dead organic matter]

short_names:
  {4.A: Forest land, 4.B: Cropland, 4.C: Grassland, 4.D: Wetlands, 4.E: Settlements, 4.F: Other land,
   4.G: Wood products, 4.H: Other}
names:
  "4": Land use, land-use change and forestry
  4.A: Forest land
  4.A.1: Forest land remaining forest land
  4.A.2: Land converted to forest land
  4.A.2.a: Cropland converted to forest land
  4.A.2.b: Grassland converted to forest land
  4.A.2.c: Wetlands converted to forest land
  4.A.2.d: Settlements converted to forest land
  4.A.2.e: Other land converted to forest land
  4.B: Cropland
  4.B.1: Cropland remaining cropland
  4.B.2: Land converted to cropland
  4.B.2.a: Forest land converted to cropland
  4.B.2.b: Grassland converted to cropland
  4.B.2.c: Wetlands converted to cropland
  4.B.2.d: Settlements converted to cropland
  4.B.2.e: Other land converted to cropland
  4.C: Grassland
  4.C.1: Grassland remaining grassland
  4.C.2: Land converted to grassland
  4.C.2.a: Forest land converted to grassland
  4.C.2.b: Cropland converted to grassland
  4.C.2.c: Wetlands converted to grassland
  4.C.2.d: Settlements converted to grassland
  4.C.2.e: Other land converted to grassland
  4.D: Wetlands
  4.D.1: Wetlands remaining wetlands
  4.D.1.a: Peat extraction remaining peat extraction
  4.D.1.b: Flooded land remaining flooded land
  4.D.1.c: Other wetlands remaining other wetlands
  4.D.1.c.i: Coastal wetlands
  4.D.2: Land converted to wetlands
  4.D.2.a: Land converted to peat extraction
  4.D.2.a.i: Forest land converted to peat extraction
  4.D.2.a.ii: Cropland converted to peat extraction
  4.D.2.a.iii: Grassland converted to peat extraction
  4.D.2.a.iv: Settlements converted to peat extraction
  4.D.2.a.v: Other land converted to peat extraction
  4.D.2.b: Land converted to flooded land
  4.D.2.b.i: Forest land converted to flooded land
  4.D.2.b.ii: Cropland converted to flooded land
  4.D.2.b.iii: Grassland converted to flooded land
  4.D.2.b.iv: Settlements converted to flooded land
  4.D.2.b.v: Other land converted to flooded land
  4.D.2.c: Land converted to other wetlands
  4.D.2.c.i: Forest land converted to other wetlands
  4.D.2.c.ii: Cropland converted to other wetlands
  4.D.2.c.iii: Grassland converted to other wetlands
  4.D.2.c.iv: Settlements converted to other wetlands
  4.D.2.c.v: Other land converted to other wetlands
  4.E: Settlements
  4.E.1: Settlements remaining settlements
  4.E.2: Land converted to settlements
  4.E.2.a: Forest land converted to settlements
  4.E.2.b: Cropland converted to settlements
  4.E.2.c: Grassland converted to settlements
  4.E.2.d: Wetlands converted to settlements
  4.E.2.e: Other land converted to settlements
  4.F: Other land
  4.F.1: Other land remaining other land
  4.F.2: Land converted to other land
  4.F.2.a: Forest land converted to other land
  4.F.2.b: Cropland converted to other land
  4.F.2.c: Grassland converted to other land
  4.F.2.d: Wetlands converted to other land
  4.F.2.e: Settlements converted to other land
  4.G: Harvested wood products
  4.G.1: Solid wood
  4.G.1.a: Sawnwood
  4.G.1.b: Wood panels
  4.G.1.c: Other solid wood products
  4.G.2: Paper and paperboard
  4.G.2.a: Other
  4.G.3: Other
  4.H: Other
