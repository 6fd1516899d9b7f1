"""The dispatcher's work besides the interlocking: the log, the calls, and what to do next.

It sees what a desk sees, so it works on a real field as on a simulated one.
"""
