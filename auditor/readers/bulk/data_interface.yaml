# The labels of the UNFCCC Data Interface, as `labels.plain` gives them, and what each stands for.

memo_items:
  long-term storage of c in waste disposal sites: 5.F.1
  annual change in total long-term c storage: 5.F.2
  annual change in total long-term c storage in hwp waste: 5.F.3

measures:
  amount of ch4 flared: flared
  amount of ch4 for energy recovery: energy_recovery
  amount of wastes incinerated/open burned: activity
  annual msw at the swds: activity
  annual waste amount treated: activity
  annual waste at the swds: activity
  'degree of utilization of modern, centralized wwt plants': modern_plant_share
  doc (degradable organic carbon) degraded: docf
  docf: docf
  emission factor information: factor_type
  factor of industrial and commercial co-discharged protein into the sewer system: industrial_protein_factor
  factor of non-consumed protein added to the wastewater: non_consumed_protein_factor
  fraction of nitrogen in protein: protein_nitrogen_fraction
  implied emission factor: ief
  incinerated wastes: activity
  mcf: mcf
  methane conversion factor: mcf
  method: method
  n in effluent: effluent_nitrogen
  nitrogen fraction: protein_nitrogen_fraction
  population: population
  protein consumption: protein
  sludge removed: sludge_removed
  total organic product: activity
  total population: population

# Those that are written differently here.
units:
  no unit: ''
  kg n/kg protein: ''
  kg/kg dc: kg/kg
  kg n2o-n/kg n: kg N2O-N/kg N
