"""What has happened at a station, in the form in which it is recorded and passed on."""

from enum import StrEnum
from typing import TypeAlias

from jop.protocol.actions import Action, Answer, Control, Operator, Order
from jop.protocol.calls import Call
from jop.protocol.field import Indication, Output
from jop.protocol.incidents import Happened
from jop.protocol.inputs import Input
from jop.protocol.obstacles import Obstacle
from jop.protocol.states import State
from jop.protocol.terms import Millis, Value


class Acted(Value, frozen=True, tag="acted"):
    action: Action
    operator: Operator
    answer: Answer


class Outcome(StrEnum):
    ASKED = "asked"
    CONFIRMED = "confirmed"
    REFUSED = "refused"
    ABORTED = "aborted"
    EXPIRED = "expired"


class Documented(Value, frozen=True, tag="documented"):
    """A stage in the life of a documented command (TS 3.6)."""

    number: int
    order: Order
    operator: Operator
    conditions: tuple[Obstacle, ...]
    outcome: Outcome


class Indicated(Value, frozen=True, tag="indicated"):
    indication: Indication


class Reported(Value, frozen=True, tag="reported"):
    """Tells the infrastructure dispatcher that information has failed, or works again (TS 4.3)."""

    to: str
    crossing: str
    failed: bool


Event: TypeAlias = Acted | Documented | Indicated | Reported | Call | Happened


class Step(Value, frozen=True):
    """What one input has brought about."""

    at: Millis
    events: tuple[Event, ...] = ()
    states: tuple[State, ...] = ()
    gone: tuple[str, ...] = ()
    """The ids of states that no longer exist."""
    outputs: tuple[Output, ...] = ()
    control: Control | None = None
    """Who has control from now on, if that has changed."""
    input: Input | None = None
    """None in journals of version 1, and in a step that no engine has made, such as a notice's."""
