"""Binds each confirmed list to the trains and the dangers that it names.

A list excuses nothing in general. It counts for the next movement past its signal, or for the
trains on the sections that it names, and then only at the crossings, sections and points named.
"""

from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from jop.protocol.actions import STACK_DESK, Order
from jop.protocol.events import Acted, Documented
from jop.protocol.incidents import Excuse
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import STATION, Aspect, Millis, Position, Result, millis
from jop.simulation.judge.ground import Ground
from jop.simulation.judge.journeys import Journeys
from jop.simulation.judge.memory import Exposure, Named, Tables
from jop.simulation.world import Train, World
from jop.station.model import Station

_CLEARS_SIGNAL = ("VC", "PC", "DN")
_LETS_PASS = (*_CLEARS_SIGNAL, "PN", "PP")
_RELEASES = ("NUZ", "RNZ")
_THROWS = ("NS+", "NS-")
_ENDS_STUJ = ("ZUZ", "NUP")
_SUSPENDS_STUJ = ("NOT>", "VOP>")

_CROSSINGS = (Why.SIGNAL_DELAY, Why.CROSSING_FAULT, Why.CROSSING_EXCLUDED, Why.CROSSING_ANNULLED)
_SECTIONS = (Why.OCCUPIED, Why.UNDETECTED, Why.SECTION_LOCKED, Why.CALLING_ON_WAY)
_LINES = (Why.LINE_OCCUPIED, Why.LINE_DIRECTION)
_POINTS = (Why.POINTS_UNLOCKED, Why.POINTS_LOST, Why.POINTS_WRONG, Why.POINTS_LOCKED)
_SIGNALS = (Why.ROUTE_SET, Why.SIGNAL_CLEAR, Why.CALLING_ON, Why.AFTER_CALLING_ON)


class Lists:
    def __init__(
        self, station: Station, world: World, ground: Ground, journeys: Journeys, tables: Tables
    ) -> None:
        self._station = station
        self._world = world
        self._ground = ground
        self._journeys = journeys
        self._tables = tables

    def acted(self, acted: Acted, now: Millis) -> None:
        """Forgets a signal's list when the signal is cleared anew, with none."""
        order, whole = acted.action, self._tables.whole
        if not isinstance(order, Order) or acted.answer.result is not Result.DONE:
            return
        if order.name in ("VZ", "PV"):
            whole.change(STATION, queueing=order.name == "VZ")
        elif order.name in _CLEARS_SIGNAL and order.element in self._tables.lists:
            waits = whole[STATION].queueing and acted.operator.desk != STACK_DESK
            if order.name == "DN" or not waits:
                self._tables.lists.put(order.element, self._standing(order.element, now))

    def confirmed(self, event: Documented, now: Millis) -> None:
        """Takes in the list of a command on a signal, a section or points."""
        name, element, conditions = event.order.name, event.order.element, event.conditions
        lists, journeys = self._tables.lists, self._tables.journeys
        if name in _LETS_PASS:
            standing = replace(self._standing(element, now) or Named(), by_word=name == "PP")
            lists.put(element, self._with(standing, conditions))
        elif name == "PPN":
            lists.put(element, self._with(lists[element], conditions))
        elif name in _RELEASES:
            if name == "RNZ":
                lists.change(element, by_word=False)
            for train in self._trains_on(_elements(conditions, _SECTIONS)):
                journeys.change(train.plan.number, unprotected=Excuse.CONFIRMED)
        elif name == "ZAV<":
            for signal in (each.detail for each in conditions if each.why is Why.CALLING_ON_WAY):
                self._unlock(element, signal)
        elif name in _THROWS:
            sections = {each.detail for each in conditions if each.why is Why.POINTS_OCCUPIED}
            for train in self._trains_on(sections):
                named = journeys[train.plan.number].named
                points = {**named.points, element: Position(name[-1]).opposite}
                journeys.change(train.plan.number, named=replace(named, points=points))

    def passed(self, signal: str) -> None:
        """Forgets a list that has served its train, unless the PN that it lit is still lit."""
        if self._world.shown(signal).aspect is not Aspect.CALLING_ON:
            self._tables.lists.put(signal, None)

    def exposes(self, event: Documented, train: Train) -> Exposure | None:
        """Says what the list of a command on a crossing means for a train on its way there."""
        if event.order.name not in (*_ENDS_STUJ, *_SUSPENDS_STUJ):
            return None
        passed = self._tables.journeys[train.plan.number].signal
        is_on_named = self._ground.sections_under(train) & _elements(event.conditions, _SECTIONS)
        if is_on_named or passed in _elements(event.conditions, _SIGNALS):
            return Exposure(Excuse.CONFIRMED, covers_volno=event.order.name in _ENDS_STUJ)
        return None

    def extend(self, event: Documented) -> None:
        """Adds a crossing to the list of each PP that a command on the crossing has named."""
        for signal in _elements(event.conditions, _SIGNALS):
            if (named := self._tables.lists[signal]).by_word:
                crossings = _union(named.crossings, [event.order.element])
                self._tables.lists.change(signal, crossings=crossings)

    def _unlock(self, points: str, signal: str) -> None:
        """Adds points to a signal's list, and to that of the trains which have passed it."""
        lists, journeys = self._tables.lists, self._tables.journeys
        lie = {points: self._world.points[points].position}
        if self._journeys.is_clear(signal):
            lists.change(signal, points=lie | lists[signal].points)
        for number, each in list(journeys.items()):
            if each.signal == signal:
                journeys.change(number, named=replace(each.named, points=lie | each.named.points))

    def _standing(self, signal: str, now: Millis) -> Named | None:
        """Gives the list that cleared a signal, while that is clear or too near to stop at."""
        overrun = (self._journeys.overrun_signal(each, now) for each in self._world.trains.values())
        is_in_use = self._journeys.is_clear(signal) or self._station.signals[signal] in overrun
        return self._tables.lists.get(signal) if is_in_use else None

    def _with(self, named: Named, conditions: tuple[Obstacle, ...]) -> Named:
        lines = (self._station.lines[name] for name in _elements(conditions, _LINES))
        sections = _elements(conditions, _SECTIONS).union(*(line.sections for line in lines))
        points = {
            name: self._world.points[name].position for name in _elements(conditions, _POINTS)
        }
        points |= {c.element: Position(c.detail) for c in conditions if c.why is Why.POINTS_WRONG}
        lapses = {c.element: millis(float(c.detail)) for c in conditions if c.why is Why.WAY_LAPSES}
        return replace(
            named,
            lapses=lapses,
            crossings=_union(named.crossings, _elements(conditions, _CROSSINGS)),
            sections=_union(named.sections, sections),
            points=dict(sorted((points | named.points).items())),
        )

    def _trains_on(self, sections: set[str]) -> Iterator[Train]:
        trains = self._world.trains.values()
        return (train for train in trains if self._ground.sections_under(train) & sections)


def _elements(conditions: Iterable[Obstacle], kinds: tuple[Why, ...]) -> set[str]:
    return {each.element for each in conditions if each.why in kinds}


def _union(names: Iterable[str], more: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted({*names, *more}))
