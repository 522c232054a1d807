"""Technical corrections: the Party's own figure, recomputed with one input changed."""
