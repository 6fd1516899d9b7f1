"""Lists the scenes of a round: the trains, their paths, and how and when their routes are given."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations, product
from typing import NamedTuple

from jop.errors import InputError
from jop.language import msg
from jop.protocol.actions import AddTrain
from jop.protocol.terms import RouteKind
from jop.reading.words import Names, Unreadable
from jop.simulation.judge.ground import find_axes
from jop.station.model import Run, Station
from jop.verify.bounds import HEAVY, LIGHT, Manner, Round, Vehicle
from jop.verify.paths import Path, crossings_over, paths


class Journey(NamedTuple):
    """One train's part in a scene."""

    number: str
    vehicle: Vehicle
    path: Path
    manners: tuple[Manner, ...]
    """One for each leg."""
    late: tuple[int, ...]
    """The legs that are given at any moment. The others are given at the start."""

    @property
    def train(self) -> AddTrain:
        vehicle = self.vehicle
        return AddTrain(
            self.number,
            self.path.origin,
            self.path.direction,
            vehicle.length,
            vehicle.speed,
            vehicle.acceleration,
            vehicle.braking,
            stops=False,
            shunts=any(route.kind is RouteKind.SHUNT for route in self.path.routes),
        )

    def __str__(self) -> str:
        return f"a {self.vehicle.name} train {self.path}"


Scene = tuple[Journey, ...]
"""One train, or two. Disturbances are those that bear on the first."""


class Focus(NamedTuple):
    """Narrows the search to the paths over one of these crossings, and over one of these routes."""

    crossings: tuple[str, ...] = ()
    routes: tuple[str, ...] = ()

    def admitted(self, station: Station, candidates: Sequence[Path]) -> Iterator[Path]:
        axes = find_axes(station)
        for path in candidates:
            crossed = (axis.crossing for run in path.runs for axis in axes.get(run.id, ()))
            is_over_crossing = not self.crossings or any(name in self.crossings for name in crossed)
            is_over_route = not self.routes or any(route.id in self.routes for route in path.routes)
            if is_over_crossing and is_over_route:
                yield path


EVERYWHERE = Focus()


def focus_on(station: Station, crossings: Sequence[str], routes: Sequence[str]) -> Focus:
    """Reads a user's choice, with a route as `SIGNAL` or `SIGNAL:END`. Raises InputError."""
    known = Names(msg("a crossing of {station}", station=station.name), station.crossings)
    ends = {
        route.id: (route.signal, f"{route.signal}:{route.end}") for route in station.routes.values()
    }
    spelt = Names(
        msg("a route of {station}", station=station.name),
        (name for both in ends.values() for name in both),
    )
    try:
        chosen = set(map(spelt.find, routes))
        ids = (route for route, names in ends.items() if chosen.intersection(names))
        return Focus(tuple(map(known.find, crossings)), tuple(ids))
    except Unreadable as error:
        raise InputError(str(error)) from None


_MANNERS = {
    RouteKind.TRAIN: (Manner.ORDINARY, Manner.CALLING_ON, Manner.BARE),
    RouteKind.SHUNT: (Manner.ORDINARY, Manner.BY_WORD),
}


def scenes(station: Station, bounds: Round, focus: Focus) -> list[Scene]:
    """Lists a round's scenes, in an order that depends on nothing but its arguments."""
    every_path = paths(station, bounds.routes)
    firsts = [
        journey
        for path in focus.admitted(station, every_path)
        for journey in _journeys(station, path, bounds)
    ]
    seconds = [
        Journey("2", LIGHT, path, (Manner.ORDINARY,) * len(path.legs), (0,))
        for path in (every_path if bounds.trains > 1 else ())
    ]
    found = _meetings(station, firsts, seconds) if bounds.trains > 1 else zip(firsts)
    if bounds.every_path:
        return list(found)
    kept: dict[object, Scene] = {}
    traits = {id(each): _traits(station, each) for each in chain(firsts, seconds)}
    for scene in found:
        if not bounds.disturbances or _is_usual(station, scene[0]):
            kept.setdefault(_likeness(*(traits[id(each)] for each in scene)), scene)
    return list(_thinned(kept.values()) if bounds.disturbances else kept.values())


