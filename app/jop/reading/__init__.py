"""Reads what users write, whatever it describes, and words their mistakes."""
