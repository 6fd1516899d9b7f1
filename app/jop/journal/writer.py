"""Begins a journal and appends to it. Entries that `record` has returned from survive a crash."""

import sqlite3
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Self

import msgspec
from msgspec.structs import replace

from jop.errors import InputError
from jop.journal.reader import JournalReader
from jop.journal.schema import (
    FILE,
    DamageError,
    Head,
    Header,
    Link,
    chain,
    checksum,
    creating,
    documented_number,
    encode,
    migrate,
)
from jop.journal.verify import describe_cut, verify_end
from jop.locking import take_lock
from jop.protocol.actions import Answer
from jop.protocol.diagram import Diagram
from jop.protocol.events import Step
from jop.protocol.record import Entry, Notice, NoticeKind, apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis
from jop.store import apply_rows
from jop.text import read_text

KEYFRAME_EVERY = 500
RECEIPTS_KEPT = 10_000


class WriteError(InputError):
    """The journal could not be written. Nothing of the call is recorded, so it may be repeated."""


@dataclass
class _End:
    """The end of the journal, as far as the next entry depends on it."""

    head: Head
    states: dict[str, State]
    keyframe: int
    restarted: bool = True
    """The next step holds every state, and so ends those that it leaves out."""


class Appender:
    """Writes the journal in a folder, which it locks. With a header, it begins one if need be."""

    def __init__(self, folder: Path, header: Header | None = None) -> None:
        self.folder = folder
        with self._writing(), ExitStack() as stack:
            stack.enter_context(closing(_lock_folder(folder)))
            if header:
                _create_if_missing(folder, header)
            self.reader = reader = stack.enter_context(JournalReader(folder))
            _check_writable(reader, header)
            head = reader.head()
            last = head.last.number
            self._end = _End(head, reader.states_after(last), reader.keyframe_before(last))
            self.memory = reader.memory()
            self.origin = head.origin
            """The date and time of 0 on the station's clock, for the entries to come."""
            self._database = stack.enter_context(closing(sqlite3.connect(reader.path, timeout=0.5)))
            self._database.execute("PRAGMA journal_mode = WAL")
            migrate(self._database)
            self._resources = stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def clock(self) -> Millis:
        """The time on the station's clock at which to carry on."""
        return self._end.head.clock

    def record(
        self,
        steps: Sequence[Step | Notice],
        memory: Mapping[str, bytes] | None = None,
        *,
        receipts: Mapping[str, Answer] | None = None,
        clock: Millis | None = None,
    ) -> None:
        """Appends steps and rows in one transaction.

        The first step after opening must hold every state.
        An empty value in `memory` removes its key, so that what has ended leaves nothing behind.
        """
        if clock is None:
            clock = steps[-1].at if steps else self.clock
        # The clock alone is saved twice a second, which is not worth waiting for the disk.
        with self._transaction(durable=bool(steps or receipts)) as end:
            for step in steps:
                self._append(end, step)
            self._remember(end, memory or {})
            self._keep(receipts or {})
            end.head = replace(end.head, origin=self.origin, clock=clock)
        apply_rows(self.memory, memory or {})

    def drop_through(self, link: Link) -> None:
        """Removes the entries that an archive now holds, and puts that on record."""
        states = self.reader.states_after(link.number)
        detail = describe_cut(link, encode(list(states.values())))
        with self._transaction(durable=True) as end:
            self._append(end, Notice(self.clock, NoticeKind.ARCHIVED, detail=detail))
            end.head = replace(end.head, base=link)
            self._save_head(end.head)
            self._save_keyframe(link.number, states)
            self._database.execute("DELETE FROM entries WHERE number <= ?", (link.number,))
            self._database.execute("DELETE FROM keyframes WHERE number < ?", (link.number,))
        with self._writing():
            self._database.execute("VACUUM")

    def close(self) -> None:
        self.reader.close()
        # Folds the log in, to leave a single file that can be copied and read anywhere.
        with suppress(sqlite3.Error):
            self._database.execute("PRAGMA journal_mode = DELETE")
        self._resources.close()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.Error) as error:
            cause = error.strerror if isinstance(error, OSError) else error
            raise WriteError(f"{self.folder}: the journal cannot be written: {cause}") from None

    @contextmanager
    def _transaction(self, *, durable: bool) -> Iterator[_End]:
        end = _End(self._end.head, dict(self._end.states), self._end.keyframe, self._end.restarted)
        with self._writing(), self._database:
            self._database.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
            yield end
            self._save_head(end.head)
        self._end = end

    def _append(self, end: _End, item: Step | Notice) -> None:
        step, notice = (item, None) if isinstance(item, Step) else (Step(item.at), item)
        if end.restarted and not notice:
            kept = {state.id for state in step.states}
            step = replace(step, gone=tuple(sorted(end.states.keys() - kept)))
            end.restarted = False
        number = end.head.last.number + 1
        time = self.origin + timedelta(milliseconds=step.at)
        entry = Entry(number, time, datetime.now(UTC), step, notice)
        body = encode(entry)
        link = Link(number, chain(end.head.last.hash, body))
        row = (number, step.at, documented_number(entry), body, link.hash)
        self._database.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?)", row)
        end.head = replace(end.head, last=link)
        apply_step(end.states, step)
        # A large station's keyframes are rarer, so that an entry costs the same at any size.
        if number - end.keyframe >= max(KEYFRAME_EVERY, len(end.states)):
            self._save_keyframe(number, end.states)
            end.keyframe = number

    def _remember(self, end: _End, memory: Mapping[str, bytes]) -> None:
        former = {key: self.memory[key] for key in memory if key in self.memory}
        kept = {key: value for key, value in memory.items() if value}
        end.head = replace(end.head, memory=end.head.memory ^ checksum(former) ^ checksum(kept))
        self._database.executemany("DELETE FROM memory WHERE key = ?", ((key,) for key in former))
        self._database.executemany("INSERT INTO memory VALUES (?, ?)", kept.items())

    def _keep(self, receipts: Mapping[str, Answer]) -> None:
        for request, answer in receipts.items():
            sql = "REPLACE INTO receipts (request, answer) VALUES (?, ?)"
            number = self._database.execute(sql, (request, encode(answer))).lastrowid or 0
            self._database.execute(
                "DELETE FROM receipts WHERE number <= ?", (number - RECEIPTS_KEPT,)
            )

    def _save_head(self, head: Head) -> None:
        self._database.execute("UPDATE head SET body = ?", (encode(head),))

    def _save_keyframe(self, number: int, states: Mapping[str, State]) -> None:
        row = (number, encode(list(states.values())))
        self._database.execute("REPLACE INTO keyframes VALUES (?, ?)", row)


