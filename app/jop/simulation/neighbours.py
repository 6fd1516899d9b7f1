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
        self._busy: set[str] = set()
        """The lines whose neighbour has a train to send or an answer to give."""

    def resume(self) -> None:
        """Builds its index again from the world."""
        self._busy = {name for name, each in self._world.neighbours.items() if _is_busy(each)}

    def has_waiting(self, number: str) -> bool:
        return any(plan.number == number for each in self._all_busy() for plan in each.waiting)

    def expect(self, plan: AddTrain) -> bool:
        """Gives a neighbour a train to send. False if the line has no far end, or too many wait."""
        waiting = self._world.neighbours[plan.origin].waiting
        if self._station.lines[plan.origin].entry is None or len(waiting) >= MAX_WAITING:
            return False
        self._change(plan.origin, waiting=(*waiting, plan))
        return True

    def work(self, line: str, worked: bool) -> None:
        self._change(line, worked=worked)
        self._report(NeighbourSays(line, Word.WORKED if worked else Word.UNWORKED))

    def hear(self, told: TellNeighbour, now: Millis) -> None:
        line, neighbour = told.line, self._world.neighbours[told.line]
        if told.asking != neighbour.asking:
            self._change(line, gives_at=now + ANSWER_TIME if told.asking else None)
        if neighbour.asked and not told.asked and told.direction is neighbour.direction:
            self._change(line, asks_at=now + ASK_AGAIN)
        self._change(line, direction=told.direction, asking=told.asking, asked=told.asked)

    def due_times(self, now: Millis) -> list[Millis]:
        """When, after now, a neighbour asks again or answers."""
        times = (time for each in self._all_busy() for time in (each.asks_at, each.gives_at))
        return [time for time in times if time is not None and time > now] if self._busy else []

    def run(self, now: Millis) -> None:
        """Lets each neighbour answer, ask for the line, or send its next train."""
        for name in sorted(self._busy):
            neighbour = self._world.neighbours[name]
            if neighbour.gives_at is not None and neighbour.gives_at <= now:
                self._change(name, gives_at=now + ANSWER_TIME)
                self._report(NeighbourSays(name, Word.GIVES))
            elif neighbour.waiting:
                self._send(self._station.lines[name], neighbour, now)

    def _send(self, line: Line, neighbour: Neighbour, now: Millis) -> None:
        if neighbour.direction is not line.outward:
            if line.entry and self._is_clear(line):
                self._change(line.id, waiting=neighbour.waiting[1:])
                self._trains.enter(neighbour.waiting[0], line.entry, now)
        elif not neighbour.asked and neighbour.asks_at <= now:
            self._change(line.id, asked=True)
            self._report(NeighbourSays(line.id, Word.ASKS))

    def _is_clear(self, line: Line) -> bool:
        """Whether a train may be sent: the line is free.

        At a station with no routes, the last one must have gone too, and none be leaving.
        """
        world = self._world
        if any(self._trains.is_on(s) or world.defects[s].false_occupancy for s in line.sections):
            return False
        return self._trains.lookout.has_routes or all(
            self._station.runs[train.runs[-1]].direction is line.outward
            and (train.leaves_at is None or self._trains.lookout.is_waiting(train))
            for train in world.trains.values()
        )

    def _change(self, line: str, **fields: object) -> None:
        self._world.neighbours.change(line, **fields)
        (self._busy.add if _is_busy(self._world.neighbours[line]) else self._busy.discard)(line)

    def _all_busy(self) -> Iterator[Neighbour]:
        return (self._world.neighbours[name] for name in self._busy)


def _is_busy(neighbour: Neighbour) -> bool:
    return bool(neighbour.waiting) or neighbour.gives_at is not None
