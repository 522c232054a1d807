# The name of each estimate in the report.
submitted: Submitted
calculated: Tier 1, calculated
revised: Tier 1, revised inputs
decay: First-order decay
