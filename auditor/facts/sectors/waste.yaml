code: "5"
table: Table5
background: {Table5.A: [5.A], Table5.B: [5.B], Table5.C: [5.C], Table5.D: [5.D]}
subjects: [landfill, treatments, wastewater, waste_completeness, cross_checks, population]
also_reads: [Table1.A(a), Table1.A(b), Table3.D, Table3.F, flat]
memo: [5.F.1, 5.F.2, 5.F.3]
biogenic: [5.C.1.a, 5.C.2.a]
signed: [5.F.2, 5.F.3]
# BOD and COD do not add up.
unlike_activity: ["5", 5.D]
methane_only: [5.A]
# 2006 IPCC Guidelines, volume 5. They give none for the N2O of industrial wastewater.
has_method:
  CO2: [5.C.1.b, 5.C.2.b]
  CH4: [5.A, 5.B, 5.C, 5.D.1, 5.D.2]
  N2O: [5.B.1, 5.C, 5.D.1]
# Cremation, and fires of buildings and vehicles, burn no waste.
rows_without_method: [cremat, '^(?!.*(landfill|swds|dump|waste)).*\bfires?\b']
required_parameters: [mcf]
to_be_specified: [5.B.1.b, 5.B.2.b, 5.C.1.a.ii, 5.C.1.a.ii.5, 5.C.1.b.ii, 5.C.1.b.ii.6, 5.C.2.a.ii, 5.C.2.b.ii, 5.E]
# A source is absent if all its rows are NO. The finding points at the first.
usual_sources:
  unmanaged landfills: [5.A.2, 5.A.3]
  domestic wastewater: [5.D.1]
  industrial wastewater: [5.D.2]
usual_in_annex_i:
  composting: [5.B.1]
  incineration of industrial, hazardous or clinical waste or of sludge: [5.C.1.b.ii, 5.C.1.a.ii]
factor_units: {5.A: t/t, 5.B: g/kg, 5.C: kg/t, 5.D: kg/kg, 5.D N2O: kg N2O-N/kg N}
# Whatever the footnote of the CRF says.
crf_factor_lacks_energy_recovery: [5.A]

equations:
  - {under: 5.A, activity: "", delayed: true}
  # 2006 IPCC Guidelines, volume 5, equations 3.1, 3.2 and 3.6.
  - under: 5.A
    gas: CH4
    activity: ""
    delayed: true
    recovers: true
    parameters: [mcf, doc, docf, methane_fraction]
    # For covered sites (table 3.2).
    possible_oxidation: 0.1
  # Equation 4.1. The factors for digestion are for what escapes after recovery (section 4.1.3.1), so none is deducted.
  - {under: 5.B, gas: CH4, recovers: true}
  - {under: 5.B.2, gas: CH4}
  # Equations 6.1 and 6.4.
  - {under: 5.D, gas: CH4, deduction: sludge_removed, recovers: true}
  # Equations 6.7 and 6.8.
  - under: 5.D
    gas: N2O
    activity: effluent_nitrogen
    parameters: [protein, protein_nitrogen_fraction, non_consumed_protein_factor, industrial_protein_factor]

compared_with_peers:
  - {kind: per person, category: 5.A, gas: CH4, unit: kg}
  - {kind: per person, category: 5.A, measure: activity, label: waste landfilled, unit: kg}
  # The printed factor of 5.A counts energy recovery in the CRT and not in the CRF, so it is computed.
  - {kind: generation per tonne, category: 5.A.1.a, gas: CH4, unit: kg/t}
  - {kind: generation per tonne, category: 5.A.1.b, gas: CH4, unit: kg/t}
  - {kind: generation per tonne, category: 5.A.2, gas: CH4, unit: kg/t}
  - {kind: generation per tonne, category: 5.A.3, gas: CH4, unit: kg/t}
  - {kind: per person, category: 5.B, gas: CH4, unit: kg}
  - {kind: per person, category: 5.B, gas: N2O, unit: kg}
  - {kind: printed factor, category: 5.B.1, measure: ief, gas: CH4, unit: g/kg}
  - {kind: printed factor, category: 5.B.1, measure: ief, gas: N2O, unit: g/kg}
  - {kind: printed factor, category: 5.B.2, measure: ief, gas: CH4, unit: g/kg}
  - {kind: per person, category: 5.C, gas: CO2, unit: kg}
  - {kind: printed factor, category: 5.C.1, measure: ief, gas: CH4, unit: kg/t}
  - {kind: printed factor, category: 5.C.1, measure: ief, gas: N2O, unit: kg/t}
  - {kind: printed factor, category: 5.C.1.b, measure: ief, gas: CO2, unit: kg/t}
  - {kind: printed factor, category: 5.C.2, measure: ief, gas: CH4, unit: kg/t}
  - {kind: printed factor, category: 5.C.2, measure: ief, gas: N2O, unit: kg/t}
  - {kind: per person, category: 5.D, gas: CH4, unit: kg}
  - {kind: per person, category: 5.D, gas: N2O, unit: kg}
  - {kind: printed factor, category: 5.D.1, measure: ief, gas: CH4, unit: kg/kg BOD}
  - {kind: printed factor, category: 5.D.1, measure: ief, gas: N2O, unit: kg N2O-N/kg N}
  - {kind: printed factor, category: 5.D.2, measure: ief, gas: CH4, unit: kg/kg COD}
  - {kind: printed factor, category: 5.D.2, measure: ief, gas: N2O, unit: kg N2O-N/kg N}

short_names: {5.A: Landfills, 5.B: Biological, 5.C: Burning, 5.D: Wastewater, 5.E: Other}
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

crf_codes:
  5.C.1.1: 5.C.1.a
  5.C.1.1.a: 5.C.1.a.i
  5.C.1.1.b: 5.C.1.a.ii
  5.C.1.2: 5.C.1.b
  5.C.1.2.a: 5.C.1.b.i
  5.C.1.2.b: 5.C.1.b.ii
  5.C.2.1: 5.C.2.a
  5.C.2.1.a: 5.C.2.a.i
  5.C.2.1.b: 5.C.2.a.ii
  5.C.2.2: 5.C.2.b
  5.C.2.2.a: 5.C.2.b.i
  5.C.2.2.b: 5.C.2.b.ii
