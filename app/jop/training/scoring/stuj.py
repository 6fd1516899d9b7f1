"""Stůj that has kept people waiting for nothing."""

from collections.abc import Iterator

from msgspec import Struct

from jop.protocol.actions import Fault
from jop.protocol.events import Step
from jop.protocol.inputs import Submit
from jop.protocol.states import CauseKind, CrossingState, States, TrainState
from jop.protocol.terms import CrossingSignal, Millis
from jop.protocol.training import Category, Finding, Reason
from jop.station.model import Crossing, Station
from jop.training.scoring.criterion import overtime

MOST = 15


_FORCED = (CauseKind.FAILURE, CauseKind.BARRIERS)


class _Closure(Struct):
    since: Millis
    is_forced: bool = False
    needless: Millis = 0
    is_needless: bool = False


class _StujMemory(Struct):
    closures: dict[str, _Closure] = {}
    moving: dict[str, str] = {}
    """The section of each train that is moving, by the id of its state."""
    found: list[Finding] = []
    counted_to: Millis = 0
    failed: list[str] = []
    totals: dict[str, Millis] = {}
    """Of the closures that have ended."""


class NeedlessStuj:
    """Charges Stůj that kept people waiting while nothing moved near the crossing."""

    def __init__(self, station: Station, allowance: Millis, *, excuses_faults: bool) -> None:
        """With `excuses_faults`, Stůj costs nothing while the track's equipment awaits repair."""
        trackwork = (*station.sections, *station.points, *station.signals, *station.lines)
        self._excusing = set(trackwork if excuses_faults else ())
        self._near = {name: _sections_near(each) for name, each in station.crossings.items()}
        self._allowance = allowance
        self.memory = _StujMemory()

    def findings(self, now: Millis) -> Iterator[Finding]:
        self._count(now)
        yield from self.memory.found
        for crossing, closure in self.memory.closures.items():
            yield from self._charge(crossing, closure)

    def see(self, step: Step, before: States, after: States) -> None:
        self._count(step.at)
        match step.input:
            case Submit(Fault(element, _, failed)) if element in self._excusing:
                others = [name for name in self.memory.failed if name != element]
                self.memory.failed = others + [element] * failed
        for key in step.gone:
            self.memory.moving.pop(key, None)
        for state in step.states:
            if isinstance(state, CrossingState):
                self._follow(state, step.at)
            elif isinstance(state, TrainState) and state.standing:
                self.memory.moving.pop(state.id, None)
            elif isinstance(state, TrainState):
                self.memory.moving[state.id] = state.section
        for crossing, closure in self.memory.closures.items():
            is_quiet = self._near[crossing].isdisjoint(self.memory.moving.values())
            closure.is_needless = is_quiet and not (closure.is_forced or self.memory.failed)

    def _follow(self, state: CrossingState, at: Millis) -> None:
        """Begins or ends a closure. One by a failure (TS 3.7) or stuck barriers costs nothing."""
        if state.signal is CrossingSignal.STUJ:
            closure = self.memory.closures.setdefault(state.id, _Closure(at))
            closure.is_forced = any(cause.kind in _FORCED for cause in state.causes)
        elif ended := self.memory.closures.pop(state.id, None):
            self.memory.found += self._charge(state.id, ended)
            self.memory.totals[state.id] = self.memory.totals.get(state.id, 0) + at - ended.since

    def totals(self, now: Millis) -> dict[str, Millis]:
        """For how long each crossing has given Stůj, needed or not."""
        lasting = {name: now - closure.since for name, closure in self.memory.closures.items()}
        return {name: self.memory.totals.get(name, 0) + lasting.get(name, 0) for name in self._near}

    def _count(self, now: Millis) -> None:
        for closure in self.memory.closures.values():
            closure.needless += (now - self.memory.counted_to) * closure.is_needless
        self.memory.counted_to = now

    def _charge(self, crossing: str, closure: _Closure) -> Iterator[Finding]:
        if points := overtime(closure.needless, self._allowance, MOST):
            reason, seconds = Reason.NEEDLESS_STUJ, closure.needless // 1000
            yield Finding(
                closure.since, reason, Category.STUJ, points, "TS 3.18", crossing, seconds=seconds
            )


def _sections_near(crossing: Crossing) -> set[str]:
    near = {track.section for track in crossing.tracks.values()}
    for passing in crossing.passings.values():
        near.update(passing.zone, passing.route.sections)
    return near.union(*(approach.sections for approach in crossing.approaches))
