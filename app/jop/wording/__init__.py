"""The protocol's values in the user's language, with no Qt: for the desk and the command line."""
