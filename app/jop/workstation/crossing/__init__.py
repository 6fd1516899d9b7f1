"""The windows of a crossing: the emergency panel, and what a pedestrian sees and hears."""
