"""Copies a journal, also while its backend runs, and puts such a backup back."""

import os
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from sqlite3 import Connection
from typing import Any, NamedTuple

from msgspec.structs import replace

from jop.dates import local
from jop.errors import InputError
from jop.files import move, numbered, sync_folder
from jop.journal.folder import WAL, InUseError, beside, locked, own_files, run_marks
from jop.journal.reader import JournalReader
from jop.journal.schema import FILE, DamageError, Head, draft_of, drafting, publish, writing
from jop.journal.verify import verify
from jop.journal.writer import Appender
from jop.language import msg
from jop.protocol.record import Notice, NoticeKind


class Backup(NamedTuple):
    head: Head
    has_receipts: bool
    """False if they could not be read. Nothing needs them for longer than a restart."""


class Restored(NamedTuple):
    head: Head
    former: Path | None
    """Where the journal that was there has gone."""
    predates_archiving: bool


def back_up(folder: Path, target: Path) -> Backup:
    """Copies the journal as it is now to a new one in `target`, which it verifies."""
    with JournalReader(folder) as reader:
        reader.require_its_log()
        with new_journal(target):
            return _draft_whole(reader, target)


def restore(folder: Path, backup: Path) -> Restored:
    """Makes a backup the folder's journal, and records that."""
    with JournalReader(backup) as reader:
        if verify(reader).archive:
            raise InputError.at(
                reader.path, None, msg("is an archive, which holds nothing in force")
            )
        if _is_in_use(reader.path.parent):
            cause = msg("is a running journal, not a backup; write DIR --restore BACKUP")
            raise InputError.at(reader.path, None, cause)
        archived = _look_at_present(folder, reader)
        with writing(folder), _out_of_use(folder):
            head = _draft_whole(reader, folder).head
            former = _set_aside(folder)
            publish(folder / FILE)
    with Appender(folder) as journal:
        if last := journal.reader.last_entry():
            until = f"{local(last.time):%Y-%m-%d %H:%M:%S}"
            notice = Notice(last.step.at, NoticeKind.RESTORED, detail=until)
            with journal.dated_now(last.step.at):
                journal.record([notice], clock=journal.clock)
    return Restored(head, former, archived > head.base.number)


@contextmanager
def new_journal(target: Path) -> Iterator[None]:
    """Gives the draft that is made within it the name of a journal, in a folder that has none."""
    path, is_new = target / FILE, not os.path.lexists(target)
    if target.is_file():
        raise InputError.at(target, None, msg("is a file; name a new folder"))
    if os.path.lexists(path) or os.path.lexists(beside(path, WAL)):
        raise InputError.at(target, None, msg("holds a journal already; name a new folder"))
    try:
        with writing(target):
            target.mkdir(parents=True, exist_ok=True)
            yield
            publish(path)
            sync_folder(target.parent)
    except BaseException:
        with suppress(OSError):
            if is_new:
                target.rmdir()
        raise


def draft_copy(
    reader: JournalReader,
    target: Path,
    head: Head,
    memory: Sequence[Any] = (),
    receipts: Sequence[Any] = (),
) -> None:
    """Drafts a journal of the entries between the head's ends, and verifies it."""
    path, first, last = target / FILE, head.base.number, head.last.number
    with drafting(path, reader.header_text, head) as copy:
        _insert(copy, "entries", 5, reader.entry_rows(first, last))
        numbers = reader.rows(
            "SELECT number FROM keyframes WHERE number BETWEEN ? AND ?", first, last
        )
        for (number,) in numbers:
            _insert(
                copy,
                "keyframes",
                2,
                reader.rows("SELECT * FROM keyframes WHERE number = ?", number),
            )
        _insert(copy, "plans", 2, [row for row in reader.plans().items() if row[0] <= last])
        _insert(copy, "memory", 2, memory)
        _insert(copy, "receipts", 3, receipts)
    try:
        with JournalReader(draft_of(path)) as draft:
            verify(draft)
    except BaseException as error:
        draft_of(path).unlink()
        if not isinstance(error, DamageError):
            raise
        if reader.head().base != head.base:
            raise InputError.at(
                reader.path, None, msg("was archived meanwhile; try again")
            ) from None
        verify(reader)  # It names the fault where it lies, if that is in the original.
        raise


def _insert(copy: Connection, table: str, columns: int, rows: Iterable[Any]) -> None:
    copy.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * columns)})", rows)


def _draft_whole(reader: JournalReader, target: Path) -> Backup:
    with reader.frozen():
        head, memory = replace(reader.head(), run="", trimming=False), reader.memory()
        try:
            receipts = reader.receipts()
        except DamageError:
            receipts = None
    draft_copy(reader, target, head, list(memory.items()), receipts or ())
    return Backup(head, receipts is not None)


@contextmanager
def _out_of_use(folder: Path) -> Iterator[None]:
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with locked(folder):
            yield
    except InUseError:
        raise InputError.at(
            folder, None, msg("is in use by a backend; stop it, then restore")
        ) from None


def _is_in_use(folder: Path) -> bool:
    with suppress(OSError):
        try:
            with locked(folder) if run_marks(folder) else nullcontext():
                return False
        except InUseError:
            return True
    return False


def _look_at_present(folder: Path, backup: JournalReader) -> int:
    """Refuses to replace another journal or an archive, as far as the folder can still be read.

    Gives the last entry that has been archived from it.
    """
    try:
        with JournalReader(folder) as present:
            is_itself, head = present.path.samefile(backup.path), present.head()
            is_other = present.header.created != backup.header.created
    except InputError:
        return 0
    if head.archive:
        raise InputError.at(present.path, None, msg("is an archive, which is never written to"))
    if is_itself:
        raise InputError.at(backup.path, None, msg("is the journal itself; name its backup"))
    if is_other:
        cause = msg(
            "is not a backup of the journal in {folder}; restore it to a new folder", folder=folder
        )
        raise InputError.at(backup.path, None, cause)
    return head.base.number


def _set_aside(folder: Path) -> Path | None:
    if not (files := own_files(folder)):
        return None
    former = numbered(folder, time.strftime("replaced-%Y-%m-%d-%H%M%S"))
    former.mkdir()
    for file in files:
        move(file, former / file.name)
    sync_folder(former)
    return former
