"""The track diagram: a state gives a look, a look gives marks, and marks are painted."""
