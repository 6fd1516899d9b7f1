"""Moves old entries to a journal of their own. The chain runs on from the one to the other."""

import os
import sqlite3
from datetime import datetime
from itertools import takewhile
from pathlib import Path

from jop.errors import InputError
from jop.files import writing
from jop.journal.reader import JournalReader
from jop.journal.schema import FILE, Head, Link, creating
from jop.journal.verify import verify
from jop.journal.writer import Appender


def archive(folder: Path, target: Path, before: datetime) -> Head:
    """Moves the entries before that time to `target`, and gives the archive's head.

    Nothing is removed until the archive has been verified.
    """
    if os.path.lexists(target / FILE):
        raise InputError.at(target, None, "holds a journal already; name a new folder")
    with JournalReader(folder) as reader:
        verify(reader)
    with Appender(reader.path.parent) as journal:
        cut = _last_before(journal.reader, before)
        try:
            with writing(target):
                _copy(journal.reader, target, cut)
        except sqlite3.Error as error:
            raise InputError.at(target, None, f"cannot be written: {error}") from None
        with JournalReader(target) as copy:
            head = verify(copy)
        journal.drop_through(head.last)
    return head


def _last_before(reader: JournalReader, before: datetime) -> int:
    old = takewhile(lambda entry: entry.time.astimezone() < before, reader.entries())
    if not (last := max((entry.number for entry in old), default=0)):
        raise InputError.at(reader.path, None, f"has no entries before {before:%Y-%m-%d %H:%M:%S}")
    return last


def _copy(reader: JournalReader, target: Path, cut: int) -> None:
    ((at, digest),) = reader.rows("SELECT at, hash FROM entries WHERE number = ?", cut)
    source = reader.head()
    head = Head(source.base, Link(cut, digest), source.origin, at, archive=True)
    target.mkdir(parents=True, exist_ok=True)
    with creating(target / FILE, reader.header_text, head) as database:
        entries = reader.rows("SELECT * FROM entries WHERE number <= ? ORDER BY number", cut)
        database.executemany("INSERT INTO entries VALUES (?, ?, ?, ?, ?)", entries)
        keyframes = reader.rows("SELECT * FROM keyframes WHERE number <= ?", cut)
        database.executemany("INSERT INTO keyframes VALUES (?, ?)", keyframes)
