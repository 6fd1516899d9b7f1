"""Makes a folder's journal ready for writing, or refuses it without touching it."""

import sqlite3
import tomllib
from datetime import UTC, datetime
from pathlib import Path

import msgspec

from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.journal.schema import FILE, DamageError, Head, Header, Link, chain, creating, encode
from jop.journal.verify import verify_end
from jop.locking import take_lock
from jop.protocol.diagram import Diagram
from jop.text import read_text


def describe_station(station_file: Path, origin: datetime, diagram: Diagram | None) -> Header:
    drawn = msgspec.Raw(msgspec.json.encode(diagram))
    return Header(station_file.name, read_text(station_file), origin, datetime.now(UTC), drawn)


def lock_folder(folder: Path) -> sqlite3.Connection:
    """Holds it until the result is closed."""
    folder.mkdir(parents=True, exist_ok=True)
    if lock := take_lock(folder / "lock"):
        return lock
    raise InputError.at(folder, None, "is in use by another backend")


def create_if_missing(folder: Path, header: Header) -> None:
    if (folder / FILE).exists():
        return
    if (folder / f"{FILE}-wal").exists():
        raise DamageError(folder / FILE, "only its log is left")
    text = encode(header)
    start = Link(0, chain("", text))
    with creating(folder / FILE, text, Head(start, start, header.origin)):
        pass


def check_writable(reader: JournalReader, header: Header | None) -> None:
    """Raises InputError unless the journal is sound, and of the station in `header`."""
    if reader.head().archive:
        raise InputError.at(reader.path, None, "is an archive, which is never written to")
    if header and not _same_station(reader.header.station_text, header.station_text):
        cause = (
            f"was recorded with a different station file ({reader.header.station_file}, as it was"
            f" on {reader.header.created:%Y-%m-%d}); use that file, or another folder"
        )
        raise InputError.at(reader.path, None, cause)
    verify_end(reader)


def _same_station(recorded: str, given: str) -> bool:
    """Comments and layout may differ."""
    try:
        return recorded == given or tomllib.loads(recorded) == tomllib.loads(given)
    except tomllib.TOMLDecodeError:
        return False
