"""The station author's window: the diagram and the findings of a file, as it is saved."""
