# The rows of Table 7 in the CRF and the CRT, which follow the 2006 IPCC Guidelines, volume 1, table 4.1.
# A row is one gas of one of these items in one of these categories.
rows:
  - categories: [1.A.1, 1.A.2, 1.A.3.d, 1.A.4, 1.A.5]
    items: [liquid fuels, solid fuels, gaseous fuels, other fossil fuels, peat, biomass]
  - categories:
      [1.A.3.a, 1.A.3.b, 1.A.3.c, 1.A.3.e, 1.B.1, 1.B.2.a, 1.B.2.b, 1.B.2.c, 1.B.2.d, 1.C,
       2.A.1, 2.A.2, 2.A.3, 2.A.4, 2.B.1, 2.B.2, 2.B.3, 2.B.4, 2.B.5, 2.B.6, 2.B.7, 2.B.8, 2.B.9, 2.B.10,
       2.C.1, 2.C.2, 2.C.3, 2.C.4, 2.C.5, 2.C.6, 2.C.7, 2.D, 2.E, 2.F.1, 2.F.2, 2.F.3, 2.F.4, 2.F.5, 2.F.6, 2.G, 2.H,
       3.A, 3.B, 3.C, 3.D.1, 3.D.2, 3.E, 3.F, 3.G, 3.H, 3.I, 3.J, 4.G, 4.H, 5.A, 5.B, 5.C, 5.D, 5.E]
    items: [""]
  - categories: [4.A.1, 4.A.2, 4.B.1, 4.B.2, 4.C.1, 4.C.2, 4.D.1.a, 4.D.1.b, 4.D.1.c, 4.D.2, 4.E.1, 4.E.2, 4.F.1, 4.F.2]
    items: [&stock carbon stock change]
  - categories: ["4"]
    items: &sources [nitrogen inputs, drainage and rewetting, mineralization, indirect N2O, biomass burning]
# These sources are summed over all uses of land, which then keep only their change in carbon stocks.
# The total of `other` is taken without them.
land: {sector: "4", uses: [4.A, 4.B, 4.C, 4.D, 4.E, 4.F], keep: *stock, other: 4.H, sources: *sources}
# Everywhere else, the fluorinated gases make one row.
fluorinated_gases_apart: [2.C.3, 2.C.4]
# Any other gas is one of the HFCs or the PFCs. The first stands for the total of all gases.
gases: ["", CO2, CH4, N2O, SF6, NF3, Unspecified mix of HFCs and PFCs, Aggregate F-gases]
# As a share of a total, what its parts may miss by rounding. Set by this tool.
rounding: 0.002
