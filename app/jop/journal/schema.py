"""The journal's file: its tables, its versions, and the hashes that bind it together."""

import hashlib
import os
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import datetime
from functools import reduce
from operator import xor
from pathlib import Path, PurePath
from urllib.parse import quote

import msgspec

from jop.errors import InputError, Mistake
from jop.files import move, sync_folder
from jop.language import msg, reason_of
from jop.protocol.events import Documented
from jop.protocol.record import Entry
from jop.protocol.terms import Millis

FILE = "journal.sqlite"
APPLICATION_ID = int.from_bytes(b"JOPJ")
_SIGNS_OF_DAMAGE = (None, sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)

# MIGRATIONS[n] leads from version n to n + 1. A migration may add tables, columns and indexes,
# but never rewrites a body: the hashes would break. Readers take every version up to their own.
MIGRATIONS = [
    """
    CREATE TABLE header (body TEXT NOT NULL);
    CREATE TABLE head (body TEXT NOT NULL);
    CREATE TABLE entries (
        number INTEGER PRIMARY KEY,
        at INTEGER NOT NULL,
        documented INTEGER,
        body TEXT NOT NULL,
        hash TEXT NOT NULL
    );
    CREATE INDEX entries_by_time ON entries (at);
    CREATE INDEX documented_entries ON entries (number) WHERE documented IS NOT NULL;
    CREATE TABLE keyframes (number INTEGER PRIMARY KEY, states TEXT NOT NULL);
    CREATE TABLE memory (key TEXT PRIMARY KEY, value BLOB NOT NULL) WITHOUT ROWID;
    CREATE TABLE receipts (
        number INTEGER PRIMARY KEY, request TEXT NOT NULL UNIQUE, answer TEXT NOT NULL
    );
    CREATE TRIGGER header_stays BEFORE UPDATE ON header
        BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
    CREATE TRIGGER entries_stay BEFORE UPDATE ON entries
        BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
    CREATE TRIGGER entries_leave_by_archiving BEFORE DELETE ON entries
        WHEN old.number > (SELECT json_extract(body, '$.base.number') FROM head)
        BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
    CREATE TRIGGER entries_come_last BEFORE INSERT ON entries
        WHEN new.number <= (SELECT max(number) FROM entries)
        BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
    """,
    # Version 2 has the same tables. Its steps hold their inputs, and `memory` has the simulated
    # world in rows that version 1 would pass over, losing the trains.
    "SELECT 1",
    """
    CREATE TABLE plans (number INTEGER PRIMARY KEY, body TEXT NOT NULL);
    CREATE TRIGGER plans_stay BEFORE UPDATE ON plans
        BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END
    """,
]


class Header(msgspec.Struct, frozen=True):
    """What the journal is of. The chain starts from its hash.

    The table `plans` has one more for each change of the station file.
    """

    station_file: str
    station_text: str
    origin: datetime
    created: datetime
    diagram: msgspec.Raw


class Link(msgspec.Struct, frozen=True):
    number: int
    hash: str


class Head(msgspec.Struct, frozen=True):
    """Where the journal stands; rewritten with every transaction."""

    base: Link
    """What the first entry follows: the header, or the last entry archived."""
    last: Link
    origin: datetime
    clock: Millis = 0
    """No desk has been shown a later time."""
    memory: int = 0
    """The checksum of the table `memory`."""
    archive: bool = False
    run: str = ""
    """Set while the file needs its log; see `folder.py`."""
    trimming: bool = False
    """Whether rows up to `base` are still being deleted."""


def encode(value: object) -> str:
    return msgspec.json.encode(value).decode()


def chain(previous: str, body: str) -> str:
    return hashlib.sha256((previous + body).encode()).hexdigest()


def seal(*headers: str) -> str:
    """The hash by which a notice vouches for headers."""
    return reduce(chain, headers, "")


