"""One folder a subject: its indicators and estimates, its part of the result, and its view."""
