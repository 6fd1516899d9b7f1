"""The calculation of crossing tables, and the rules of a valid design."""
