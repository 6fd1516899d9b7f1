"""A lock between processes. SQLite's is portable, and ends with its process."""

import sqlite3
from pathlib import Path


def take_lock(file: Path, patience: float = 0) -> sqlite3.Connection | None:
    """Holds it until the result is closed. None if another holds it for `patience` seconds."""
    lock = sqlite3.connect(file, timeout=patience)
    try:
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        lock.close()
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            return None
        raise
    return lock
