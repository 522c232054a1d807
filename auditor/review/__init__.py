"""The record of a review: what people made of the findings."""
