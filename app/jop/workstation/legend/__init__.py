"""The legend of symbols, keys and commands."""
