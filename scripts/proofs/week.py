"""Seven days of trains, alarms and documented commands, worked through the real window."""

import gc
import os
import time
from contextlib import closing
from pathlib import Path

from PySide6.QtCore import QObject

from jop.client.desk import DrivenDesk
from jop.journal.reader import JournalReader
from jop.journal.verify import verify
from jop.journal.writer import KEYFRAME_EVERY
from jop.link.launch import BackendProcess
from jop.loading import find_station
from jop.protocol.terms import millis

from .rig import STATION, Rig, resident_mib

DAYS = 7
DAY = millis(24 * 3600)
SETTLING_DAYS = 2
"""Caches fill during these, so growth is counted from their end."""
MOST_GROWTH = {
    "backend, MiB": 5,
    "desk, MiB": 10,
    "desk, Python objects": 1000,
    "desk, Qt objects": 10,
    "saved state, bytes": 500,
}
SHIFT = """
train {number} from Adamov
VC L 4K
VC L4 1TK
wait 4m
UZ VZPK2
transmitter VZPK2
wait 301s
expect VZPK2 long-stuj unacknowledged
ack
ZUZ VZPK2
confirm
expect VZPK2 signal none
expect 4K lock none
expect 1TK occupancy free
pause 0.01s
"""
"""The pause lets Qt delete what its event loop would."""
SHIFT_TIME = millis(4 * 60 + 301)


def prove(rig: Rig, trains_a_day: int) -> None:
    findings, days = rig.findings, []
    with closing(DrivenDesk(find_station(STATION), rig.data, "cs")) as desk:
        for day in range(1, DAYS + 1):
            for _ in range(trains_a_day):
                findings.figures["trains"] += 1
                desk.run(SHIFT.format(number=int(findings.figures["trains"])))
                desk.wait(DAY // trains_a_day - SHIFT_TIME)
            days.append(_measure(desk, rig.data))
            findings.figures |= {f"day {day}: {name}": size for name, size in days[-1].items()}
    for name, most in MOST_GROWTH.items():
        growth = days[-1][name] - days[SETTLING_DAYS - 1][name]
        findings.require(growth <= most, f"grown by {growth:g}: {name}")
    with JournalReader(rig.data) as journal:
        findings.figures["entries"] = last = verify(journal).last.number
        findings.figures["entries read at start-up"] = read = last - journal.keyframe_before(last)
        findings.require(read <= KEYFRAME_EVERY, "start-up reads ever more of the journal")
        findings.figures["journal, MiB"] = round(journal.path.stat().st_size / 2**20, 1)
    for _ in range(1 + trains_a_day // 30):
        for name, data in (("a new", rig.data.with_name("new")), ("the week's", rig.data)):
            figure, seconds = f"fastest start-up on {name} journal, s", _start_up(data)
            findings.figures[figure] = min(findings.figures.get(figure, seconds), seconds)


def _measure(desk: DrivenDesk, data: Path) -> dict[str, float]:
    gc.collect()
    with JournalReader(data) as journal:
        saved = sum(map(len, journal.memory().values()))
    sizes = (
        resident_mib(desk.backend.pid),
        resident_mib(os.getpid()),
        len(gc.get_objects()),
        len(desk.desk.window.findChildren(QObject)),
        saved,
    )
    return dict(zip(MOST_GROWTH, sizes, strict=True))


def _start_up(data: Path) -> float:
    start = time.monotonic()
    with BackendProcess(STATION, data=data, virtual=True, traffic=False) as backend:
        backend.endpoint()
        return round(time.monotonic() - start, 2)
