"""A day of the timetable: simulating it, and seeking in its journal."""

import time
from datetime import datetime
from functools import partial
from pathlib import Path
from random import Random
from statistics import median

from jop.journal.reader import JournalReader
from jop.journal.writer import Journal
from jop.loading import find_station
from jop.protocol.events import Step
from jop.protocol.record import apply_step
from jop.protocol.states import State
from jop.protocol.terms import DAY
from jop.training.day import run_day

from .figures import Reading
from .timing import STATION, elapsed, p99, rounds


def simulation(_folder: Path, _effort: float) -> Reading:
    began = time.perf_counter()
    day = run_day(STATION)
    day.run.engine.advance(DAY)  # The last train may have left before midnight.
    seconds = time.perf_counter() - began
    if day.stranded:
        raise RuntimeError(f"The day was not worked to its end; stranded: {day.stranded}")
    return Reading(seconds, DAY / 1000, f"{day.trains} trains and shunting moves")


def seek(folder: Path, effort: float) -> Reading:
    steps: list[Step] = []
    run_day(STATION, keep=steps.extend)
    with Journal(folder, find_station(STATION), datetime.now().astimezone()) as journal:
        journal.record(steps)
    random = Random(0)
    with JournalReader(folder) as reader:
        moments = (random.randrange(DAY) for _ in rounds(300, effort))
        seeks = [elapsed(partial(reader.states_at, moment)) for moment in moments]
        whole = elapsed(partial(_read_through, reader))
    note = f"Median: {1000 * median(seeks):.1f} ms; {len(steps):,} entries"
    return Reading(1000 * p99(seeks), 1000 * whole, note)


def _read_through(reader: JournalReader) -> None:
    states: dict[str, State] = {}
    for entry in reader.entries():
        apply_step(states, entry.step)
