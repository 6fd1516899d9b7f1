"""The messages between a desk and a backend, one JSON object a frame."""

from datetime import datetime
from typing import Annotated, TypeAlias

from msgspec import Meta

from jop.protocol.actions import Action, Answer, Conduct, Control, Operator, SetFaultRates
from jop.protocol.diagram import Diagram
from jop.protocol.papers import Paper
from jop.protocol.record import Entry, Query
from jop.protocol.states import State
from jop.protocol.terms import Millis, Right, Role, Value, Worded
from jop.protocol.training import Backstage, Training

PROTOCOL = 1
MAX_SPEED = 60
MAX_ADVANCE: Millis = 31 * 24 * 3600 * 1000
HEARTBEAT_SECONDS = 0.5

Label: TypeAlias = Annotated[str, Meta(max_length=64, pattern=r"^[^\x00-\x1f]*\Z")]


class Clock(Value, frozen=True):
    now: Millis
    origin: datetime
    """The date and time to show for 0 on the station's clock."""
    speed: float = 1
    paused: bool = False


class Hello(Value, frozen=True, tag="hello"):
    """Asks for a snapshot: on connecting, and after a gap in the changes."""

    protocol: int
    desk: Label = ""
    """A name that the desk keeps when it connects again, so that it keeps control."""
    claim: bool = True
    """Whether a dispatcher's desk wants control, if nobody has it."""
    ping: int = 0
    vocabulary: int = 1
    """Which enum values and types the desk can read. It gets stand-ins for newer ones."""


class Ping(Value, frozen=True, tag="ping"):
    """The desk's heartbeat. Its echo tells the desk how old its picture can be."""

    ping: int = 0


class Goodbye(Value, frozen=True, tag="goodbye"):
    """The desk is closing."""


class SetClock(Value, frozen=True, tag="set-clock"):
    speed: Annotated[float, Meta(ge=1, le=MAX_SPEED)] | None = None
    paused: bool | None = None


class Advance(Value, frozen=True, tag="advance"):
    """Moves a simulated station's clock on at once."""

    by: Annotated[Millis, Meta(ge=0, le=MAX_ADVANCE)]


class Rewind(Value, frozen=True, tag="rewind"):
    """Takes a simulated station back to an earlier moment, and pauses it there."""

    to: Annotated[Millis, Meta(ge=0)]


class Retry(Value, frozen=True, tag="retry"):
    """Takes an exercise or a shift that has ended back to before one of its findings."""

    finding: Annotated[int, Meta(ge=0)]
    """Its index in the result."""


class Skip(Value, frozen=True, tag="skip"):
    """Moves a simulated station's clock on to the next thing that the dispatcher has to do."""


class Save(Value, frozen=True, tag="save"):
    """Saves a shift or an exercise on the backend's machine, to be resumed later."""


RunControl: TypeAlias = SetClock | Advance | Rewind | Retry | SetFaultRates | Conduct | Skip | Save
"""What steers a simulation as a whole."""

RequestBody: TypeAlias = Action | RunControl | Query


class Request(Value, frozen=True, tag="request"):
    id: Label
    """A repeat with the same id, by the same operator, acts once."""
    body: RequestBody
    token: int = 0
    """From the latest heartbeat or snapshot, so that a request held up on its way is refused."""


ToBackend: TypeAlias = Hello | Ping | Goodbye | Request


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
    rights: tuple[Right, ...] = ()
    token: int = 0
    echo: int = 0
    training: Training | None = None
    backstage: Backstage | None = None
    papers: tuple[Paper, ...] = ()


class Change(Value, frozen=True, tag="change"):
    sequence: int
    clock: Clock
    states: tuple[State, ...] = ()
    gone: tuple[str, ...] = ()
    control: Control | None = None
    training: Training | None = None
    backstage: Backstage | None = None
    papers: tuple[Paper, ...] = ()
    papers_gone: tuple[str, ...] = ()


class Heartbeat(Value, frozen=True, tag="heartbeat"):
    sequence: int
    """Of the last change, so that a desk notices a gap even when nothing follows it."""
    clock: Clock
    token: int = 0
    echo: int = 0
    """The last `ping` that has come from this desk."""


class Reply(Value, frozen=True, tag="reply"):
    """Answers a request. It follows the changes that the request has made."""

    id: str
    answer: Answer


class Page(Value, frozen=True, tag="page"):
    """Answers a query in place of a reply."""

    id: str
    entries: tuple[Entry, ...] = ()
    cursor: int | None = None
    """For the next page's query. None once there is no more; a page before that may be empty."""
    states: tuple[State, ...] = ()
    """Where the query asks for them: all states as they stood before the first entry."""


class Trouble(Worded):
    """Why a desk has no live picture."""

    NOBODY_THERE = (
        "nobody-there",
        "Nobody answers at this address",
        "Check the address, and that the backend is running.",
    )
    UNKNOWN_KEY = (
        "unknown-key",
        "The backend does not know this key",
        "Ask for a key to be made with jop user add.",
    )
    WRONG_SERVER = (
        "wrong-server",
        "This is not the server that the key was made for",
        "Check the address and the key file.",
    )
    PROTOCOL_VERSION = (
        "protocol-version",
        "The backend speaks another version of the protocol",
        "Install the same version on both machines.",
    )
    SILENT = (
        "silent",
        "The backend has stopped answering",
        "The desk connects again by itself.",
    )
    FULL = (
        "full",
        "The backend has no room for another desk",
        "Close a desk that is not needed.",
    )


class Dismissed(Value, frozen=True, tag="dismissed"):
    """The backend does not serve this desk, until a hello succeeds. Alike in every version."""

    trouble: Trouble
    protocol: int


FromBackend: TypeAlias = Snapshot | Change | Heartbeat | Reply | Page | Dismissed
DeskMessage: TypeAlias = ToBackend | FromBackend
