"""The vocabulary and the messages that all processes share."""
