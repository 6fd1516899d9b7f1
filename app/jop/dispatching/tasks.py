"""Works out what the dispatcher has to do, and when, each with the action that would do it.

The log shows these tasks, the route setter takes on those that need no confirmation, and the
simulated dispatcher all of them. So the three never disagree.
"""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.dispatching.chores import Chores
from jop.dispatching.entries import Entry
from jop.dispatching.fault_book import FaultBook
from jop.dispatching.phone import Phone
from jop.dispatching.picture import Picture, is_out_of_order
from jop.dispatching.planner import Choice, Course, Planner
from jop.dispatching.train_log import TrainLog
from jop.protocol.actions import Order
from jop.protocol.calls import Phrase, Say
from jop.protocol.commands import ORDER_OP, ORDER_V
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty, Task
from jop.protocol.terms import MINUTE, Aspect, Millis, RouteKind
from jop.station.model import Route

AHEAD = 35_000
"""A departure route is set this long before its time, which covers the signal delay."""
AHEAD_OF_PASSING = 4 * MINUTE
NOTICE = 5 * MINUTE
"""How long before a departure it is announced to the next station."""
OFFER_AGAIN = MINUTE
AT_INDICATOR = 2 * MINUTE
"""How long a train waits at the indicator of a failed crossing before it is ordered past."""

_NEEDS_ORDER = (Why.SIGNAL_DARK, Why.BLOCK_FAILED)


