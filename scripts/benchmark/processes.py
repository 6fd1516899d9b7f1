"""The desk from outside: how soon it is up, what it weighs, and what it costs while idle."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from jop.link.launch import BackendProcess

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
    with sound_device(folder), _window(*_BARE) as bare, _window(*_DESK) as desk:
        time.sleep(_SETTLE_SECONDS)
        others = ", ".join(f"{_role(pid)} {_resident(pid):.0f} MiB" for pid in _children(desk))
        return Reading(_resident(desk), _resident(bare), f"Not counted: {others}")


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
    own, of_ended = _times(desk)
    sound = of_ended + sum(_times(pid)[0] for pid in _children(desk))
    return {"desk": own, "sound child": sound, "backend": _times(backend)[0]}


def _times(pid: int) -> tuple[float, float]:
    user, system, ended_user, ended_system = (int(n) for n in _stat(pid)[11:15])
    tick = os.sysconf("SC_CLK_TCK")
    return (user + system) / tick, (ended_user + ended_system) / tick


def _resident(pid: int) -> float:
    return int(_stat(pid)[21]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def _stat(pid: int) -> list[str]:
    """The fields of proc_pid_stat(5), from the third on."""
    return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()


def _children(pid: int) -> list[int]:
    return [int(n) for n in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]


def _role(pid: int) -> str:
    return "backend" if b"\0serve\0" in Path(f"/proc/{pid}/cmdline").read_bytes() else "sound child"
