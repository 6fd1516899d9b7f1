"""Reads a process's children, processor time and memory from Linux's /proc."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path


def descendants(pid: int) -> Iterator[int]:
    """Lists a process's children and theirs, whichever thread has started them."""
    for thread in Path(f"/proc/{pid}/task").iterdir():
        with suppress(FileNotFoundError, ProcessLookupError):  # The thread has just ended.
            for child in map(int, (thread / "children").read_text().split()):
                yield child
                yield from descendants(child)


def processor_seconds(pid: int) -> tuple[float, float]:
    """Gives the process's own, and those of its children that have ended; see proc_pid_stat(5)."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    user, system, ended_user, ended_system = map(int, fields[11:15])
    tick = os.sysconf("SC_CLK_TCK")
    return (user + system) / tick, (ended_user + ended_system) / tick


def proportional_size(pid: int) -> float:
    """Gives the PSS in MiB: each resident page, divided among the processes that map it."""
    return _kib("Pss", Path(f"/proc/{pid}/smaps_rollup").read_text()) / 1024


def shares_with_others(pids: Sequence[int], library: str) -> bool:
    """Whether a process besides these has pages of the library in memory.

    If none has, their shares add up to at least what any one of them has resident.
    """
    mappings = [_mappings_of(pid, library) for pid in pids]
    shares = sum(_kib("Pss", each) for each in mappings)
    return shares < 0.95 * max(_kib("Rss", each) for each in mappings)


def arguments_of(pid: int) -> list[bytes]:
    return Path(f"/proc/{pid}/cmdline").read_bytes().split(b"\0")


def _mappings_of(pid: int, library: str) -> str:
    entries = re.split(r"^(?=[0-9a-f]+-)", Path(f"/proc/{pid}/smaps").read_text(), flags=re.M)
    return "".join(entry for entry in entries if library in entry.partition("\n")[0])


def _kib(field: str, text: str) -> int:
    return sum(map(int, re.findall(rf"^{field}: +(\d+) kB", text, re.M)))
