# Identities between cells. Real filings hold them to ten digits, so the tolerance is only that of rounding.
# A workbook whose figures were all rounded gets the slack of its last decimal.
# Typed tables and downloads are often rounded to a few digits, and get 1%.
sum-mismatch:
  title: A total is not the sum of its parts
  indicator: sum_gap
  chart: {beside: terms, beside_title: "Sum of the parts"}
  at_most: 0.000001
  likelihood: certain
  principle: accuracy
  basis: quality-control
  arithmetic: true
  explains: [ief-impossible, ief-out-of-range]
  quotes: [confidential]
  why: A total that differs from its terms means that one of the cells is wrong. Biogenic CO2 and memo items are in no total.
  remedy: Correct the cell, and let the reporting software sum again.
  source: The structure of the reporting tables
  message: The total of {what} for {where} in {year} is {reported}, but {across} add up to {terms_as_typed} {unit}. The difference is {difference} {unit}.
  question: Which is right for {years}, the total of {category} or its parts?
  cases:
    - {when: {table: [flat, data-interface]}, at_most: 0.01}
    - when: {may_lack_terms: true}
      likelihood: likely
      remark: A row that the table leaves out may explain it.
    - when: {confidential: true}
      likelihood: unlikely
      remark: One of the parts is confidential (C), which may explain it.
  fails: {table: Table5, category: [5.A, 5.A.1, 5.A.2], emissions: [100, 60, 30]}
  passes: {table: Table5, category: [5.A, 5.A.1, 5.A.2], emissions: [90, 60, 30]}

table-mismatch:
  title: Two tables give different figures
  indicator: gap_between_tables
  chart: {beside: other, beside_title: "The other table"}
  at_most: 0.000001
  likelihood: certain
  principle: consistency
  basis: quality-control
  arithmetic: true
  why: A sectoral table repeats the emissions of its background tables, and Summary 2 repeats them in CO2 eq.
  remedy: Correct the cell, and export all tables from the same version of the inventory.
  source: The structure of the reporting tables
  message: The sectoral table gives {reported} for the {what} of {where} in {year}, but {other_table} gives {other_shown}. The difference is {difference} kt.
  question: Which table holds the right {what} of {category} for {years}?
  cases:
    - when: {row_blank: true}
      likelihood: likely
    - when: {other_table: Summary 2, other: {above: 0}}
      remark: That is after dividing its CO2 eq by the submission's GWP.
  fails: {table: [Table5, Table5.A], category: 5.A.1, emissions: [60, 66]}
  passes: {table: [Table5, Table5.A], category: 5.A.1, emissions: [60, 60]}

ief-mismatch:
  title: A printed factor is not what its row gives
  indicator: factor_gap
  chart: {beside: implied, beside_title: "From the row"}
  at_most: 0.000001
  likelihood: certain
  principle: accuracy
  basis: quality-control
  arithmetic: true
  why: The reporting software computes each implied emission factor from its row, so a difference means that a cell was changed afterwards.
  remedy: Correct the activity data, emissions or recovery, and let the software compute the factor again.
  source: The formulas of the reporting tables, as real CRF and CRT filings apply them
  message: The {what} for {where} in {year} is {reported}.
  question: Please confirm the activity data, emissions and recovery of {category} for {years}.
  cases:
    - {when: {table: [flat, data-interface]}, at_most: 0.01}
    - when: {has_base: true}
      remark: Its row gives {implied} {unit}, which differs by {value:.4%} of the larger figure.
    - when: {has_base: false}
      remark: Its row has no activity data from which it could follow.
  fails: [{era: CRT}, {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1, ief: 4}]
  passes: [{era: CRT}, {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1, ief: 10}]

parameters-disagree:
  title: A supplied figure differs from the workbook
  indicator: gap_to_parameter_sheet
  chart: {beside: sheet, beside_title: "Parameter sheet"}
  at_most: 0.005
  likelihood: likely
  principle: consistency
  basis: quality-control
  once_for: [rows]
  why: A parameter sheet or the IPCC's spreadsheet should hold the inputs of the submitted estimate. Where they differ the workbook counts, except that the decay model takes the supplied deposits, with their parameters.
  remedy: Bring the sheet and the workbook to the same version.
  source: The two figures; the limit of 0.5% is set by this tool, and allows for rounding in typed tables
  message: The workbook gives {reported} for the {what} of {where} in {year}, but the supplied figure is {sheet}.
  question: Which figure for the {what} of {category} was used for {years}?
  fails: {table: [Table5.A, flat], category: 5.A.1.a, activity: [1000, 1200]}
  passes: {table: [Table5.A, flat], category: 5.A.1.a, activity: [1000.4, 1000]}
