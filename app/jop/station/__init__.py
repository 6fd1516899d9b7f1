"""What a station is: its file, track plan, routes and crossing tables."""
