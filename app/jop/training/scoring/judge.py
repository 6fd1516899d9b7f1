"""What the parts of the score have in common."""

from collections.abc import Iterator
from math import ceil
from typing import Protocol

from jop.backend.engine import SIMULATION
from jop.interlocking.stack import STACK_DESK
from jop.protocol.events import Acted, Documented, Outcome, Step
from jop.protocol.terms import Millis
from jop.protocol.training import Finding
from jop.training.picture import States

POINT_EVERY = 30_000


class Judge(Protocol):
    def see(self, step: Step, before: States, after: States) -> None: ...

    def findings(self, now: Millis) -> Iterator[Finding]:
        """All so far, with what is still going on counted up to `now`."""


def overtime(time: Millis, allowance: Millis, most: int) -> int:
    """A point for each half minute begun beyond the allowance."""
    return min(max(ceil((time - allowance) / POINT_EVERY), 0), most)


def deeds(step: Step) -> Iterator[Acted]:
    """What people have done, as against the simulation and the command stack."""
    for event in step.events:
        if isinstance(event, Acted) and event.operator.desk not in (SIMULATION.desk, STACK_DESK):
            yield event


def documented(step: Step, outcome: Outcome) -> Iterator[Documented]:
    return (e for e in step.events if isinstance(e, Documented) and e.outcome is outcome)
