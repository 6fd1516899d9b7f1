"""Begins a journal and appends to it. Entries that `record` has returned from survive a crash."""

import tomllib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from sqlite3 import Connection
from typing import NamedTuple, Self, TypeAlias

import msgspec
from msgspec.structs import replace

from jop.errors import InputError
from jop.journal.database import Database, roll_back
from jop.journal.folder import WAL, beside, locked
from jop.journal.reader import JournalReader
from jop.journal.schema import (
    FILE,
    DamageError,
    Head,
    Header,
    Link,
    chain,
    checksum,
    documented_number,
    drafting,
    encode,
    publish,
    seal,
    writing,
)
from jop.journal.verify import describe_cut, seal_of_archiving, verify_end
from jop.language import msg
from jop.protocol.actions import Answer
from jop.protocol.diagram import Diagram
from jop.protocol.events import Step
from jop.protocol.record import Entry, Notice, NoticeKind, apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis
from jop.store import Rows, apply_rows
from jop.text import read_text

KEYFRAME_EVERY = 500
RECEIPTS_KEPT = 10_000
_TRIMMED_AT_ONCE = 200


class Opening(NamedTuple):
    """How a journal is carried on. It is recorded together with the first steps."""

    memory: Rows
    notices: tuple[tuple[NoticeKind, str], ...] = ()
    """Each with its detail."""
    plan: Header | None = None
    """The station file from now on, if that has changed."""
    has_gap: bool = False
    """Whether something that was in force is missing from the memory, or may be."""


Prepare: TypeAlias = Callable[[JournalReader], Opening]
"""Looks at a journal before anything is written to it, and may refuse it with InputError."""


def as_it_is(reader: JournalReader) -> Opening:
    reader.require_its_log()
    return Opening(reader.memory())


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

    def __init__(
        self, folder: Path, header: Header | None = None, prepare: Prepare = as_it_is
    ) -> None:
        self.folder = folder
        with writing(folder), ExitStack() as stack:
            folder.mkdir(parents=True, exist_ok=True)
            stack.enter_context(locked(folder))
            self.is_new = header is not None and _create_if_missing(folder, header)
            roll_back(folder / FILE)
            self.reader = reader = stack.enter_context(JournalReader(folder))
            head = _check_writable(reader)
            self.opening: Opening | None = prepare(reader)
            """None once it is on record."""
            self.had_crashed = bool(head.run)
            self._stored = reader.memory()
            self.memory = dict(self.opening.memory)
            """What an engine needs to carry on."""
            self.origin = head.origin
            """The date and time of 0 on the station's clock, for the entries to come."""
            last = head.last.number
            states, keyframe = reader.states_after(last), reader.keyframe_before(last)
            self._database = stack.enter_context(closing(Database(reader.path, head.run)))
            self._end = _End(replace(head, run=self._database.run), states, keyframe)
            reader.connection = self._database.connection
            stack.callback(setattr, reader, "connection", None)
            self._resources = stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def clock(self) -> Millis:
        """The time on the station's clock at which to carry on."""
        return self._end.head.clock

    @property
    def head(self) -> Head:
        return self._end.head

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
        opening, rows = self.opening if steps else None, dict(memory or {})
        if opening:
            rows = dict.fromkeys(self._stored, b"") | self.memory | rows
        # The clock alone is saved twice a second, which is not worth waiting for the disk.
        with self._transaction(durable=bool(steps or receipts)) as end:
            if opening:
                self._open(end, opening, steps[0].at)
            for step in steps:
                self._append(end, step)
            self._remember(end, rows)
            self._keep(receipts or {})
            end.head = replace(end.head, origin=self.origin, clock=clock)
        self.opening = None if opening else self.opening
        apply_rows(self._stored, rows)
        apply_rows(self.memory, rows)

    def cut_through(self, link: Link, at: Millis) -> None:
        """Lets the chain begin after the entries that an archive now holds, and records that.

        Their rows stay, unread, until `trim` has deleted them.
        """
        if link.number <= self.head.base.number or self.reader.hash_of(link.number) != link.hash:
            raise InputError.at(
                self.reader.path, None, msg("has no such entry {number}", number=link.number)
            )
        states = self.reader.states_after(link.number)
        detail = describe_cut(link, encode(list(states.values())))
        sealed = seal_of_archiving(self.reader, link.number)
        with self._transaction(durable=True) as end:
            self._append(end, Notice(at, NoticeKind.ARCHIVED, detail=detail, seal=sealed))
            end.head = replace(end.head, base=link, trimming=True)
            end.keyframe = max(end.keyframe, link.number)
            self._save_keyframe(link.number, states)

    @contextmanager
    def dated_now(self, at: Millis) -> Iterator[None]:
        """Gives the computer's date to what is recorded at that time while no backend runs."""
        origin, self.origin = self.origin, datetime.now().astimezone() - timedelta(milliseconds=at)
        try:
            yield
        finally:
            self.origin = origin
        self.record([])

    def trim(self) -> None:
        """Deletes a few of the archived rows. Call it while `head.trimming` holds."""
        base = self.head.base.number
        with self._transaction(durable=False) as end:
            (first,) = self._sql.execute("SELECT min(number) FROM entries").fetchone()
            last = min(first + _TRIMMED_AT_ONCE, base)
            self._sql.execute("DELETE FROM entries WHERE number <= ?", (last,))
            self._sql.execute("DELETE FROM keyframes WHERE number < ?", (last,))
            end.head = replace(end.head, trimming=last < base)

    def shrink(self) -> None:
        """Gives the room of deleted rows back to the disk. It takes long."""
        with writing(self.folder):
            self._sql.execute("VACUUM")

    def close(self) -> None:
        self._resources.close()

    @property
    def _sql(self) -> Connection:
        return self._database.connection

    @contextmanager
    def _transaction(self, *, durable: bool) -> Iterator[_End]:
        end = _End(self._end.head, dict(self._end.states), self._end.keyframe, self._end.restarted)
        with writing(self.folder), self._database.transaction(durable=durable) as connection:
            self.reader.connection = connection
            yield end
            connection.execute("UPDATE head SET body = ?", (encode(end.head),))
        self._end = end

    def _open(self, end: _End, opening: Opening, at: Millis) -> None:
        if opening.plan:
            text, name = encode(opening.plan), opening.plan.station_file
            self._append(end, Notice(at, NoticeKind.STATION_CHANGED, detail=name, seal=seal(text)))
            self._sql.execute("INSERT INTO plans VALUES (?, ?)", (end.head.last.number, text))
        for kind, detail in opening.notices:
            self._append(end, Notice(at, kind, detail=detail))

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
        self._sql.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?)", row)
        end.head = replace(end.head, last=link)
        apply_step(end.states, step)
        # A large station's keyframes are rarer, so that an entry costs the same at any size.
        if number - end.keyframe >= max(KEYFRAME_EVERY, len(end.states)):
            self._save_keyframe(number, end.states)
            end.keyframe = number

    def _remember(self, end: _End, memory: Mapping[str, bytes]) -> None:
        former = {key: self._stored[key] for key in memory if key in self._stored}
        kept = {key: value for key, value in memory.items() if value}
        end.head = replace(end.head, memory=end.head.memory ^ checksum(former) ^ checksum(kept))
        if gone := [(key,) for key in former if key not in kept]:
            self._sql.executemany("DELETE FROM memory WHERE key = ?", gone)
        self._sql.executemany("REPLACE INTO memory VALUES (?, ?)", kept.items())

    def _keep(self, receipts: Mapping[str, Answer]) -> None:
        for request, answer in receipts.items():
            sql = "REPLACE INTO receipts (request, answer) VALUES (?, ?)"
            number = self._sql.execute(sql, (request, encode(answer))).lastrowid or 0
            if (too_old := number - RECEIPTS_KEPT) > 0:
                self._sql.execute("DELETE FROM receipts WHERE number <= ?", (too_old,))

    def _save_keyframe(self, number: int, states: Mapping[str, State]) -> None:
        row = (number, encode(list(states.values())))
        self._sql.execute("REPLACE INTO keyframes VALUES (?, ?)", row)


