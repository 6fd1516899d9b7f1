"""A station at work: the interlocking and its ports on one clock, with an exact state."""
