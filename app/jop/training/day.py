"""A whole day with no window, worked by the simulated dispatcher."""

from collections.abc import Callable
from time import perf_counter

from msgspec import Struct
from msgspec.structs import replace

from jop.errors import InputError
from jop.loading import find_station
from jop.protocol.events import Step
from jop.protocol.terms import DAY, HOUR, Millis
from jop.protocol.training import Assessment
from jop.script.headless import HeadlessDriver
from jop.training.session import Session, free_running
from jop.training.traffic.autopilot import Autopilot
from jop.training.traffic.faults import Rates

OVERRUN = 2 * HOUR
"""How long the last trains are given to leave."""


class Summary(Struct, frozen=True):
    trains: int
    """Shunting moves included."""
    stranded: tuple[str, ...]
    """Those that never left."""
    simulated: Millis
    seconds: float
    """Of real time."""
    assessment: Assessment
    session: Session

    @property
    def speed(self) -> float:
        """As a multiple of real time."""
        return self.simulated / 1000 / self.seconds


def run_day(
    station: str,
    seed: int = 0,
    *,
    start: Millis = 0,
    length: Millis = DAY,
    faults: Rates | None = None,
    keep: Callable[[list[Step]], None] = lambda steps: None,
) -> Summary:
    """`station` is a bundled name or a path. `keep` is given every step, as for a journal."""
    day = free_running(find_station(station), start, seed)
    if not day.timetable:
        raise InputError.at(day.station_file, None, "has no timetable beside it")
    began = perf_counter()
    session = Session(replace(day, trains_for=length, faults=dict(faults or {})))

    def feed(steps: list[Step]) -> None:
        session.feed(steps)
        if steps:
            keep(steps)

    driver = HeadlessDriver(session.engine, feed)
    autopilot = Autopilot(driver, session.schedule, length)
    autopilot.work(length + OVERRUN)
    return Summary(
        trains=len(session.schedule.calls(0, length)),
        stranded=tuple(autopilot.unfinished),
        simulated=session.engine.now,
        assessment=session.assessment(),
        seconds=perf_counter() - began,
        session=session,
    )
