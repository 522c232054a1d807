# What the sheet Corrections accepts.

# By main category, what can be corrected beside activity, ief and emissions.
inputs:
  5.A: [doc, docf, mcf, k, oxidation, methane_fraction, flared, energy_recovery, recovered, recovery_share, recovery_cap]
  5.B: [flared, energy_recovery, recovered, recovery_share, recovery_cap]
  5.C: [oxidation]
  5.D:
    [mcf, sludge_removed, flared, energy_recovery, recovered, recovery_share, recovery_cap, effluent_nitrogen, protein,
     population, protein_nitrogen_fraction, non_consumed_protein_factor, industrial_protein_factor]

# Any other input has the label of its measure.
labels:
  ief: emission factor
  recovery_share: share of the methane recovered
  recovery_cap: cap on the share recovered

other_names:
  ief: [factor, ef, emission factor, implied emission factor]
  activity: [ad, tonnage, waste, tow, total organic product]
  recovered: [recovery, r]
  recovery_share: [share, share recovered, recovered share, recovery rate, recovery fraction, recovery efficiency]
  recovery_cap: [cap, recovery limit]
  oxidation: [ox]
  methane_fraction: [f]
  sludge_removed: [sludge]
  effluent_nitrogen: [nitrogen]

# Units that state the value against the Party's own of each year: what it is multiplied by, and what is then added.
relative_units:
  - {names: [times, x, ×, times reported, times the Party's], ratio: 1.0, offset: 0.0}
  - {names: ["% of reported", "% of submitted", "% of the Party's"], ratio: 0.01, offset: 0.0}
  - {names: ["% change", "% more"], ratio: 0.01, offset: 1.0}
  - {names: ["% less"], ratio: -0.01, offset: 1.0}
