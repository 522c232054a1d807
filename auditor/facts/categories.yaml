# The sector that is audited, and its tree in the codes of the CRT. A code's parent is the code without its last step.
sector: "5"
# In no total.
memo: [5.F.1, 5.F.2, 5.F.3]
# Their CO2 is shown, and left out of the totals above them.
biogenic: [5.C.1.a, 5.C.2.a]
# The activity data below these are of different kinds, such as BOD and COD, and do not add up.
unlike_activity: ["5", 5.D]
# Their total in CO2 eq is CH4, and at most a little CO2.
methane_only: [5.A]

names:
  "5": Waste
  5.A: Solid waste disposal
  5.A.1: Managed sites
  5.A.1.a: Managed anaerobic sites
  5.A.1.b: Managed semi-aerobic sites
  5.A.1.c: Managed sites with active aeration
  5.A.2: Unmanaged sites
  5.A.2.a: Deep unmanaged sites
  5.A.2.b: Shallow unmanaged sites
  5.A.3: Uncategorised sites
  5.B: Biological treatment
  5.B.1: Composting
  5.B.1.a: Composting of municipal waste
  5.B.1.b: Composting of other waste
  5.B.2: Anaerobic digestion
  5.B.2.a: Digestion of municipal waste
  5.B.2.b: Digestion of other waste
  5.C: Incineration and open burning
  5.C.1: Incineration
  5.C.1.a: Incineration of biogenic waste
  5.C.1.a.i: Incineration of biogenic municipal waste
  5.C.1.a.ii: Incineration of other biogenic waste
  5.C.1.a.ii.1: Incineration of biogenic industrial waste
  5.C.1.a.ii.2: Incineration of biogenic hazardous waste
  5.C.1.a.ii.3: Incineration of biogenic clinical waste
  5.C.1.a.ii.4: Incineration of biogenic sewage sludge
  5.C.1.a.ii.5: Incineration of further biogenic waste
  5.C.1.b: Incineration of non-biogenic waste
  5.C.1.b.i: Incineration of non-biogenic municipal waste
  5.C.1.b.ii: Incineration of other non-biogenic waste
  5.C.1.b.ii.1: Incineration of non-biogenic industrial waste
  5.C.1.b.ii.2: Incineration of non-biogenic hazardous waste
  5.C.1.b.ii.3: Incineration of non-biogenic clinical waste
  5.C.1.b.ii.4: Incineration of non-biogenic sewage sludge
  5.C.1.b.ii.5: Incineration of fossil liquid waste
  5.C.1.b.ii.6: Incineration of further non-biogenic waste
  5.C.2: Open burning
  5.C.2.a: Open burning of biogenic waste
  5.C.2.a.i: Open burning of biogenic municipal waste
  5.C.2.a.ii: Open burning of other biogenic waste
  5.C.2.b: Open burning of non-biogenic waste
  5.C.2.b.i: Open burning of non-biogenic municipal waste
  5.C.2.b.ii: Open burning of other non-biogenic waste
  5.D: Wastewater
  5.D.1: Domestic wastewater
  5.D.2: Industrial wastewater
  5.D.3: Other wastewater
  5.E: Other waste
  5.F.1: Long-term storage of carbon in landfills
  5.F.2: Annual change in stored carbon
  5.F.3: Annual change in stored carbon of wood products

# The codes of the 1996 Guidelines that have a counterpart.
codes_of_1996:
  "6": "5"
  6.A: 5.A
  6.A.1: 5.A.1
  6.A.2: 5.A.2
  6.A.2.a: 5.A.2.a
  6.A.2.b: 5.A.2.b
  6.A.3: 5.A.3
  6.B: 5.D
  6.B.1: 5.D.2
  6.B.2: 5.D.1
  6.B.3: 5.D.3
  6.C: 5.C
  6.C.1: 5.C.1.a
  6.C.2: 5.C.1.b
  6.D: 5.E
