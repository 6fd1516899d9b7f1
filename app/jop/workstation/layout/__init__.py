"""How the main window shares out its room, so that the diagram holds still."""
