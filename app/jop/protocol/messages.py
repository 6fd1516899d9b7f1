"""The messages between a desk and a backend, one JSON object a frame."""

from datetime import datetime
from typing import Annotated, TypeAlias

from msgspec import Meta

from jop.protocol.actions import Action, Answer, Operator
from jop.protocol.diagram import Diagram
from jop.protocol.states import State
from jop.protocol.terms import Millis, Role, Value

PROTOCOL = 1
MAX_SPEED = 60


class Clock(Value, frozen=True):
    now: Millis
    origin: datetime
    """The date and time to show for 0 on the station's clock."""
    speed: float = 1
    paused: bool = False


class Hello(Value, frozen=True, tag="hello"):
    """Asks for a snapshot: on connecting, and after a gap in the changes."""

    protocol: int


class SetClock(Value, frozen=True, tag="set-clock"):
    speed: Annotated[float, Meta(ge=1, le=MAX_SPEED)] | None = None
    paused: bool | None = None


class Advance(Value, frozen=True, tag="advance"):
    """Moves a simulated station's clock on at once."""

    by: Annotated[Millis, Meta(ge=0)]


class Request(Value, frozen=True, tag="request"):
    id: str
    """A repeat with the same id acts once."""
    body: Action | SetClock | Advance


ToBackend: TypeAlias = Hello | Request


class Control(Value, frozen=True):
    holder: Operator | None = None
    """The desk that controls the station."""
    present: bool = True
    """False once the holder has gone, so that another desk may take over."""


class Snapshot(Value, frozen=True, tag="snapshot"):
    protocol: int
    sequence: int
    you: Operator
    role: Role
    simulated: bool
    clock: Clock
    control: Control
    diagram: Diagram
    states: tuple[State, ...]


class Change(Value, frozen=True, tag="change"):
    sequence: int
    clock: Clock
    states: tuple[State, ...] = ()
    gone: tuple[str, ...] = ()
    control: Control | None = None


class Heartbeat(Value, frozen=True, tag="heartbeat"):
    sequence: int
    """Of the last change, so that a desk notices a gap even when nothing follows it."""
    clock: Clock


class Reply(Value, frozen=True, tag="reply"):
    """Follows the changes that its request has made."""

    id: str
    answer: Answer


FromBackend: TypeAlias = Snapshot | Change | Heartbeat | Reply
