"""What can be done while a train is on a path: giving its routes, other commands, and faults.

The commands come from the command table, so a new one is searched without a word about it here.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from sys import maxsize
from typing import Literal, TypeAlias

from msgspec.structs import replace

from jop.interlocking.orders import possible_orders
from jop.protocol.actions import (
    Fault,
    HoldTrain,
    Occupy,
    Order,
    ReverseTrain,
    Stimulus,
    WrittenOrder,
)
from jop.protocol.commands import COMMANDS, GIVE_UP_CONTROL, PAPERWORK, TAKE_CONTROL, Takes
from jop.protocol.field import DriverRequest, PanelButton
from jop.protocol.parts import BARRIERS, CHANNELS, DETECTION, INTERLOCKING, Part, PartKind
from jop.protocol.terms import STATION, Right, RouteKind
from jop.station.model import Crossing, Route, Setting, Station
from jop.verify.bounds import Manner
from jop.verify.paths import Leg, Path, crossings_on, crossings_over, rivals

Act: TypeAlias = Order | Stimulus | Literal["confirm", "abort"]
"""What one statement of a script does."""

_OPPOSITES = {
    "UZ": "ZUZ",
    **{name: f"{name[:-1]}<" for name in COMMANDS if name.endswith(">")},
}
_MARKING = ("NUZ>", "NUZ<", "NUZ")
"""Marks change nothing by themselves, and NUZ is tried with what is left of each route."""


@dataclass(frozen=True, eq=False, slots=True)
class Move:
    """Acts that are done at one moment, up to the first that is refused.

    A documented command is confirmed, whatever its list says, unless `abort` follows it.
    """

    acts: tuple[Act, ...]
    since: int = 0
    until: int = maxsize
    """It is tried from the train's head being on that run of the path until its tail is past."""
    ending: "Move | None" = None
    """What takes it back, at any moment from then on."""
    resumes: bool = False
    """Whether the dispatcher then clears the train's signals again."""


def giving(station: Station, leg: Leg, manner: Manner, train: str) -> Move:
    """Makes the move that lets a train over a leg."""
    acts: tuple[Act, ...] = (_route_order(station, leg.route, manner),)
    if manner is Manner.BY_WORD:
        acts += (WrittenOrder(train),)
    if leg.turns_at is not None:
        return Move((ReverseTrain(train), *acts), since=leg.turns_at, until=leg.turns_at)
    return Move(acts, until=leg.first - 1)


def _route_order(station: Station, route: Route, manner: Manner) -> Order:
    if manner is Manner.BARE:
        return Order("PN", route.signal)
    ordinary, emergency = ("VC", "PN") if route.kind is RouteKind.TRAIN else ("PC", "PP")
    name = ordinary if manner is Manner.ORDINARY else emergency
    return Order(name, route.signal, route.end, _via(station, route))


def _via(station: Station, route: Route) -> tuple[str, ...]:
    """Names the sections and points that tell a route from those preferred to it."""
    others = rivals(station, route)
    own = (*route.sections, *(need.points for need in route.needs if not need.flank))
    return tuple(name for name in own if not all(rival.leads_via([name]) for rival in others))


def throwing(setting: Setting) -> Order:
    return Order(f"S{setting.position}", setting.points)


def points_on(path: Path) -> Iterator[tuple[int, Setting]]:
    """Gives the points that a path runs over, each with the place of the run beyond it."""
    for place, (run, following) in enumerate(pairwise(path.runs), 1):
        yield from ((place, w.setting) for w in run.exits if w.setting and w.run is following)


def last_danger(station: Station, path: Path) -> int:
    """Finds the place of the last run that has a crossing on it, or points at its start.

    What follows the last crossing of a chain is left to the path of its last route alone.
    """
    crossed = [place for place, run in enumerate(path.runs) if crossings_on(station, run)]
    if len(path.legs) > 1 and crossed and crossed[-1] >= path.legs[-1].first:
        return crossed[-1]
    return max((*crossed, *(place for place, _ in points_on(path))), default=0)


def disturbances(
    station: Station, path: Path, train: str, *, every: bool, at_crossings: bool
) -> list[Move]:
    """Lists the commands and faults that bear on a path, each once.

    Unless it is to be `every` one, it leaves out: faults and halts once the train is over its last
    crossing, or on a path with none past its first signal; all faults of masts but one; and on a
    chain, all but its signals and its last route's crossings, as single routes have the rest.
    """
    latest: dict[tuple[Act, ...], Move] = {}
    for move in _Disturbances(station, path, every).all(train, at_crossings=at_crossings):
        earlier = latest.get(move.acts, move)
        since, until = min(earlier.since, move.since), max(earlier.until, move.until)
        latest[move.acts] = Move(move.acts, since, until, move.ending)
    return list(latest.values())


def _lasting(acts: tuple[Act, ...], ending: tuple[Act, ...], until: int, since: int = 0) -> Move:
    return Move(acts, since, until, Move(ending, resumes=True))


