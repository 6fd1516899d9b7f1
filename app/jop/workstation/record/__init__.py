"""The past at the desk: the timeline, the replay and the searchable record."""
