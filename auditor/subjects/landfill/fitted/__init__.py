"""First-order decay with the parameters that best reproduce the Party's own series."""
