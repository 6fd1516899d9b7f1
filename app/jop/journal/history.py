"""A run as its journal tells it, held in memory so that any moment can be looked up at once."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, TypeAlias

from msgspec.structs import replace

from jop.dates import MILLISECOND, local
from jop.journal.reader import JournalReader
from jop.journal.traces import Traces
from jop.protocol.events import Step
from jop.protocol.record import Entry, NoticeKind, apply_step
from jop.protocol.states import State
from jop.protocol.terms import Millis

KEYFRAME_EVERY = 100


class History:
    """A run's entries, with keyframes of its states. A rewind drops the entries that it undid."""

    def __init__(self, states: Iterable[State] = ()) -> None:
        """`states` are those before the first entry, where the beginning is missing."""
        self._opening = {state.id: state for state in states}
        self.end: Millis = 0
        self.rewinds: list[int] = []
        """The numbers of the entries that record a rewind."""
        self._clear()

    @property
    def start(self) -> Millis:
        return self.entries[0].step.at if self.entries else self.end

    def extend(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            if _is_rewind(entry):
                self.rewinds.append(entry.number)
                self._cut(entry.step.at)
            self._append(self._completed(entry))

    def reach(self, time: Millis) -> None:
        """Moves the end on to `time`, for a clock that has run on since the last entry."""
        self.end = max(self.end, time)

    def states_at(self, time: Millis) -> dict[str, State]:
        return self.states_after(self._count_until(time))

    def states_after(self, count: int) -> dict[str, State]:
        """The states as the first `count` of `entries` have left them."""
        keyframe = count // KEYFRAME_EVERY
        states = dict(self._keyframes[keyframe])
        for entry in self.entries[keyframe * KEYFRAME_EVERY : count]:
            apply_step(states, entry.step)
        return states

    def next_change(self, time: Millis) -> Millis:
        count = self._count_until(time)
        return self.entries[count].step.at if count < len(self.entries) else self.end

    def previous_change(self, time: Millis) -> Millis:
        count = self._count_until(time - 1)
        return self.entries[count - 1].step.at if count else self.start

    def origin_at(self, time: Millis) -> datetime:
        """The date of 0 on the station's clock, which a restart moves on."""
        if not self.origins:
            return datetime.now().astimezone()
        count = bisect_right(self.origins, time, key=lambda change: change[0])
        return self.origins[max(0, count - 1)][1]

    def date_of(self, time: Millis) -> datetime:
        return local(self.origin_at(time) + time * MILLISECOND)

    def time_of(self, date: datetime) -> Millis:
        """The station's time at a date.

        A date at which the backend was not running gives the moment of its restart.
        """
        time = (date - self.origin_at(0)) // MILLISECOND
        for since, origin in self.origins[1:]:
            later = (date - origin) // MILLISECOND
            # A clock that was set back leaves dates that only the later period has.
            if time > since or (time < self.start and later >= since):
                time = max(since, later)
        return time

    def number_at(self, time: Millis) -> int:
        """The number of the last entry up to that time, or else of the first."""
        return self.entries[max(self._count_until(time), 1) - 1].number if self.entries else 0

    def steps(self) -> Iterator[Step]:
        """The run's steps, as if it had never been rewound."""
        after_rewind = False
        for entry in self.entries:
            if not entry.notice and not after_rewind:
                yield entry.step
            after_rewind = _is_rewind(entry)

    def _clear(self) -> None:
        self.entries: list[Entry] = []
        self.end = 0
        self.origins: list[tuple[Millis, datetime]] = []
        self.traces = Traces()
        self._states = dict(self._opening)
        self._keyframes = [self._opening]

    def _cut(self, time: Millis) -> None:
        kept = self.entries[: self._count_until(time)]
        self._clear()
        for entry in kept:
            self._append(entry)

    def _completed(self, entry: Entry) -> Entry:
        """Makes the step after a rewind, which lists all states, end those that it leaves out."""
        if entry.notice or not self.entries or not _is_rewind(self.entries[-1]):
            return entry
        gone = self._states.keys() - {state.id for state in entry.step.states}
        return replace(entry, step=replace(entry.step, gone=tuple(gone)))

    def _append(self, entry: Entry) -> None:
        at = entry.step.at
        if not self.entries:
            self.traces.follow(Step(at, states=tuple(self._opening.values())))
        self.entries.append(entry)
        self.reach(at)
        self.traces.add(entry)
        apply_step(self._states, entry.step)
        if len(self.entries) % KEYFRAME_EVERY == 0:
            self._keyframes.append(dict(self._states))
        origin = entry.time - at * MILLISECOND
        if not self.origins or origin.isoformat() != self.origins[-1][1].isoformat():
            self.origins.append((at, origin))

    def _count_until(self, time: Millis) -> int:
        return bisect_right(self.entries, time, key=lambda entry: entry.step.at)


def _is_rewind(entry: Entry) -> bool:
    return entry.notice is not None and entry.notice.kind is NoticeKind.REWOUND


def read_history(reader: JournalReader, through: int | None = None) -> History:
    """Reads a journal on disk into a history.

    `through` is the number of the last entry to take, to see a run before it was rewound.
    """
    with reader.frozen():
        head = reader.head()
        history = History(reader.states_after(head.base.number).values())
    history.extend(reader.entries(through=head.last.number if through is None else through))
    if through is None:
        history.reach(head.clock)
    return history


class Excerpt(NamedTuple):
    """A part of a run that is to be saved as a script."""

    since: Millis
    until: Millis
    through: int | None = None
    """The last entry that counts, for a run that a rewind has undone."""


SaveScript: TypeAlias = Callable[[Excerpt, Path], None]
"""Writes an excerpt to a file as a script, or raises InputError.

That needs the interlocking, which a desk may not import, so the command line passes it in.
"""
