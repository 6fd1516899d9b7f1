"""Turns a panel of hJOP, the control system for model railways, into a station file."""
