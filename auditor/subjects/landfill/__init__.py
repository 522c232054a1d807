"""Landfills (5.A): their inputs, the mass balance and first-order decay."""
