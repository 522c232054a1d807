"""A comparison as charts, tables, headlines and a workbook."""
