"""The desk from outside: how soon it is up, what it weighs, and what it costs while idle."""

import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from jop.link.launch import BackendProcess

from . import proc
from .figures import Reading
from .surroundings import child, first_line, sound_device
from .timing import STATION, rounds

_BARE = ("bare",)
_DESK = "desk", "--station", STATION
_SETTLE_SECONDS = 5
"""The desk starts its sound child after the first picture."""
_IDLE_SECONDS = 30


def start(_folder: Path, effort: float) -> Reading:
    def time_to_picture(arguments: tuple[str, ...]) -> float:
        began = time.perf_counter()
        with _window(*arguments):
            return time.perf_counter() - began

    first, _ = time_to_picture(_DESK), time_to_picture(_BARE)
    pairs = [(time_to_picture(_DESK), time_to_picture(_BARE)) for _ in rounds(9, effort)]
    ours, bare = map(median, zip(*pairs, strict=True))
    return Reading(ours, bare, f"The first start, which makes the keys: {first:.2f} s")


def memory(folder: Path, _effort: float) -> Reading:
    """Weighs one side after the other, since side by side they would halve each other's Qt."""
    with sound_device(folder):
        (bare, bare_is_shared), (ours, is_shared) = _weigh(_BARE), _weigh(_DESK)
    total, baseline = sum(ours.values()), sum(bare.values())
    shares = ", ".join(f"{part} {size:.1f}" for part, size in ours.items())
    without = (total - ours["backend"]) / baseline
    note = f"PSS in MiB: {shares}; without the backend the ratio is {without:.2f}"
    if is_shared or bare_is_shared:
        note += ". DISTORTED: another program was sharing Qt's pages"
    return Reading(total, baseline, note)


def _weigh(arguments: tuple[str, ...]) -> tuple[dict[str, float], bool]:
    """Gives the PSS of a window's processes by their role, and whether others share its Qt."""
    with _window(*arguments) as window:
        time.sleep(_SETTLE_SECONDS)
        children, sizes = list(proc.descendants(window)), defaultdict[str, float](float)
        sizes["desk"] = proc.proportional_size(window)
        for pid in children:
            role = "backend" if b"serve" in proc.arguments_of(pid) else "sound child"
            sizes[role] += proc.proportional_size(pid)
        return sizes, proc.shares_with_others([window, *children], "libQt6Core")


def idle_cpu(folder: Path, effort: float) -> Reading:
    with (
        sound_device(folder) as device,
        BackendProcess(STATION, traffic=False) as backend,
        _window("desk", "connect", backend.endpoint()) as desk,
    ):
        time.sleep(_SETTLE_SECONDS)
        began, before = time.monotonic(), _spent(desk, backend.pid)
        time.sleep(_IDLE_SECONDS * effort)
        seconds, after = time.monotonic() - began, _spent(desk, backend.pid)
    shares = {part: (after[part] - before[part]) / seconds for part in after}
    parts = ", ".join(f"{part} {share:.2%}" for part, share in shares.items())
    return Reading(sum(shares.values()), 1, f"Of a core: {parts}; with {device}")


@contextmanager
def _window(*arguments: str) -> Iterator[int]:
    """Gives the process's id once it has painted."""
    program = str(Path(__file__).with_name("windows.py"))
    with child([sys.executable, "-P", program, *arguments]) as process:
        first_line(process)
        yield process.pid


def _spent(desk: int, backend: int) -> dict[str, float]:
    """Processor seconds. Those of sound children that have ended are booked on the desk."""
    own, of_ended = proc.processor_seconds(desk)
    sound = of_ended + sum(proc.processor_seconds(pid)[0] for pid in proc.descendants(desk))
    return {"desk": own, "sound child": sound, "backend": proc.processor_seconds(backend)[0]}
