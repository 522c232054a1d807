site-shares-sum:
  title: Shares of the kinds of site do not add up to 100%
  indicator: site_shares_total
  at_least: 0.99
  at_most: 1.01
  likelihood: likely
  principle: completeness
  basis: 2006 IPCC Guidelines, volume 5, section 3.2.3 and Table 3.1
  once_for: [rows]
  why: Waste that goes to no kind of site gives no methane in the model, and waste that goes to two gives it twice.
  remedy: Give every tonne one kind of site. Waste of unknown destination goes to uncategorised sites.
  source: Arithmetic; the 1% allows for rounding
  message: The shares of the kinds of site for {year} add up to {value:.1%}. The largest is given as {reported}.
  question: To which kinds of site did the waste of {years} go?
  fails: {category: [5.A.1.a, 5.A.3], site_share: [0.6, 0.3]}
  passes: {category: [5.A.1.a, 5.A.3], site_share: [0.6, 0.4]}

spreadsheet-not-copied:
  title: The tables differ from the IPCC spreadsheet
  indicator: gap_to_spreadsheet
  at_most: 0.005
  likelihood: likely
  principle: consistency
  basis: quality-control
  events: true
  explains: [decay-deviation, decay-arithmetic]
  why: The tables are filled from the model by hand, which is where rows and columns slip. The two may also be of different dates.
  remedy: Copy the column "Methane emission" of the sheet Results again, or give the spreadsheet from which the tables were filled.
  source: The inventory's own two figures; the 0.5% allows for rounding
  message: The tables give {in_tables} kt for the {what} of landfills in {year}, but the IPCC spreadsheet gives {in_spreadsheet} kt.
  question: Which figure for the {what} of landfills is right for {years}, that of the tables or that of the spreadsheet?
  cases:
    - when: {is_mistaken: true}
      explains: [landfill-year-unexplained, year-on-year-jump, year-out-of-line]
      remark: It equals the spreadsheet's {taken_from}, so the wrong cell may have been copied.
  fails: [{model_emissions: 44}, {table: Table5.A, emissions: 48}]
  passes: [{model_emissions: 44}, {table: Table5.A, emissions: 44.01}]

spreadsheet-formula:
  title: The IPCC spreadsheet's result does not follow from its inputs
  indicator: spreadsheet_gap_to_inputs
  at_most: 0.001
  likelihood: likely
  principle: accuracy
  basis: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6
  events: true
  explains: [decay-deviation, decay-arithmetic, landfill-year-unexplained, year-on-year-jump, year-out-of-line]
  why: The spreadsheet is not protected. A number typed over a formula goes on looking like a result, and no longer follows the inputs.
  remedy: Follow the cell back through the sheet of its material, and restore the formula. If the change was meant, document it.
  source: 2006 IPCC Guidelines, volume 5, equations 3.1 to 3.6; the 0.1% of generation is set by this tool
  message: The spreadsheet gives {reported} as {column} in {year}, where its own inputs give {recomputed} kt.
  question: Was a formula behind {column} changed or typed over for {years}, and why?
  cases:
    - {when: {long_delay: false}, remark: A formula seems to have been changed or typed over.}
    - when: {long_delay: true}
      remark: Its formulas hold only for a delay of up to six months. With a longer one, each deposit gives negative methane in its first year.
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], model_emissions: [0, 0, 5]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], model_emissions: [0, 0, 4.3034]}
    - {mcf: 1, doc: 0.15, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}

sheet-slip:
  title: One unusual input of the parameter sheet explains the gap
  indicator: gap_closed_by_slip
  at_most: 0.025
  likelihood: likely
  principle: accuracy
  basis: quality-control
  spoils_cell: true
  why: >-
    Where one typed input lies outside its usual range, and a value within it closes at least half of the gap to the
    submitted series, the sheet is more likely wrong than the inventory. The findings on that gap then follow from this one.
  remedy: Check the cell against the model from which the inventory comes.
  source: The ranges of the 2006 IPCC Guidelines, volume 5, Tables 2.4, 3.3 and 3.5; half of the gap, and 2.5% of the emissions, are set by this tool
  message: >-
    The {input} is {used}, outside the usual range of {lowest} to {highest}. With a value of {needed}, the gap between the
    submitted methane and first-order decay in {compared} would fall from {gap:.0%} to {remaining:.1%}. The error seems to be
    in the parameter sheet, and not in the inventory.
  question: Which {input} does the landfill model use? The parameters give {used}, and the submitted series points to {needed}.
  fails:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 4.3]}
    - {mcf: 1, doc: 0.015, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
  passes:
    - {year: [1998, 1999, 2000], activity: [0, 1000, 1000], emissions: [null, null, 3.35]}
    - {mcf: 1, doc: 0.115, docf: 0.5, k: 0.09, methane_fraction: 0.5, oxidation: 0}
