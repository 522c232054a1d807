"""A figure over the years."""
