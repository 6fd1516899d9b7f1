"""Runs each rule again whenever something that it has read changes, or a time it awaits comes.

Rules read memory through a `Table` and the clock through `reached`, and both take note of who
asks. So nobody keeps lists of dependencies or timers, and the cost of an event depends only on
what it touches.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from enum import IntEnum, auto
from heapq import heappop, heappush
from typing import Any, Generic, TypeAlias, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from jop.protocol.terms import Millis


class Phase(IntEnum):
    """No rule runs while one of an earlier phase is due: what restricts precedes what permits."""

    STATION = auto()
    PASSAGE = auto()
    POINTS = auto()
    ROUTE = auto()
    CALLING_ON = auto()
    LINE = auto()
    STACK = auto()
    """Before Stůj, which must not count a break between a route and the one that follows it."""
    STUJ = auto()
    ASPECT = auto()
    PENDING = auto()
    SOUND = auto()
    SHOW = auto()


Job: TypeAlias = tuple[Phase, str]
"""A rule, and the id of what it is to run for."""

Entry = TypeVar("Entry", bound=Struct)


class Scheduler:
    def __init__(self) -> None:
        self.now: Millis = 0
        self.running: Job | None = None
        self._due: list[Job] = []
        self._timers: list[tuple[Millis, Job]] = []
        self._queued: set[Job | tuple[Millis, Job]] = set()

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
        """Runs rules until none has anything left to change."""
        while self._timers and self._timers[0][0] <= self.now:
            timer = heappop(self._timers)
            self._queued.remove(timer)
            self.wake(timer[1])
        while self._due:
            self.running = heappop(self._due)
            self._queued.remove(self.running)
            run(self.running)
        self.running = None


class Table(Generic[Entry]):
    """Immutable entries by id. An id with no entry reads as `blank`."""

    def __init__(
        self,
        scheduler: Scheduler,
        kind: type[Entry],
        blank: Entry | None = None,
        wakes: Phase | None = None,
    ) -> None:
        self.kind = kind
        self.changed: set[str] = set()
        self._scheduler = scheduler
        self._blank = blank
        self._wakes = wakes
        self._entries: dict[str, Entry] = {}
        self._readers: dict[str, set[Job]] = defaultdict(set)

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self._entries))

    def __getitem__(self, key: str) -> Entry:
        if job := self._scheduler.running:
            self._readers[key].add(job)
        return self._entries.get(key) or self._blank or self._entries[key]

    def get(self, key: str | None) -> Entry | None:
        """The entry, if there is one. A rule is not told of one that appears later."""
        return self[key] if key is not None and key in self._entries else None

    def put(self, key: str, entry: Entry | None) -> None:
        if entry == self._entries.get(key, self._blank):
            return
        if entry is None:
            self._entries.pop(key, None)
        else:
            self._entries[key] = entry
        self.changed.add(key)
        for job in self._readers.pop(key, ()):
            self._scheduler.wake(job)
        if self._wakes:
            self._scheduler.wake((self._wakes, key))

    def change(self, key: str, **fields: Any) -> None:
        self.put(key, replace(self[key], **fields))

    def wake_all(self) -> None:
        """Wakes the rule that looks after each entry, if the table has one."""
        if self._wakes:
            for key in self._entries:
                self._scheduler.wake((self._wakes, key))
