"""What a day brings: trains by a timetable, pedestrians and faults."""
