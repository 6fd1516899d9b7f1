"""The bundled manual, read in a pane of the desk."""
