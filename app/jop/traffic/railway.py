"""The railway around a simulated station: its timetable, the dispatcher's papers, the people."""

from collections.abc import Mapping

from jop.dispatching.port import Dispatching
from jop.engine.ports import Port
from jop.protocol.terms import Millis
from jop.timetable.schedule import Schedule
from jop.traffic.people import People
from jop.traffic.trains import TimetabledTrains


class Railway:
    def __init__(
        self,
        schedule: Schedule,
        until: Millis | None = None,
        *,
        opens: bool = False,
        whole: bool = False,
        prudent: bool = True,
        tracks: Mapping[str, str] = {},
    ) -> None:
        """`prudent` is for the `People`, `tracks` for the log, and the rest for the trains."""
        self.dispatching: Dispatching = Dispatching(
            lambda: self.trains.schedule, schedule.station, until, tracks, simulated=True
        )
        people = People(self.dispatching, schedule.seed, prudent=prudent)
        self.trains = TimetabledTrains(schedule, people.book, until, opens=opens, whole=whole)
        self.ports: list[Port] = [self.dispatching, people]
        """In the order in which an engine is to have them."""
        if schedule.timetable:
            self.ports.append(self.trains)

    @property
    def unfinished(self) -> list[str]:
        """The numbers of the trains that have been announced, and have neither gone nor ended."""
        live = self.dispatching.log.live.values()
        return [entry.number for entry in live if entry.booked and not entry.ended]

    @property
    def is_over(self) -> bool:
        """Whether the timetable's last train has gone or ended."""
        return self.trains.next_due() is None and not self.unfinished
