"""100 desks, one of which asks for ever more and reads nothing."""

import statistics
import time
from contextlib import closing

from jop.protocol.actions import MAX_NOTE, Order
from jop.protocol.messages import PROTOCOL, Hello
from jop.protocol.terms import Role

from .rig import Desk, Rig, resident_mib
from .wire import Wire

DESKS = 100
CHANGES_A_HELLO = 4
TURNS = 6
MOST_GROWTH_MIB = 50
MOST_SLOWING = 2
FEWEST_TO_TIME = 1000
"""With fewer changes than this, the machine's own noise would decide."""


def prove(rig: Rig, changes: int) -> None:
    backend, figures = rig.launch(virtual=True), rig.findings.figures
    desks = [rig.dial(backend.endpoint()) for _ in range(DESKS - 1)]
    rig.until(lambda: all(desk.live for desk in desks))
    key = rig.key("deaf", Role.OBSERVER)

    alone = _spread(rig, desks, changes // TURNS)
    figures["backend before, MiB"] = before = resident_mib(backend.pid)
    with closing(Wire(backend.endpoint(), key, deaf=True)) as deaf:
        beside = []
        for turn in range(1, TURNS + 1):
            beside += _spread(rig, desks, changes // TURNS, deaf)
            figures[f"backend after {turn}/{TURNS}, MiB"] = now = resident_mib(backend.pid)
            rig.findings.require(now - before < MOST_GROWTH_MIB, "the backend keeps growing")
    alone += _spread(rig, desks, changes // TURNS)

    figures["changes that reached every reading desk"] = len(alone + beside)
    for name, times in (("without", alone), ("with", beside)):
        figures[f"median {name} the deaf desk, ms"] = round(statistics.median(times), 1)
        figures[f"slowest {name} it, ms"] = round(max(times), 1)
    is_slowed = statistics.median(beside) > MOST_SLOWING * statistics.median(alone)
    rig.findings.require(changes < FEWEST_TO_TIME or not is_slowed, "the others were slowed")
    rig.until(lambda: all(desk.live and desk.states == desks[0].states for desk in desks))


def _spread(rig: Rig, desks: list[Desk], changes: int, deaf: Wire | None = None) -> list[float]:
    """The milliseconds from each command until the last of the desks shows it."""
    times = []
    for number in range(changes):
        if deaf and number % CHANGES_A_HELLO == 0:
            deaf.send(Hello(PROTOCOL))
        start = time.monotonic()
        _show_everywhere(rig, desks, rig.random.randbytes(MAX_NOTE // 2).hex())
        times.append((time.monotonic() - start) * 1000)
    return times


def _show_everywhere(rig: Rig, desks: list[Desk], text: str) -> None:
    rig.ask(desks[0], Order("STIT", "1K", text=text))
    rig.until(lambda: all(desk.note_on("1K") == text for desk in desks))
