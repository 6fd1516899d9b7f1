"""A station as the rest of the program sees it: what its file says and all that follows."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct

from jop.protocol.parts import BLOCK, INTERLOCKING, SIGNAL_LAMP
from jop.protocol.terms import (
    STATION,
    Direction,
    ElementKind,
    Position,
    RouteKind,
    SignalType,
)
from jop.station.format import (
    ApproachSpec,
    CrossingSpec,
    RouteRowSpec,
    SectionSpec,
    SignalSpec,
    StationSpec,
)
from jop.station.grid import Spot
from jop.station.parts import parts_of, parts_of_crossing

SHUNTING_SPEED = 40
"""In km/h; also the speed on the calling-on aspect (LET 2)."""


class Setting(NamedTuple):
    points: str
    position: Position

    def __str__(self) -> str:
        return f"{self.points}{self.position}"


class Exit(NamedTuple):
    """A way on from the end of a run, and how points must lie for it."""

    run: "Run"
    setting: Setting | None = None


@dataclass(eq=False, slots=True, repr=False)
class Run:
    """A piece of plain track in one section, taken in one direction."""

    id: int
    section: str
    shape: tuple[Spot, ...]
    km: tuple[float, float]
    back: "Run" = field(init=False)
    exits: tuple[Exit, ...] = ()
    signal: str | None = None
    """The signal at its end that faces it."""
    length: float = field(init=False)
    """In metres. An upright piece gains no km, but a train still needs time for it."""

    def __post_init__(self) -> None:
        self.length = round(abs(self.km[1] - self.km[0]) * 1000, 6) or 1.0

    @property
    def direction(self) -> Direction:
        return Direction.L if self.shape[-1] > self.shape[0] else Direction.S


def facing_points(runs: Iterable[Run]) -> Iterator[Setting]:
    """Says how the points must lie that could turn a movement aside from these runs.

    Trailing points that lie wrong turn nothing aside: a train runs up to them, and through.
    """
    for run, following in pairwise(runs):
        if len(run.exits) > 1:
            yield from (way.setting for way in run.exits if way.run is following and way.setting)


class Section(Struct, frozen=True):
    id: str
    spec: SectionSpec
    runs: tuple[Run, ...]
    speed: int
    platform: bool

    @property
    def room(self) -> float:
        """The metres that a standing train may take, short of the signal."""
        start, end = self.spec.km
        return abs(end - start) * 1000 - 10

    @property
    def label(self) -> str:
        """Its track number, or with none its id."""
        return self.spec.number or self.id


class Blade(NamedTuple):
    """One turnout or derailer on the ground. Its runs start at `at`."""

    at: Spot
    toe: Run
    legs: dict[Position, Run]
    diverging: Run | None = None
    """The one of `legs` that turns aside; None for a derailer."""


class Points(Struct, frozen=True):
    """Points, coupled points or a derailer, which has only a `-` leg."""

    id: str
    blades: tuple[Blade, ...]
    sections: tuple[str, ...]
    throw: float
    derailer: bool = False
    self_restoring: bool = False


class Signal(Struct, frozen=True):
    id: str
    spec: SignalSpec
    at: Spot
    front: Run | None
    """The run that leads up to it."""
    behind: Run | None

    @property
    def is_main(self) -> bool:
        return self.spec.type in (SignalType.ENTRY, SignalType.MAIN)

    @property
    def is_indicator(self) -> bool:
        return self.spec.type in (SignalType.INDICATOR, SignalType.REPEATER)

    @property
    def serves_shunting(self) -> bool:
        if self.spec.shunting is None:
            return self.spec.type in (SignalType.MAIN, SignalType.SHUNT)
        return self.spec.shunting


class Line(Struct, frozen=True):
    """The open line to a neighbouring station, whose name is its id."""

    id: str
    sections: tuple[str, ...]
    outward: Direction
    entry: Run | None
    """Where trains from the neighbour appear; None if both its ends are on the diagram."""


class Need(NamedTuple):
    """Points that a route holds for as long as it holds `section`."""

    points: str
    position: Position
    section: str
    flank: bool = False


class Route(Struct, frozen=True):
    id: str
    kind: RouteKind
    signal: str
    sections: tuple[str, ...]
    runs: tuple[Run, ...]
    needs: tuple[Need, ...]
    speed: int
    next_signal: str | None = None
    line: str | None = None
    also_free: tuple[str, ...] = ()
    """Sections outside it that must be free (TS 3.12)."""
    fouls: tuple[str, ...] = ()
    """Sections that cross it on a diamond, and must be free and unlocked."""

    @property
    def end(self) -> str:
        return self.sections[-1]

    @property
    def length(self) -> float:
        return sum(run.length for run in self.runs)

    def leads_via(self, via: Iterable[str]) -> bool:
        """Whether it runs over each of these sections and points."""
        passed = {*self.sections, *(need.points for need in self.needs if not need.flank)}
        return passed.issuperset(via)


class Track(Struct, frozen=True):
    """One of the tracks that a crossing leads over."""

    name: str
    section: str
    axis: dict[Run, float]
    """The runs that it crosses, in both directions, and how far along each."""
    next_sections: dict[Direction, frozenset[str]]
    leaving: dict[Direction, tuple[str, ...]]
    """The sections through which a movement with no route leaves: any track's opposite approach."""
    departures: tuple[Direction, ...]
    """The directions in which a train reaches the crossing from a platform."""
    runaway: dict[str, Setting | None]
    """Sections, and the setting in which each leads away from the crossing."""
    cover: tuple[Setting, ...]
    exempt: bool


