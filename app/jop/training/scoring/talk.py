"""Slips on the telephone, and a train that is sent onto a line without the neighbour's word."""

from collections.abc import Iterator

from msgspec import Struct

from jop.protocol.actions import Fault
from jop.protocol.calls import Call, Phrase
from jop.protocol.events import Step
from jop.protocol.inputs import Submit
from jop.protocol.states import (
    AlarmKind,
    AlarmState,
    CrossingState,
    LineState,
    State,
    States,
    TrainState,
)
from jop.protocol.terms import MINUTE, STATION, AlarmStatus, Millis
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.format import Exercise
from jop.training.scoring.criterion import overtime
from jop.training.scoring.delay import MOST as MOST_FOR_A_TRAIN
from jop.training.scoring.safety import POINTS as UNSAFE_POINTS

TO_ANSWER = 2 * MINUTE
TO_REPORT = 5 * MINUTE
"""A fault, or a train's clearance."""
MAY_WAIT = 15 * MINUTE
"""A train that the dispatcher keeps at the neighbour."""
TO_NOTICE = 45_000
"""A train that leaves sooner after the block has failed may have had its signal."""
POINTS = {
    Reason.UNANSWERED: 1,
    Reason.UNANNOUNCED: 1,
    Reason.MISSPOKEN: 2,
    Reason.UNREPORTED: 5,
    Reason.NO_CLEARANCE: 5,
}
MOST_OF_A_KIND = 5
"""Slips of one kind that are charged."""

_FAULTS = (
    *(AlarmKind.DEGRADED, AlarmKind.FAULT, AlarmKind.INFORMATION, AlarmKind.POINTS_LOST),
    *(AlarmKind.SIGNAL_DARK, AlarmKind.BLOCK, AlarmKind.INTERLOCKING, AlarmKind.MAINS),
)


class _Owed(Struct):
    """Something that the dispatcher has yet to say."""

    reason: Reason
    since: Millis
    subject: str
    line: str = ""


class _TalkMemory(Struct):
    found: list[Finding] = []
    owed: list[_Owed] = []
    reported: list[str] = []
    """The elements whose present faults the maintainer knows of."""
    announced: list[str] = []
    accepted: list[str] = []
    """The trains that a neighbour has accepted."""
    permitted: dict[str, str] = {}
    """Those that the dispatcher has, each with its line."""
    blocks: dict[str, Millis] = {}
    """Since when the block of each such line has been failed."""


