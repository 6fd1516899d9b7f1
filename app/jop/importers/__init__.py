"""Turns the track plans of other programs into station files."""
