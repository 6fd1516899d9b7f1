"""How costs grow with the station. All in processor time, which other programs disturb least."""

from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime
from functools import partial
from pathlib import Path
from random import Random
from statistics import median

from jop.backend.runner import Runner
from jop.engine.engine import Engine
from jop.engine.rerun import execute
from jop.interlocking.core import Interlocking, InterlockingSnapshot
from jop.journal.writer import Journal
from jop.loading import find_station, load_station
from jop.protocol.actions import SIMULATION, AddTrain, Occupy
from jop.protocol.events import Step
from jop.protocol.field import Detected
from jop.protocol.terms import HOUR, Direction, Occupancy, Result
from jop.station.model import Station
from jop.station.writing import station_text
from jop.training.day import run_day

from .figures import Reading
from .lines import line_of, name_in
from .timing import STATION, cpu_time, rounds

LONG, SHORT = 100, 10
TRAINS_A_STATION = 2
_GAP_MS = 100


def route_derivation(folder: Path, effort: float) -> Reading:
    loads = [partial(load_station, _line_file(folder, copies)) for copies in (LONG, SHORT)]
    samples = [[cpu_time(load) for load in loads] for _ in rounds(5, effort)]
    long, short = map(median, zip(*samples, strict=True))
    return Reading(long, short)


def event_cost(folder: Path, effort: float) -> Reading:
    def in_memory(engine: Engine, _file: Path) -> Callable[[], object]:
        return lambda: (engine.take_steps(), engine.take_memory())

    return _events(folder, effort, in_memory)


def recorded_event(folder: Path, effort: float) -> Reading:
    with ExitStack() as stack:

        def on_disk(engine: Engine, file: Path) -> Callable[[], object]:
            journal = Journal(file.with_suffix(""), file, datetime.now().astimezone())
            return Runner(engine, stack.enter_context(journal), virtual=True).commit

        return _events(folder, effort / 2, on_disk)._replace(note="event_cost with the journal")


def _events(
    folder: Path, effort: float, collector: Callable[[Engine, Path], Callable[[], object]]
) -> Reading:
    """Each section with no train is occupied and freed, on the line in a copy taken at random."""
    station, random = load_station(find_station(STATION)), Random(0)
    tracks = [each.id for each in station.sections.values() if each.platform][:TRAINS_A_STATION]
    sections = [section for section in station.sections if section not in tracks]

    def prepare(copies: int) -> Callable[[], None]:
        file = _line_file(folder, copies)
        engine = Engine(load_station(file))
        _put_trains_down(engine, [name_in(n, each) for n in range(copies) for each in tracks])
        collect = collector(engine, file)
        collect()

        def sweep() -> None:
            for section in sections:
                name = name_in(random.randrange(copies), section)
                for occupied in (True, False):
                    engine.advance(engine.now + _GAP_MS)
                    engine.act(Occupy(name, occupied), SIMULATION)
                    collect()

        return sweep

    sweeps = prepare(LONG), prepare(1)
    samples = [[cpu_time(sweep) for sweep in sweeps] for _ in rounds(40, effort)]
    long, one = (1e6 * median(each) / (2 * len(sections)) for each in zip(*samples, strict=True))
    return Reading(long, one)


def _put_trains_down(engine: Engine, sections: list[str]) -> None:
    for number, section in enumerate(sections, 1):
        answer = engine.act(AddTrain(str(number), section, Direction.L), SIMULATION)
        if answer.result is not Result.DONE:
            raise RuntimeError(f"No train could be put on {section}: {answer.obstacles[0]}")


def snapshot(_folder: Path, effort: float) -> Reading:
    """Saves the interlocking and restores another moment of a busy morning, against an event."""
    steps: list[Step] = []
    day = run_day(STATION, start=6 * HOUR, length=2 * HOUR, keep=steps.extend)
    station, random = day.run.engine.station, Random(0)
    moments = _moments(station, steps)
    interlocking = Interlocking(station)
    detected = [each.id for each in station.sections.values() if each.spec.detected]

    def save_and_restore(chosen: list[InterlockingSnapshot]) -> None:
        for moment in chosen:
            interlocking.snapshot()
            interlocking.restore(moment)

    def events() -> None:
        for section in detected:
            for occupancy in (Occupancy.OCCUPIED, Occupancy.FREE):
                interlocking.step(Detected(section, occupancy))

    def from_rows() -> None:
        rows = interlocking.store.rows()
        interlocking.restore(
            InterlockingSnapshot(interlocking.now, interlocking.store.decode(rows))
        )

    def sample() -> tuple[float, float, float]:
        chosen = random.choices(moments, k=20)
        saving = cpu_time(partial(save_and_restore, chosen)) / len(chosen)
        return saving, cpu_time(from_rows), cpu_time(events) / (2 * len(detected))

    samples = [sample() for _ in rounds(100, effort)]
    saving, stored, event = (1e6 * median(each) for each in zip(*samples, strict=True))
    return Reading(saving, event, f"By way of JSON, running every rule anew: {stored:,.0f} µs")


def _moments(station: Station, steps: list[Step]) -> list[InterlockingSnapshot]:
    """A snapshot after each of the steps' inputs."""
    interlocking, moments = Interlocking(station), []
    for step in steps:
        execute(interlocking, step)
        moments.append(interlocking.snapshot())
    return moments


def _line_file(folder: Path, copies: int) -> Path:
    spec = line_of(load_station(find_station(STATION)).spec, copies)
    file = folder / f"line-of-{copies}.toml"
    file.write_text(station_text(spec), encoding="utf-8")
    return file
