"""The hints of a guided exercise. `coach.py` begins with the theory of operation."""
