"""Identities between cells: totals, repeats between tables, and printed factors."""
