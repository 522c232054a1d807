"""The inventory report beside the tables: its passages, its figures and its parameters."""