class Talk:
    def __init__(self, exercise: Exercise) -> None:
        self._station = exercise.station
        self._booked = {working.number for working in exercise.timetable if not working.shunts}
        self.memory = _TalkMemory()

    def findings(self, now: Millis) -> Iterator[Finding]:
        still = (finding for owed in self.memory.owed for finding in self._charge(owed, now))
        reasons: list[Reason] = []
        for finding in (*self.memory.found, *still):
            reasons.append(finding.reason)
            if finding.reason not in POINTS or reasons.count(finding.reason) <= MOST_OF_A_KIND:
                yield finding

    def see(self, step: Step, before: States, after: States) -> None:
        memory = self.memory
        if isinstance(step.input, Call):
            self._hear(step.input, step.at)
        elif isinstance(step.input, Submit) and isinstance(step.input.action, Fault):
            self._fault(step.input.action, step.at)
        for state in step.states:
            if isinstance(state, TrainState):
                self._follow(before.get(state.id), state, step.at, after)
            elif isinstance(state, AlarmState) and state.kind in _FAULTS:
                self._alarm(state, after[state.element], step.at)
            elif isinstance(state, LineState) and state.failed:
                memory.blocks.setdefault(state.id, step.at)
            elif isinstance(state, LineState):
                memory.blocks.pop(state.id, None)
        for key in step.gone:
            if isinstance(alarm := before.get(key), AlarmState) and alarm.kind in _FAULTS:
                self._settle(Reason.UNREPORTED, alarm.element, step.at)

    def _hear(self, call: Call, at: Millis) -> None:
        memory, subject = self.memory, call.subject
        if call.mistaken:
            self._slip(Reason.MISSPOKEN, at, call.line, subject)
        elif call.outgoing:
            self._said(call, at)
        elif call.answers:
            self._owe(_Owed(Reason.UNANSWERED, at, subject, call.line))
        elif call.phrase is Phrase.ACCEPT:
            memory.accepted.append(subject)
        elif call.phrase in (Phrase.REPAIRED, Phrase.NO_FAULT):
            memory.reported = [name for name in memory.reported if name != subject]

    def _said(self, call: Call, at: Millis) -> None:
        memory, subject = self.memory, call.subject
        self._settle(Reason.UNANSWERED, subject, at)
        match call.phrase:
            case Phrase.EXPECTED | Phrase.OFFER:
                memory.announced.append(subject)
            case Phrase.ACCEPT:
                memory.permitted[subject] = call.line
            case Phrase.CLEARANCE:
                memory.permitted.pop(subject, None)
                self._settle(Reason.NO_CLEARANCE, subject, at)
            case Phrase.FAULT:
                memory.reported.append(subject)
                self._settle(Reason.UNREPORTED, subject, at)
            case Phrase.WAIT | Phrase.REFUSE:
                self._owe(_Owed(Reason.TRAIN_DELAYED, at, subject, call.line))

    def _fault(self, fault: Fault, at: Millis) -> None:
        """Notes a section's fault, which raises no alarm."""
        if not fault.failed:
            self._settle(Reason.UNREPORTED, fault.element, at)
        elif fault.element in self._station.sections and fault.element not in self.memory.reported:
            self._owe(_Owed(Reason.UNREPORTED, at, fault.element))

    def _alarm(self, alarm: AlarmState, element: State, at: Millis) -> None:
        """Notes a fault. That of a crossing with no failed part is the interlocking's."""
        is_own = not isinstance(element, CrossingState) or bool(element.failed)
        if alarm.status is AlarmStatus.RETURNED:
            self._settle(Reason.UNREPORTED, alarm.element, at)
        elif is_own and alarm.raised == at and alarm.element not in self.memory.reported:
            self._owe(_Owed(Reason.UNREPORTED, at, alarm.element))

    def _follow(self, was: object, train: TrainState, at: Millis, after: States) -> None:
        memory, number, sections = self.memory, train.number, self._station.sections
        if not isinstance(was, TrainState):
            self._settle(Reason.TRAIN_DELAYED, number, at)
        if not (train.standing and isinstance(was, TrainState) and was.section == train.section):
            self._settle(Reason.UNANSWERED, number, at)
        if not isinstance(was, TrainState):
            return
        left, onto = sections[was.section].spec.line, sections[train.section].spec.line
        if left and not onto and number in memory.permitted:
            self._owe(_Owed(Reason.NO_CLEARANCE, at, number, memory.permitted.pop(number)))
        if not onto or left:
            return
        since = memory.blocks.get(onto)
        if since is not None and at >= since + TO_NOTICE and number not in memory.accepted:
            about = Category.SAFETY, UNSAFE_POINTS, "offer and acceptance", onto, number
            memory.found.append(Finding(at, Reason.NOT_ACCEPTED, *about))
        elif number in self._booked and number not in memory.announced and since is None:
            self._slip(Reason.UNANNOUNCED, at, onto, number)
        memory.announced = [each for each in memory.announced if each != number]
        memory.accepted = [each for each in memory.accepted if each != number]

    def _owe(self, owed: _Owed) -> None:
        if all((e.reason, e.subject) != (owed.reason, owed.subject) for e in self.memory.owed):
            self.memory.owed.append(owed)

    def _settle(self, reason: Reason, subject: str, at: Millis) -> None:
        for owed in [e for e in self.memory.owed if (e.reason, e.subject) == (reason, subject)]:
            self.memory.owed.remove(owed)
            self.memory.found += self._charge(owed, at)

    def _charge(self, owed: _Owed, until: Millis) -> Iterator[Finding]:
        time, reason = until - owed.since, owed.reason
        if reason is Reason.TRAIN_DELAYED:
            if points := overtime(time, MAY_WAIT, MOST_FOR_A_TRAIN):
                about = points, "timetable", owed.line, owed.subject, time // 1000
                yield Finding(owed.since, reason, Category.DELAY, *about)
        elif time > (TO_ANSWER if reason is Reason.UNANSWERED else TO_REPORT):
            yield self._finding(reason, owed.since, owed.line, owed.subject, time)

    def _slip(self, reason: Reason, at: Millis, line: str, subject: str) -> None:
        self.memory.found.append(self._finding(reason, at, line, subject, 0))

    def _finding(
        self, reason: Reason, at: Millis, line: str, subject: str, time: Millis
    ) -> Finding:
        subject = self._station.name if subject == STATION else subject
        element, train = (subject, "") if reason is Reason.UNREPORTED else (line, subject)
        about = POINTS[reason], "calls", element, train, time // 1000, subject
        return Finding(at, reason, Category.PROCEDURE, *about)
