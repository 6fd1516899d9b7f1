"""The interlocking process: its link to the desks, their rights, and the journal."""
