"""Needless waiting of trains that the dispatcher has caused, and sending one to the wrong line."""

from collections.abc import Iterator

from msgspec import Struct

from jop.dispatching.picture import Picture
from jop.protocol.actions import AddTrain, HoldTrain, WrittenOrder
from jop.protocol.events import Acted, Step
from jop.protocol.obstacles import Why
from jop.protocol.states import (
    LineState,
    SectionState,
    States,
    StationState,
    TrainState,
    state_of,
    train_of,
)
from jop.protocol.terms import MINUTE, STATION, Millis, Occupancy, Result, RouteKind
from jop.protocol.training import Category, Finding, Reason
from jop.training.exercises.format import Exercise
from jop.training.scoring.criterion import overtime

MOST = 15
WRONG_LINE_POINTS = 15
EXCUSED = 30 * MINUTE
"""For how long a fault or another train excuses a train's standing."""


class _Journey(Struct):
    plan: AddTrain
    section: str = ""
    """Empty while the neighbour still has it."""
    has_arrived: bool = False
    ready: Millis | None = None
    """When its stop at a platform is over."""
    held: bool = False
    kept_from: Millis | None = None
    """From when its present standing counts."""
    stood_since: Millis | None = None
    kept: Millis = 0
    first_kept: tuple[Millis, str] | None = None


class _DelayMemory(Struct):
    journeys: dict[str, _Journey] = {}
    found: list[Finding] = []


class Delay:
    """Charges the time for which a train could have moved, and stood.

    Lateness that a train brings with it does not count, since only standing does.
    """

    def __init__(self, exercise: Exercise) -> None:
        self._station, self._whole_job = exercise.station, exercise.whole_job
        self._allowance = exercise.allowances.delay
        self._ending = {working.number for working in exercise.timetable if working.ends}
        self._picture = Picture(exercise.station)
        self.memory = _DelayMemory()

    def findings(self, now: Millis) -> Iterator[Finding]:
        yield from self.memory.found
        for journey in self.memory.journeys.values():
            _count(journey, now)
            yield from self._charge(journey)

    def see(self, step: Step, before: States, after: States) -> None:
        for event in step.events:
            if isinstance(event, Acted) and event.answer.result is Result.DONE:
                self._note(event)
        for number, journey in list(self.memory.journeys.items()):
            _count(journey, step.at)
            if train := train_of(after, number):
                self._follow(journey, train, step.at)
            elif journey.section:
                self.memory.found += self._charge(self.memory.journeys.pop(number))
                continue
            journey.kept_from = self._kept_from(journey, train, step.at, after)

    def _note(self, event: Acted) -> None:
        """Follows a new train, unless the station has no routes by which to delay it."""
        match event.action:
            case AddTrain() as plan if self._station.routes and (
                plan.destination or plan.number in self._ending
            ):
                placed = plan.origin not in self._station.lines
                self.memory.journeys[plan.number] = _Journey(plan, ready=0 if placed else None)
            case HoldTrain(number, held) if number in self.memory.journeys:
                self.memory.journeys[number].held = held
            case WrittenOrder(number) if number in self.memory.journeys:
                self.memory.journeys[number].held = False

    def _follow(self, journey: _Journey, train: TrainState, now: Millis) -> None:
        section, plan = self._station.sections[train.section], journey.plan
        journey.section, line = section.id, section.spec.line
        if line and journey.has_arrived and line != plan.destination:
            reason, meant = Reason.WRONG_LINE, plan.destination or ""
            about = Category.PROCEDURE, WRONG_LINE_POINTS, "timetable", line, plan.number
            self.memory.found.append(Finding(now, reason, *about, detail=meant))
        journey.has_arrived = not line
        journey.stood_since = (journey.stood_since or now) if train.standing else None
        if train.standing and section.platform and plan.stops and journey.ready is None:
            journey.ready = now + plan.dwell

    def _kept_from(
        self, journey: _Journey, train: TrainState | None, now: Millis, states: States
    ) -> Millis | None:
        plan = journey.plan
        if journey.held or state_of(states, STATION, StationState).failed:
            return None
        if train is None:
            line = states.get(plan.origin)
            return now if isinstance(line, LineState) and line.asked and not line.locked else None
        if not train.standing:
            return None
        is_time = now >= plan.departure or not journey.has_arrived
        if self._whole_job and is_time and not self._could_go(train, plan, states):
            return max(now, max(journey.stood_since or now, plan.departure) + EXCUSED)
        if not journey.has_arrived:
            return now
        is_blocked = not plan.destination or self._is_taken(plan.destination, states)
        return None if is_blocked else max(now, plan.departure, journey.ready or 0)

    def _could_go(self, train: TrainState, plan: AddTrain, states: States) -> bool:
        """Whether it is not a fault, or another train, that keeps it from every route that fits."""
        picture, sections = self._picture, self._station.sections
        picture.states = states
        runs = picture.runs_ahead(train.section, train.direction, shunts=False)
        if not runs or not (signal := runs[-1].signal):
            return True
        own = picture.route_from(signal)
        for route in [own] if own else self._station.routes_from[signal]:
            found = (o for o in picture.against(route) if not own or o.why is not Why.STILL_LOCKED)
            fits = route.line == plan.destination or (
                not route.line and sections[route.end].room >= plan.length
            )
            if route.kind is RouteKind.TRAIN and (own or fits) and not any(found):
                return True
        line = self._station.lines.get(plan.destination or "")
        is_to_turn = line is not None and line.outward is not train.direction
        return is_to_turn and train.section in picture.tracks

    def _is_taken(self, line: str, states: States) -> bool:
        """Whether the line is occupied. Waiting for that is the other train's delay."""
        sections = (state_of(states, s, SectionState) for s in self._station.lines[line].sections)
        return any(section.occupancy is Occupancy.OCCUPIED for section in sections)

    def _charge(self, journey: _Journey) -> Iterator[Finding]:
        if journey.first_kept and (points := overtime(journey.kept, self._allowance, MOST)):
            at, place = journey.first_kept
            about = place, journey.plan.number, journey.kept // 1000
            yield Finding(at, Reason.TRAIN_DELAYED, Category.DELAY, points, "timetable", *about)


def _count(journey: _Journey, now: Millis) -> None:
    if journey.kept_from is not None and journey.kept_from < now:
        place = journey.section or journey.plan.origin
        journey.first_kept = journey.first_kept or (journey.kept_from, place)
        journey.kept += now - journey.kept_from
        journey.kept_from = now
