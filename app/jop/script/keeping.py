"""Keeps a headless script's journal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from jop.backend.engine import Engine
from jop.journal.writer import Journal
from jop.protocol.events import Step
from jop.station.drawing import draw

_BATCH = 500
"""Steps in one transaction. Nobody acts on a script's answers, so none need wait for the disk."""


@contextmanager
def keeping(
    folder: Path, station_file: Path, engine: Engine
) -> Iterator[Callable[[list[Step]], None]]:
    """Gives what takes the engine's steps. All are on record when the block ends."""
    held: list[Step] = []

    def write() -> None:
        steps, held[:] = held[:], []
        journal.record(steps, engine.take_memory(), clock=engine.now)

    def keep(steps: list[Step]) -> None:
        held.extend(steps)
        if len(held) >= _BATCH:
            write()

    origin = datetime.now().astimezone()
    with Journal(folder, station_file, origin, draw(engine.station)) as journal:
        try:
            yield keep
        finally:
            write()
