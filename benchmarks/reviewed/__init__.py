"""Recall and precision against an independent review: python -m benchmarks.reviewed CORPUS

docs/measurements.md gives the method and the results.
"""
