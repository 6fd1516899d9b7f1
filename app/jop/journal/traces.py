"""What lasted, what happened and where trains went in a run: the data of the debrief's charts."""

from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple, TypeAlias

from jop.protocol.actions import Order
from jop.protocol.events import Acted, Documented, Indicated, Outcome, Step
from jop.protocol.field import BoxButton, PanelButton, PanelNup, TrainSeen
from jop.protocol.record import Entry, Notice, NoticeKind
from jop.protocol.states import AlarmState, CrossingState, SignalState, State, TrainState, train_id
from jop.protocol.terms import CrossingSignal, Lock, Millis, Result

SpanState: TypeAlias = CrossingState | SignalState | AlarmState

_BREAKS = {
    NoticeKind.STARTED,
    NoticeKind.STOPPED,
    NoticeKind.REWOUND,
    NoticeKind.LOST,
    NoticeKind.GAP,
    NoticeKind.RESTORED,
    NoticeKind.STATION_CHANGED,
    NoticeKind.TAKEN_OVER,
}


@dataclass
class Span:
    """A Stůj, a Volno, a route or an alarm; `state` is how it began."""

    state: SpanState
    start: Millis
    level: int
    """Its row within a lane. Routes that overlap in time get different rows, as do alarms."""
    end: Millis | None = None


class Moment(NamedTuple):
    """A command, or a notice such as a restart, with its time."""

    at: Millis
    what: Acted | Documented | Notice


@dataclass
class TrainRun:
    """One train's way through the station: times, each with its km."""

    number: str
    points: list[tuple[Millis, float]] = field(default_factory=list)
    over: bool = False


class Traces:
    """Gathers the spans, moments and trains' runs from a journal, entry by entry."""

    def __init__(self) -> None:
        self.spans: list[Span] = []
        self.moments: list[Moment] = []
        self.runs: list[TrainRun] = []
        self._open: dict[str, Span] = {}
        self._running: dict[str, TrainRun] = {}

    def add(self, entry: Entry) -> None:
        at = entry.step.at
        if entry.notice and entry.notice.kind in _BREAKS:
            self.moments.append(Moment(at, entry.notice))
        for event in entry.step.events:
            match event:
                case Acted(Order() | PanelButton() | PanelNup() | BoxButton(), _, answer) if (
                    answer.result is not Result.PENDING
                ):
                    self.moments.append(Moment(at, event))
                case Documented() if event.outcome is not Outcome.ASKED:
                    self.moments.append(Moment(at, event))
                case Indicated(TrainSeen(number, None, _, km)) if train_id(number) in self._running:
                    # The state of a train that has left does not say where it did so.
                    self._running[train_id(number)].points.append((at, km))
        self.follow(entry.step)

    def follow(self, step: Step) -> None:
        for gone in step.gone:
            self._close(gone, step.at)
            if run := self._running.pop(gone, None):
                run.over = True
        for state in step.states:
            if isinstance(state, TrainState):
                self._move(state, step.at)
            elif isinstance(state, SpanState):
                self._change(state, step.at)

    def _move(self, train: TrainState, at: Millis) -> None:
        if train.id not in self._running:
            self._running[train.id] = TrainRun(train.number)
            self.runs.append(self._running[train.id])
        self._running[train.id].points.append((at, train.km))

    def _change(self, state: SpanState, at: Millis) -> None:
        span, gist = self._open.get(state.id), _gist(state)
        if gist == (_gist(span.state) if span else None):
            return
        self._close(state.id, at)
        if gist is not None:
            since = state.since if isinstance(state, CrossingState) and not span else None
            span = Span(state, at if since is None else min(at, since), self._free_level(state))
            self._open[state.id] = span
            self.spans.append(span)

    def _close(self, state_id: str, at: Millis) -> None:
        if span := self._open.pop(state_id, None):
            span.end = at

    def _free_level(self, state: State) -> int:
        if isinstance(state, CrossingState):
            return 0
        taken = {span.level for span in self._open.values() if type(span.state) is type(state)}
        return next(level for level in count() if level not in taken)


def _gist(state: SpanState) -> object:
    """What stays the same throughout a span; None where there is nothing to draw."""
    match state:
        case CrossingState():
            return None if state.signal is CrossingSignal.NONE else state.signal
        case SignalState():
            return None if state.route is Lock.NONE else (state.route, state.end)
        case AlarmState():
            return state.status
