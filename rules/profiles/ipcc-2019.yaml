# For a Party that follows the 2019 Refinement to the 2006 Guidelines.
defaults:
  edition: ipcc-2019
