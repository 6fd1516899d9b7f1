"""What the judge remembers. Journals store it, so a field may be added but never renamed."""

from enum import StrEnum

from jop.protocol.field import Drive
from jop.protocol.incidents import Excuse, Incident
from jop.protocol.terms import Millis, Position, Value
from jop.store import Table


class Authority(StrEnum):
    """By what right a train moves."""

    SIGNAL = "signal"
    """A signal, an emergency shunting route or the neighbour has let it."""
    OVERRUN = "overrun"
    """Its signal dropped too late for it. It keeps its right for as long as it brakes."""
    SPENT = "spent"
    """It has stopped on its destination track, and needs the next signal to move again."""
    ORDER = "order"
    """It has passed a signal at stop by a written order, of which no interlocking knows."""
    NONE = "none"
    """It has been put down or reversed, or has gone on after an overrun."""


class Named(Value, frozen=True):
    """The dangers that a confirmed list has named."""

    crossings: tuple[str, ...] = ()
    """In fault, under VOP, in annulment, or with their delay still running."""
    sections: tuple[str, ...] = ()
    """Occupied, or locked by another route."""
    points: dict[str, Position] = {}
    """Unlocked, lost or lying wrong, each with the position that the operator counted on."""
    by_word: bool = False
    """Whether it was the list of PP, after which the driver is told to pass the signal."""
    lapses: dict[str, Millis] = {}
    """The ends of a way with no route, each with the time that a train has to get there."""


class Exposure(Value, frozen=True):
    """Why a train may find a crossing without its Stůj."""

    excuse: Excuse
    covers_volno: bool = False


class Journey(Value, frozen=True):
    """What bears on the judgement of one train."""

    authority: Authority
    since: Millis
    """When it passed its last signal, or came."""
    signal: str | None = None
    named: Named = Named()
    """By the list that was confirmed for that signal."""
    unprotected: Excuse | None = None
    """Why it has left its route, or its route is no longer locked, up to its next signal."""
    exposures: dict[str, Exposure] = {}
    """By crossing, until it has passed that."""
    not_its_own: tuple[str, ...] = ()
    """The signals ahead that have been clear since before it was put down."""
    on: tuple[str, ...] = ()
    """The crossings that it stands on."""
    lasting: tuple[str, ...] = ()
    """The crossings and trains with which it has an incident that is not yet over."""


class CrossingMemory(Value, frozen=True):
    drive: Drive | None = None
    since: Millis | None = None
    """Since when Stůj could be seen or heard at every mast."""
    hindrances: tuple[Excuse, ...] = ()
    """What keeps it from giving Stůj, that a source allows."""
    held_open: bool = False
    """From the emergency panel."""
    box_open: bool = False
    by_button: bool = False
    """Whether a platform button has asked for the present Stůj."""


class StationMemory(Value, frozen=True):
    broken_since: Millis | None = None
    queueing: bool = False
    """Whether a route that the operator gives now only joins the stack."""


class Tables:
    def __init__(self) -> None:
        self.incidents = Table(Incident)
        """By a number that rises."""
        self.journeys = Table(Journey)
        self.lists = Table(Named, Named())
        """By signal: what was confirmed for the next movement to pass it."""
        self.crossings = Table(CrossingMemory, CrossingMemory())
        self.whole = Table(StationMemory, StationMemory())
