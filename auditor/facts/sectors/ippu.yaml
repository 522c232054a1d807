code: "2"
table: Table2(I)
background: {Table2(I).A-H: [2.A, 2.B, 2.C, 2.D, 2.E, 2.G, 2.H], Table2(II).B-H: [2.B, 2.C, 2.E, 2.F, 2.G, 2.H]}
has_fluorinated_gases: true
unlike_activity: ["2", 2.A, 2.B, 2.C, 2.D, 2.E, 2.F, 2.G, 2.H]
# 2006 IPCC Guidelines, volume 1, table 4.1, where it names the gas.
has_method:
  CO2: [2.A, 2.B.1, 2.B.5, 2.B.6, 2.B.7, 2.B.8, 2.C.1, 2.C.2, 2.C.3, 2.C.5, 2.C.6, 2.D]
  CH4: [2.B.5, 2.B.8, 2.C.1, 2.C.2]
  N2O: [2.B.2, 2.B.3, 2.B.4, 2.G.3]
  HFCs: [2.F]
  PFCs: [2.C.3, 2.F.1, 2.F.3, 2.F.4, 2.F.5, 2.F.6, 2.G.1, 2.G.2]
  SF6: [2.G.1, 2.G.2]
factor_units: {2.A: t/t, 2.B: t/t, 2.C: t/t, 2.D: t/t}

short_names:
  {2.A: Minerals, 2.B: Chemicals, 2.C: Metals, 2.D: Non-energy use, 2.E: Electronics, 2.F: ODS substitutes,
   2.G: Other products, 2.H: Other}
names:
  "2": Industrial processes and product use
  2.A: Mineral industry
  2.A.1: Cement production
  2.A.2: Lime production
  2.A.3: Glass production
  2.A.4: Other process uses of carbonates
  2.B: Chemical industry
  2.B.1: Ammonia production
  2.B.2: Nitric acid production
  2.B.3: Adipic acid production
  2.B.4: Caprolactam, glyoxal and glyoxylic acid production
  2.B.5: Carbide production
  2.B.6: Titanium dioxide production
  2.B.7: Soda ash production
  2.B.8: Petrochemical and carbon black production
  2.B.9: Fluorochemical production
  2.B.10: Other
  2.C: Metal industry
  2.C.1: Iron and steel production
  2.C.2: Ferroalloys production
  2.C.3: Aluminium production
  2.C.4: Magnesium production
  2.C.5: Lead production
  2.C.6: Zinc production
  2.C.7: Other
  2.D: Non-energy products from fuels and solvent use
  2.D.1: Lubricant use
  2.D.2: Paraffin wax use
  2.D.3: Other
  2.E: Electronics industry
  2.E.1: Integrated circuit or semiconductor
  2.E.2: TFT flat panel display
  2.E.3: Photovoltaics
  2.E.4: Heat transfer fluid
  2.E.5: Other
  2.F: Product uses as substitutes for ODS
  2.F.1: Refrigeration and air conditioning
  2.F.2: Foam blowing agents
  2.F.3: Fire protection
  2.F.4: Aerosols
  2.F.5: Solvents
  2.F.6: Other applications
  2.G: Other product manufacture and use
  2.G.1: Electrical equipment
  2.G.2: SF6 and PFCs from other product use
  2.G.3: N2O from product uses
  2.G.4: Other
  2.H: Other
  2.H.1: Pulp and paper
  2.H.2: Food and beverages industry
  2.H.3: Other
