methane-above-capacity:
  title: More methane than the wastewater can yield
  indicator: methane_per_organic_load
  at_most: 0.6
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 6.2 and 6.5
  explains: [peer-outlier]
  why: A kg of BOD yields at most 0.6 kg of CH4, and a kg of COD 0.25. Domestic wastewater is reported as BOD and industrial as COD.
  remedy: Check that the organic product covers all the wastewater behind the emissions and the recovery.
  source: Maximum CH4 capacity of the IPCC 2006 Guidelines, as in bonsai-ipcc 0.5.3
  message: The {what} of {where} in {year} are {reported}. With recovery that is {gross} kt from {load} kt of organic product, or {value:.3g} kg/kg, above the capacity of {limit} kg/kg.
  question: Does the organic product of {category} for {years} include the load of the plants that recover methane, and is it BOD or COD?
  cases:
    - {when: {under: 5.D.2}, at_most: 0.25}
  fails: {category: 5.D.2, activity: 100, emissions: 5, energy_recovery: 47}
  passes: {category: 5.D.2, activity: 100, emissions: 5, energy_recovery: 10}

wastewater-load:
  title: Organic load per person far from the defaults
  indicator: organic_load_a_head
  at_least: 20
  at_most: 150
  severity: warning
  principle: comparability
  basis: 2006 IPCC Guidelines, volume 5, Table 6.4 and section 6.2.2.6
  why: The IPCC's defaults range from 27 to 120 g of BOD a person a day, and industrial discharge to sewers adds up to a quarter.
  remedy: Report the load of the whole population as kt of BOD, or say what the figure covers.
  source: IPCC 2006 defaults, as in bonsai-ipcc 0.5.3, widened by a quarter each way
  message: The organic product of {where} in {year} is {reported}, or {value:,.0f} g a person a day, outside the range of {low} to {high}.
  question: Is the organic product of domestic wastewater for {years} BOD or COD, and does it cover the whole population?
  cases:
    - when: {value: {above: 150, at_most: 360}}
      remark: It may be COD, which is about twice the BOD.
  fails: {category: 5.D.1, activity: 1750}
  passes: {category: 5.D.1, activity: 175}

protein-implausible:
  title: Protein per person out of range
  indicator: protein
  at_least: 10
  at_most: 55
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equation 6.8
  why: Effluent N2O is proportional to protein consumption. The range is 27 to 150 g a person a day.
  remedy: Enter kg a person a year; multiply grams a day by 0.365.
  source: The range is auditor's own; sound filings give 28 to 43 kg a year
  message: Protein consumption in {year} is {reported}, outside the range of {low} to {high} kg a person a year.
  question: Please confirm the protein consumption for {years} and its unit, and say which figure the N2O estimate uses.
  cases:
    - when: {value: {above: 55, at_most: 150}}
      remark: It looks like grams a day entered in a cell that asks for kg a year.
  fails: {protein: 85}
  passes: {protein: 35}

protein-factor-out-of-range:
  title: A factor of the nitrogen in effluent is out of range
  indicator: protein_factor
  at_least: 1
  at_most: 1.5
  severity: warning
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, Table 6.11
  why: Effluent N2O is proportional to each. Protein is 16% nitrogen, and the other two factors can only add to it.
  remedy: Enter the nitrogen in protein as a fraction, and the two factors as multipliers, where 1 means none.
  source: The ranges are auditor's own; sound filings give 0.16 for the nitrogen, and 1 to 1.4 for the factors
  message: The {what} in {year} is {reported}, outside the range of {low} to {high}.
  question: Please confirm the {what} for {years}, and say which figure the N2O estimate uses.
  cases:
    - {when: {measure: protein_nitrogen_fraction}, at_least: 0.15, at_most: 0.17}
  fails: {protein_nitrogen_fraction: 0.016}
  passes: {protein_nitrogen_fraction: 0.16}
