"""Reads a journal, also while a backend writes it. It never changes the file.

It opens the file for each query, and reads long stretches in batches. So a reader that waits, as
behind a pager, holds nothing that could keep a backend from starting or make its log grow.
"""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, Self

import msgspec

from jop.errors import InputError
from jop.journal.folder import LOGS, WAL, beside, check_log, has_log, has_mark
from jop.journal.schema import (
    APPLICATION_ID,
    FILE,
    MIGRATIONS,
    DamageError,
    Head,
    Header,
    connect,
    primary_code,
    reading,
)
from jop.language import msg, reason_of
from jop.protocol.actions import Answer
from jop.protocol.diagram import Diagram
from jop.protocol.record import Entry, apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis

LATEST = 2**62
_BATCH = 500
_NEEDS_TO_WRITE = (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_IOERR)

decode_entry = msgspec.json.Decoder(Entry).decode
_decode_states = msgspec.json.Decoder(list[State]).decode


class IncompleteError(InputError):
    """The file is sound as far as it goes, but is not all of its journal."""


class Period(NamedTuple):
    """The entries from that number on, up to the next period's, and their station."""

    number: int
    header: Header
    diagram: Diagram | None
    """None if the writer had none; see `header.station_text`."""


class JournalReader:
    """An open journal. Where it meets damage, it raises InputError."""

    def __init__(self, folder: Path) -> None:
        self.path = _find(folder)
        self.connection: sqlite3.Connection | None = None
        """If set, queries go through it. The journal's writer lends its own."""
        self._place = self.path, "mode=ro"
        with ExitStack() as stack:
            with reading(self.path):
                check_log(self.path)
                self._find_way_in(stack)
            self._check_version()
            self._scratch = stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._scratch.close()

    @cached_property
    def header_text(self) -> str:
        return self._body("header")

    @cached_property
    def header(self) -> Header:
        with reading(self.path):
            return msgspec.json.decode(self.header_text, type=Header)

    @property
    def origin(self) -> datetime:
        """The date and time of 0 on the station's clock, when the journal was begun."""
        return self.header.origin

    @cached_property
    def diagram(self) -> Diagram | None:
        """The diagram of the first entry, or None if the writer had none."""
        return self.periods()[0].diagram

    def plans(self) -> dict[int, str]:
        """The header of each later station file, by the entry that tells of it."""
        exists = self._value("SELECT 1 FROM sqlite_master WHERE name = 'plans'")
        return dict(self.rows("SELECT number, body FROM plans ORDER BY number")) if exists else {}

    def periods(self) -> list[Period]:
        """The station files under which the entries were made, in order."""
        texts, base = {0: self.header_text, **self.plans()}, self.head().base.number
        first = max(number for number in texts if number <= base)
        return [self._period(number, text) for number, text in texts.items() if number >= first]

    def latest_header(self) -> Header:
        """That of the station file under which the last entry was made."""
        with reading(self.path):
            return msgspec.json.decode([self.header_text, *self.plans().values()][-1], type=Header)

    def lacks_its_log(self) -> bool:
        """Whether the file has been copied from a running backend without the latest entries."""
        run = self.head().run
        is_alone = run and not has_mark(self.path, run) and not has_log(self.path)
        return bool(is_alone) and self.head().run == run

    def require_its_log(self, advice: str = "") -> None:
        if self.lacks_its_log():
            cause = msg(
                "was copied from a running backend without its {file}{wal}, so the entries "
                "after {number} are missing; {advice}",
                file=FILE,
                wal=WAL,
                number=self.head().last.number,
                advice=advice or msg("copy a running journal with --backup"),
            )
            raise IncompleteError.at(self.path, None, cause)

    def head(self) -> Head:
        with reading(self.path):
            return msgspec.json.decode(self._body("head"), type=Head)

    def span(self) -> tuple[Millis, Millis]:
        """The times of the first entry and of the end of the record."""
        head = self.head()
        first = self._value("SELECT min(at) FROM entries WHERE number > ?", head.base.number)
        return first or 0, head.clock

    def entries(self, after: int = 0, through: int = LATEST) -> Iterator[Entry]:
        """The entries in order, by their numbers."""
        head = self.head()
        for _, _, _, body, _ in self.entry_rows(
            max(after, head.base.number), min(through, head.last.number)
        ):
            with reading(self.path):
                entry = decode_entry(body)
            yield entry

    def last_entry(self) -> Entry | None:
        return next(self.entries(after=self.head().last.number - 1), None)

    def entry_rows(self, after: int, through: int = LATEST) -> Iterator[Any]:
        """The rows of `entries` in order, with all their columns."""
        sql = f"SELECT * FROM entries WHERE number > ? AND number <= ? ORDER BY 1 LIMIT {_BATCH}"
        while batch := self.rows(sql, after, through):
            yield from batch
            after = batch[-1][0]

    def hash_of(self, number: int) -> str | None:
        digest: str | None = self._value("SELECT hash FROM entries WHERE number = ?", number)
        return digest

    def number_at(self, at: Millis) -> int:
        """The last entry made at or before that time, or 0."""
        # Left alone, SQLite would walk back through the bodies of all later entries.
        sql = "SELECT max(number) FROM entries INDEXED BY entries_by_time WHERE at <= ?"
        return self._value(sql, at) or 0

    def states_at(self, at: Millis) -> dict[str, State]:
        return self.states_after(self.number_at(at))

    def states_after(self, number: int) -> dict[str, State]:
        """All states as that entry has left them."""
        with self.frozen():
            start = self.keyframe_before(number)
            states = self.keyframe(start)
            for entry in self.entries(start, number):
                apply_step(states, entry.step)
        return states

    def keyframe_before(self, number: int) -> int:
        return self._value("SELECT max(number) FROM keyframes WHERE number <= ?", number) or 0

    def keyframe(self, number: int) -> dict[str, State]:
        body = self._value("SELECT states FROM keyframes WHERE number = ?", number)
        with reading(self.path):
            return {state.id: state for state in _decode_states(body or "[]")}

    def memory(self) -> dict[str, bytes]:
        """What an engine needs to carry on from the last entry."""
        return dict(self.rows("SELECT key, value FROM memory"))

    def receipt(self, request: str) -> Answer | None:
        """What a recent request was answered."""
        answer = self._value("SELECT answer FROM receipts WHERE request = ?", request)
        with reading(self.path):
            return None if answer is None else msgspec.json.decode(answer, type=Answer)

    def receipts(self) -> list[Any]:
        """The rows of `receipts`, each checked to hold an answer."""
        rows = self.rows("SELECT * FROM receipts")
        with reading(self.path):
            for _, _, answer in rows:
                msgspec.json.decode(answer, type=Answer)
        return rows

    @contextmanager
    def frozen(self) -> Iterator[None]:
        """A block that does not see what a backend appends meanwhile. Keep it short."""
        if self.connection:
            yield
            return
        with reading(self.path):
            connection = connect(*self._place)
        with closing(connection):
            self.connection = connection
            try:
                self.rows("BEGIN")
                yield
            finally:
                self.connection = None

    def rows(self, sql: str, *parameters: object) -> list[Any]:
        with reading(self.path):
            if self.connection:
                return self.connection.execute(sql, parameters).fetchall()
            with closing(connect(*self._place)) as connection:
                return connection.execute(sql, parameters).fetchall()

    def _value(self, sql: str, *parameters: object) -> Any:
        rows = self.rows(sql, *parameters)
        return rows[0][0] if rows else None

    def _period(self, number: int, text: str) -> Period:
        with reading(self.path):
            header = msgspec.json.decode(text, type=Header)
            return Period(number, header, msgspec.json.decode(header.diagram, type=Diagram | None))

    def _find_way_in(self, stack: ExitStack) -> None:
        """Finds how to read a journal for which SQLite would have to write beside it, and cannot.

        With no log, nothing can be changing it. With one, a copy of both is read.
        """
        try:
            with closing(connect(*self._place)) as connection:
                connection.execute("PRAGMA user_version")
        except sqlite3.Error as error:
            if primary_code(error) not in _NEEDS_TO_WRITE:
                raise
            if not any(has_log(self.path, suffix) for suffix in LOGS):
                self._place = self.path, "immutable=1"
                return
            copy = Path(stack.enter_context(TemporaryDirectory()), FILE)
            for suffix in ("", *LOGS):
                if beside(self.path, suffix).exists():
                    shutil.copyfile(beside(self.path, suffix), beside(copy, suffix))
            self._place = copy, "mode=rw"

    def _body(self, table: str) -> str:
        if (body := self._value(f"SELECT body FROM {table}")) is None:
            raise DamageError(self.path, msg("its {table} is missing", table=table))
        return str(body)

    def _check_version(self) -> None:
        if self._value("PRAGMA application_id") != APPLICATION_ID:
            raise DamageError(self.path, msg("it is not a journal of this program"))
        if (version := self._value("PRAGMA user_version")) > len(MIGRATIONS):
            cause = msg(
                "has version {version}, from a newer jop; this one reads {ours}",
                version=version,
                ours=len(MIGRATIONS),
            )
            raise InputError.at(self.path, None, cause)


def _find(folder: Path) -> Path:
    try:
        path = folder if folder.is_file() else folder / FILE
        if not path.is_file():
            inner = max((file.parent for file in folder.glob(f"*/{FILE}")), default=None)
            hint = msg("; name a folder inside it, such as {inner}", inner=inner) if inner else ""
            raise InputError.at(
                folder, None, msg("holds no journal ({file}){hint}", file=FILE, hint=hint)
            )
    except OSError as error:
        raise InputError.at(
            folder, None, msg("cannot be read: {reason}", reason=reason_of(error))
        ) from None
    if not os.access(path, os.R_OK):  # SQLite's own error would pass for damage.
        raise InputError.at(
            path, None, msg("cannot be read: {reason}", reason=msg("Permission denied"))
        )
    return path
