"""The entries that the interlocking remembers, besides alarms, trains and the pending command.

Journals store them for a restart, so a field may be added, with a default, but never
renamed or removed.
"""

from jop.protocol.actions import Operator, Order
from jop.protocol.obstacles import Obstacle
from jop.protocol.states import Cause
from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Direction,
    KeyLock,
    Millis,
    Occupancy,
    Position,
    Supply,
    Value,
)


class Arrival(Value, frozen=True):
    """A movement that has run onto a track, and the time that it is given to stop."""

    direction: Direction | None
    """None if it may have come from either end."""
    since: Millis
    until: Millis


class SectionMemory(Value, frozen=True):
    occupancy: Occupancy = Occupancy.UNKNOWN
    locking: str | None = None
    marked: bool = False
    release_at: Millis | None = None
    """When NUZ, or an RNZ that has had to wait, releases it."""
    key_lock: KeyLock = KeyLock.UNKNOWN
    """That of its mechanical crossing, if it has one."""
    arrival: Arrival | None = None


class PointsMemory(Value, frozen=True):
    detected: Position | None = None
    reported: bool = False
    """Whether the field has said anything of them, be it only that they are not detected."""
    thrown: Position | None = None
    overdue_at: Millis = 0
    was_lost: bool = False
    """When they were thrown. A command mends nothing, so they stay lost until detected."""
    clamped: bool = False
    lockings: tuple[str, ...] = ()


class SignalMemory(Value, frozen=True):
    aspect: Aspect = Aspect.STOP
    locked: bool = False
    locking: str | None = None
    """The last route set from it."""
    calling_on: bool = False
    """Whether PN is commanded: awaiting confirmation, or lit."""
    lit_until: Millis = 0
    waived: tuple[str, ...] = ()
    """The states of crossings, such as a fault, that the operator has confirmed for that PN."""
    dark: bool = False


class Locking(Value, frozen=True):
    """A route that has been set, from its reservation until its last section is released."""

    id: str
    route: str
    held: tuple[str, ...]
    emergency: bool = False
    locked: bool = False
    """Whether its points have reached their positions."""
    armed: bool = False
    """Whether its signal is clear, or is to clear once it may."""
    dropped_by: tuple[Obstacle, ...] = ()
    waived: tuple[str, ...] = ()
    """The crossings whose fault or VOP the operator has confirmed."""
    waived_areas: tuple[str, ...] = ()
    """The crossings at which the operator has confirmed that the area is not detected free."""
    cleared: bool = False
    approached: bool = False
    entered: bool = False
    vacated: tuple[str, ...] = ()
    passed: dict[str, Millis] = {}
    """The crossings over which the movement has made its passage, and when."""
    cancelled_at: Millis | None = None
    overlapped: tuple[str, ...] = ()
    """The crossings whose passage was taken as an overlapping section came free."""
    doubted: dict[str, Millis] = {}
    """The crossings with a passage that does not count until NUP says so, and when it was."""
    permitted: bool = False
    """Whether PN has been lit for it, or PP confirmed."""
    kept_until: Millis | None = None
    """The earliest time for RNZ, if it has taken over a route on which a movement relied."""


class Head(Value, frozen=True):
    """How far a locking's movement has come. It is kept apart, as it changes often and few ask."""

    section: str = ""


class OpenWay(Value, frozen=True):
    """The way of a PN with no route, while that is commanded or its movement is under way."""

    until: Millis | None = None
    """Set once a movement has passed PN: when routes may be set against it, at the latest."""
    passed: dict[str, Position] = {}
    """How the points lay that the movement has reached."""
    taken: tuple[str, ...] = ()
    """The sections short of the last that have turned occupied since, and are not free again."""
    divided: bool = False
    """Whether something has reached the last section and left one of those behind."""


class LineMemory(Value, frozen=True):
    direction: Direction | None = None
    asking: bool = False
    asked: bool = False
    worked: bool = False
    failed: bool = False
    """Whether its block has failed."""


class CallingOn(Value, frozen=True):
    """What a crossing keeps of the calling-on aspect at one of its covering signals."""

    signal: str
    track: str
    direction: Direction
    commanded: bool = True
    lit: bool = False
    locking: str | None = None
    barred_until: Millis = 0
    stuj: bool = False
    passed: bool = False


class Annulment(Value, frozen=True):
    direction: Direction
    since: Millis
    vacated: tuple[str, ...] = ()
    broken: bool = False
    """Whether the movement may have turned back, so that its sections give Stůj."""


class CrossingMemory(Value, frozen=True):
    causes: tuple[Cause, ...] = ()
    closed_since: Millis | None = None
    """Since when Stůj is commanded."""
    given_since: Millis | None = None
    """Since when it is given, which goes on while barriers rise."""
    calling_on: dict[str, CallingOn] = {}
    """By the route that it would take."""
    emergency_shunt: bool = False
    opened: bool = False
    excluded: tuple[str, ...] = ()
    entries: dict[str, tuple[Direction, ...]] = {}
    """For each occupied track, the directions in which its vehicle may be travelling."""
    annulments: dict[str, Annulment] = {}
    diverted: tuple[str, ...] = ()
    informing: tuple[str, ...] = ()
    informed_since: dict[str, Millis] = {}
    """For each of those tracks, where the crossing has a walking time."""
    in_fault: bool = False
    """Whether the Stůj that is commanded may not be seen or heard."""
    repaired_at: Millis | None = None
    """When the last fault during this Stůj ended."""


class EquipmentMemory(Value, frozen=True):
    """A crossing's masts, barriers, detector, emergency panel and local control box."""

    failed: tuple[str, ...] = ()
    barriers: Barriers = Barriers.UP
    panel_closed: bool = False
    panel_opened: bool = False
    openings: int = 0
    transmitter_at: Millis | None = None
    """When the last command came that also asks for a siding's announcement."""
    other_command_at: Millis | None = None
    """When the last one with another number came."""
    muted_until: dict[str, Millis] = {}
    beat: CrossingSignal = CrossingSignal.NONE
    turn: int = 0
    releases: int = 0
    """How often the panel's NUP has been used."""
    box_closed: bool = False
    box_opened: bool = False
    tested_at: Millis | None = None
    area: Occupancy = Occupancy.UNKNOWN

    @property
    def is_held_open(self) -> bool:
        """Whether somebody holds an opening button, on the panel or in the box."""
        return self.panel_opened or self.box_opened

    @property
    def is_held_closed(self) -> bool:
        """Whether a closing button is pushed in, on the panel or in the box."""
        return self.panel_closed or self.box_closed


class StationMemory(Value, frozen=True):
    broken: bool = False
    failed_since: Millis | None = None
    """Since when the interlocking is broken or has no power."""
    supply: Supply = Supply.MAINS
    battery_since: Millis | None = None
    field_lost: bool = False
    awaits_report: bool = False
    """Whether it has just started on a field whose report is at hand. No alarm changes yet."""
    journal_failed: bool = False
    simulated: bool = False
    """Whether the field is simulated, which puts the emergency panels at the desk."""
    off_duty_since: Millis | None = None


class Queued(Value, frozen=True):
    order: Order
    operator: Operator


class StackMemory(Value, frozen=True):
    queueing: bool = False
    queued: tuple[Queued, ...] = ()


class Notes(Value, frozen=True):
    note: str = ""
    possession: str = ""


class Count(Value, frozen=True):
    value: int = 0


class Announced(Value, frozen=True):
    """The numbers of the trains that a neighbour is to send, in their order."""

    numbers: tuple[str, ...] = ()
