# The sheet for the uncertainties: the heading and width of the columns that name a row, and the notes.
columns: {party: [party, 8], category: [category, 12], item: [item, 26], gas: [gas, 20], name: [meaning, 70]}
notes:
  What to enter: >-
    In the yellow cells, half of the 95% confidence interval, in percent: enter 5 for ±5%. If the interval is not
    symmetric, enter its larger side. Under source, note where the figures come from.
  One figure only: >-
    If you know only the uncertainty of the emissions, enter it under the emission factor and 0 under the activity data.
    If its errors are independent from year to year, do the reverse (2006 IPCC Guidelines, volume 1, table 3.2, note A).
  Then: >-
    Save the file, and give it beside the submission, or drop it on Files in the app. The result is in
    report-tables.docx. A total is given only when every row has both figures. The file also serves next year.
