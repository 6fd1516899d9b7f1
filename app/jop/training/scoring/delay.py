"""Delay that the dispatcher has caused: the time for which a train could have moved, and stood.

Lateness that a train brings with it never counts, since only standing does.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from jop.protocol.actions import AddTrain, HoldTrain, WrittenOrder
from jop.protocol.events import Acted, Step
from jop.protocol.states import LineState, SectionState, StationState, TrainState
from jop.protocol.terms import STATION, Millis, Occupancy, Result
from jop.protocol.training import Category, Finding, Reason
from jop.station.model import Station
from jop.training.picture import States, state_of, train_of
from jop.training.scoring.judge import overtime

MOST = 15
WRONG_LINE_POINTS = 15


@dataclass
class _Journey:
    plan: AddTrain
    section: str = ""
    """Empty while the neighbour still has it."""
    has_arrived: bool = False
    ready: Millis | None = None
    """When its stop at a platform is over."""
    held: bool = False
    kept_from: Millis | None = None
    """From when its present standing counts."""
    kept: Millis = 0
    first_kept: tuple[Millis, str] | None = None


class Delay:
    def __init__(self, station: Station, allowance: Millis) -> None:
        self._station = station
        self._allowance = allowance
        self._journeys: dict[str, _Journey] = {}
        self._found: list[Finding] = []

    def findings(self, now: Millis) -> Iterator[Finding]:
        yield from self._found
        for journey in self._journeys.values():
            _count(journey, now)
            yield from self._charge(journey)

    def see(self, step: Step, before: States, after: States) -> None:
        for event in step.events:
            if isinstance(event, Acted) and event.answer.result is Result.DONE:
                self._note(event)
        for number, journey in list(self._journeys.items()):
            _count(journey, step.at)
            if train := train_of(after, number):
                self._follow(journey, train, step.at)
            elif journey.section:
                self._found += self._charge(self._journeys.pop(number))
                continue
            journey.kept_from = self._kept_from(journey, train, step.at, after)

    def _note(self, event: Acted) -> None:
        """With no routes there is nothing by which a dispatcher could delay a train."""
        match event.action:
            case AddTrain() as plan if plan.destination and self._station.routes:
                placed = plan.origin in self._station.sections
                self._journeys[plan.number] = _Journey(plan, ready=0 if placed else None)
            case HoldTrain(number, held) if number in self._journeys:
                self._journeys[number].held = held
            case WrittenOrder(number) if number in self._journeys:
                self._journeys[number].held = False

    def _follow(self, journey: _Journey, train: TrainState, now: Millis) -> None:
        section, plan = self._station.sections[train.section], journey.plan
        journey.section, line = section.id, section.spec.line
        if line and journey.has_arrived and line != plan.destination:
            reason, meant = Reason.WRONG_LINE, plan.destination or ""
            about = Category.PROCEDURE, WRONG_LINE_POINTS, "timetable", line, plan.number
            self._found.append(Finding(now, reason, *about, detail=meant))
        journey.has_arrived = not line
        if train.standing and section.platform and plan.stops and journey.ready is None:
            journey.ready = now + plan.dwell

    def _kept_from(
        self, journey: _Journey, train: TrainState | None, now: Millis, states: States
    ) -> Millis | None:
        plan = journey.plan
        if journey.held or state_of(states, STATION, StationState).failed:
            return None
        if train is None:
            line = states[plan.origin]
            return now if isinstance(line, LineState) and line.asked and not line.locked else None
        if not train.standing:
            return None
        if not journey.has_arrived:
            return now
        is_blocked = self._is_taken(plan.destination or "", states)
        return None if is_blocked else max(now, plan.departure, journey.ready or 0)

    def _is_taken(self, line: str, states: States) -> bool:
        """Waiting for another train to clear the line is that train's delay, not a new one."""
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
