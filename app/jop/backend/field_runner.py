"""A runner for a station on a real field, whose train log follows the timetable if it has one."""

from collections.abc import Sequence
from dataclasses import replace

from jop.backend.runner import Runner
from jop.dispatching.port import Dispatching
from jop.engine.engine import Engine
from jop.journal.writer import Appender
from jop.protocol.field import Indication
from jop.protocol.terms import Millis
from jop.timetable.schedule import Schedule


class FieldRunner(Runner):
    def __init__(self, schedule: Schedule, journal: Appender, report: Sequence[Indication]) -> None:
        self._schedule, station = schedule, schedule.station
        ports = [Dispatching(lambda: self._schedule, station)]
        engine = Engine(station, ports, simulated=False, memory=journal.memory, report=report)
        super().__init__(engine, journal)

    def time_of_day_moved(self, by: Millis) -> None:
        self._schedule = replace(self._schedule, start=self._schedule.start + by)
