"""What the trainee has done well: the work that is on record, less what a finding is about."""

from collections.abc import Mapping, Sequence

from msgspec import Struct

from jop.protocol.actions import Order
from jop.protocol.calls import Call
from jop.protocol.events import Outcome, Step
from jop.protocol.states import AlarmState, States, TrainState
from jop.protocol.terms import AlarmStatus, Millis, Result
from jop.protocol.training import Category, Finding, Merits, Reason
from jop.station.model import Station
from jop.training.scoring.criterion import acts_of_people, documented

_ROUTES = ("VC", "PC")
_AGAINST_ROUTES = {Reason.REFUSED, Reason.WRONG_LINE, Reason.WRONG_TRACK, Reason.TOO_LONG}
_AGAINST_DOCUMENTED = {Reason.EXPIRED, Reason.NEEDLESS_ORDER}
_AGAINST_CALLS = {
    *(Reason.UNANSWERED, Reason.UNANNOUNCED, Reason.NO_CLEARANCE),
    *(Reason.MISSPOKEN, Reason.UNREPORTED),
}


class _WorkMemory(Struct):
    trains: list[str] = []
    routes: int = 0
    documented: dict[str, int] = {}
    calls: int = 0
    alarms: int = 0
    slowest: Millis = 0


class Work:
    """Counts what has been done."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self.memory = _WorkMemory()

    def see(self, step: Step, before: States) -> None:
        memory = self.memory
        for acted in acts_of_people(step):
            if isinstance(acted.action, Order) and acted.answer.result is Result.DONE:
                memory.routes += acted.action.name in _ROUTES
        for name in (event.order.name for event in documented(step, Outcome.CONFIRMED)):
            memory.documented[name] = memory.documented.get(name, 0) + 1
        memory.calls += isinstance(step.input, Call) and step.input.outgoing
        for state in step.states:
            if isinstance(state, AlarmState) and state.status is AlarmStatus.ACKNOWLEDGED:
                self._seen(before.get(state.id), step.at)
        for was in map(before.get, step.gone):
            if isinstance(was, AlarmState) and any(acts_of_people(step)):
                self._seen(was, step.at)
            elif isinstance(was, TrainState) and self._station.sections[was.section].spec.line:
                memory.trains += [was.number] * (was.number not in memory.trains)

    def merits(self, findings: Sequence[Finding], stuj: Mapping[str, Millis]) -> Merits:
        """`stuj` is each crossing's time of Stůj.

        A pitfall, a missed goal or an unsafe act may be due to any command, so after one no
        command is praised.
        """
        memory, reasons = self.memory, {each.reason for each in findings}
        lost = {each.category for each in findings}
        blamed = {name for each in findings for name in (each.train, each.element)}
        is_safe = Category.SAFETY not in lost
        is_right = is_safe and not reasons & {Reason.PITFALL, Reason.GOAL_MISSED}
        alarms = 0 if Category.ALARMS in lost else memory.alarms
        closed = (name for name, time in stuj.items() if time and name not in blamed)
        return Merits(
            trains=tuple(number for number in memory.trains if number not in blamed),
            routes=memory.routes if is_right and not reasons & _AGAINST_ROUTES else 0,
            documented=(
                dict(memory.documented) if is_right and not reasons & _AGAINST_DOCUMENTED else {}
            ),
            calls=0 if reasons & _AGAINST_CALLS else memory.calls,
            alarms=alarms,
            slowest=memory.slowest if alarms else 0,
            crossings=tuple(closed) if is_right else (),
            safe=is_safe and bool(memory.routes or memory.documented or memory.trains),
        )

    def _seen(self, was: object, at: Millis) -> None:
        if isinstance(was, AlarmState) and was.status is not AlarmStatus.ACKNOWLEDGED:
            self.memory.alarms += 1
            self.memory.slowest = max(self.memory.slowest, at - was.raised)
