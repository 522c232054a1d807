# For a Party that follows the 2019 Refinement to the 2006 Guidelines.
defaults:
  edition: ipcc-2019

rules:
  docf-out-of-range:
    at_least: 0.1
    at_most: 0.7
    basis: 2019 Refinement to the 2006 IPCC Guidelines, volume 5, Table 3.0
    question: Which DOCf and which DOC does the landfill model use for {category} in {years}? Please provide the composition behind them.
