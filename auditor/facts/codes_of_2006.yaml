# The codes of the 2006 IPCC Guidelines (volume 1, table 8.2), with those that the IPCC Inventory Software adds, and the
# row of the CRT that each is: a category, or "category > item". The correspondence is set by this tool.
# A code of energy or IPPU that is not listed is the CRT's own, if that has it below the same parent.
# Any other is a row of the Party's, below its parent.
rows:
  1.A.1.c.ii: 1.A.1.c.iii
  1.A.2.g: 1.A.2.g.ii
  1.A.2.h: 1.A.2.g.i
  1.A.2.i: 1.A.2.g.iii
  1.A.2.j: 1.A.2.g.iv
  1.A.2.k: 1.A.2.g.v
  1.A.2.l: 1.A.2.g.vi
  1.A.2.m: 1.A.2.g.viii
  1.A.3.a.i: 1.D.1.a
  1.A.3.b.v: 1.A.3.b > Evaporative emissions from vehicles
  1.A.3.d.i: 1.D.1.b
  1.A.5.c: 1.D.2
  1.B.1.b: 1.B.1.c
  1.B.1.c: 1.B.1.b
  1.B.1.c.i: 1.B.1.b.i
  1.B.1.c.ii: 1.B.1.b.ii
  1.B.2.a: 1.B.2 > Oil with venting and flaring
  1.B.2.a.i: 1.B.2.c.i.1
  1.B.2.a.ii: 1.B.2.c.ii.1
  1.B.2.a.iii: 1.B.2.a
  1.B.2.a.iii.1: 1.B.2.a.i
  1.B.2.a.iii.2: 1.B.2.a.ii
  1.B.2.a.iii.3: 1.B.2.a.iii
  1.B.2.a.iii.4: 1.B.2.a.iv
  1.B.2.a.iii.5: 1.B.2.a.v
  1.B.2.a.iii.6: 1.B.2.a.vi
  1.B.2.b: 1.B.2 > Natural gas with venting and flaring
  1.B.2.b.i: 1.B.2.c.i.2
  1.B.2.b.ii: 1.B.2.c.ii.2
  1.B.2.b.iii: 1.B.2.b
  1.B.2.b.iii.1: 1.B.2.b.i
  1.B.2.b.iii.2: 1.B.2.b.ii
  1.B.2.b.iii.3: 1.B.2.b.iii
  1.B.2.b.iii.4: 1.B.2.b.iv
  1.B.2.b.iii.5: 1.B.2.b.v
  1.B.2.b.iii.6: 1.B.2.b.vi
  1.B.3: 1.B > Other emissions from energy production

  2.B.8.x: 2.B.8.g
  2.B.10: 2.B.10.b
  2.B.11: 2.B.10.b
  2.C.7: 2.C.7.b
  2.C.8: 2.C.7.b
  2.D.3: 2.D.3.a
  2.D.4: 2.D.3.d
  2.F.1.a: 2.F.1 > Refrigeration and stationary air conditioning
  2.F.1.b: 2.F.1.e
  2.G.2.c: 2.G.2.e
  2.G.3.b: 2.G.3.b.i
  2.G.3.c: 2.G.3.b.ii

  "3": total > Agriculture, forestry and other land use
  3.A: 3 > Livestock
  3.A.1: 3.A
  3.A.1.a: 3.A.1
  3.A.1.a.i: 3.A.1.a
  3.A.1.a.ii: 3.A.1.b
  3.A.1.b: 3.A.4.a
  3.A.1.c: 3.A.2
  3.A.1.d: 3.A.4.d
  3.A.1.e: 3.A.4.b
  3.A.1.f: 3.A.4.e
  3.A.1.g: 3.A.4.f
  3.A.1.h: 3.A.3
  3.A.1.i: 3.A.4.g
  3.A.1.j: 3.A.4.h
  3.A.2: 3.B
  3.A.2.a: 3.B.1
  3.A.2.a.i: 3.B.1.a
  3.A.2.a.ii: 3.B.1.b
  3.A.2.b: 3.B.4.a
  3.A.2.c: 3.B.2
  3.A.2.d: 3.B.4.d
  3.A.2.e: 3.B.4.b
  3.A.2.f: 3.B.4.e
  3.A.2.g: 3.B.4.f
  3.A.2.h: 3.B.3
  3.A.2.i: 3.B.4.g
  3.A.2.j: 3.B.4.h
  3.B: 4 > Land
  3.B.1: 4.A
  3.B.1.a: 4.A.1
  3.B.1.b: 4.A.2
  3.B.1.b.i: 4.A.2.a
  3.B.1.b.ii: 4.A.2.b
  3.B.1.b.iii: 4.A.2.c
  3.B.1.b.iv: 4.A.2.d
  3.B.1.b.v: 4.A.2.e
  3.B.2: 4.B
  3.B.2.a: 4.B.1
  3.B.2.b: 4.B.2
  3.B.2.b.i: 4.B.2.a
  3.B.2.b.ii: 4.B.2.b
  3.B.2.b.iii: 4.B.2.c
  3.B.2.b.iv: 4.B.2.d
  3.B.2.b.v: 4.B.2.e
  3.B.3: 4.C
  3.B.3.a: 4.C.1
  3.B.3.b: 4.C.2
  3.B.3.b.i: 4.C.2.a
  3.B.3.b.ii: 4.C.2.b
  3.B.3.b.iii: 4.C.2.c
  3.B.3.b.iv: 4.C.2.d
  3.B.3.b.v: 4.C.2.e
  3.B.4: 4.D
  3.B.4.a: 4.D.1
  3.B.4.a.i: 4.D.1.a
  3.B.4.a.ii: 4.D.1.b
  3.B.4.a.iii: 4.D.1.c
  3.B.4.b: 4.D.2
  3.B.4.b.i: 4.D.2.a
  3.B.4.b.ii: 4.D.2.b
  3.B.4.b.iii: 4.D.2.c
  3.B.5: 4.E
  3.B.5.a: 4.E.1
  3.B.5.b: 4.E.2
  3.B.5.b.i: 4.E.2.a
  3.B.5.b.ii: 4.E.2.b
  3.B.5.b.iii: 4.E.2.c
  3.B.5.b.iv: 4.E.2.d
  3.B.5.b.v: 4.E.2.e
  3.B.6: 4.F
  3.B.6.a: 4.F.1
  3.B.6.b: 4.F.2
  3.B.6.b.i: 4.F.2.a
  3.B.6.b.ii: 4.F.2.b
  3.B.6.b.iii: 4.F.2.c
  3.B.6.b.iv: 4.F.2.d
  3.B.6.b.v: 4.F.2.e
  3.C: 3 > Aggregate sources and non-CO2 emission sources on land
  3.C.1: 3.J > Biomass burning
  3.C.1.a: 4.A > biomass burning
  3.C.1.b: 3.F
  3.C.1.c: 3.E.2
  3.C.1.d: 4.H > Burning in all other land
  3.C.2: 3.G
  3.C.3: 3.H
  3.C.4: 3.D.1
  3.C.5: 3.D.2
  3.C.6: 3.B.5
  3.C.7: 3.C
  3.C.8: 3.J > Other sources on land
  3.C.9: 4.H > Drainage ditches on organic soils
  3.C.10: 4.H > Rewetting of organic soils
  3.C.11: 4.H > Rewetting of mangroves and tidal marshes
  3.C.12: 4.H > Aquaculture
  3.C.13: 4.H > Rewetted and created wetlands on mineral soils
  3.C.14: 3.J > Other sources on land
  3.D: 4 > Wood products and other
  3.D.1: 4.G
  3.D.2: 4.H > Other

  "4": "5"
  4.A: 5.A
  4.A.1: 5.A.1
  4.A.2: 5.A.2
  4.A.3: 5.A.3
  4.B: 5.B
  4.B.1: 5.B.1
  4.B.2: 5.B.2
  4.C: 5.C
  4.C.1: 5.C.1
  4.C.2: 5.C.2
  4.D: 5.D
  4.D.1: 5.D.1
  4.D.2: 5.D.2
  4.D.3: 5.D.3
  4.E: 5.E

  "5": "6"
  5.A: 6 > Indirect N2O from deposited nitrogen
  5.B: 6 > Other
  5.C: 6 > Other