def _thinned(found: Iterable[Scene]) -> Iterator[Scene]:
    """Leaves out a heavy train's scene if earlier ones have it pass all the same signals."""
    passed = set[str]()
    for scene in found:
        signals = {route.signal for route in scene[0].path.routes}
        if scene[0].vehicle != HEAVY or not signals:
            yield scene
        elif not signals <= passed:
            passed |= signals
            yield scene


def _meetings(station: Station, firsts: list[Journey], seconds: list[Journey]) -> Iterator[Scene]:
    """Gives each journey together with each second train that needs something that it needs."""
    others = [(each, _needs(station, each.path)) for each in seconds]
    for first in firsts:
        needs = _needs(station, first.path)
        for second, its_needs in others:
            if needs & its_needs and _can_both_start(first.path, second.path):
                yield first, second


def _is_usual(station: Station, journey: Journey) -> bool:
    """Whether a light train takes one route, or a train runs through on train routes.

    A light one can stop anywhere, so it runs through only towards a crossing.
    """
    legs, is_light = journey.path.legs, journey.vehicle == LIGHT
    if len(legs) < 2:
        return is_light or not legs
    if is_light and not crossings_over(station, legs[-1].route.runs):
        return False
    return all(leg.route.kind is RouteKind.TRAIN and leg.turns_at is None for leg in legs)


class _Traits(NamedTuple):
    """What tells a journey from those that are not like it."""

    start: tuple[object, ...]
    sections: frozenset[str]
    crossed: tuple[Run, ...]


def _traits(station: Station, journey: Journey) -> _Traits:
    path = journey.path
    signals = ((route.signal, route.kind) for route in path.routes)
    start = journey._replace(path=path._replace(legs=(), runs=())), *signals
    crossed = tuple(run for run in path.runs if crossings_over(station, [run]))
    return _Traits(start, frozenset(path.sections), crossed)


def _likeness(first: _Traits, second: _Traits | None = None) -> object:
    """Gives what scenes that are alike have in common.

    Their trains start at the same signals, on routes of the same kinds that are given in the same
    way. One train goes over the same crossings' tracks; two have the same sections in common.
    """
    if second is None:
        return first.start, first.crossed
    return first.start, second.start, first.sections & second.sections


def _journeys(station: Station, path: Path, bounds: Round) -> Iterator[Journey]:
    legs = range(len(path.legs))
    for vehicle in bounds.vehicles:
        if vehicle.can_be_put_down or path.direction is None:
            for manners in _manners(station, path, bounds.manners):
                for late in combinations(legs, min(bounds.late, len(legs))):
                    yield Journey("1", vehicle, path, manners, late)


def _manners(
    station: Station, path: Path, allowed: tuple[Manner, ...]
) -> Iterator[tuple[Manner, ...]]:
    """Gives each way of giving a path's routes.

    A round with no ordinary way is about what emergencies do to crossings. It takes the paths
    whose last route leads over one, with at least one route that is not given in the ordinary way.
    """
    is_for_emergencies = Manner.ORDINARY not in allowed
    if is_for_emergencies and not (path.legs and crossings_over(station, path.routes[-1].runs)):
        return
    choices = (
        [each for each in _MANNERS[route.kind] if each in (*allowed, Manner.ORDINARY)]
        for route in path.routes
    )
    for manners in product(*choices):
        if not is_for_emergencies or set(manners) != {Manner.ORDINARY}:
            yield manners


def _needs(station: Station, path: Path) -> set[str]:
    """Names what a train needs for itself on a path: sections, points and crossings."""
    runs = [run for route in path.routes for run in route.runs] or path.runs
    points = {need.points for route in path.routes for need in route.needs}
    fouled = {section for route in path.routes for section in route.fouls}
    return {run.section for run in runs} | points | fouled | crossings_over(station, runs)


def _can_both_start(first: Path, second: Path) -> bool:
    """Whether the second train can be there. One that waits for no route must come from a line."""
    return second.direction is None or (bool(second.legs) and second.origin != first.origin)
