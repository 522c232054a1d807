"""What changed since the previous submission."""
