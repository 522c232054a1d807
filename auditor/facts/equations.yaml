# How a row's emissions follow from its other figures: (activity - deduction) x factor - recovery.
# The last entry that fits a row and gas counts. A row that none fits has activity x factor.
equations:
  - {under: 5.A, activity: "", delayed: true}
  # 2006 IPCC Guidelines, volume 5, equations 3.1, 3.2 and 3.6.
  - {under: 5.A, gas: CH4, activity: "", delayed: true, recovers: true, parameters: [mcf, doc, docf, methane_fraction]}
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