class Journal(Appender):
    """Begins a station's journal, or carries on with one of that very station file."""

    def __init__(
        self, folder: Path, station_file: Path, origin: datetime, diagram: Diagram | None = None
    ) -> None:
        header = describe_station(station_file, origin, diagram)

        def prepare(reader: JournalReader) -> Opening:
            if not is_same_file(reader.latest_header(), header):
                raise InputError.at(
                    reader.path, None, msg("was recorded with a different station file")
                )
            return as_it_is(reader)

        super().__init__(folder, header, prepare)


def describe_station(station_file: Path, origin: datetime, diagram: Diagram | None) -> Header:
    drawn = msgspec.Raw(msgspec.json.encode(diagram))
    return Header(station_file.name, read_text(station_file), origin, datetime.now(UTC), drawn)


def is_same_file(recorded: Header, given: Header) -> bool:
    return is_same_text(recorded.station_text, given.station_text)


def is_same_text(old: str, new: str) -> bool:
    """Whether two station files say the same in the same order.

    Comments and spacing may differ, and so may `places`, which only words the names.
    """

    def substance(text: str) -> str:
        return repr([item for item in tomllib.loads(text).items() if item[0] != "places"])

    try:
        return old == new or substance(old) == substance(new)
    except tomllib.TOMLDecodeError:
        return False


def _create_if_missing(folder: Path, header: Header) -> bool:
    path = folder / FILE
    if path.exists():
        return False
    if beside(path, WAL).exists():
        raise DamageError(path, msg("only its log is left"))
    text = encode(header)
    start = Link(0, chain("", text))
    with drafting(path, text, Head(start, start, header.origin)):
        pass
    publish(path)
    return True


def _check_writable(reader: JournalReader) -> Head:
    """Raises InputError unless the journal is sound, and no archive."""
    if reader.head().archive:
        raise InputError.at(reader.path, None, msg("is an archive, which is never written to"))
    verify_end(reader)
    return reader.head()
