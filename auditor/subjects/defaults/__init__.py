"""Factors and parameters against their reference values, in any sector."""
