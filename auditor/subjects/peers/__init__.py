"""The Party among others."""