def checksum(memory: Mapping[str, bytes]) -> int:
    """A checksum of the rows. As an exclusive or, it can follow a change to a few of them."""
    digests = (hashlib.sha256(key.encode() + value).digest() for key, value in memory.items())
    return reduce(xor, (int.from_bytes(digest[:6]) for digest in digests), 0)


def documented_number(entry: Entry) -> int | None:
    """The value of the column `documented`."""
    if entry.notice and entry.notice.pending:
        return entry.notice.pending.number
    return next((e.number for e in entry.step.events if isinstance(e, Documented)), None)


def migrate(database: sqlite3.Connection) -> None:
    (version,) = database.execute("PRAGMA user_version").fetchone()
    for number, script in enumerate(MIGRATIONS[version:], version + 1):
        database.executescript(f"BEGIN; {script}; PRAGMA user_version = {number}; COMMIT;")


def connect(path: Path, options: str = "mode=rw", timeout: float = 5) -> sqlite3.Connection:
    """Opens a file that exists."""
    return sqlite3.connect(f"{uri_of(path.absolute())}?{options}", timeout=timeout, uri=True)


def uri_of(path: PurePath) -> str:
    """Spells a path for SQLite, which takes no host in a URI, but takes one in the path."""
    place = quote(os.fsencode(path.as_posix()), "/:")
    return f"file://{'' if place.startswith('/') else '/'}{place}"


@contextmanager
def drafting(path: Path, header: str, head: Head) -> Iterator[sqlite3.Connection]:
    """Creates a journal beside `path`, for `publish`. After a failure nothing is left of it."""
    draft_of(path).unlink(missing_ok=True)
    try:
        with closing(sqlite3.connect(draft_of(path))) as database:
            database.execute("PRAGMA journal_mode = OFF")
            database.execute("PRAGMA synchronous = OFF")
            database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            migrate(database)
            database.execute("PRAGMA synchronous = FULL")
            database.execute("PRAGMA fullfsync = ON")
            with database:
                database.execute("INSERT INTO header VALUES (?)", (header,))
                database.execute("INSERT INTO head VALUES (?)", (encode(head),))
                yield database
    except BaseException:
        draft_of(path).unlink(missing_ok=True)
        raise


def draft_of(path: Path) -> Path:
    return path.with_suffix(".new")


def publish(path: Path) -> None:
    """Gives the draft of a journal its name, for good."""
    move(draft_of(path), path)
    sync_folder(path.parent)


class DamageError(InputError):
    """The file is a journal no longer, or never was."""

    def __init__(self, path: Path, cause: object) -> None:
        super().__init__(
            Mistake(path, None, msg("is damaged, and has been left as it is: {cause}", cause=cause))
        )


class WriteError(InputError):
    """The journal could not be written. Nothing of the call is recorded, so it may be repeated."""


def primary_code(error: BaseException) -> int | None:
    """SQLite's result code, without its extension. None for an error of another origin."""
    code: int | None = getattr(error, "sqlite_errorcode", None)
    return None if code is None else code & 0xFF


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turns errors into a DamageError if the content is at fault, and else into an InputError."""
    try:
        yield
    except OSError as error:
        raise InputError.at(
            path, None, msg("cannot be read: {reason}", reason=reason_of(error))
        ) from None
    except (sqlite3.Error, msgspec.DecodeError, ValueError, TypeError, RecursionError) as error:
        if primary_code(error) in _SIGNS_OF_DAMAGE:
            raise DamageError(path, error) from None
        raise InputError.at(path, None, msg("cannot be read: {reason}", reason=error)) from None


@contextmanager
def writing(folder: Path) -> Iterator[None]:
    """Turns the refusals of the system and of SQLite into a WriteError."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        cause = reason_of(error) if isinstance(error, OSError) else error
        raise WriteError(
            msg("{folder}: the journal cannot be written: {cause}", folder=folder, cause=cause)
        ) from None
