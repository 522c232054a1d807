"""Composting, digestion and burning (5.B and 5.C)."""
