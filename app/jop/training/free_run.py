"""A simulated station that is simply started: its own day, for as long as it is left running."""

from collections.abc import Mapping
from dataclasses import replace

from jop.engine.engine import Engine
from jop.engine.ports import Port
from jop.protocol.terms import Millis
from jop.protocol.training import Training
from jop.timetable.schedule import Schedule
from jop.traffic.board import Board
from jop.traffic.faults import RandomFaults
from jop.traffic.pedestrians import Arrivals, BlindUsers, WaitingCount
from jop.traffic.railway import Railway
from jop.traffic.trains import RegularTrains


class FreeRun:
    def __init__(
        self, schedule: Schedule, memory: Mapping[str, bytes] | None = None, *, traffic: bool = True
    ) -> None:
        """With `memory` it carries on after a restart. With no timetable, regular trains come."""
        station, seed = schedule.station, schedule.seed
        arrivals = Arrivals(station, seed, schedule.start)
        self.faults = RandomFaults(station, seed, {}, heal=False)
        self.railway = Railway(schedule if traffic else replace(schedule, timetable=()), opens=True)
        self._trains = self.railway.trains
        self._people = WaitingCount(arrivals) if traffic else None
        self._board = Board()
        self._has_timetable = traffic and bool(schedule.timetable)
        ports: list[Port] = [self.faults, *self.railway.ports]
        if self._people:
            ports += [] if schedule.timetable else [RegularTrains(station, seed)]
            ports += BlindUsers(arrivals), self._people
        self.engine = Engine(station, ports, memory=memory)

    def follow_time_of_day(self, by: Millis) -> None:
        """Keeps the timetable to the time of day, which has moved that far against the clock."""
        if self._has_timetable:
            self._trains.follow_time_of_day(self._trains.schedule.start + by, self.engine.now)

    def report(self) -> Training:
        """What the desks are told besides the states."""
        people = self._people.counts(self.engine.now) if self._people else ()
        return Training(self._board.bookings(self.engine, self._trains.schedule), people)
