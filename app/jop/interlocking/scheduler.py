"""Runs each rule again when something that it has read changes, or a time that it awaits comes.

Theory of operation
-------------------

A *rule* is a function that looks after one element, such as "should this signal clear?". A *job*
is a rule together with the id of its element. No rule says what it depends on. Instead, while a
job runs, the scheduler notes it down at the two places where it can learn anything:

- A `TrackedTable` notes the job as a reader of each key that it asks for, whether or not there is
  an entry, and of the set of keys if it iterates. A change to the table wakes those readers and
  forgets them. They are noted again when they run, so a job follows what it needs now.
- `reached(time)` answers whether a time has come. If not, it sets a timer that wakes the job then.

`settle` runs the woken jobs, lowest `Phase` first, until none is left. What a job writes wakes
others, or itself, so the end is a fixed point: running any rule once more would change nothing.
Because a job of an earlier phase goes first even if it was woken later, a rule that permits
(clearing a signal) runs only when those that restrict (dropping it, giving Stůj) are up to date.
Jobs of one phase run in the order of their ids, which makes a run repeatable.

Rules see two things that are not tracked. `Site.now` is for stamping an entry; comparing it with
a time, in place of `reached`, would set no timer. `Site.turned` names the section whose detection
is being dealt with; it is read together with that section's entry, which does the waking.
`Site.newly_set` only hides it from a route that is younger.

Readers and timers are not memory. Since each rule is at its fixed point between inputs, running
every rule once rebuilds them without changing an entry. That is done at a start, and after
restoring saved rows; `Subscriptions` is a copy that spares a restore in memory that work. A reader
or timer that is no longer needed costs one idle run of its job, and does no other harm.
"""

from collections import defaultdict
from collections.abc import Callable, ItemsView, Iterator, ValuesView
from enum import IntEnum, auto
from heapq import heappop, heappush
from typing import NamedTuple, TypeAlias

from jop.protocol.terms import Millis
from jop.store import Entry, Table


class Phase(IntEnum):
    """The kinds of rule, in the order in which they run."""

    STATION = auto()
    PASSAGE = auto()
    POINTS = auto()
    ROUTE = auto()
    CALLING_ON = auto()
    LINE = auto()
    STACK = auto()
    """Before Stůj, which must not count a break between a route and the one that follows it."""
    STUJ = auto()
    CROSSING_ALARMS = auto()
    ASPECT = auto()
    PENDING = auto()
    SOUND = auto()
    SHOW = auto()


Job: TypeAlias = tuple[Phase, str]
"""A rule, and the id of what it is to run for."""

_Readers: TypeAlias = dict[str, set[Job]]

MOST_RUNS = 20_000
"""For each job that an input wakes. Rules that undo each other are an error, not a hang."""

_KEYS = ""
"""Stands for the set of a table's keys, among the things that are read. No entry has this key."""


class Subscriptions(NamedTuple):
    """Which jobs wait for what: for each table its readers by key, and the timers."""

    readers: tuple[dict[str, frozenset[Job]], ...] = ()
    timers: tuple[tuple[Millis, Job], ...] = ()


class Scheduler:
    def __init__(self) -> None:
        self.now: Millis = 0
        self.running: Job | None = None
        self._readers: list[_Readers] = []
        self._due: list[Job] = []
        self._timers: list[tuple[Millis, Job]] = []
        self._queued: set[Job | tuple[Millis, Job]] = set()

    def new_readers(self) -> _Readers:
        """The place in which one more table notes its readers."""
        self._readers.append(defaultdict(set))
        return self._readers[-1]

    def wake(self, job: Job) -> None:
        if job not in self._queued:
            self._queued.add(job)
            heappush(self._due, job)

    def reached(self, time: Millis) -> bool:
        """Whether the time has come. If not, the running rule runs again when it does."""
        if time <= self.now:
            return True
        if self.running and (timer := (time, self.running)) not in self._queued:
            self._queued.add(timer)
            heappush(self._timers, timer)
        return False

    def next_timer(self) -> Millis | None:
        return self._timers[0][0] if self._timers else None

    def settle(self, run: Callable[[Job], None]) -> None:
        """Runs the jobs that are woken or whose time has come, until none is left."""
        while self._timers and self._timers[0][0] <= self.now:
            timer = heappop(self._timers)
            self._queued.remove(timer)
            self.wake(timer[1])
        runs_left = MOST_RUNS * (1 + len(self._due))
        while self._due:
            if not (runs_left := runs_left - 1):
                raise RuntimeError(f"The rules do not settle; among them is {self._due[0]}")
            self.running = heappop(self._due)
            self._queued.remove(self.running)
            run(self.running)
        self.running = None

    def subscriptions(self) -> Subscriptions:
        """A copy of the readers and timers, for use between inputs, when no job is woken."""
        readers = (
            dict(zip(each, map(frozenset, each.values()), strict=True)) for each in self._readers
        )
        return Subscriptions(tuple(readers), tuple(self._timers))

    def restore(self, now: Millis, saved: Subscriptions) -> None:
        self.now, self._due = now, []
        self._timers, self._queued = list(saved.timers), set(saved.timers)
        for readers in self._readers:
            readers.clear()
        for readers, jobs in zip(self._readers, saved.readers, strict=False):
            readers.update(zip(jobs, map(set, jobs.values()), strict=True))


class TrackedTable(Table[Entry]):
    """A table that wakes the jobs that have read what changes in it."""

    def __init__(
        self,
        scheduler: Scheduler,
        kind: type[Entry],
        blank: Entry | None = None,
        wakes: Phase | None = None,
    ) -> None:
        """`wakes` is the phase of a rule that looks after each entry, from its first appearance."""
        super().__init__(kind, blank)
        self._scheduler = scheduler
        self._wakes = wakes
        self._readers = scheduler.new_readers()

    def __iter__(self) -> Iterator[str]:
        """The keys in sorted order, which does not depend on how the table came to hold them."""
        if job := self._scheduler.running:
            self._readers[_KEYS].add(job)
        return iter(sorted(self._entries))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __getitem__(self, key: str) -> Entry:
        if job := self._scheduler.running:
            self._readers[key].add(job)
        return self._entries.get(key) or self._blank or self._entries[key]

    def get(self, key: str | None) -> Entry | None:
        if key is None:
            return None
        # An entry's own rule is woken anyway. Noting it would keep every past train's number.
        if (job := self._scheduler.running) and job != (self._wakes, key):
            self._readers[key].add(job)
        return self._entries.get(key)

    def values(self) -> ValuesView[Entry]:
        return {key: self[key] for key in self}.values()

    def items(self) -> ItemsView[str, Entry]:
        return {key: self[key] for key in self}.items()

    def put(self, key: str, entry: Entry | None) -> None:
        if entry == self._entries.get(key, self._blank):
            return
        count = len(self._entries)
        super().put(key, entry)
        wake = self._scheduler.wake
        for job in self._readers.pop(key, ()):
            wake(job)
        if len(self._entries) != count:
            for job in self._readers.pop(_KEYS, ()):
                wake(job)
        if self._wakes:
            wake((self._wakes, key))

    def wake_all(self) -> None:
        """Wakes the rule that looks after each entry, if the table has one."""
        if self._wakes:
            for key in self._entries:
                self._scheduler.wake((self._wakes, key))
