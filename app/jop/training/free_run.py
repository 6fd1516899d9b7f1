"""A station that is simply started: its own day, for as long as it is left running."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from jop.backend.engine import Engine
from jop.protocol.events import Step
from jop.protocol.terms import HOUR, Millis
from jop.protocol.training import Training
from jop.timetable.schedule import Schedule
from jop.training.history import History
from jop.training.traffic.board import Board
from jop.training.traffic.faults import RandomFaults
from jop.training.traffic.pedestrians import Arrivals, WaitingCount
from jop.training.traffic.sources import daily_schedule, daily_traffic

DEPTH = 2 * HOUR
"""How far back it can be rewound. The journal has the rest."""


class _Run(NamedTuple):
    engine: Engine
    faults: RandomFaults
    people: WaitingCount | None

    def see(self, step: Step) -> None:
        if self.people:
            self.people.feed(step)


class FreeRun:
    """A coach for a backend."""

    def __init__(
        self,
        engine: Engine,
        station_file: Path,
        time_of_day: Millis,
        memory: Mapping[str, bytes] | None = None,
        *,
        traffic: bool = True,
    ) -> None:
        """`time_of_day` is the engine's present moment, and `memory` what it was made from."""
        schedule, people = Schedule(engine.station, ()), None
        if traffic:
            schedule = daily_schedule(engine, station_file, time_of_day)
            engine.sources += daily_traffic(engine, schedule)
            arrivals = Arrivals(engine.station, schedule.seed, schedule.start, engine.now)
            people = WaitingCount(arrivals)
        faults = RandomFaults(engine.station, schedule.seed, {}, engine.now)
        engine.sources.append(faults)
        self.history = History(_Run(engine, faults, people), [schedule], memory, DEPTH)
        self._board = Board(schedule)

    def report(self) -> Training:
        engine, _, people = self.history.run
        return Training(self._board.bookings(engine), people.counts(engine.now) if people else ())

    def begin(self) -> bool:
        return False

    def finish(self) -> bool:
        return False

    def review(self, trainee: str) -> bool:
        return False

    def rewind(self, to: Millis) -> None:
        self.history.rewind(to)
