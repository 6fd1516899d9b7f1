"""How things really are out on the simulated track.

Journals store it for a restart, so a field may be added, with a default, but never renamed.
"""

from msgspec import Struct

from jop.protocol.actions import AddTrain
from jop.protocol.terms import Barriers, Direction, Millis, Position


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

    def head_at(self, now: Millis) -> float:
        seconds = self.moving_time(now)
        return self.head + (self.speed + self.acceleration * seconds / 2) * seconds

    def moving_time(self, now: Millis) -> float:
        seconds = (now - self.time) / 1000
        return min(seconds, self.speed / -self.acceleration) if self.acceleration < 0 else seconds


class Throwing(Struct):
    to: Position
    arrives: Millis


class Boom(Struct, omit_defaults=True):
    position: Barriers = Barriers.UP
    down: bool = False
    """Where it is commanded to be."""
    arrives: Millis | None = None


class Neighbour(Struct, omit_defaults=True):
    direction: Direction | None = None
    worked: bool = False
    asked: bool = False
    asking: bool = False
    waiting: list[AddTrain] = []
    asks_at: Millis = 0
    gives_at: Millis | None = None


class World(Struct, omit_defaults=True):
    trains: dict[str, Train] = {}
    at_minus: set[str] = set()
    throwing: dict[str, Throwing] = {}
    false_occupancy: set[str] = set()
    faults: set[tuple[str, str]] = set()
    booms: dict[str, Boom] = {}
    neighbours: dict[str, Neighbour] = {}
    flat_at: Millis | None = None
    """When the battery runs out, while the mains is off."""

    def position(self, points: str) -> Position | None:
        if points in self.throwing:
            return None
        return Position.MINUS if points in self.at_minus else Position.PLUS
