# The words of the comparison for burning, notation keys and the origin of the DOC.

burning:
  here: Under waste
  under energy: Under energy
  elsewhere: Elsewhere
  not occurring: Not occurring
  not estimated: Not estimated
  zero: Zero
  no data: No data

patterns:
  gradual: 'Gradual change: no step of 10% in a year'
  rapid rise: A rise of 10% or more in one year
  rapid fall: A fall of 10% or more in one year
  rapid rise and fall: Both a rise and a fall of 10% or more

carbon_origins:
  stated: Stated
  decomposability: 'Implied: waste types'
  stored carbon: 'Implied: stored carbon'
  fit: 'Implied: fitted curve'
  default: IPCC default