def _failing(element: str, parts: list[Part], until: int) -> Move:
    faults = [Fault(element, part.name, True) for part in parts]
    return _lasting(tuple(faults), tuple(replace(each, failed=False) for each in faults), until)


class _Disturbances:
    def __init__(self, station: Station, path: Path, every: bool) -> None:
        self._station = station
        self._path = path
        self._every = every
        crossed = (place for place, run in enumerate(path.runs) if crossings_over(station, [run]))
        self._faults_until = maxsize if every else max(crossed, default=0)

    def all(self, train: str, *, at_crossings: bool) -> Iterator[Move]:
        station, path = self._station, self._path
        for leg in path.legs:
            yield from self._at_signal(leg)
        is_all_along = self._every or len(path.legs) < 2
        for place, setting in points_on(path) if is_all_along else ():
            yield from self._commands(setting.points, place)
            yield _failing(setting.points, [DETECTION], min(place, self._faults_until))
        for place, run in enumerate(path.runs):
            if is_all_along:
                yield from self._on_section(run.section, place)
            elif place < path.legs[-1].first:
                continue
            for crossing in station.crossings.values() if at_crossings else ():
                for name, track in crossing.tracks.items():
                    if run in track.axis:
                        yield from self._at_crossing(crossing, name, place)
        yield _failing(STATION, [INTERLOCKING], self._faults_until)
        yield _lasting((Order(GIVE_UP_CONTROL, STATION),), (Order(TAKE_CONTROL, STATION),), maxsize)
        yield _lasting((HoldTrain(train, True),), (HoldTrain(train, False),), self._faults_until)

    def _commands(self, element: str, until: int) -> Iterator[Move]:
        """Gives each command of an element's menu that needs no more than a click."""
        for order in possible_orders(self._station, element):
            command = COMMANDS[order.name]
            is_whole = command.takes is not Takes.DESTINATION and order.name not in _MARKING
            is_whole &= order.name not in PAPERWORK
            if is_whole and command.right is Right.OPERATE:
                opposite = _OPPOSITES.get(order.name)
                yield _lasting(
                    (order,), (replace(order, name=opposite),) if opposite else (), until
                )

    def _at_signal(self, leg: Leg) -> Iterator[Move]:
        """Gives a signal's commands, and the ways of taking its route from under the train."""
        route = leg.route
        yield from self._commands(route.signal, leg.last)
        manner = Manner.CALLING_ON if route.kind is RouteKind.TRAIN else Manner.BY_WORD
        emergency = _route_order(self._station, route, manner)
        release = Order("RNZ", route.signal)
        yield _lasting((emergency,), (), leg.last)
        yield _lasting((emergency, "abort"), (), leg.last)
        yield _lasting((emergency, "abort", release), (), leg.last)
        yield _lasting((Order("STUJ", route.signal), release), (), leg.last)
        for index, section in enumerate(route.sections):
            places = [leg.first + n for n, run in enumerate(route.runs) if run.section == section]
            nuz = Order("NUZ", section, more=route.sections[index + 1 :])
            yield _lasting((nuz,), (), places[-1], places[0] if index else 0)

    def _on_section(self, section: str, place: int) -> Iterator[Move]:
        yield from self._commands(section, place)
        if self._station.sections[section].spec.detected:
            until = min(place, self._faults_until)
            yield _lasting((Occupy(section, True),), (Occupy(section, False),), until)

    def _at_crossing(self, crossing: Crossing, track: str, place: int) -> Iterator[Move]:
        name, spec, direction = crossing.id, crossing.spec, self._path.runs[place].direction
        for move in self._commands(name, place):
            if isinstance(order := move.acts[0], Order) and order.track in (None, track):
                yield move
        for button in ("close", "open"):
            press = PanelButton(name, button, True)
            yield _lasting((press,), (replace(press, pressed=False),), place)
        yield Move((DriverRequest(name, track, direction, "radio"),), until=place)
        yield Move((DriverRequest(name, track, direction, "button"),), until=place)
        yield from (_failing(name, parts, place) for parts in self._mast_faults(crossing))
        if spec.barriers:
            yield _failing(name, [BARRIERS], place)
        yield from self._false_passages(crossing.tracks[track].section, place)

    def _mast_faults(self, crossing: Crossing) -> Iterator[list[Part]]:
        """Gives the sets of parts whose failure takes a mast's light, its sound, or both."""
        both = [PartKind.LAMP, PartKind.SOUND]
        for mast in crossing.spec.masts if self._every else crossing.spec.masts[:1]:
            for kinds in (both, both[:1], both[1:]) if self._every else (both,):
                yield [Part(kind, mast, channel) for kind in kinds for channel in CHANNELS]

    def _false_passages(self, section: str, place: int) -> Iterator[Move]:
        """Gives the indications of a vehicle that leaves the crossing, to either side."""
        runs = self._path.runs
        for side in (runs[place:], runs[place::-1]):
            if beyond := next((run.section for run in side if run.section != section), None):
                pair = (section, beyond)
                acts = tuple(Occupy(each, is_on) for is_on in (True, False) for each in pair)
                yield _lasting(acts, (), place)
