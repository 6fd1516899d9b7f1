"""How things really are out on the simulated track.

Journals store these entries for a restart, so a field may be added, with a default, but never
renamed.
"""

from msgspec import Struct

from jop.protocol.actions import AddTrain
from jop.protocol.field import Show
from jop.protocol.terms import STATION, Aspect, Barriers, Direction, Millis, Position, Value
from jop.store import MutableTable, Store, Table


class Train(Struct, omit_defaults=True):
    """Distances are in metres and speeds in m/s, as they were at `time`."""

    plan: AddTrain
    runs: list[int]
    """The runs that it stands on, from its tail to its head."""
    head: float
    """How far along the last of them its head is."""
    time: Millis
    speed: float = 0
    acceleration: float = 0
    due: Millis | None = None
    """When its driver next has something to do."""
    limit: float | None = None
    """The speed that the last signal allowed."""
    shunting: bool = False
    leaves_at: Millis | None = None
    """Set once it has stopped at a platform."""
    held: bool = False
    written_order: bool = False
    asks_at: Millis | None = None
    """When its driver next asks for Stůj, while waiting at a crossing indicator."""
    serial: int = 0
    """Higher for a train that has come later. Drivers who are due together act in this order."""
    watching: tuple[str, ...] = ()
    """The sections, points and signals that its driver has in view."""
    described: tuple[str, Direction, bool] | None = None
    """Its section and direction, and whether it stood, as they were last reported."""
    authority: dict[str, Show] = {}
    """The aspects that a restart has taken from in front of it. They excuse it until it stops."""
    order_for: str = ""
    """The signal that its written order names. With none, it is the next one at stop."""
    cautions: tuple[str, ...] = ()
    """The crossings for which it has an order Op."""
    awaits: str = ""
    """A signal that must let it go before it moves at all: one that it overhangs, for instance."""
    turned: bool = False
    """Whether its driver has changed ends unasked, since it last passed a signal."""
    turns_at: Millis | None = None
    """When its driver, who is walking to the other end, will be there."""
    overran: str = ""
    """The signal that it has just passed at stop. An order that names it only lets it go on."""
    wrecked: bool = False

    def has_order_for(self, signal: str) -> bool:
        return self.written_order and self.order_for in ("", signal)

    def head_at(self, now: Millis) -> float:
        seconds = self.moving_time(now)
        return self.head + (self.speed + self.acceleration * seconds / 2) * seconds

    def speed_at(self, now: Millis) -> float:
        return max(self.speed + self.acceleration * self.moving_time(now), 0)

    @property
    def is_moving(self) -> bool:
        return self.speed > 0 or self.acceleration > 0

    def moving_time(self, now: Millis) -> float:
        seconds = (now - self.time) / 1000
        return min(seconds, self.speed / -self.acceleration) if self.acceleration < 0 else seconds


class PointMachine(Value, frozen=True):
    position: Position = Position.PLUS
    """Where the points lie, or are going."""
    arrives: Millis | None = None


class Boom(Value, frozen=True):
    position: Barriers = Barriers.UP
    down: bool = False
    """Where it is commanded to be."""
    arrives: Millis | None = None


class Defects(Value, frozen=True):
    """What is wrong with one element."""

    parts: tuple[str, ...] = ()
    false_occupancy: bool = False
    obstacle: bool = False
    """Something stands on the crossing."""
    key_taken: bool = False
    """The key of the section's mechanical crossing is out of its electric lock."""


class Battery(Value, frozen=True):
    flat_at: Millis | None = None
    """When it runs out, while the mains is off."""


class Neighbour(Value, frozen=True):
    direction: Direction | None = None
    worked: bool = False
    asked: bool = False
    asking: bool = False
    waiting: tuple[AddTrain, ...] = ()
    asks_at: Millis = 0
    gives_at: Millis | None = None


class World:
    """The simulated field's tables, each by the id of the element or the number of the train."""

    def __init__(self) -> None:
        self.trains = MutableTable(Train)
        self.signals = Table(Show)
        self.points = Table(PointMachine, PointMachine())
        self.booms = Table(Boom, Boom())
        self.defects = Table(Defects, Defects())
        self.battery = Table(Battery, Battery())
        self.neighbours = Table(Neighbour, Neighbour())
        self.store = Store({f"world.{name}": table for name, table in vars(self).items()})

    @property
    def faults(self) -> list[tuple[str, str]]:
        """Each failed part with its element, in sorted order."""
        return sorted((name, part) for name, each in self.defects.items() for part in each.parts)

    @property
    def false_occupancy(self) -> list[str]:
        """The sections that have been made to read occupied, in sorted order."""
        return sorted(name for name, each in self.defects.items() if each.false_occupancy)

    @property
    def flat_at(self) -> Millis | None:
        return self.battery[STATION].flat_at

    def is_flat(self, now: Millis) -> bool:
        return self.flat_at is not None and self.flat_at <= now

    def has_failed(self, element: str, part: str) -> bool:
        return part in self.defects[element].parts

    def position(self, points: str) -> Position | None:
        """Where the points lie; None while they move."""
        machine = self.points[points]
        return machine.position if machine.arrives is None else None

    def shown(self, signal: str) -> Show:
        return self.signals.get(signal) or Show(signal, Aspect.STOP)
