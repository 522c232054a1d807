# The rules in the folder above are written for this profile. Since 2006, Tier 1 is first-order decay on defaults, so
# "T1" does not mean the mass balance.
defaults:
  edition: ipcc-2006
