"""A station's view: the diagram, and the panes along its edges."""
