"""Moves old entries to a journal of their own. The chain runs on from the one to the other.

The archive is made and verified first. Only a journal's one writer may then cut the entries off,
so a running backend is asked to, by a file in its folder.
"""

import time
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import msgspec

from jop.dates import local
from jop.errors import InputError
from jop.files import write_file
from jop.journal.copies import draft_copy, new_journal
from jop.journal.folder import InUseError, remove
from jop.journal.reader import JournalReader
from jop.journal.schema import Head, Link, WriteError, encode
from jop.journal.verify import verify
from jop.journal.writer import Appender
from jop.language import msg

REQUEST = "archived-through"
PATIENCE = 15
"""Seconds that a running backend has to take the request."""


def archive(folder: Path, target: Path, before: datetime) -> Head:
    """Moves the entries before that time to `target`, and gives the archive's head."""
    with JournalReader(folder) as reader:
        source = verify(reader)
        if source.archive:
            raise InputError.at(reader.path, None, msg("is an archive, which is never written to"))
        head = _left_from_last_time(reader, target) or _make(reader, source, target, before)
        try:
            _cut_off(reader.path.parent, head.last)
        except InUseError:
            _ask_backend(reader, head.last, target)
    return head


def take_request(folder: Path) -> Link | None:
    """Takes the request to cut archived entries off, if there is one."""
    try:
        link = msgspec.json.decode((folder / REQUEST).read_bytes(), type=Link)
    except (OSError, msgspec.DecodeError):
        return None
    remove(folder / REQUEST)
    return link


def _make(reader: JournalReader, source: Head, target: Path, before: datetime) -> Head:
    # The last one, since entries that a wrong clock has dated ahead must not hold the rest back.
    old = (entry for entry in reader.entries() if local(entry.time) < before)
    if (last := max(old, key=lambda entry: entry.number, default=None)) is None:
        raise InputError.at(
            reader.path,
            None,
            msg("has no entries before {before:%Y-%m-%d %H:%M:%S}", before=before),
        )
    cut = Link(last.number, reader.hash_of(last.number) or "")
    head = Head(source.base, cut, source.origin, last.step.at, archive=True)
    with new_journal(target):
        draft_copy(reader, target, head)
    return head


def _left_from_last_time(reader: JournalReader, target: Path) -> Head | None:
    """Finds in `target` an archive whose entries were never cut off."""
    with suppress(InputError), JournalReader(target) as earlier:
        head = earlier.head()
        is_next = head.archive and head.base == reader.head().base
        if is_next and reader.hash_of(head.last.number) == head.last.hash:
            return verify(earlier)
    return None


def _cut_off(folder: Path, link: Link) -> None:
    with Appender(folder) as journal:
        last = journal.reader.last_entry()
        journal.cut_through(link, last.step.at if last else journal.clock)
        while journal.head.trimming:
            journal.trim()
        with suppress(WriteError):  # It needs room for a copy. Without, the room is used again.
            journal.shrink()


def _ask_backend(reader: JournalReader, link: Link, target: Path) -> None:
    request, deadline = reader.path.with_name(REQUEST), time.monotonic() + PATIENCE
    write_file(request, encode(link).encode())
    while reader.head().base.number < link.number:
        if time.monotonic() > deadline:
            remove(request)
            cause = msg(
                "still has the entries that are now in {target}, since its backend has not "
                "cut them off; see its log, then give the same command again",
                target=target,
            )
            raise InputError.at(reader.path, None, cause)
        time.sleep(0.05)
