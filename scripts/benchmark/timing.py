"""What the measurements share."""

import time
from collections.abc import Callable, Sequence
from math import ceil

STATION = "lipova"
FULL_HD = 1920, 1080
PATIENCE_SECONDS = 60


def rounds(full: int, effort: float) -> range:
    return range(ceil(full * effort))


def elapsed(work: Callable[[], object], clock: Callable[[], float] = time.perf_counter) -> float:
    start = clock()
    work()
    return clock() - start


def cpu_time(work: Callable[[], object]) -> float:
    return elapsed(work, time.process_time)


def p99(samples: Sequence[float]) -> float:
    return sorted(samples)[ceil(0.99 * len(samples)) - 1]
