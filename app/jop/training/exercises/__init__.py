"""Exercises: their files, their events, and playing one without a window."""
