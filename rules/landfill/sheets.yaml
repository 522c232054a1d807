site-shares-sum:
  title: The shares of the types of site do not add up to 100%
  checks: Sum of the shares of the types of site
  indicator: site_shares_total
  at_least: 0.99
  at_most: 1.01
  likelihood: likely
  principle: completeness
  basis: quality-control; 2006 IPCC Guidelines, volume 5, section 3.2.3 and Table 3.1
  once_for: [rows]
  why: >-
    Waste that is not assigned to a type of site produces no methane in the model. Waste that is assigned to two types
    is counted twice.
  remedy: Assign all waste to exactly one type of site. Assign waste of unknown destination to uncategorised sites.
  source: Arithmetic; the 1% allows for rounding
  message: The shares of the types of site for {year} add up to {value:.1%}. The largest is given as {reported}.
  question: >-
    The shares of the types of site add up to {value:.1%} in {year}. How was the waste distributed among the types of
    site in {years}?
  fails: {category: [5.A.1.a, 5.A.3], site_share: [0.6, 0.3]}
  passes: {category: [5.A.1.a, 5.A.3], site_share: [0.6, 0.4]}

spreadsheet-not-copied:
  title: The tables differ from the IPCC spreadsheet
  checks: Agreement between the reporting tables and the IPCC spreadsheet
  indicator: gap_to_spreadsheet
  at_most: 0.005
  likelihood: likely
  principle: consistency
  basis: quality-control
  events: true
  explains: [decay-deviation, decay-arithmetic]
  why: >-
    Results are copied from the model into the tables by hand, so a wrong row or column is easily taken. The two files
    may also be of different dates.
  remedy: >-
    Copy the column "Methane emission" of the sheet Results again, or give the spreadsheet from which the tables were
    filled.
  source: The inventory's own two figures; the 0.5% allows for rounding
  message: >-
    The tables give {in_tables} kt for the {what} of landfills in {year}, but the IPCC spreadsheet gives
    {in_spreadsheet} kt.
  question: >-
    For the {what} of landfills in {year}, the tables give {in_tables} kt and the IPCC spreadsheet gives
    {in_spreadsheet} kt. Which is correct for {years}?
  cases:
    - when: {is_mistaken: true}
      explains: [landfill-year-unexplained, year-on-year-jump, year-out-of-line]
      remark: The figure in the tables equals the spreadsheet's {taken_from}, so the wrong cell may have been copied.
  fails: [{model_emissions: 44}, {table: Table5.A, emissions: 48}]
  passes: [{model_emissions: 44}, {table: Table5.A, emissions: 44.01}]

spreadsheet-formula:
  title: The IPCC spreadsheet's result does not follow from its inputs
  checks: Results of the IPCC spreadsheet, recomputed from its inputs
  indicator: spreadsheet_gap_to_inputs
  at_most: 0.001
  likelihood: likely
  principle: accuracy
  basis: methods; 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6
  events: true
  explains: [decay-deviation, decay-arithmetic, landfill-year-unexplained, year-on-year-jump, year-out-of-line]
  why: >-
    The spreadsheet is not protected. A number that is typed over a formula still looks like a result, but no longer
    depends on the inputs.
  remedy: >-
    Check the formulas that lead to this result, including those on the sheet for each type of waste, and restore any
    that was changed. If the change was intended, document it.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6; the 0.1% of generation is set by this tool
  message: The spreadsheet gives {reported} as {column} in {year}, but its inputs give {recomputed} kt.
  question: >-
    The IPCC spreadsheet gives {reported} as {column} in {year}, but its inputs give {recomputed} kt. Was a formula
    changed or overwritten for {years}? If so, why?
  cases:
    - when: {long_delay: true}
      remark: >-
        The formulas of the spreadsheet are valid only for a delay of up to six months. With a longer one, each deposit
        gives negative methane in its first year.
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], model_emissions: [0, 0, 5]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], model_emissions: [0, 0, 4.3034]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}

sheet-slip:
  title: One unusual input in the parameter sheet explains the difference from the reported emissions
  checks: Unusual inputs in the parameter sheet
  indicator: gap_closed_by_slip
  at_most: 0.025
  likelihood: likely
  principle: accuracy
  basis: quality-control
  spoils_cell: true
  why: >-
    If one input is outside its usual range, and a value within the range removes at least half of the difference from
    the reported emissions, the error is more likely in the parameter sheet than in the inventory. Other findings on
    that difference are then listed under this one.
  remedy: Check the cell against the model from which the inventory comes.
  source: The ranges of the 2006 IPCC Guidelines, volume 5, Tables 2.4, 3.3 and 3.5; half of the gap, and 2.5% of the emissions, are set by this tool
  message: >-
    The {input} is {used}, outside the usual range of {lowest} to {highest}. With a value of {needed}, the difference
    between the reported CH4 emissions and the first-order decay estimate for {compared} would fall from {gap:.0%} to
    {remaining:.1%}. The error seems to be in the parameter sheet, and not in the inventory.
  question: >-
    The parameter sheet gives {used} for the {input}, but the reported emissions suggest {needed}. Which value does the
    landfill model use?
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 4.3]}
    - {mcf: 1, doc: 0.015, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 3.35]}
    - {mcf: 1, doc: 0.115, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
