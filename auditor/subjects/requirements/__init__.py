"""What the rules of the Paris Agreement require of a submission as a whole, and the flexibility that they give."""
