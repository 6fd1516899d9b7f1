"""A JOP-style dispatcher's workstation and the interlocking behind it."""
