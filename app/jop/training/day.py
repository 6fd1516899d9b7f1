"""A whole day with no window, worked by the simulated dispatcher."""

from collections.abc import Callable
from time import perf_counter

from msgspec import Struct
from msgspec.structs import replace

from jop.errors import InputError
from jop.language import msg
from jop.loading import find_station
from jop.protocol.events import Step
from jop.protocol.terms import DAY, Millis
from jop.protocol.training import Assessment
from jop.script.headless import HeadlessDriver
from jop.traffic.faults import Rates
from jop.training.autopilot import OVERRUN, Autopilot
from jop.training.exercise_run import ExerciseRun, own_day


class Summary(Struct, frozen=True):
    trains: int
    """Shunting moves included."""
    stranded: tuple[str, ...]
    """Those that never left."""
    simulated: Millis
    seconds: float
    """Of real time."""
    assessment: Assessment
    run: ExerciseRun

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
    keep: Callable[[list[Step]], None] | None = None,
) -> Summary:
    """Works a day at a bundled station or a path. `keep` is given the steps, as for a journal."""
    day = own_day(find_station(station), start, seed)
    if not day.timetable:
        raise InputError.at(day.station_file, None, msg("has no timetable beside it"))
    began = perf_counter()
    run = ExerciseRun(
        replace(day, trains_for=length, faults=dict(faults or {})), watched=bool(keep)
    )

    def feed(steps: list[Step]) -> None:
        if keep and steps:
            keep(steps)

    driver = HeadlessDriver(run.engine, feed)
    Autopilot(driver, run.railway).work(length + OVERRUN)
    return Summary(
        trains=len(run.schedule.services(0, length)),
        stranded=tuple(run.railway.unfinished),
        simulated=run.engine.now,
        assessment=run.assessment(),
        seconds=perf_counter() - began,
        run=run,
    )
