"""The sounds of the desk, played by a child process."""
