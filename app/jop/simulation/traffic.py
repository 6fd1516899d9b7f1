"""Steady traffic for a station that has no timetable."""

from random import Random

from jop.protocol.actions import AddTrain, Stimulus
from jop.protocol.terms import Direction, Millis
from jop.simulation.source import Source
from jop.station.model import Station
from jop.timetable.model import FIRST_AFTER

INTERVAL = (180_000, 330_000)


def regular_traffic(station: Station, start: Millis = 0, seed: int = 0) -> Source:
    return _RegularTraffic(station, start, seed)


class _RegularTraffic:
    """Short stopping trains from each line in turn. Those running in direction L are odd."""

    def __init__(self, station: Station, start: Millis, seed: int) -> None:
        self._lines = [line for line in station.lines.values() if line.entry]
        self._random = Random(seed)
        self._due = start + FIRST_AFTER
        # Counting on from the start keeps the numbers of a restarted station apart.
        self._count = start // INTERVAL[0]

    def next_due(self) -> Millis | None:
        return self._due if self._lines else None

    def take(self, now: Millis) -> list[Stimulus]:
        line = self._lines[self._count % len(self._lines)]
        number = 4700 + 2 * (self._count % 2000) + (line.outward is Direction.S)
        self._count += 1
        self._due = now + self._random.randint(*INTERVAL)
        return [AddTrain(str(number), line.id, length=self._random.choice((30, 45, 60)))]
