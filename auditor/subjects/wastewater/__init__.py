"""Wastewater (5.D)."""
