code: "2"
branch_depth: 3
pandemic_low: {2.A: 0.75, 2.C: 0.75, 2.D: 0.75}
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
# Solvents and asphalt are no source of direct emissions, or a negligible one (volume 3, section 5.1).
rows_without_method: [' 2\.D\.3\.[abc] ']
factor_units: {2.A: t/t, 2.B: t/t, 2.C: t/t, 2.D: t/t}
splits:
  stage: [manufacturing, stocks, disposal]
equations: [{under: "2", recovers: true}]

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
  2.A.4.a: Ceramics
  2.A.4.b: Other uses of soda ash
  2.A.4.c: Non-metallurgical magnesium production
  2.A.4.d: Other
  2.B: Chemical industry
  2.B.1: Ammonia production
  2.B.2: Nitric acid production
  2.B.3: Adipic acid production
  2.B.4: Caprolactam, glyoxal and glyoxylic acid production
  2.B.4.a: Caprolactam
  2.B.4.b: Glyoxal
  2.B.4.c: Glyoxylic acid
  2.B.5: Carbide production
  2.B.5.a: Silicon carbide
  2.B.5.b: Calcium carbide
  2.B.6: Titanium dioxide production
  2.B.7: Soda ash production
  2.B.8: Petrochemical and carbon black production
  2.B.8.a: Methanol
  2.B.8.b: Ethylene
  2.B.8.c: Ethylene dichloride and vinyl chloride monomer
  2.B.8.d: Ethylene oxide
  2.B.8.e: Acrylonitrile
  2.B.8.f: Carbon black
  2.B.8.g: Other
  2.B.8.g.i: Styrene
  2.B.8.g.ii: Other
  2.B.9: Fluorochemical production
  2.B.9.a: By-product emissions
  2.B.9.a.i: Production of HCFC-22
  2.B.9.a.ii: Other
  2.B.9.b: Fugitive emissions
  2.B.9.b.i: Production of HFC-134a
  2.B.9.b.ii: Production of SF6
  2.B.9.b.iii: Production of NF3
  2.B.9.b.iv: Other
  2.B.10: Other
  2.B.10.a: Hydrogen production
  2.B.10.b: Other
  2.C: Metal industry
  2.C.1: Iron and steel production
  2.C.1.a: Steel
  2.C.1.b: Pig iron
  2.C.1.c: Direct reduced iron
  2.C.1.d: Sinter
  2.C.1.e: Pellet
  2.C.1.f: Other
  2.C.2: Ferroalloys production
  2.C.3: Aluminium production
  2.C.3.a: By-product emissions
  2.C.3.b: F-gases used in foundries
  2.C.4: Magnesium production
  2.C.5: Lead production
  2.C.6: Zinc production
  2.C.7: Other
  2.C.7.a: Rare earths production
  2.C.7.b: Other
  2.D: Non-energy products from fuels and solvent use
  2.D.1: Lubricant use
  2.D.2: Paraffin wax use
  2.D.3: Other
  2.D.3.a: Solvent use
  2.D.3.b: Road paving with asphalt
  2.D.3.c: Asphalt roofing
  2.D.3.d: Other
  2.E: Electronics industry
  2.E.1: Integrated circuit or semiconductor
  2.E.2: TFT flat panel display
  2.E.3: Photovoltaics
  2.E.4: Heat transfer fluid
  2.E.5: Other
  2.E.5.a: Microelectromechanical systems
  2.E.5.b: Other
  2.F: Product uses as substitutes for ODS
  2.F.1: Refrigeration and air conditioning
  2.F.1.a: Commercial refrigeration
  2.F.1.b: Domestic refrigeration
  2.F.1.c: Industrial refrigeration
  2.F.1.d: Transport refrigeration
  2.F.1.e: Mobile air-conditioning
  2.F.1.f: Stationary air-conditioning
  2.F.2: Foam blowing agents
  2.F.2.a: Closed cells
  2.F.2.b: Open cells
  2.F.3: Fire protection
  2.F.4: Aerosols
  2.F.4.a: Metered dose inhalers
  2.F.4.b: Other
  2.F.5: Solvents
  2.F.6: Other applications
  2.F.6.a: Emissive
  2.F.6.b: Contained
  2.G: Other product manufacture and use
  2.G.1: Electrical equipment
  2.G.2: SF6 and PFCs from other product use
  2.G.2.a: Military applications
  2.G.2.b: Accelerators
  2.G.2.c: Soundproof windows
  2.G.2.d: Adiabatic properties of shoes and tyres
  2.G.2.e: Other
  2.G.2.e.i: Waterproofing electronic circuits
  2.G.2.e.ii: Other
  2.G.3: N2O from product uses
  2.G.3.a: Medical applications
  2.G.3.b: Other
  2.G.3.b.i: Propellant for pressure and aerosol products
  2.G.3.b.ii: Other
  2.G.4: Other
  2.H: Other
  2.H.1: Pulp and paper
  2.H.2: Food and beverages industry
  2.H.3: Other