# Where the software gives a code another meaning than the Guidelines do: how its name starts, and its row.
reused:
  2.B.10: [hydrogen, 2.B.10.a]
  2.C.7: [rare earth, 2.C.7.a]
  3.C.8: [ch4 from drained, 4.H > Drained organic soils]
  5.B: [indirect co2, 6 > Indirect CO2]

# The sums that the CRT does not have. Where their parts are given, they are kept as the measure `subtotal`.
subtotals: [1.B.2.a, 1.B.2.b, "3", 3.A, 3.B, 3.C, 3.C.1, 3.D]
# A sum that lacks a part which the CRT puts into it: that part, and the sum's item where the part has a number.
lacking:
  3.A.2: [3.C.6, Direct emissions]
  3.B.1: [3.C.1.a, carbon stock change]

# A code with the start of its name, where that shows which of the two schemes a table uses.
signs:
  IPCC-2006: '4\S* .*(waste|landfill|dump|sewage|inciner|compost|open burning|biological)|5\.A .*indirect|3\.B\S* (.* )?(crop|grass|wet)?lands?\b|3\.A\.2 manure|3\.C\.7 rice'
  CRT: '5\S* .*(waste|landfill|dump|sewage|inciner|compost)|4\.[A-F]\S* (.* )?((crop|grass|wet)?lands?\b|settlement)|3\.B\S* manure|3\.C rice'
