"""Shares the scenes of a round among processes, and gives their outcomes in order."""

import gc
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from multiprocessing.pool import IMapIterator
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import NamedTuple, TypeAlias

from jop.errors import InputError
from jop.language import msg
from jop.loading import load_station
from jop.station.model import Station
from jop.verify.bounds import Round
from jop.verify.scenes import Focus, Scene, scenes
from jop.verify.search import Outcome, search


class Job(NamedTuple):
    """Names a scene. A worker lists the scenes for itself, as a station is dear to send."""

    file: Path
    bounds: Round
    focus: Focus
    scene: int


Searcher: TypeAlias = Callable[[Sequence[Job]], Iterator[Outcome]]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def searching(processes: int) -> Iterator[Searcher]:
    """Gives a function that does jobs. However the block ends, the workers end with it."""
    if processes == 1:
        _listed.cache_clear()
        yield lambda jobs: map(_do, jobs)
        return
    others = set(multiprocessing.active_children())
    with multiprocessing.get_context("spawn").Pool(processes, _prepare) as pool:
        workers = set(multiprocessing.active_children()) - others
        yield lambda jobs: (_next(each, workers) for each in [pool.imap(_do, jobs)] * len(jobs))


def _next(outcomes: "IMapIterator[Outcome]", workers: set[BaseProcess]) -> Outcome:
    """Waits for an outcome. A pool would wait for ever for that of a worker that was killed."""
    while all(worker.is_alive() for worker in workers):
        with suppress(multiprocessing.TimeoutError):
            return outcomes.next(timeout=1)
    raise InputError(msg("A worker has been ended, so the search is not whole. Try fewer --jobs."))


def _prepare() -> None:
    """Leaves Ctrl-C to the parent, and spares the search most sweeps for garbage."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(100_000, 2)


@lru_cache(maxsize=1)
def _listed(file: Path, bounds: Round, focus: Focus) -> tuple[Station, list[Scene]]:
    station = load_station(file, unchecked=True)
    return station, scenes(station, bounds, focus)


def _do(job: Job) -> Outcome:
    station, listed = _listed(job.file, job.bounds, job.focus)
    return search(station, listed[job.scene], job.bounds)
