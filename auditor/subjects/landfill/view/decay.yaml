# The names of the inputs of the decay model.

inputs:
  activity: Tonnage landfilled
  filled: Deposits of the filled years
  composition: Share in the waste
  doc: DOC
  docf: DOCf
  mcf: MCF
  k: Decay rate k
  delay_months: Delay
  methane_fraction: Methane fraction F
  oxidation: Oxidation factor
  recovered: Recovery
