"""STAV?: all that is known of an element, in words."""
