"""Runs scripts on the real window, with real mouse and key events."""
