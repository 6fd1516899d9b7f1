"""Acts that could have hurt somebody. Any one of them fails an exercise."""

from collections.abc import Iterator

from msgspec import Struct

from jop.protocol.actions import AddTrain
from jop.protocol.commands import ORDER_OP, ORDER_V, train_named
from jop.protocol.events import Documented, Indicated, Outcome, Step
from jop.protocol.field import PanelButton, TrainSeen
from jop.protocol.incidents import ACCIDENTS, Happened, Incident
from jop.protocol.inputs import Submit
from jop.protocol.obstacles import Why
from jop.protocol.states import (
    CrossingState,
    PointsState,
    SignalState,
    States,
    TrainState,
    state_of,
)
from jop.protocol.terms import Aspect, CrossingSignal, Direction, Millis, Result
from jop.protocol.training import Category, Finding, Reason
from jop.station.model import Crossing, Passing, Station
from jop.training.scoring.criterion import acts_of_people, documented

POINTS = 40

_ENDS_STUJ = {"NUP": "TS 3.6", "VOP>": "TS 3.6", "NOT>": "TS 3.19"}
_OVERRIDES_OCCUPANCY = ("PN", "NS+", "NS-", ORDER_V)


class _SafetyMemory(Struct):
    found: list[Finding] = []
    dropped: list[str] = []
    """The signals that an operator has put to stop."""
    incidents: list[Incident] = []
    cautions: list[tuple[str, str]] = []
    """Each train with a crossing for which it has an order Op."""


