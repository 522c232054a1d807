code: "4"
table: Table4
background:
  {Table4.A: [4.A], Table4.B: [4.B], Table4.C: [4.C], Table4.D: [4.D], Table4.E: [4.E], Table4.F: [4.F], Table4.G: [4.G]}
signed: ["4"]
unlike_activity: ["4"]
# 2006 IPCC Guidelines, volume 1, table 4.1.
has_method:
  CO2: [4.A, 4.B, 4.C, 4.D, 4.E, 4.G]
  N2O: [4.D.1]

short_names:
  {4.A: Forest land, 4.B: Cropland, 4.C: Grassland, 4.D: Wetlands, 4.E: Settlements, 4.F: Other land,
   4.G: Wood products, 4.H: Other}
names:
  "4": Land use, land-use change and forestry
  4.A: Forest land
  4.A.1: Forest land remaining forest land
  4.A.2: Land converted to forest land
  4.B: Cropland
  4.B.1: Cropland remaining cropland
  4.B.2: Land converted to cropland
  4.C: Grassland
  4.C.1: Grassland remaining grassland
  4.C.2: Land converted to grassland
  4.D: Wetlands
  4.D.1: Wetlands remaining wetlands
  4.D.2: Land converted to wetlands
  4.E: Settlements
  4.E.1: Settlements remaining settlements
  4.E.2: Land converted to settlements
  4.F: Other land
  4.F.1: Other land remaining other land
  4.F.2: Land converted to other land
  4.G: Harvested wood products
  4.H: Other
