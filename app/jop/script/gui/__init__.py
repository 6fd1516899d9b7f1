"""Runs scripts on the real window: input goes through it, and values come from its pixels."""
