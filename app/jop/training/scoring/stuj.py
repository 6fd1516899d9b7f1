"""Stůj that kept people waiting while nothing moved near the crossing."""

from collections.abc import Iterator
from dataclasses import dataclass

from jop.protocol.events import Step
from jop.protocol.states import CauseKind, CrossingState, TrainState
from jop.protocol.terms import CrossingSignal, Millis
from jop.protocol.training import Category, Finding, Reason
from jop.station.model import Crossing, Station
from jop.training.picture import States
from jop.training.scoring.judge import overtime

MOST = 15

_FORCED = (CauseKind.FAILURE, CauseKind.BARRIERS)


@dataclass
class _Closure:
    since: Millis
    is_forced: bool = False
    needless: Millis = 0
    is_needless: bool = False


class NeedlessStuj:
    def __init__(self, station: Station, allowance: Millis) -> None:
        self._near = {name: _sections_near(each) for name, each in station.crossings.items()}
        self._allowance = allowance
        self._closures: dict[str, _Closure] = {}
        self._moving: dict[str, str] = {}
        self._found: list[Finding] = []
        self._counted_to = 0

    def findings(self, now: Millis) -> Iterator[Finding]:
        self._count(now)
        yield from self._found
        for crossing, closure in self._closures.items():
            yield from self._charge(crossing, closure)

    def see(self, step: Step, before: States, after: States) -> None:
        self._count(step.at)
        for key in step.gone:
            self._moving.pop(key, None)
        for state in step.states:
            if isinstance(state, CrossingState):
                self._follow(state, step.at)
            elif isinstance(state, TrainState) and state.standing:
                self._moving.pop(state.id, None)
            elif isinstance(state, TrainState):
                self._moving[state.id] = state.section
        for crossing, closure in self._closures.items():
            is_quiet = self._near[crossing].isdisjoint(self._moving.values())
            closure.is_needless = is_quiet and not closure.is_forced

    def _follow(self, state: CrossingState, at: Millis) -> None:
        """Stůj from a failed interlocking (TS 3.7) or stuck barriers is nobody's fault."""
        if state.signal is CrossingSignal.STUJ:
            closure = self._closures.setdefault(state.id, _Closure(at))
            closure.is_forced = any(cause.kind in _FORCED for cause in state.causes)
        elif ended := self._closures.pop(state.id, None):
            self._found += self._charge(state.id, ended)

    def _count(self, now: Millis) -> None:
        for closure in self._closures.values():
            closure.needless += (now - self._counted_to) * closure.is_needless
        self._counted_to = now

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