class Journal(Appender):
    """Begins a station's journal, or carries on with the one in the folder and its origin."""

    def __init__(
        self, folder: Path, station_file: Path, origin: datetime, diagram: Diagram | None = None
    ) -> None:
        super().__init__(folder, _describe_station(station_file, origin, diagram))


def _describe_station(station_file: Path, origin: datetime, diagram: Diagram | None) -> Header:
    drawn = msgspec.Raw(msgspec.json.encode(diagram))
    return Header(station_file.name, read_text(station_file), origin, datetime.now(UTC), drawn)


def _lock_folder(folder: Path) -> sqlite3.Connection:
    """Locks the folder against other backends, until the result is closed."""
    folder.mkdir(parents=True, exist_ok=True)
    if lock := take_lock(folder / "lock"):
        return lock
    raise InputError.at(folder, None, "is in use by another backend")


def _create_if_missing(folder: Path, header: Header) -> None:
    if (folder / FILE).exists():
        return
    if (folder / f"{FILE}-wal").exists():
        raise DamageError(folder / FILE, "only its log is left")
    text = encode(header)
    start = Link(0, chain("", text))
    with creating(folder / FILE, text, Head(start, start, header.origin)):
        pass


def _check_writable(reader: JournalReader, header: Header | None) -> None:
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
    """Whether two station files say the same. Comments and layout may differ."""
    try:
        return recorded == given or tomllib.loads(recorded) == tomllib.loads(given)
    except tomllib.TOMLDecodeError:
        return False
