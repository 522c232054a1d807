"""From facts and rules to findings. It knows no waste category."""
