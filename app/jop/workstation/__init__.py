"""The desk: a Qt application that shows states and sends commands."""
