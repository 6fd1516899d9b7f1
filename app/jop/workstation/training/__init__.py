"""Training at the desk: exercises, shifts and their results, and the instructor."""
