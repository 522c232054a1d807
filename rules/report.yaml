report-differs-from-tables:
  title: The inventory report and the tables give different figures
  checks: Agreement between the inventory report and the tables
  indicator: report_gap
  chart: {of: table_amount, beside: report_amount, beside_title: Inventory report, unit: "{unit}", title: "{what}, {where}"}
  at_most: 1
  likelihood: likely
  principle: consistency
  basis: quality-control
  stands_alone: true
  once_for: [gases, rows]
  brief: "{stated} for {year} in {place}, against {filed}"
  quotes: []
  why: >-
    The report and the tables are one submission, and a reader cannot tell which of two figures the Party means. A table
    of the report is often copied before the last change to the inventory, or is left over from the previous submission.
  remedy: Copy the final figures into the report, or correct the tables.
  source: >-
    2006 IPCC Guidelines, volume 1, table 6.1, which asks to check for transcription errors. The tolerance of one unit
    in the last printed digit is set by this tool.
  message: "{statement}. The tables give {filed} for the {what} of {where}."
  question: >-
    {statement}, but the tables give {filed} for the {what} of {row}. Which figures are correct for {years}?
  cases:
    - when: {equal_years: {above: 0}}
      remark: The two agree in {equal_years} of the {compared_years} years compared.
    - when: {as_before: true}
      remark: The figure in the report equals that of the previous submission.
  fails: {emissions: 100, report_emissions: 150}
  passes: {emissions: 100.4, report_emissions: 100}
