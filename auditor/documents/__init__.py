"""The files that a command writes, put together from the subjects' views."""
