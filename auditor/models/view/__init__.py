"""A model's run as charts and labels."""
