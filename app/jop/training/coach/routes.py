"""Finds the routes that lead a train astray, stand in one's way, or are for none at all."""

from collections.abc import Iterator

from jop.dispatching.entries import Entry
from jop.dispatching.port import Dispatching
from jop.protocol.actions import Order
from jop.protocol.papers import Task
from jop.protocol.states import TimerKind
from jop.protocol.terms import MINUTE, STATION, Lock, Millis, RouteKind
from jop.protocol.training import Text
from jop.station.model import Route
from jop.training.coach.advice import Advice, filled
from jop.training.coach.intent import Intent
from jop.training.coach.wording import track

TOO_EARLY = 5 * MINUTE
"""Before its departure. A route that is set for less is not worth the time that RC takes."""

_WRONG_TRACK = Text(
    "Cesta od {signal} vede na {end}, ale vlak {train} patří na {meant}.",
    "The route from {signal} leads to {end}, but train {train} belongs on {meant}.",
)
_WRONG_LINE = Text(
    "Cesta od {signal} vede na trať {line}, ale vlak {train} má jet směr {meant}.",
    "The route from {signal} leads to {line}, but train {train} is bound for {meant}.",
)
_WRONG_KIND = Text(
    "Od {signal} je postavena posunová cesta, ale vlak {train} potřebuje vlakovou.",
    "A shunting route is set from {signal}, but train {train} needs a train route.",
)
_NOT_FOR_IT = Text(
    "Cesta od {signal} na {end} není pro vlak {train} ta pravá.",
    "The route from {signal} to {end} is not the one for train {train}.",
)
_FOR_NOBODY = Text(
    "Cestu od {signal} na {end} teď žádný vlak nepotřebuje.",
    "No train needs the route from {signal} to {end} now.",
)
_IN_THE_WAY = Text(
    "Cesta od {signal} je postavena moc brzy a překáží vlaku {train}.",
    "The route from {signal} is set too early, and is in the way of train {train}.",
)
_EARLY = Text(
    "Cesta od {signal} je pro vlak {train} postavena moc brzy.",
    "The route from {signal} is set far too early for train {train}.",
)
_DROPPED = Text(
    "{signal} je v poloze Stůj, ale jeho cesta je správná.",
    "{signal} has been put to stop, but its route is right.",
)
_QUEUED = Text(
    "V zásobníku čeká cesta od {signal} na {end}, která tam nepatří.",
    "The route from {signal} to {end} does not belong in the stack.",
)


