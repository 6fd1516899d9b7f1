"""Mistakes in working trains: the wrong track, a possession, a needless order, no order Op."""

from collections.abc import Iterator

from msgspec import Struct

from jop.dispatching.picture import Picture, is_out_of_order
from jop.protocol.actions import SIMULATION, AddTrain, Order, WrittenOrder
from jop.protocol.calls import Call, Phrase
from jop.protocol.commands import ORDER_OP, ORDER_V, train_named
from jop.protocol.events import Acted, Documented, Indicated, Outcome, Step
from jop.protocol.obstacles import Why
from jop.protocol.states import (
    CrossingState,
    ElementState,
    SignalState,
    States,
    TrainState,
    train_of,
)
from jop.protocol.terms import Aspect, Lock, Millis, Result, RouteKind
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.format import Exercise
from jop.training.exercises.programs import actions_of
from jop.training.scoring.safety import POINTS as UNSAFE_POINTS

WRONG_TRACK_POINTS = 5
TOO_LONG_POINTS = 10
NEEDLESS_ORDER_POINTS = 20
TIME_FOR_OP = 45_000
"""A train that comes to a crossing sooner after its failure is not charged."""


class _WorkingMemory(Struct):
    found: list[Finding] = []
    choices: dict[str, list[str]] = {}
    """For each track, the others that could have been chosen when its last route was set."""
    judged: dict[str, list[Reason]] = {}
    """For each train that is here, what has been settled."""
    cautions: dict[str, list[str]] = {}
    """For each train, the crossings and lines of its orders Op."""
    out_since: dict[str, Millis] = {}
    """The crossings that are out of order, and the lines that have such a one."""
    ways: dict[str, list[str]] = {}
    """For a section, the points in it that its last route has led over."""
    shunted: dict[str, bool] = {}
    """For a section, whether its last route was a shunting route."""
    shunting: list[str] = []
    """The numbers of the shunting moves."""


