"""A year in Prague, with nightly backups, monthly archiving, edits of the station and restarts.

The clock is virtual, and a day is thinned to a few trains. A possession must last through it all.
"""

import os
import shutil
import signal
import time
from contextlib import ExitStack
from datetime import datetime
from pathlib import Path

from jop.dates import MILLISECOND, local
from jop.journal.archive import archive
from jop.journal.copies import back_up
from jop.journal.reader import JournalReader
from jop.journal.verify import verify, verify_sequence
from jop.link.launch import BackendProcess
from jop.loading import find_station
from jop.protocol.actions import AddTrain, Order
from jop.protocol.messages import Advance, RequestBody
from jop.protocol.record import NoticeKind
from jop.protocol.states import SectionState, state_of
from jop.protocol.terms import DAY, HOUR, Result

from .rig import STATION, Rig, resident_mib

ZONE = "CET-1CEST,M3.5.0,M10.5.0/3"
TRAINS_A_DAY = 4
BACKUPS_KEPT = 7
POSSESSION = "rails lifted"


def prove(rig: Rig, days: int) -> None:
    """Archives twelve times, and restarts six times, however many `days` there are."""
    os.environ["TZ"] = ZONE
    time.tzset()
    year, found = _Year(rig), rig.findings
    year.do(Order("VYL", "6K", text=POSSESSION))
    for day in range(1, days + 1):
        year.work(day)
        year.back_up(day)
        if day * 12 // days > (day - 1) * 12 // days:
            year.archive()
        if day * 7 // (days + 1) > (day - 1) * 7 // (days + 1):
            year.restart(day)
    year.backend.stop()
    year.verify()
    found.figures["offsets from UTC shown"] = len(year.offsets)


class _Year:
    def __init__(self, rig: Rig) -> None:
        self._rig, self._found = rig, rig.findings
        self._home = rig.data.parent
        self._file = Path(shutil.copy(find_station(STATION), self._home / "station.toml"))
        self._archives: list[Path] = []
        self._edits = 0
        self._first_memory = 0.0
        self.offsets = set[object]()
        self._start()

    def do(self, body: RequestBody) -> None:
        answer = self._rig.ask(self._desk, body)
        self._found.require(answer.result is Result.DONE, f"{body} was not done: {answer}")

    def work(self, day: int) -> None:
        for train in range(TRAINS_A_DAY):
            self.do(Order("VC", "L", "2K"))
            self.do(Order("VC", "Lc2", "2aK"))
            self.do(Order("VC", "L2a", "1TK"))
            self.do(AddTrain(str(1000 + train), "Adamov"))
            self.do(Advance(DAY // TRAINS_A_DAY))
        shown, found = self._date(), self._found
        self.offsets.add(shown.utcoffset())
        found.require(shown.utcoffset() == local(shown).utcoffset(), "a time is not local")
        siding = state_of(self._desk.states, "6K", SectionState)
        found.require(siding.possession == POSSESSION, f"the possession is gone on day {day}")
        memory = resident_mib(self.backend.pid)
        self._first_memory = self._first_memory or memory
        found.note_most("backend, MiB", memory)
        found.note_most("its growth within a run, MiB", memory - self._first_memory)
        size = sum(each.stat().st_size for each in self._rig.data.iterdir()) / 2**20
        found.note_most("folder, MiB", size)
        if len(self._archives) < 2:
            found.note_most("folder in the first two months, MiB", size)

    def back_up(self, day: int) -> None:
        back_up(self._rig.data, self._home / f"backup-{day}")
        shutil.rmtree(self._home / f"backup-{day - BACKUPS_KEPT}", ignore_errors=True)
        self._found.figures["backups"] += 1

    def archive(self) -> None:
        self._archives.append(self._home / f"archive-{len(self._archives)}")
        archive(self._rig.data, self._archives[-1], self._date() - 12 * HOUR * MILLISECOND)

    def restart(self, day: int) -> None:
        """Stops or kills the backend in turn, and moves a label and renames a section meanwhile."""
        if self._edits % 2:
            os.kill(self.backend.pid, signal.SIGKILL)
        self._rig.hang_up(self._desk)
        self.backend.stop()
        self._edits += 1
        text = find_station(STATION).read_text("utf-8").replace("\nDTK =", f"\nDT{day} =")
        self._file.write_text(text.replace('"44,1"', f'"{44 + self._edits},1"'), "utf-8")
        self._start()

    def verify(self) -> None:
        with ExitStack() as stack:
            parts = [
                stack.enter_context(JournalReader(f)) for f in (*self._archives, self._rig.data)
            ]
            heads = [verify(each) for each in parts]
            verify_sequence(parts)
            kinds = [
                entry.notice.kind for each in parts for entry in each.entries() if entry.notice
            ]
        figures = self._found.figures
        figures["entries in one chain"], figures["archives"] = heads[-1].last.number, len(parts) - 1
        figures["changes of the station"] = kinds.count(NoticeKind.STATION_CHANGED)
        self._found.require(heads[0].base.number == 0, "the chain lacks its beginning")
        self._found.require(figures["changes of the station"] == self._edits, "an edit is missing")
        for kind in (NoticeKind.GAP, NoticeKind.LOST, NoticeKind.DATE_STEPPED):
            self._found.require(kind not in kinds, f"the record has a notice {kind}")

    def _start(self) -> None:
        backend = BackendProcess(str(self._file), data=self._rig.data, virtual=True, traffic=False)
        self.backend = self._rig.enter_context(backend)
        self._desk = self._rig.dial(self.backend.endpoint())
        self._first_memory = 0.0

    def _date(self) -> datetime:
        """As a desk that knows nothing of zones shows it."""
        return self._desk.clock.origin + self._desk.clock.now * MILLISECOND
