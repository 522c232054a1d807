"""Landfills in the report, in findings.xlsx and in the parameter sheet."""