class Safety:
    def __init__(self, station: Station, *, whole_job: bool) -> None:
        self._station, self._whole_job = station, whole_job
        self.memory = _SafetyMemory()

    def findings(self, now: Millis) -> Iterator[Finding]:
        return iter(self.memory.found)

    def see(self, step: Step, before: States, after: States) -> None:
        for event in documented(step, Outcome.CONFIRMED):
            self._ends_stuj(step.at, event, before)
            self._cuts_delay(step.at, event)
            self._ignores_train(step.at, event, before)
            if event.order.name == ORDER_OP:
                self.memory.cautions.append((train_named(event.order), event.order.element))
        match step.input:
            case Happened(incident):
                self._incident(incident)
            case Submit(AddTrain() as plan):
                others = (each for each in self.memory.cautions if each[0] != plan.number)
                self.memory.cautions = [*others, *((plan.number, name) for name in plan.cautions)]
        self._opens_from_panel(step, before)
        self._drops_signal(step, before)
        for state in step.states:
            was = before.get(state.id)
            if isinstance(state, TrainState) and isinstance(was, TrainState):
                self._runs_unwarned(step.at, was, state, after)

    def _incident(self, incident: Incident) -> None:
        """Charges each accident, and each other incident that a failure alone has not caused.

        Before there was an order Op, a short warning could not be avoided.
        """
        if incident.kind in ACCIDENTS or (self._whole_job and not incident.is_by_failure):
            self.memory.incidents.append(incident)
            reason = Reason(incident.kind.value)
            self._add(incident.at, reason, "incident", incident.element, incident.train)

    def _ends_stuj(self, at: Millis, event: Documented, before: States) -> None:
        """Charges ending Stůj in front of a train, which the operator must see (TS 3.6, 3.19)."""
        order = event.order
        if clause := _ENDS_STUJ.get(order.name):
            crossing = self._station.crossings[order.element]
            track = None if order.name == "NOT>" else order.track
            way = order.direction if order.name == "NUP" else None
            if train := next(_trains_coming(before, crossing, track, way), None):
                self._add(at, Reason.TRAIN_COMING, clause, crossing.id, train, order.name)

    def _cuts_delay(self, at: Millis, event: Documented) -> None:
        """Charges confirming a list that shows a signal delay still running (LET 4, 7).

        At a crossing that is in fault it never runs out, and order Op takes its place.
        """
        delays = {each.element for each in event.conditions if each.why is Why.SIGNAL_DELAY}
        if event.order.name == ORDER_V:
            train = train_named(event.order)
            delays -= {crossing for number, crossing in self.memory.cautions if number == train}
        if delays:
            self._add(at, Reason.DELAY_CUT, "LET 4, 7", event.order.element, "", event.order.name)

    def _ignores_train(self, at: Millis, event: Documented, before: States) -> None:
        """Charges overriding an occupancy that was a real train, not a fault."""
        if event.order.name not in _OVERRIDES_OCCUPANCY:
            return
        listed = {c.element for c in event.conditions if c.why is Why.OCCUPIED}
        listed |= {c.detail for c in event.conditions if c.why is Why.POINTS_OCCUPIED}
        for train in before.values():
            is_other = isinstance(train, TrainState) and train.number != train_named(event.order)
            if isinstance(train, TrainState) and is_other and train.section in listed:
                name = event.order.name
                self._add(at, Reason.ONTO_TRAIN, "TS 3.6", train.section, train.number, name)

    def _opens_from_panel(self, step: Step, before: States) -> None:
        for acted in acts_of_people(step):
            match acted.action:
                case PanelButton(name, "open", True) if acted.answer.result is Result.DONE:
                    coming = _trains_coming(before, self._station.crossings[name])
                    if train := next(coming, None):
                        self._add(step.at, Reason.PANEL_OPENED, "DNO", name, train)

    def _drops_signal(self, step: Step, before: States) -> None:
        """Charges a train's passing a signal at stop, if an operator and not a fault dropped it."""
        for state in step.states:
            was = before.get(state.id)
            if isinstance(state, SignalState) and isinstance(was, SignalState):
                if state.aspect is not Aspect.STOP:
                    self.memory.dropped = [name for name in self.memory.dropped if name != state.id]
                elif was.aspect is not Aspect.STOP and any(acts_of_people(step)):
                    self.memory.dropped.append(state.id)
        for event in step.events:
            match event:
                case Indicated(TrainSeen(train, passed_at_stop=str(name))) if (
                    name in self.memory.dropped
                ):
                    self._add(step.at, Reason.SIGNAL_DROPPED, "JOP practice", name, train)

    def _runs_unwarned(self, at: Millis, was: TrainState, train: TrainState, after: States) -> None:
        """Charges a train's running over a crossing left open by VOP or NOT (LET 10, 11)."""
        if train.section == was.section:
            return
        for crossing in self._station.crossings.values():
            for track in crossing.tracks.values():
                if track.section == train.section and not track.exempt:
                    state = state_of(after, crossing.id, CrossingState)
                    is_suspended = state.opened or track.name in state.excluded
                    is_told = (train.number, crossing.id) in self.memory.cautions
                    if is_suspended and not is_told and state.signal is not CrossingSignal.STUJ:
                        self._add(at, Reason.UNWARNED, "LET 10, 11", crossing.id, train.number)

    def _add(
        self, at: Millis, reason: Reason, clause: str, element: str, train: str, detail: str = ""
    ) -> None:
        finding = Finding(at, reason, Category.SAFETY, POINTS, clause, element, train, 0, detail)
        self.memory.found.append(finding)


def _trains_coming(
    states: States, crossing: Crossing, track: str | None = None, way: Direction | None = None
) -> Iterator[str]:
    """The moving trains that no signal at stop keeps from that track, or with None from any."""
    passings = [each for each in crossing.passings.values() if track in (None, each.track.name)]
    approaches = [each for each in crossing.approaches if track in (None, each.spec.track)]
    for train in states.values():
        if isinstance(train, TrainState) and not train.standing and way in (None, train.direction):
            heading = (each for each in approaches if each.spec.direction is train.direction)
            needs_no_route = any(train.section in each.sections for each in heading)
            if needs_no_route or any(_is_on_its_way(states, train, each) for each in passings):
                yield train.number


def _is_on_its_way(states: States, train: TrainState, passing: Passing) -> bool:
    if train.direction is not passing.direction:
        return False
    if train.section in passing.before:
        return all(
            state_of(states, points, PointsState).position.value != position.opposite
            for points, position in passing.settings
        )
    signal = state_of(states, passing.route.signal, SignalState)
    is_cleared = signal.aspect is not Aspect.STOP and signal.end in (None, passing.route.end)
    in_front = (way.run.section for way in passing.route.runs[0].back.exits)
    return is_cleared and train.section in passing.zone.union(in_front)
