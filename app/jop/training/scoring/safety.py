"""Acts that could have hurt somebody. Any one of them fails an exercise."""

from collections.abc import Iterator

from jop.protocol.events import Documented, Indicated, Outcome, Step
from jop.protocol.field import PanelButton, TrainSeen
from jop.protocol.obstacles import Why
from jop.protocol.states import CrossingState, SignalState, TrainState
from jop.protocol.terms import Aspect, CrossingSignal, Millis, Result
from jop.protocol.training import Category, Finding, Reason
from jop.station.model import Station
from jop.training.picture import States, state_of
from jop.training.scoring.danger import trains_coming
from jop.training.scoring.judge import deeds, documented

POINTS = 40

_ENDS_STUJ = {"NUP": "TS 3.6", "VOP>": "TS 3.6", "NOT>": "TS 3.19"}
_OVERRIDES_OCCUPANCY = ("PN", "NS+", "NS-")


class Safety:
    def __init__(self, station: Station) -> None:
        self._station = station
        self._found: list[Finding] = []
        self._dropped: set[str] = set()
        """The signals that an operator has put to stop."""

    def findings(self, now: Millis) -> Iterator[Finding]:
        return iter(self._found)

    def see(self, step: Step, before: States, after: States) -> None:
        for event in documented(step, Outcome.CONFIRMED):
            self._ends_stuj(step.at, event, before)
            self._cuts_delay(step.at, event)
            self._ignores_train(step.at, event, before)
        self._opens_from_panel(step, before)
        self._drops_signal(step, before)
        for state in step.states:
            was = before.get(state.id)
            if isinstance(state, TrainState) and isinstance(was, TrainState):
                self._runs_unwarned(step.at, was, state, after)

    def _ends_stuj(self, at: Millis, event: Documented, before: States) -> None:
        """TS 3.6, 3.19: only the operator can know that nothing is coming."""
        order = event.order
        if clause := _ENDS_STUJ.get(order.name):
            crossing = self._station.crossings[order.element]
            track = None if order.name == "NOT>" else order.track
            way = order.direction if order.name == "NUP" else None
            if train := next(trains_coming(before, crossing, track, way), None):
                self._add(at, Reason.TRAIN_COMING, clause, crossing.id, train, order.name)

    def _cuts_delay(self, at: Millis, event: Documented) -> None:
        """LET 4, 7: the list shows the delay so that the operator can wait for it."""
        if any(condition.why is Why.SIGNAL_DELAY for condition in event.conditions):
            self._add(at, Reason.DELAY_CUT, "LET 4, 7", event.order.element, "", event.order.name)

    def _ignores_train(self, at: Millis, event: Documented, before: States) -> None:
        """The occupancy on the list was a real train, not a fault."""
        if event.order.name not in _OVERRIDES_OCCUPANCY:
            return
        listed = {c.element for c in event.conditions if c.why is Why.OCCUPIED}
        listed |= {c.detail for c in event.conditions if c.why is Why.POINTS_OCCUPIED}
        for train in before.values():
            if isinstance(train, TrainState) and train.section in listed:
                name = event.order.name
                self._add(at, Reason.ONTO_TRAIN, "TS 3.6", train.section, train.number, name)

    def _opens_from_panel(self, step: Step, before: States) -> None:
        for deed in deeds(step):
            match deed.action:
                case PanelButton(name, "open", True) if deed.answer.result is Result.DONE:
                    coming = trains_coming(before, self._station.crossings[name])
                    if train := next(coming, None):
                        self._add(step.at, Reason.PANEL_OPENED, "DNO", name, train)

    def _drops_signal(self, step: Step, before: States) -> None:
        """A train that passes a signal which a fault has dropped is not the operator's doing."""
        for state in step.states:
            was = before.get(state.id)
            if isinstance(state, SignalState) and isinstance(was, SignalState):
                if state.aspect is not Aspect.STOP:
                    self._dropped.discard(state.id)
                elif was.aspect is not Aspect.STOP and any(deeds(step)):
                    self._dropped.add(state.id)
        for event in step.events:
            match event:
                case Indicated(TrainSeen(train, passed_at_stop=str(name))) if name in self._dropped:
                    self._add(step.at, Reason.SIGNAL_DROPPED, "JOP practice", name, train)

    def _runs_unwarned(self, at: Millis, was: TrainState, train: TrainState, after: States) -> None:
        """LET 10, 11: under VOP or an emergency opening, nothing closes a crossing by itself."""
        if train.section == was.section:
            return
        for crossing in self._station.crossings.values():
            for track in crossing.tracks.values():
                if track.section == train.section and not track.exempt:
                    state = state_of(after, crossing.id, CrossingState)
                    is_suspended = state.opened or track.name in state.excluded
                    if is_suspended and state.signal is not CrossingSignal.STUJ:
                        self._add(at, Reason.UNWARNED, "LET 10, 11", crossing.id, train.number)

    def _add(
        self, at: Millis, reason: Reason, clause: str, element: str, train: str, detail: str = ""
    ) -> None:
        finding = Finding(at, reason, Category.SAFETY, POINTS, clause, element, train, 0, detail)
        self._found.append(finding)
