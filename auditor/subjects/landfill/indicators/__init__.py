"""What the rules on landfills judge."""