class Tasks:
    def __init__(self, picture: Picture, log: TrainLog, phone: Phone, book: FaultBook) -> None:
        self._picture, self._station = picture, picture.station
        self._log, self._phone, self._book = log, phone, book
        self.planner = Planner(picture, log)
        self._chores = Chores(picture, log, phone, book, self.planner)

    def all(self, now: Millis) -> list[Task]:
        """Lists them, those of one train in the order in which they are to be done.

        A train that could not stand where its routes end comes first, lest its way on be taken.
        """
        courses = self._courses()
        crossings = [
            n for n in self._station.crossings if is_out_of_order(self._picture.crossing(n))
        ]
        entries = sorted(
            (entry for entry in self._log.live.values() if not (entry.ended or entry.in_accident)),
            key=lambda entry: entry.id not in courses or len(courses[entry.id].mover.holds) < 2,
        )
        tasks = [task for e in entries for task in self._of_train(e, courses, crossings, now)]
        awaited = {task.waits_for.element for task in tasks if task.waits_for}
        return tasks + list(self._chores.all(courses, crossings, awaited, now))

    def first_of(self, entry: Entry, course: Course, choice: Choice) -> Task:
        """The first route that a train will need when it has come, and that is not set yet."""
        route, is_at_rest = choice.leg.routes[0], not entry.origin or entry.shunts
        at = self._time_for(entry, route, is_at_rest=is_at_rest or course.calls_ahead)
        waits = Obstacle(Why.TRAIN_MOVING if course.calls_ahead else Why.NOT_HERE, entry.number)
        return replace(self._route_task(entry, route, at), waits_for=choice.waits_for or waits)

    def _courses(self) -> dict[str, Course]:
        """Each train's course, short of a route that it is not to be let onto again."""
        courses = self.planner.courses()
        for entry in (self._log.live[key] for key in courses):
            if route := self.planner.given_up(entry, courses, set(self._book.failed)):
                courses[entry.id] = self.planner.course(entry, short_of=route)
        return courses

    def _of_train(
        self, entry: Entry, courses: dict[str, Course], crossings: list[str], now: Millis
    ) -> Iterator[Task]:
        yield from self._notice(entry)
        if entry.section and (entry.overran or not self._log.is_leaving(entry)):
            course = courses[entry.id]
            choice = self._choice(entry, courses, now)
            if crossings or self._phone.memory.line_crossings:
                yield from self._cautions(entry, course, choice, crossings)
            held = list(self._going_on(entry) or self._held_signals(entry, course))
            yield from held
            yield from () if held else self._throw(entry)
            if choice and not held:
                task = self._next_route(entry, course, choice)
                yield replace(task, waits_for=self._by_idle_route(task.waits_for, courses))

    def _choice(self, entry: Entry, courses: dict[str, Course], now: Millis) -> Choice | None:
        """Chooses the next leg. Until a train is ready to leave, only what lasts matters."""
        course = courses[entry.id]
        if entry.ends and course.calls_ahead:
            return None
        is_early = entry.has_called and entry.stops and now < (entry.booked_departure or 0) - AHEAD
        if course.calls_ahead or is_early:
            return self.planner.foresee(entry, course.mover, set(self._book.failed))
        return self.planner.choose(entry, courses, set(self._book.failed))

    def _notice(self, entry: Entry) -> Iterator[Task]:
        """Has a departure announced, once the train is on its way here and its time is known."""
        line, departure = entry.destination, entry.booked_departure
        is_owed = entry.booked and entry.announced is None and line in self._station.lines
        if not is_owed or departure is None or self._log.is_leaving(entry):
            return
        if entry.is_under_way and not self._picture.line(line).failed:
            say, arrival = Say(Phrase.EXPECTED, entry.number, line), entry.at + entry.late
            at = max(departure, arrival) - NOTICE
            yield Task(Duty.ANNOUNCE, at, say, line, "", entry.number)

    def _cautions(
        self, entry: Entry, course: Course, choice: Choice | None, crossings: list[str]
    ) -> Iterator[Task]:
        """Calls for Op at each crossing that is out of order on the train's way."""
        routes = (*course.routes, *(choice.leg.routes if choice else ()))
        way = {*course.sections, *(section for route in routes for section in route.sections)}
        names = [
            name
            for name in crossings
            for track in self._station.crossings[name].tracks.values()
            if (track.section in way or not self._station.routes)
            and is_out_of_order(self._picture.crossing(name), track.name)
        ]
        lines = {entry.destination, *(route.line for route in routes)} if not entry.shunts else ()
        names += (line for line in self._phone.memory.line_crossings if line in lines)
        for name in dict.fromkeys(names):
            if name not in entry.orders:
                order = Order(ORDER_OP, name, text=entry.number)
                yield Task(Duty.ORDER_OP, _came(entry), order, name, "", entry.number)

    def _throw(self, entry: Entry) -> Iterator[Task]:
        """Asks for the points at which a train with no route has stopped."""
        if setting := self.planner.points_against(entry):
            name, position = setting
            is_free = all(map(self._picture.is_free, self._station.points[name].sections))
            order = Order(f"{'S' if is_free else 'NS'}{position}", name)
            yield Task(Duty.THROW, entry.standing_since or 0, order, name, position, entry.number)

    def _going_on(self, entry: Entry) -> list[Task]:
        """Orders a train on that has overrun its signal, once the rest of its route is safe."""
        if not entry.overran or entry.standing_since is None:
            return []
        signal, since, obstacle = entry.overran, entry.standing_since, self._failure()
        end = self._picture.signal(signal).end
        for route in self._station.routes_from[signal]:
            if route.end == end and entry.section in route.sections:
                behind = route.sections[: route.sections.index(entry.section) + 1]
                found = (
                    each for each in self._picture.against(route) if each.element not in behind
                )
                obstacle = obstacle or next(
                    (o for o in found if o.why is not Why.STILL_LOCKED), None
                )
                if not obstacle and (offer := self._offer(entry, route, since)):
                    return [offer]
                break
        order = Order(ORDER_V, signal, text=entry.number)
        return [Task(Duty.ORDER_V, since, order, signal, "", entry.number, obstacle)]

    def _held_signals(self, entry: Entry, course: Course) -> Iterator[Task]:
        """Sees to the first signal that has its route, and will not clear by itself."""
        if not self._station.routes:
            yield from self._at_indicator(entry, course)
        for route in course.routes:
            signal = self._picture.signal(route.signal)
            if signal.aspect is not Aspect.STOP or entry.ordered_past == signal.id:
                continue
            if self._picture.is_being_cancelled(route):
                return
            at = self._time_for(entry, route, is_at_rest=entry.has_called)
            if signal.dropped and (signal.waiting or entry.is_standing):
                found = (o for o in self._picture.against(route) if o.why is not Why.STILL_LOCKED)
                order, obstacle = Order("DN", signal.id), self._failure() or next(found, None)
                yield Task(Duty.CLEAR_AGAIN, at, order, signal.id, "", entry.number, obstacle)
                return
            if any(each.why in _NEEDS_ORDER for each in signal.waiting):
                yield self._offer(entry, route, at) or self._order_past(entry, course, route, at)
                return

    def _order_past(self, entry: Entry, course: Course, route: Route, at: Millis) -> Task:
        """An order V, to be given once the train stands at the signal and nothing else holds it."""
        waiting = self._picture.signal(route.signal).waiting
        rest = (each for each in waiting if each.why not in _NEEDS_ORDER)
        is_there = entry.is_standing and course.signal == route.signal
        obstacle = next(rest, None) if is_there else Obstacle(Why.TRAIN_MOVING, entry.number)
        order = Order(ORDER_V, route.signal, text=entry.number)
        return Task(Duty.ORDER_V, at, order, route.signal, "", entry.number, obstacle)

    def _at_indicator(self, entry: Entry, course: Course) -> Iterator[Task]:
        """Orders a train past the indicator of a crossing that cannot close, once it has Op."""
        signal, since = course.signal, entry.standing_since
        if not signal or since is None or entry.ordered_past == signal:
            return
        picture = self._picture
        is_kept = picture.signal(signal).aspect is Aspect.OPEN and len(course.sections) == 1
        failed = (name for name in entry.orders if is_out_of_order(picture.states.get(name)))
        if is_kept and any(failed):
            departure = entry.booked_departure or 0 if entry.has_called else 0
            order = Order(ORDER_V, signal, text=entry.number)
            at = max(since, departure) + AT_INDICATOR
            yield Task(Duty.ORDER_V, at, order, signal, "", entry.number, self._failure())

    def _next_route(self, entry: Entry, course: Course, choice: Choice) -> Task:
        route, is_at_rest = choice.leg.routes[0], entry.has_called or course.calls_ahead
        at = self._time_for(entry, route, is_at_rest=is_at_rest or entry.shunts)
        obstacle = self._failure() or choice.waits_for
        if course.calls_ahead:
            obstacle = choice.waits_for or Obstacle(Why.TRAIN_MOVING, entry.number)
        last = choice.leg.routes[-1]
        if obstacle is None and (
            task := self._offer(entry, last, at) or self._ask(entry, last, at)
        ):
            return task
        return replace(self._route_task(entry, route, at), waits_for=obstacle)

    def _by_idle_route(self, found: Obstacle | None, courses: dict[str, Course]) -> Obstacle | None:
        """Names the route behind a lock, if no train is there to use and so release it."""
        if found is None or found.why is not Why.STILL_LOCKED:
            return found
        picture, name = self._picture, found.element
        for signal in self._station.signals:
            route = None if picture.signal(signal).dropped else picture.route_from(signal)
            if route is None or any(route in course.routes for course in courses.values()):
                continue
            if name in route.sections:
                return Obstacle(Why.SECTION_LOCKED, name, signal)
            if any(need.points == name for need in route.needs):
                return Obstacle(Why.POINTS_LOCKED, name, signal)
        return found

    def _offer(self, entry: Entry, route: Route, at: Millis) -> Task | None:
        """Offers a train to the neighbour, if the block has failed and it is not accepted yet."""
        if not (line := self._departs_onto(route)) or not self._picture.line(line).failed:
            return None
        if entry.accepted:
            return None
        if entry.offered_at is not None:
            at = max(at, entry.offered_at + OFFER_AGAIN)
        return Task(Duty.OFFER, at, Say(Phrase.OFFER, entry.number, line), line, "", entry.number)

    def _ask(self, entry: Entry, route: Route, at: Millis) -> Task | None:
        if not (line := self._departs_onto(route)):
            return None
        state = self._picture.line(line)
        if not state.worked or state.direction is self._station.lines[line].outward:
            return None
        obstacle = Obstacle(Why.LINE_DIRECTION, line) if state.asking else None
        return Task(Duty.ASK_FOR_LINE, at, Order("ZTS", line), line, "", entry.number, obstacle)

    def _departs_onto(self, route: Route) -> str:
        line = self._station.lines.get(route.line or "")
        return line.id if line and route.runs[-1].direction is line.outward else ""

    def _route_task(self, entry: Entry, route: Route, at: Millis) -> Task:
        if route.kind is RouteKind.SHUNT:
            order = Order("PC", route.signal, route.end)
            return Task(Duty.SHUNT, at, order, route.signal, route.end, entry.number)
        line, order = self._departs_onto(route), Order("VC", route.signal, route.end)
        duty = Duty.DEPARTURE if line else Duty.ENTRY
        return Task(duty, at, order, route.signal, line or route.end, entry.number)

    def _time_for(self, entry: Entry, route: Route, *, is_at_rest: bool) -> Millis:
        """When a route is due: as the train comes, or shortly before it is to leave."""
        came, departure = _came(entry), entry.booked_departure
        if departure is None:
            return max(came, entry.arrived or 0)
        if entry.shunts or (entry.stops and (is_at_rest or self._departs_onto(route))):
            return departure - AHEAD
        return max(came, departure - AHEAD_OF_PASSING) if self._departs_onto(route) else came

    def _failure(self) -> Obstacle | None:
        return Obstacle(Why.INTERLOCKING_FAILED) if self._picture.whole.failed else None


def _came(entry: Entry) -> Millis:
    """When a train came onto the diagram, or is expected to."""
    return entry.actual[0][0] if entry.actual else entry.expected or entry.due or entry.at
