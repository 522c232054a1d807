"""The waste tables against the rest of the workbook."""
