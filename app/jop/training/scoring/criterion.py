"""What the parts of the score have in common."""

from collections.abc import Iterator
from math import ceil
from typing import Protocol

from msgspec import Struct

from jop.protocol.actions import ROUTE_SETTER, SIMULATION, STACK_DESK
from jop.protocol.events import Acted, Documented, Outcome, Step
from jop.protocol.states import States
from jop.protocol.terms import Millis
from jop.protocol.training import Finding

POINT_EVERY = 30_000
_NOT_PEOPLE = (SIMULATION.desk, STACK_DESK, ROUTE_SETTER.desk)


class Criterion(Protocol):
    """One part of the score. All that it remembers is in `memory`, which the engine saves."""

    @property
    def memory(self) -> Struct: ...

    def see(self, step: Step, before: States, after: States) -> None: ...

    def findings(self, now: Millis) -> Iterator[Finding]:
        """The findings so far, with what is still going on counted up to `now`."""


def overtime(time: Millis, allowance: Millis, most: int) -> int:
    """The points that a time costs: one for each half minute begun beyond the allowance."""
    return min(max(ceil((time - allowance) / POINT_EVERY), 0), most)


def acts_of_people(step: Step) -> Iterator[Acted]:
    """What has been done in the step, other than by the simulation, the stack and the setter."""
    for event in step.events:
        if isinstance(event, Acted) and event.operator.desk not in _NOT_PEOPLE:
            yield event


def documented(step: Step, outcome: Outcome) -> Iterator[Documented]:
    return (e for e in step.events if isinstance(e, Documented) and e.outcome is outcome)
