"""How far the search goes: its rounds, from the plainest runs to the most disturbed."""

from collections.abc import Iterator
from enum import StrEnum

from msgspec import Struct
from msgspec.structs import replace

from jop.language import template
from jop.protocol.terms import MINUTE, Millis
from jop.station.model import Station

RESOLUTION: Millis = 100
"""States whose times agree to this count as one."""
TS_LONGEST_TIME = 600
"""TS 3.14: the seconds for which Volno is barred, the longest time that no station file states."""


class Vehicle(Struct, frozen=True):
    """A kind of train, in the units of the script statement `train`."""

    name: str
    length: float
    speed: float
    acceleration: float
    braking: float
    can_be_put_down: bool = True
    """Whether it is also tried from a stand in the station, and not only from the lines."""


LIGHT = Vehicle(template("light"), 20, 200, 2, 2)
"""As quick as the simulation allows, so that it gets the shortest warnings."""
HEAVY = Vehicle(template("heavy"), 380, 200, 2, 0.4, can_be_put_down=False)
"""It stands on several sections at once, and cannot stop for a signal that drops late."""
SLOW = Vehicle(template("slow"), 20, 10, 2, 2)
"""It is still on its way when times run out."""


class Manner(StrEnum):
    """How a train is let over a route."""

    ORDINARY = template("VC or PC")
    CALLING_ON = "PN"
    BARE = template("PN with no route")
    BY_WORD = "PP"


class Round(Struct, frozen=True):
    """One part of the search. It tries every combination of what its fields allow."""

    name: str
    vehicles: tuple[Vehicle, ...] = (LIGHT,)
    trains: int = 1
    routes: int = 2
    """The most routes that one train takes in a row."""
    manners: tuple[Manner, ...] = (Manner.ORDINARY,)
    """How the first train's routes are given. Without the ordinary way, one at least is not."""
    late: int = 0
    """The most of them that are given at any moment. The others are given at the start."""
    disturbances: int = 0
    """The most commands and faults besides, each at any moment."""
    gap: Millis = 10_000
    """A longer wait for the next event is tried at its last millisecond too."""
    every_path: bool = False
    """If not, it takes one of the scenes that are alike; `scenes.py` says which are."""
    every_disturbance: bool = False
    """If not, it leaves out those that bear on a path least; `moves.py` says which do."""


_EMERGENCY = (Manner.CALLING_ON, Manner.BARE, Manner.BY_WORD)

DEFAULT = (
    Round("timing", (LIGHT, HEAVY), late=1, every_path=True),
    Round("emergency", manners=_EMERGENCY, late=1),
    Round("meeting", trains=2, routes=1, manners=(Manner.ORDINARY, Manner.BARE)),
    Round("disturbance", (LIGHT, HEAVY), disturbances=1),
    Round("disturbed-emergency", routes=1, manners=(Manner.CALLING_ON,), disturbances=1),
)


def _finely(bounds: Round) -> Round:
    return replace(bounds, gap=RESOLUTION, every_path=True, every_disturbance=True)


THOROUGH = (
    _finely(Round("timing", (LIGHT, HEAVY, SLOW), routes=3, late=2)),
    _finely(Round("emergency", (LIGHT, HEAVY), manners=_EMERGENCY, late=2)),
    _finely(Round("meeting", (LIGHT, HEAVY), trains=2, routes=1, manners=tuple(Manner))),
    _finely(Round("disturbance", (LIGHT, HEAVY, SLOW), routes=1, disturbances=1)),
    Round("disturbance", (LIGHT, HEAVY), disturbances=1),
    _finely(Round("disturbed-emergency", routes=1, manners=_EMERGENCY, disturbances=1)),
)


def limited(
    rounds: tuple[Round, ...],
    *,
    trains: int | None = None,
    routes: int | None = None,
    disturbances: int | None = None,
) -> Iterator[Round]:
    """Gives the rounds with other bounds, and leaves out those that are then pointless."""
    for each in rounds:
        if (trains and each.trains > trains) or (each.disturbances and disturbances == 0):
            continue
        if routes and each.trains == 1:
            each = replace(each, routes=routes)
        if disturbances and each.disturbances:
            each = replace(each, disturbances=disturbances)
        yield each


def patience(station: Station) -> Millis:
    """Works out how long a run is followed after the last move: past the station's longest time.

    The battery's time is left out.
    """
    times = station.spec.times
    seconds = [TS_LONGEST_TIME, times.cancel_train, times.cancel_shunt, times.nuz, times.calling_on]
    for crossing in station.crossings.values():
        spec = crossing.spec
        seconds += spec.t_ks or 0, spec.t_A or 0, spec.platform_button or 0, sum(spec.limit or ())
    return round(max(seconds) * 1000) + MINUTE