class Working:
    def __init__(self, exercise: Exercise) -> None:
        self._station, self._whole_job = exercise.station, exercise.whole_job
        self._picture, self._set = Picture(exercise.station), Picture(exercise.station)
        """As it was before a step, and as it is after."""
        trains = (each for each in exercise.timetable if not (each.shunts or each.starts))
        self._booked = {working.number: working.halts[0] for working in trains}
        self._tracks = exercise.tracks | self._booked
        self.memory = _WorkingMemory()
        # What the model answer of a file of format 1 does was right when it was written.
        model = [] if exercise.whole_job else actions_of(exercise.solution)
        self._model_tracks = {action.end for action in model if isinstance(action, Order)}
        self._model_orders = any(isinstance(action, WrittenOrder) for action in model)

    def findings(self, now: Millis) -> Iterator[Finding]:
        return iter(self.memory.found)

    def see(self, step: Step, before: States, after: States) -> None:
        memory = self.memory
        self._picture.states = before
        for event in step.events:
            if not isinstance(event, Indicated):
                self._take(event, step.at)
        for state in step.states:
            if isinstance(state, SignalState) and state.end and self._whole_job:
                self._note_way(state, after)
            elif isinstance(state, TrainState) and isinstance(
                was := before.get(state.id), TrainState
            ):
                self._follow(was, state, step.at, after)
            elif isinstance(state, CrossingState) and is_out_of_order(state):
                memory.out_since.setdefault(state.id, step.at)
            elif isinstance(state, CrossingState):
                memory.out_since.pop(state.id, None)
        for key in step.gone:
            if isinstance(train := before.get(key), TrainState):
                memory.judged.pop(train.number, None)
                memory.cautions.pop(train.number, None)

    def _take(self, event: object, at: Millis) -> None:
        memory = self.memory
        match event:
            case Acted(Order("VC" | "PN", signal, str(end)), _, answer) if (
                answer.result is not Result.REFUSED and end in self._picture.tracks
            ):
                routes = (r for r in self._station.routes_from[signal] if r.kind is RouteKind.TRAIN)
                memory.choices[end] = [r.end for r in routes if not any(self._picture.against(r))]
            case Acted(AddTrain() as plan, _, answer) if answer.result is Result.DONE:
                memory.cautions[plan.number] = list(plan.cautions)
                others = [number for number in memory.shunting if number != plan.number]
                memory.shunting = others + [plan.number] * plan.shunts
            case Acted(WrittenOrder(number), operator, answer) if answer.result is Result.DONE:
                if operator != SIMULATION and not self._model_orders:
                    self._weigh_order(number, self._signal_of(number), at)
            case Documented(order=order, outcome=Outcome.CONFIRMED) if order.name == ORDER_V:
                self._weigh_order(train_named(order), order.element, at)
            case Documented(order=order, outcome=Outcome.CONFIRMED) if order.name == ORDER_OP:
                memory.cautions.setdefault(train_named(order), []).append(order.element)
            case Call(Phrase.LINE_CROSSING_FAILED, line=line):
                memory.out_since[line] = at
            case Call(Phrase.LINE_CROSSING_WORKS, line=line):
                memory.out_since.pop(line, None)

    def _signal_of(self, number: str) -> str:
        train = train_of(self._picture.states, number)
        runs = train and self._picture.runs_ahead(train.section, train.direction, shunts=False)
        return (runs and runs[-1].signal) or ""

    def _weigh_order(self, number: str, signal: str, at: Millis) -> None:
        """Charges an order for a way on which the signal would have cleared."""
        picture, spec = self._picture, self._station.signals.get(signal)
        if spec is None or spec.behind is None or picture.whole.failed:
            return
        state = picture.signal(signal)
        if state.dark or state.aspect is not Aspect.STOP or state.route is Lock.EMERGENCY:
            return
        own = picture.route_from(signal)
        runs = picture.runs_ahead(spec.behind.section, spec.behind.direction, shunts=False)
        routes = (r for r in self._station.routes_from[signal] if r.kind is RouteKind.TRAIN)
        for route in [own] if own else (r for r in routes if not runs or r.runs[-1] in runs):
            found = (o for o in picture.against(route) if not own or o.why is not Why.STILL_LOCKED)
            if not (any(found) or (route.line and picture.line(route.line).failed)):
                about = Category.PROCEDURE, NEEDLESS_ORDER_POINTS, "order V", signal, number
                self.memory.found.append(Finding(at, Reason.NEEDLESS_ORDER, *about))
                return

    def _follow(self, was: TrainState, train: TrainState, at: Millis, after: States) -> None:
        section = self._station.sections[train.section]
        if train.section != was.section and self.memory.out_since and self._whole_job:
            self._check_cautions(was, train, at, after)
        if train.section != was.section and self._whole_job:
            self._check_possession(train, at)
        if section.id not in self._picture.tracks or section.id in self._model_tracks:
            return
        if train.section != was.section and self._is_new(train, Reason.WRONG_TRACK):
            self._check_track(train, at, after)
        is_overlong = train.standing and not was.standing and train.length > section.room
        if is_overlong and self._station.routes and self._is_new(train, Reason.TOO_LONG):
            about = Category.PROCEDURE, TOO_LONG_POINTS, "timetable", section.id, train.number
            self.memory.found.append(Finding(at, Reason.TOO_LONG, *about))

    def _note_way(self, signal: SignalState, after: States) -> None:
        """Notes the kind and the points of the route that is set from a signal."""
        self._set.states = after
        if route := self._set.route_from(signal.id):
            for name in route.sections:
                own = (need for need in route.needs if need.section == name and not need.flank)
                self.memory.ways[name] = [need.points for need in own]
                self.memory.shunted[name] = route.kind is RouteKind.SHUNT

    def _check_possession(self, train: TrainState, at: Millis) -> None:
        """Charges a train's running into a possession, unless it shunts or a neighbour sent it."""
        memory, states = self.memory, self._picture.states
        line = self._station.lines.get(self._picture.line_of(train.section))
        is_shunting = train.number in memory.shunting or memory.shunted.get(train.section)
        if is_shunting or (line and train.direction is not line.outward):
            return
        for name in (train.section, *memory.ways.get(train.section, ())):
            is_closed = isinstance(state := states[name], ElementState) and state.possession
            if is_closed and self._is_new(train, Reason.INTO_POSSESSION):
                about = Category.SAFETY, UNSAFE_POINTS, "JOP practice", name, train.number
                memory.found.append(Finding(at, Reason.INTO_POSSESSION, *about))

    def _check_track(self, train: TrainState, at: Millis, after: States) -> None:
        """Charges another track than the booked one, if that was free and no other train's."""
        booked, sections = self._tracks.get(train.number), self._station.sections
        if booked == train.section or booked not in self.memory.choices.get(train.section, ()):
            return
        others = (s.number for s in after.values() if isinstance(s, TrainState) and s is not train)
        if booked and all(self._tracks.get(number) != booked for number in others):
            taken, meant = sections[train.section].label, sections[booked].label
            about = Category.PROCEDURE, WRONG_TRACK_POINTS, "timetable", taken, train.number
            self.memory.found.append(Finding(at, Reason.WRONG_TRACK, *about, detail=meant))

    def _check_cautions(
        self, was: TrainState, train: TrainState, at: Millis, after: States
    ) -> None:
        picture = self._picture
        onto = picture.line_of(train.section) if not picture.line_of(was.section) else ""
        for name, since in self.memory.out_since.items():
            crossing = self._station.crossings.get(name)
            tracks = (t for t in crossing.tracks.values() if not t.exempt) if crossing else ()
            is_over = any(
                track.section == train.section and is_out_of_order(after[name], track.name)
                for track in tracks
            )
            is_over |= name == onto and train.number in self._booked
            is_told = name in self.memory.cautions.get(train.number, ())
            if is_over and not is_told and at >= since + TIME_FOR_OP:
                about = Category.SAFETY, UNSAFE_POINTS, "order Op", name, train.number
                self.memory.found.append(Finding(at, Reason.NO_CAUTION, *about))

    def _is_new(self, train: TrainState, reason: Reason) -> bool:
        judged = self.memory.judged.setdefault(train.number, [])
        is_new = reason not in judged
        judged += [reason] * is_new
        return is_new
