"""A lookup as a table, a chart and a workbook."""
