"""Gathers what is to be recorded, and holds it while the journal cannot be written."""

from jop.journal.writer import RECEIPTS_KEPT, Journal, WriteError
from jop.protocol.actions import Answer, Control
from jop.protocol.events import Step
from jop.protocol.inputs import DeskCame, DeskLeft, Submit
from jop.protocol.record import Notice, NoticeKind, net_step
from jop.protocol.terms import Millis

MAX_BACKLOG = 10_000


class Recorder:
    def __init__(self, journal: Journal) -> None:
        self.journal = journal
        self.works = True
        self.items: list[Step | Notice] = []
        self.memory: dict[str, bytes] = {}
        self.receipts: dict[str, Answer] = {}
        self._lost = 0
        self._control = Control()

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
        return self.receipts.get(request) or self.journal.reader.receipt(request)

    def write(self, clock: Millis) -> None:
        try:
            self.journal.record(self.items, self.memory, receipts=self.receipts, clock=clock)
        except WriteError:
            self.works = False
            self._shed()
        else:
            self.works = True
            self.items, self.memory, self.receipts, self._lost = [], {}, {}, 0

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
