"""What a change to the code does to the audits of real submissions. See docs/measurements.md."""
