"""The neighbouring stations, which ask for the line direction and send trains in."""

from collections.abc import Callable, Iterator

from jop.protocol.actions import AddTrain
from jop.protocol.field import Indication, NeighbourSays, TellNeighbour, Word
from jop.protocol.terms import Millis
from jop.simulation.trains import Trains
from jop.simulation.world import Neighbour, World
from jop.station.model import Line, Station

MAX_WAITING = 20
"""Trains that a neighbour holds for one line."""
ANSWER_TIME = 10_000
ASK_AGAIN = 60_000


class Neighbours:
    def __init__(
        self, station: Station, world: World, trains: Trains, report: Callable[[Indication], None]
    ) -> None:
        self._station = station
        self._world = world
        self._trains = trains
        self._report = report
        self._busy = {name for name, each in world.neighbours.items() if _has_business(each)}

    def has_waiting(self, number: str) -> bool:
        return any(plan.number == number for each in self._all_busy() for plan in each.waiting)

    def expect(self, plan: AddTrain) -> bool:
        """False if the line has no far end to come from, or too many trains wait there."""
        neighbour = self._of(plan.origin)
        if self._station.lines[plan.origin].entry is None or len(neighbour.waiting) >= MAX_WAITING:
            return False
        neighbour.waiting.append(plan)
        return True

    def work(self, line: str, worked: bool) -> None:
        self._of(line).worked = worked
        self._report(NeighbourSays(line, Word.WORKED if worked else Word.UNWORKED))

    def hear(self, told: TellNeighbour, now: Millis) -> None:
        neighbour = self._of(told.line)
        if told.asking != neighbour.asking:
            neighbour.gives_at = now + ANSWER_TIME if told.asking else None
        if neighbour.asked and not told.asked and told.direction is neighbour.direction:
            neighbour.asks_at = now + ASK_AGAIN
        neighbour.direction, neighbour.asking = told.direction, told.asking
        neighbour.asked = told.asked

    def next_due(self, now: Millis) -> Millis | None:
        times = (time for each in self._all_busy() for time in (each.asks_at, each.gives_at))
        return min((time for time in times if time is not None and time > now), default=None)

    def run(self, now: Millis) -> None:
        busy, self._busy = sorted(self._busy), set()
        for name in busy:
            line, neighbour = self._station.lines[name], self._world.neighbours[name]
            if neighbour.gives_at is not None and neighbour.gives_at <= now:
                neighbour.gives_at = now + ANSWER_TIME
                self._report(NeighbourSays(name, Word.GIVES))
            elif neighbour.waiting:
                self._send(line, neighbour, now)
            if _has_business(neighbour):
                self._busy.add(name)
            # The world is saved whole at each change, so it keeps nothing that goes without saying.
            if neighbour == Neighbour(direction=line.outward.opposite):
                del self._world.neighbours[name]

    def _send(self, line: Line, neighbour: Neighbour, now: Millis) -> None:
        if neighbour.direction is not line.outward:
            if line.entry and self._is_clear(line):
                self._trains.enter(neighbour.waiting.pop(0), line.entry, now)
        elif not neighbour.asked and neighbour.asks_at <= now:
            neighbour.asked = True
            self._report(NeighbourSays(line.id, Word.ASKS))

    def _is_clear(self, line: Line) -> bool:
        """With no routes, a train follows only when the last has gone and none is leaving."""
        world = self._world
        if any(self._trains.on_section[s] or s in world.false_occupancy for s in line.sections):
            return False
        return self._trains.lookout.has_routes or all(
            self._station.runs[train.runs[-1]].direction is line.outward
            and (train.leaves_at is None or self._trains.lookout.is_waiting(train))
            for train in world.trains.values()
        )

    def _of(self, line: str) -> Neighbour:
        self._busy.add(line)
        return self._world.neighbours.setdefault(line, Neighbour())

    def _all_busy(self) -> Iterator[Neighbour]:
        return (self._world.neighbours[name] for name in self._busy)


def _has_business(neighbour: Neighbour) -> bool:
    return bool(neighbour.waiting) or neighbour.gives_at is not None
