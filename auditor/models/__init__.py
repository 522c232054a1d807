"""Case files: a published model, its inputs and its scenarios."""
