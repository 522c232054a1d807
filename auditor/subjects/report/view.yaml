# The layout of from-the-report.xlsx.

# The columns are those of a flat table.
widths:
  accept: 9
  category: 10
  measure: 22
  item: 10
  gas: 6
  year: 7
  value: 11
  in_tables: 11
  unit: 11
  report_page: 14
  quotation: 90
  report_file: 24
  party: 7

how_to:
  what this is: Figures that were read from the inventory report. None is used until you accept it.
  accept: Read the page. If the row is right, type yes. If it was misread, correct its other cells first.
  parameters: An accepted parameter is an input of the landfill estimates. Accept one value for each.
  emissions: A sentence seems to give other emissions than the tables. If you accept it, it becomes a finding.
  then: Save, close, and give this file beside the workbooks, or drop it on Files in the app.
