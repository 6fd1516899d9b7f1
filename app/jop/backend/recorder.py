"""Gathers what is to be recorded, and holds it while the journal cannot be written."""

import time
from contextlib import suppress
from datetime import timedelta

from jop.backend.log import log, warn_seldom
from jop.dates import local
from jop.errors import InputError
from jop.journal.archive import take_request
from jop.journal.folder import GAP, WAL, beside, put_mark, remove
from jop.journal.lines import commands_done
from jop.journal.schema import WriteError
from jop.journal.writer import RECEIPTS_KEPT, Appender
from jop.protocol.actions import Answer, Control
from jop.protocol.events import Step
from jop.protocol.inputs import DeskCame, DeskLeft, Submit
from jop.protocol.record import Notice, NoticeKind, net_step
from jop.protocol.terms import Millis
from jop.text import printable

MAX_BACKLOG = 10_000
LONG_LOG = 64 * 1024 * 1024
"""Bytes of write-ahead log that only another program's open query can bring about."""
_TRIMMING_SECONDS = 0.05


class Recorder:
    def __init__(self, journal: Appender) -> None:
        self.journal = journal
        self.works = True
        self.items: list[Step | Notice] = []
        self.memory: dict[str, bytes] = {}
        self.receipts: dict[str, Answer] = {}
        self._lost = 0
        self._control = Control()
        self._cause = ""
        self._gap = journal.folder / GAP
        self._is_marked = self._gap.exists()

    @property
    def has_news(self) -> bool:
        return bool(self.items or self.receipts)

    def add(self, step: Step) -> None:
        """Holds a step, with a notice if it has handed control over."""
        notice = _handover_notice(self._control, step)
        self._control = step.control or self._control
        if notice is None:
            self.items.append(step)
        else:
            self.items += (step, notice) if isinstance(step.input, Submit) else (notice, step)

    def answer_to(self, request: str) -> Answer | None:
        """What a request was answered. A receipt that cannot be read is a failing journal."""
        try:
            return self.receipts.get(request) or self.journal.reader.receipt(request)
        except InputError as error:
            self._fail(error)
            return None

    def write(self, clock: Millis) -> None:
        try:
            self.journal.record(self.items, self.memory, receipts=self.receipts, clock=clock)
        except WriteError as error:
            self._fail(error)
            self._shed()
            return
        if not self.works:
            log.info("The journal can be written again")
        if self._is_marked:
            remove(self._gap)
        self.works, self._is_marked = True, False
        self.items, self.memory, self.receipts, self._lost = [], {}, {}, 0

    def tend(self, now: Millis) -> None:
        """Does the journal's chores: cuts off what has been archived, and watches its log."""
        journal = self.journal
        try:
            if link := take_request(journal.folder) if self.works else None:
                journal.cut_through(link, now)
                log.info("The entries up to %d have been archived", link.number)
            deadline = time.monotonic() + _TRIMMING_SECONDS
            while self.works and journal.head.trimming and time.monotonic() < deadline:
                journal.trim()
        except InputError as error:
            warn_seldom(f"Archiving has failed: {error}")
        with suppress(OSError):
            if beside(journal.reader.path, WAL).stat().st_size > LONG_LOG:
                warn_seldom(f"Another program holds {journal.reader.path} open, so its log grows")

    def require_all_written(self) -> None:
        """Raises InputError, with the commands that are lost, unless the last write has worked."""
        if self.works:
            return
        commands = [
            f"  {local(self.journal.origin + timedelta(milliseconds=step.at)):%Y-%m-%d %H:%M:%S}"
            f"  {printable(text)}"
            for step in self.items
            if isinstance(step, Step)
            for text in commands_done(step)
        ]
        count = len(self.items) + self._lost
        lost = f"{count} entries are lost, and nothing that they ordered will be in force"
        raise InputError("\n".join((self._cause, lost + (":" if commands else "."), *commands)))

    def _fail(self, error: InputError) -> None:
        if self.works or str(error) != self._cause:
            warn_seldom(str(error))
        self.works, self._cause = False, str(error)
        if not self._is_marked:
            with suppress(OSError):
                put_mark(self._gap)
                self._is_marked = True

    def _shed(self) -> None:
        """Bounds the backlog. The oldest entries give way to their net effect and a notice."""
        self.receipts = dict(list(self.receipts.items())[-RECEIPTS_KEPT:])
        if len(self.items) <= MAX_BACKLOG:
            return
        old, recent = self.items[: -MAX_BACKLOG // 2], self.items[-MAX_BACKLOG // 2 :]
        summary = net_step((item for item in old if isinstance(item, Step)), old[-1].at)
        # An earlier notice and summary are among the old items, and are not themselves a loss.
        self._lost += len(old) - (2 if self._lost else 0)
        self.items = [Notice(summary.at, NoticeKind.LOST, detail=str(self._lost)), summary, *recent]


def _handover_notice(before: Control, step: Step) -> Notice | None:
    """Says in words what a desk has done to control, if anything."""
    after = step.control
    if after is None or not isinstance(step.input, Submit | DeskCame | DeskLeft):
        return None
    if after.holder is None:
        return Notice(step.at, NoticeKind.CONTROL_GIVEN_UP, before.holder)
    if before.holder is None:
        return Notice(step.at, NoticeKind.CONTROL_TAKEN, after.holder)
    if before.holder != after.holder:
        return Notice(step.at, NoticeKind.TAKEN_OVER, after.holder, str(before.holder))
    kind = NoticeKind.HOLDER_BACK if after.present else NoticeKind.HOLDER_GONE
    return Notice(step.at, kind, after.holder)
