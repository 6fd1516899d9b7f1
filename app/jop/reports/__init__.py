"""The documents made from a station: its route table and its crossing tables."""
