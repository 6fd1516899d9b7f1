"""What the trainee has done well: the work that is on record, less what a finding is about."""

from collections.abc import Mapping, Sequence

from msgspec import Struct

from jop.dispatching.picture import Picture
from jop.protocol.actions import Order
from jop.protocol.calls import Call
from jop.protocol.events import Documented, Outcome, Step
from jop.protocol.field import PanelButton
from jop.protocol.states import AlarmState, States, TrainState
from jop.protocol.terms import AlarmStatus, Millis, Result
from jop.protocol.training import Category, Finding, Measure, Merits, Reason
from jop.training.exercises.format import Exercise
from jop.training.exercises.programs import actions_of
from jop.training.scoring.criterion import acts_of_people, documented
from jop.training.scoring.needs import EMERGENCY_ROUTES, is_held_closed, is_needed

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
    measures: list[Measure] = []
    needless: dict[str, bool] = {}
    """For a signal, whether its last PN or PP was."""


class Work:
    """Counts what has been done."""

    def __init__(self, exercise: Exercise) -> None:
        self._station, self._picture = exercise.station, Picture(exercise.station)
        model = (each for each in actions_of(exercise.solution) if isinstance(each, Order))
        self._model = {(order.name, order.element) for order in model}
        self.memory = _WorkMemory()

    def see(self, step: Step, before: States) -> None:
        memory, self._picture.states = self.memory, before
        for acted in acts_of_people(step):
            match acted.action, acted.answer.result:
                case Order(name), Result.DONE:
                    memory.routes += name in _ROUTES
                case PanelButton(crossing, "open", True), Result.DONE:
                    needed = is_held_closed(self._picture, crossing)
                    memory.measures.append(Measure(step.at, crossing, needed=needed))
        for event in documented(step, Outcome.CONFIRMED):
            self._weigh(event, step.at)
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
        blamed |= {each.element for each in memory.measures if not each.needed}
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

    def _weigh(self, event: Documented, at: Millis) -> None:
        """Counts a command that the model answer has too, or for which there was a need."""
        memory, name, element = self.memory, event.order.name, event.order.element
        needed = (name, element) in self._model or is_needed(
            event, self._picture, follows_a_needless=memory.needless.get(element, False)
        )
        if name in EMERGENCY_ROUTES:
            memory.needless[element] = not needed
        if needed:
            memory.documented[name] = memory.documented.get(name, 0) + 1
        if name == "NOT>" or not needed:
            memory.measures.append(Measure(at, element, name, needed))

    def _seen(self, was: object, at: Millis) -> None:
        if isinstance(was, AlarmState) and was.status is not AlarmStatus.ACKNOWLEDGED:
            self.memory.alarms += 1
            self.memory.slowest = max(self.memory.slowest, at - was.raised)
