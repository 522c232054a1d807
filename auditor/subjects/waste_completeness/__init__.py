"""What a reviewer expects to find in the waste tables, and they do not give."""
