"""Looking back at the desk: the timeline, the replay and the searchable journal."""
