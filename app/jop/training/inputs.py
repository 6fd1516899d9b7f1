"""What came from outside the engine, read back from its steps."""

from collections.abc import Iterator
from typing import TypeAlias

from msgspec import Struct

from jop.interlocking.stack import STACK_DESK
from jop.protocol.events import Acted, Documented, Outcome, Step
from jop.protocol.states import AlarmKind, alarm_id
from jop.protocol.terms import STATION, AlarmStatus

_NO_RECORD = alarm_id(STATION, AlarmKind.JOURNAL)


class Abandoned(Struct, frozen=True):
    """A desk has gone while its command awaited confirmation."""

    desk: str


class Recording(Struct, frozen=True):
    works: bool


Input: TypeAlias = Acted | Abandoned | Recording


def inputs_of(step: Step) -> Iterator[Input]:
    """Routes that the command stack has set are the interlocking's own doing, and left out."""
    match step.events[0] if step.events else None:
        case Acted() as acted if acted.operator.desk != STACK_DESK:
            yield acted
        case Documented(operator=operator, outcome=Outcome.ABORTED):
            yield Abandoned(operator.desk)
        case _ if _NO_RECORD in step.gone:
            yield Recording(works=True)
        case _:
            for state in step.states:
                if state.id == _NO_RECORD:
                    yield Recording(getattr(state, "status", None) is AlarmStatus.RETURNED)
