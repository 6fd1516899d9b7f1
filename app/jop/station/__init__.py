"""What a station is: its file's format, and the plan, routes, crossings and diagram it gives."""
