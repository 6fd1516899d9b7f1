"""Reads a journal, also while a backend writes it. It never changes the file."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import msgspec

from jop.errors import InputError
from jop.journal.schema import (
    APPLICATION_ID,
    FILE,
    MIGRATIONS,
    DamageError,
    Head,
    Header,
    reading,
)
from jop.protocol.actions import Answer
from jop.protocol.diagram import Diagram
from jop.protocol.record import Entry, apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis

LATEST = 2**62

decode_entry = msgspec.json.Decoder(Entry).decode
_decode_states = msgspec.json.Decoder(list[State]).decode


class JournalReader:
    """An open journal. Where it meets damage, it raises InputError."""

    def __init__(self, folder: Path) -> None:
        self.path = _find(folder)
        with reading(self.path):
            self._database = sqlite3.connect(f"{self.path.resolve().as_uri()}?mode=ro", uri=True)
        try:
            self._check_version()
        except InputError:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._database.close()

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
        """The recorded diagram, or None if the writer had none; see `header.station_text`."""
        with reading(self.path):
            diagram: Diagram | None = msgspec.json.decode(self.header.diagram, type=Diagram | None)
        return diagram

    def head(self) -> Head:
        with reading(self.path):
            return msgspec.json.decode(self._body("head"), type=Head)

    def span(self) -> tuple[Millis, Millis]:
        """The times of the first entry and of the end of the record."""
        return self._value("SELECT min(at) FROM entries") or 0, self.head().clock

    def entries(self, after: int = 0, through: int = LATEST) -> Iterator[Entry]:
        """The entries in order, by their numbers."""
        sql = "SELECT body FROM entries WHERE number > ? AND number <= ? ORDER BY number"
        with reading(self.path):
            yield from (decode_entry(body) for (body,) in self.rows(sql, after, through))

    def number_at(self, at: Millis) -> int:
        """The last entry made at or before that time, or 0."""
        # Left alone, SQLite would walk back through the bodies of all later entries.
        sql = "SELECT max(number) FROM entries INDEXED BY entries_by_time WHERE at <= ?"
        return self._value(sql, at) or 0

    def states_at(self, at: Millis) -> dict[str, State]:
        return self.states_after(self.number_at(at))

    def states_after(self, number: int) -> dict[str, State]:
        """All states as that entry has left them."""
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

    @contextmanager
    def frozen(self) -> Iterator[None]:
        """A block within which the reader does not see what a backend appends meanwhile."""
        self._value("BEGIN")
        try:
            yield
        finally:
            self._database.rollback()

    def rows(self, sql: str, *parameters: object) -> Iterator[Any]:
        with reading(self.path):
            cursor = self._database.execute(sql, parameters)
            while row := cursor.fetchone():
                yield row

    def _value(self, sql: str, *parameters: object) -> Any:
        rows = list(self.rows(sql, *parameters))
        return rows[0][0] if rows else None

    def _body(self, table: str) -> str:
        if (body := self._value(f"SELECT body FROM {table}")) is None:
            raise DamageError(self.path, f"its {table} is missing")
        return str(body)

    def _check_version(self) -> None:
        if self._value("PRAGMA application_id") != APPLICATION_ID:
            raise DamageError(self.path, "it is not a journal of this program")
        if (version := self._value("PRAGMA user_version")) > len(MIGRATIONS):
            cause = f"has version {version}, from a newer jop; this one reads {len(MIGRATIONS)}"
            raise InputError.at(self.path, None, cause)


def _find(folder: Path) -> Path:
    try:
        path = folder if folder.is_file() else folder / FILE
        if not path.is_file():
            inner = max((file.parent for file in folder.glob(f"*/{FILE}")), default=None)
            hint = f"; name a folder inside it, such as {inner}" if inner else ""
            raise InputError.at(folder, None, f"holds no journal ({FILE}){hint}")
    except OSError as error:
        raise InputError.at(folder, None, f"cannot be read: {error.strerror}") from None
    if not os.access(path, os.R_OK):  # SQLite's own error would pass for damage.
        raise InputError.at(path, None, "cannot be read: Permission denied")
    return path
