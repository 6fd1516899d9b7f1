"""When each driver is next due, and who has which element in view."""

from collections import defaultdict
from collections.abc import Collection
from heapq import heappop, heappush

from jop.protocol.terms import Millis
from jop.simulation.world import Train, World


class Agenda:
    """Indexes the trains' `due` and `watching`, so that an event visits just those concerned."""

    def __init__(self, world: World) -> None:
        self._trains = world.trains
        self._watchers: dict[str, set[str]] = defaultdict(set)
        self._due: dict[str, tuple[Millis, int, str]] = {}
        """For each train that is due: when, its serial and its number."""
        self._heap: list[tuple[Millis, int, str]] = []
        """Those items, with earlier ones that `_due` no longer has."""

    def resume(self) -> None:
        """Builds itself again from the world."""
        for index in (self._watchers, self._due, self._heap):
            index.clear()
        for number, train in self._trains.items():
            for element in train.watching:
                self._watchers[element].add(number)
            self.schedule(train, train.due)

    def watching(self, element: str) -> Collection[str]:
        return self._watchers.get(element, ())

    def next_due(self) -> Millis | None:
        heap = self._heap
        while heap and self._due.get(heap[0][2]) is not heap[0]:
            heappop(heap)
        return heap[0][0] if heap else None

    def take(self, now: Millis) -> str | None:
        """Takes off the first train that is due by now, and gives its number."""
        if (due := self.next_due()) is None or due > now:
            return None
        return self._due.pop(heappop(self._heap)[2])[2]

    def schedule(self, train: Train, due: Millis | None) -> None:
        number, train.due = train.plan.number, due
        if due is None:
            self._due.pop(number, None)
        elif (item := (due, train.serial, number)) != self._due.get(number):
            self._due[number] = item
            heappush(self._heap, item)

    def watch(self, train: Train, elements: tuple[str, ...]) -> None:
        if elements != train.watching:
            for element in train.watching:
                self._watchers[element].remove(train.plan.number)
            for element in elements:
                self._watchers[element].add(train.plan.number)
            train.watching = elements