class Row(Struct, frozen=True):
    """A row of the crossing table, laid onto the plan for one route."""

    spec: RouteRowSpec
    index: int
    """Its place among the crossing's `routes` in the file."""
    way: dict[str, float]
    """Sections from the crossing outwards, and the metres from the axis to their near end."""
    start: str | None
    """The section at which the approach starts."""


class Passing(Struct, frozen=True):
    """A route over a crossing."""

    crossing: str
    route: Route
    track: Track
    direction: Direction
    distance: float
    """Metres from the route's signal to the crossing's axis."""
    before: tuple[str, ...]
    """The route's sections up to the crossing's own, inclusive."""
    beyond: tuple[str, ...]
    rear: str | None
    """The section before the crossing's own, if that overlaps it across the crossing (LET 14)."""
    settings: tuple[Setting, ...]
    """The points between the signal and the crossing."""
    facing: tuple[Setting, ...]
    """Those of them that can turn a movement aside."""
    rows: tuple[Row, ...]
    zone: frozenset[str]
    """The sections towards the crossing, on any track, out to the start of the approach."""
    own_approach: tuple[str, ...]
    """Those of `before` that are in the approach."""
    calling_on: Row | None
    least_calling_on_approach: tuple[str, ...]
    """The sections that are in PN's approach whatever leads up to the signal."""


class Approach(Struct, frozen=True):
    """A way onto a crossing that needs no route."""

    spec: ApproachSpec
    sections: tuple[str, ...]
    """From the crossing's own outwards to the start of the approach."""


class Crossing(Struct, frozen=True):
    id: str
    spec: CrossingSpec
    column: float
    tracks: dict[str, Track]
    passings: dict[str, Passing]
    """The routes over it, by id."""
    unrouted: dict[str, Passing]
    """The ways onto it from main signals that are no routes, and that only PN takes."""
    approaches: tuple[Approach, ...]
    diverted: dict[str, Setting]
    """The table's sections for Volno that points can excuse."""

    @property
    def parts(self) -> tuple[str, ...]:
        """The names of its parts that can fail."""
        return tuple(part.name for part in parts_of_crossing(self.spec))


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """The track and what stands on it."""

    spec: StationSpec
    runs: tuple[Run, ...]
    sections: dict[str, Section]
    points: dict[str, Points]
    signals: dict[str, Signal]
    lines: dict[str, Line]
    diamonds: dict[Spot, tuple[str, ...]]
    """Where tracks cross, and the sections that meet there."""


@dataclass(frozen=True, eq=False, repr=False)
class Station(Plan):
    routes: dict[str, Route]
    """The routes by id. Between the same ends, the preferred path comes first."""
    crossings: dict[str, Crossing]

    @property
    def name(self) -> str:
        return self.spec.name

    @cached_property
    def kinds(self) -> dict[str, ElementKind]:
        """The kind of every element, by id."""
        return {
            STATION: ElementKind.STATION,
            **dict.fromkeys(self.sections, ElementKind.SECTION),
            **dict.fromkeys(self.points, ElementKind.POINTS),
            **dict.fromkeys(self.signals, ElementKind.SIGNAL),
            **dict.fromkeys(self.lines, ElementKind.LINE),
            **dict.fromkeys(self.crossings, ElementKind.CROSSING),
        }

    @cached_property
    def diverging_legs(self) -> dict[Run, list[str]]:
        """The runs, in both directions, that are diverging legs, and of which points."""
        found: dict[Run, list[str]] = {}
        for points in self.points.values():
            for leg in filter(None, (blade.diverging for blade in points.blades)):
                for run in (leg, leg.back):
                    found.setdefault(run, []).append(points.id)
        return found

    def speed_on(self, run: Run) -> int:
        """The km/h allowed on a run: by its section, and by the points that it diverges from."""
        speed = self.sections[run.section].speed
        for points in self.diverging_legs.get(run, ()):
            speed = min(speed, self.spec.points[points].speed or speed)
        return speed

    @cached_property
    def routes_from(self) -> dict[str, list[Route]]:
        found: dict[str, list[Route]] = {signal: [] for signal in self.signals}
        for route in self.routes.values():
            found[route.signal].append(route)
        return found

    @cached_property
    def routes_up_to(self) -> dict[str, list[Route]]:
        """The train routes that end at each signal."""
        found: dict[str, list[Route]] = {signal: [] for signal in self.signals}
        for route in self.routes.values():
            if route.next_signal and route.kind is RouteKind.TRAIN:
                found[route.next_signal].append(route)
        return found

    @cached_property
    def passings(self) -> dict[str, list[Passing]]:
        """The crossings that each route or unrouted way leads over, by its id."""
        found: dict[str, list[Passing]] = {route: [] for route in self.routes}
        for crossing in self.crossings.values():
            for route, passing in (crossing.passings | crossing.unrouted).items():
                found.setdefault(route, []).append(passing)
        return found

    def parts(self, element: str) -> tuple[str, ...]:
        """The names of an element's parts that can fail."""
        kind = self.kinds.get(element)
        if kind is ElementKind.CROSSING:
            return self.crossings[element].parts
        return tuple(part.name for part in parts_of(self.spec, element, kind))

    def supervises(self, element: str, part: str) -> bool:
        """Whether the field reports that part as failed or working."""
        is_reported = part in (INTERLOCKING.name, SIGNAL_LAMP.name, BLOCK.name)
        return (is_reported or element in self.crossings) and part in self.parts(element)
