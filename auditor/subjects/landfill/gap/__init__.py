"""The gap between the submitted methane and first-order decay, and what would close it."""
