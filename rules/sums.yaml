# Identities between cells. Real filings hold them to ten digits, so the tolerance is only that of rounding.
# A workbook whose figures were all rounded gets the slack of its last decimal.
# Typed tables and downloads are often rounded to a few digits, and get 1%.
sum-mismatch:
  title: A total is not the sum of its parts
  checks: Totals, compared with the sum of their parts
  indicator: sum_gap
  chart: {beside: terms, beside_title: "Sum of the parts"}
  at_most: 0.000001
  likelihood: certain
  principle: accuracy
  basis: quality-control
  arithmetic: true
  once_for: [tables]
  explains: [ief-impossible, ief-out-of-range]
  quotes: [confidential]
  why: >-
    If a total differs from the sum of its parts, one of the cells is wrong. Biogenic CO2 and memo items are not
    included in any total.
  remedy: Correct the cell, and let the reporting software calculate the total again.
  source: The structure of the reporting tables
  message: >-
    The total for the {what} of {where} in {year} is {reported}, but {across} add up to {terms_as_typed} {unit}. The
    difference is {difference} {unit}.
  question: >-
    The total for the {what} of {row} is {reported} in {year}, but its parts add up to {terms_as_typed} {unit}. Which
    figures are correct for {years}?
  cases:
    - {when: {table: [flat, data-interface]}, at_most: 0.01}
    - when: {may_lack_terms: true}
      likelihood: likely
      remark: >-
        The data provided do not list all parts of this total, so a missing part may explain the difference.
    - when: {confidential: true}
      likelihood: remote
      remark: One of the parts is confidential (C), which may explain the difference.
  fails: {table: Table5, category: [5.A, 5.A.1, 5.A.2], emissions: [100, 60, 30]}
  passes: {table: Table5, category: [5.A, 5.A.1, 5.A.2], emissions: [90, 60, 30]}

table-mismatch:
  title: Two tables give different figures
  checks: Agreement between the sectoral, background and summary tables
  indicator: gap_between_tables
  chart: {beside: other, beside_title: "The other table"}
  at_most: 0.000001
  likelihood: certain
  principle: consistency
  basis: quality-control
  arithmetic: true
  once_for: [tables]
  why: A sectoral table repeats the emissions of its background tables, and Summary 2 repeats them in CO2 eq.
  remedy: Correct the cell, or fill in a table that is blank. Export all tables from the same version of the inventory.
  source: The structure of the reporting tables
  message: >-
    The sectoral table gives {reported} for the {what} of {where} in {year}, but {other_table} gives {other_shown}.
  question: >-
    For the {what} of {row} in {year}, the sectoral table gives {reported} and {other_table} gives {other_shown}. Which
    table is correct for {years}?
  cases:
    - when: {row_blank: true}
      likelihood: likely
    - when: {under: 4, other_table: the background table}
      likelihood: likely
      remark: Table 4 adds up several background tables. If one of them was left blank, this may explain the difference.
      question: >-
        For the {what} of {row} in {year}, Table 4 gives {reported} and its background tables add up to {other_shown}.
        If a background table is blank for {years}, please complete it. Otherwise, which figure is correct?
    - when: {other_table: Summary 2, other: {above: 0}}
      remark: >-
        The figure in Summary 2 was converted from CO2 eq with the global warming potential (GWP) of the submission.
  fails: {table: [Table5, Table5.A], category: 5.A.1, emissions: [60, 66]}
  passes: {table: [Table5, Table5.A], category: 5.A.1, emissions: [60, 60]}

ief-mismatch:
  title: An implied emission factor does not agree with the figures in its row
  checks: Implied emission factors, compared with the emissions and activity data of their row
  indicator: factor_gap
  chart: {beside: implied, beside_title: "From the row"}
  at_most: 0.000001
  likelihood: certain
  principle: accuracy
  basis: quality-control
  arithmetic: true
  once_for: [tables]
  why: >-
    The reporting software computes each implied emission factor from its row, so a difference means that a cell was
    changed afterwards.
  remedy: Correct the activity data, emissions or recovery, and let the software compute the factor again.
  source: The formulas of the reporting tables, as real CRF and CRT filings apply them
  message: The {what} for {where} in {year} is {reported}.
  question: >-
    The {what} of {row} ({reported} in {year}) does not follow from the other figures in its row. Please confirm the
    activity data, the emissions and any recovery for {years}.
  cases:
    - {when: {table: [flat, data-interface]}, at_most: 0.01}
    - when: {has_base: true}
      remark: The other figures in its row give {implied} {unit}.
    - when: {has_base: false}
      remark: Its row has no activity data from which it could be calculated.
  fails: [{era: CRT}, {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1, ief: 4}]
  passes: [{era: CRT}, {table: Table5.B, category: 5.B.1, activity: 100, emissions: 1, ief: 10}]

parameters-disagree:
  title: A figure that was provided separately differs from the workbook
  checks: Agreement between the workbooks and the figures provided separately
  indicator: gap_to_parameter_sheet
  chart: {beside: sheet, beside_title: "Parameter sheet"}
  at_most: 0.005
  likelihood: likely
  principle: consistency
  basis: quality-control
  once_for: [rows]
  explains_in_any_year: [spreadsheet-not-copied]
  why: >-
    A parameter sheet or the IPCC spreadsheet should contain the inputs of the submitted estimate. Where they differ
    from the workbook, this tool uses the workbook. The exception is the first-order decay estimate, which uses the
    amounts of waste and the parameters that were provided separately.
  remedy: Make sure that the sheet and the workbook come from the same version of the inventory.
  source: The two figures; the limit of 0.5% is set by this tool, and allows for rounding in typed tables
  message: >-
    The workbook gives {reported} for the {what} of {where} in {year}, but the figure provided separately is {sheet}.
  question: >-
    For the {what} of {row} in {year}, the workbook gives {reported} and the figure provided separately is {sheet}.
    Which figures were used for {years}?
  cases:
    - when: {measure: docf, amount: {at_most: 0.28}}
      sized: false
      remark: No effect is given, because a cell for DOCf with so low a figure often contains DOC.
  fails: {table: [Table5.A, flat], category: 5.A.1.a, activity: [1000, 1200]}
  passes: {table: [Table5.A, flat], category: 5.A.1.a, activity: [1000.4, 1000]}
