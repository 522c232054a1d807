# The names of the inputs of the decay model.

inputs:
  activity: Waste landfilled
  filled: Waste landfilled in gap-filled years
  composition: Waste composition
  doc: DOC
  docf: DOCf
  mcf: MCF
  k: Decay rate k
  delay_months: Delay
  methane_fraction: Methane fraction F
  oxidation: Oxidation factor
  recovered: Recovery
