"""The simulator as a process of its own, behind the field protocol."""
