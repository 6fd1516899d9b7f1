"""The record of a station's work: hash-chained entries in SQLite."""