class Routes:
    """Judges the routes as they are at one moment."""

    def __init__(
        self, dispatching: Dispatching, intent: Intent, tasks: list[Task], now: Millis
    ) -> None:
        self._dispatching, self._intent, self._tasks, self._now = dispatching, intent, tasks, now
        self._picture, self._planner = dispatching.picture, dispatching.tasks.planner
        self._station = dispatching.station

    def ways_back(self) -> Iterator[Advice]:
        yield from self._in_stack()
        picture, courses = self._picture, self._planner.courses()
        entered = {entry.section for entry in self._dispatching.log.here()}
        for signal in self._station.signals:
            state = picture.signal(signal)
            if state.route not in (Lock.TRAIN, Lock.SHUNT):
                continue
            route = picture.route_from(signal)
            if route is None or any(picture.section(name).marked for name in route.sections):
                continue
            owner = next((key for key, each in courses.items() if route in each.routes), None)
            if owner:
                wrong = self._for_train(self._dispatching.log.live[owner], route)
            elif entered.isdisjoint(route.sections) or route.kind is RouteKind.SHUNT:
                wrong = self._for_no_train(route)
            else:
                continue
            is_cancelled = any(timer.kind is TimerKind.CANCEL for timer in state.timers)
            if wrong and (is_cancelled or any(task.action == wrong.action for task in self._tasks)):
                wrong = wrong._replace(if_charged="")  # DN would go against the log.
            if wrong:
                yield wrong
            is_put_back = is_cancelled or (state.dropped and not state.waiting)
            if is_put_back and (wrong is None or wrong.if_charged):
                yield Advice(self._worded(_DROPPED, route), Order("DN", signal), mistake=True)

    def _for_train(self, entry: Entry, route: Route) -> Advice | None:
        planner, number = self._planner, entry.number
        if entry.shunts:
            is_right = entry.booked or self._intent.includes(_order_for(route))
            return None if is_right else self._cancel(_NOT_FOR_IT, route, train=number)
        if route.kind is RouteKind.SHUNT:
            return self._cancel(_WRONG_KIND, route, train=number)
        course = planner.course(entry, short_of=route)
        if not any(_is_same(leg.routes[0], route) for leg in course.mover.legs):
            return self._astray(entry, route, has_way=bool(course.mover.legs))
        courses = planner.courses() | {entry.id: course}
        choice = planner.choose(entry, courses, set(self._dispatching.book.failed))
        if choice and entry.halts and not (entry.track or _is_same(choice.leg.routes[0], route)):
            wrong, is_goal = (
                self._off_its_track(entry, route),
                self._intent.needs(number, entry.halts[0]),
            )
            return wrong if is_goal else wrong._replace(if_charged=number)
        departure = entry.booked_departure
        if route.line and entry.stops and departure and departure > self._now + TOO_EARLY:
            return self._cancel(_EARLY, route, train=number)
        return None

    def _astray(self, entry: Entry, route: Route, *, has_way: bool) -> Advice | None:
        """Names a route by which a train would not get where it is bound."""
        is_bound = bool(entry.destination) and has_way
        if not is_bound and self._intent.includes(_order_for(route)):
            return None
        if route.line and entry.destination not in ("", route.line):
            slots = {"line": route.line, "meant": entry.destination, "train": entry.number}
            return self._cancel(_WRONG_LINE, route, **slots)
        if entry.halts and not entry.track and route.end not in entry.halts:
            return self._off_its_track(entry, route)
        if is_bound and self._intent.includes(_order_for(route)):
            return None
        return self._cancel(_NOT_FOR_IT, route, train=entry.number)

    def _off_its_track(self, entry: Entry, route: Route) -> Advice:
        meant = track(self._station, entry.halts[0])
        return self._cancel(_WRONG_TRACK, route, train=entry.number, meant=meant)

    def _for_no_train(self, route: Route) -> Advice | None:
        """Judges a route that no train is in front of yet."""
        if not self._is_expected(_order_for(route)):
            return self._cancel(_FOR_NOBODY, route)
        held = {*route.sections, *(need.points for need in route.needs)}
        for task in self._tasks:
            if task.at <= self._now and task.waits_for and task.waits_for.element in held:
                return self._cancel(_IN_THE_WAY, route, train=task.train)
        for entry in self._dispatching.log.live.values():
            first = entry.origin or next(iter(entry.halts), "")
            if first and not entry.section and first in (route.line, *route.sections):
                return self._cancel(_IN_THE_WAY, route, train=entry.number)
        return None

    def _is_expected(self, order: Order) -> bool:
        ways = (self._planner.way_of(entry) for entry in self._dispatching.log.live.values())
        return self._intent.includes(order) or any(order in map(_order_for, way) for way in ways)

    def _in_stack(self) -> Iterator[Advice]:
        """Empties the stack, unless the exercise uses it and each route in it will be needed."""
        whole = self._picture.whole
        for order in whole.stack:
            if not (self._intent.has("VZ") and self._is_expected(order) and self._is_next(order)):
                end = track(self._station, order.end or "")
                why = filled(_QUEUED, signal=order.element, end=end)
                yield Advice(why, Order("ZZ", STATION), mistake=True)

    def _is_next(self, order: Order) -> bool:
        """Whether no route is due that would have to queue behind this one."""
        due = (task.action for task in self._tasks if task.at <= self._now and not task.waits_for)
        routes = [each for each in due if isinstance(each, Order) and each.end]
        return order in routes or not routes

    def _cancel(self, why: Text, route: Route, **slots: str | Text) -> Advice:
        return Advice(self._worded(why, route, **slots), Order("RC", route.signal), mistake=True)

    def _worded(self, why: Text, route: Route, **slots: str | Text) -> Text:
        return filled(why, signal=route.signal, end=track(self._station, route.end), **slots)


def _order_for(route: Route) -> Order:
    return Order("VC" if route.kind is RouteKind.TRAIN else "PC", route.signal, route.end)


def _is_same(route: Route, other: Route) -> bool:
    return _order_for(route) == _order_for(other)
