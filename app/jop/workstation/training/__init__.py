"""Training at the desk: the timetable, exercises and their results, and the instructor."""
