"""How costs grow with the station. All in processor time, which other programs disturb least."""

from collections.abc import Callable
from contextlib import ExitStack
from datetime import datetime
from functools import partial
from pathlib import Path
from random import Random
from statistics import median

from jop.backend.engine import SIMULATION, Engine
from jop.backend.runner import Runner
from jop.journal.writer import Journal
from jop.loading import find_station, load_station
from jop.protocol.actions import Occupy
from jop.station.writing import station_text

from .figures import Reading
from .lines import line_of, name_in
from .timing import STATION, cpu_time, rounds

LONG, SHORT = 100, 10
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
    """Every section of the station is occupied and freed, on the line in a copy taken at random."""
    sections, random = list(load_station(find_station(STATION)).sections), Random(0)

    def prepare(copies: int) -> Callable[[], None]:
        file = _line_file(folder, copies)
        engine = Engine(load_station(file))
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


def _line_file(folder: Path, copies: int) -> Path:
    spec = line_of(load_station(find_station(STATION)).spec, copies)
    file = folder / f"line-of-{copies}.toml"
    file.write_text(station_text(spec), encoding="utf-8")
    return file
