"""Kills the backend at random moments under load, and holds the journal against the answers."""

import os
import signal
import time
from collections import defaultdict
from collections.abc import Mapping
from threading import Timer

from msgspec.structs import replace

from jop.journal.reader import JournalReader
from jop.journal.verify import verify
from jop.protocol.actions import Answer, Confirm, Order
from jop.protocol.messages import Advance, RequestBody
from jop.protocol.record import NoticeKind, apply_step
from jop.protocol.states import (
    PENDING,
    CauseKind,
    CrossingState,
    PendingState,
    SectionState,
    SignalState,
    State,
)
from jop.protocol.terms import Aspect

from .rig import Desk, Rig, is_turned_back

IN_FLIGHT = 8
LONGEST_LIFE = 0.4
KILL = getattr(signal, "SIGKILL", signal.SIGTERM)
ORDERS = (
    *(Order("VC", start, end) for start, end in (("L", "1K"), ("Lc2", "2aK"), ("S", "4K"))),
    *(Order(name, start) for name in ("STUJ", "DN", "DN", "RC") for start in ("L", "Lc2", "S")),
    Order("PN", "DL"),
    Order("UZ", "VZPK2"),
    Order("ZUZ", "VZPK2"),
    Order("STIT", "6K"),
)


def prove(rig: Rig, kills: int) -> None:
    load, findings = _Load(rig), rig.findings
    start_up = 0.0
    for number in range(1, kills + 1):
        launched, backend = time.monotonic(), rig.launch(virtual=True, traffic=True)
        if number % 10 == 0:
            # Late in the start-up, which is when the journal is opened and recovered.
            time.sleep(start_up * rig.random.uniform(0.7, 1))
            os.kill(backend.pid, KILL)
            findings.figures["kills aimed at start-up"] += 1
        else:
            desk = load.join(backend.endpoint())
            start_up = time.monotonic() - launched
            load.work_until_killed(desk, backend.pid)
        backend.stop()
        findings.figures["kills"] += 1
    desk = load.join(rig.launch(virtual=True).endpoint())
    rig.until(lambda: load.collect(desk) == 0)
    load.compare_with_journal()
    _check_restarts(rig)


class _Load:
    """Each order has its request's id as its text, by which it is found in the journal."""

    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self._findings = rig.findings
        self._sent: dict[str, RequestBody] = {}
        self._answers: dict[str, Answer] = {}
        self._open: set[str] = set()
        self._confirmed = 0

    def join(self, endpoint: str) -> Desk:
        """Looks at the restarted station, and repeats the latest requests, answered or not."""
        desk = self._rig.dial(endpoint)
        self._rig.until(lambda: desk.live)
        self._findings.require(not _is_any_clear(desk.states), "a signal was clear after a restart")
        self._open.update(list(self._sent)[-2 * IN_FLIGHT :])
        for request in sorted(self._open, key=int):
            desk.send(self._sent[request], request)
            self._findings.figures["requests repeated after a restart"] += 1
        return desk

    def work_until_killed(self, desk: Desk, pid: int) -> None:
        killer = Timer(self._rig.random.uniform(0, LONGEST_LIFE), os.kill, (pid, KILL))
        killer.start()
        self._rig.until(lambda: not self._top_up(desk))
        killer.join()
        self._findings.figures["kills with a signal clear"] += _is_any_clear(desk.states)
        self._findings.figures["requests unanswered at a kill"] += len(self._open)
        self._rig.hang_up(desk)

    def collect(self, desk: Desk) -> int:
        """Gives the number of requests that are still open."""
        for request, answer in desk.answers.items():
            self._open.discard(request)
            if not is_turned_back(answer):
                same = self._answers.setdefault(request, answer) == answer
                self._findings.require(same, f"the repeat of {request} got another answer")
        desk.answers.clear()
        return len(self._open)

    def compare_with_journal(self) -> None:
        recorded: dict[RequestBody, list[Answer]] = defaultdict(list)
        for _, acted in self._rig.acts():
            if isinstance(acted.action, Order | Confirm) and not is_turned_back(acted.answer):
                recorded[acted.action].append(acted.answer)
        for action, answers in recorded.items():
            self._findings.require(len(answers) == 1, f"{action} was applied twice")
        for request, answer in self._answers.items():
            if not isinstance(body := self._sent[request], Advance):
                self._findings.require(answer in recorded[body], f"{body} was answered and lost")
                self._findings.figures["commands answered"] += 1
                self._findings.figures["confirmations among them"] += isinstance(body, Confirm)

    def _top_up(self, desk: Desk) -> bool:
        while self.collect(desk) < IN_FLIGHT:
            request = str(len(self._sent))
            self._sent[request] = self._choose(desk, request)
            if not desk.send(self._sent[request], request):
                break
            self._open.add(request)
        desk.listen()
        return desk.live

    def _choose(self, desk: Desk, request: str) -> RequestBody:
        random, pending = self._rig.random, desk.states.get(PENDING)
        if isinstance(pending, PendingState) and pending.number > self._confirmed:
            self._confirmed = pending.number
            return Confirm(pending.number, pending.revision)
        if random.random() < 0.2:
            return Advance(random.randrange(10_000))
        return replace(random.choice(ORDERS), text=request)


def _check_restarts(rig: Rig) -> None:
    """The first step of each run holds every state, as the backend has recovered it."""
    states: dict[str, State] = {}
    before = None
    with JournalReader(rig.data) as journal:
        rig.findings.figures["entries verified"] = verify(journal).last.number
        for entry in journal.entries():
            apply_step(states, entry.step)
            if entry.notice and entry.notice.kind is NoticeKind.STARTED:
                before = _lasting(states)
            elif before:
                lost = before - _lasting(states)
                rig.findings.require(not lost, f"the restart at entry {entry.number} lost {lost}")
                before = None


def _lasting(states: Mapping[str, State]) -> set[object]:
    kept: set[object] = set()
    for state in states.values():
        if isinstance(state, SectionState):
            kept.add((state.id, state.lock, state.note))
        elif isinstance(state, CrossingState):
            kept.update((state.id, cause) for cause in state.causes if cause.kind is CauseKind.UZ)
    return kept


def _is_any_clear(states: Mapping[str, State]) -> bool:
    signals = (state for state in states.values() if isinstance(state, SignalState))
    return any(each.aspect is not Aspect.STOP for each in signals)
