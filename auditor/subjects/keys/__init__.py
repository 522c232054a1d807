"""What single cells hold: numbers, notation keys, blanks and methods."""
