"""Tells where a train is bound, why that is not its booked track, and whether it is misrouted."""

from collections.abc import Iterable
from typing import NamedTuple

from jop.dispatching.entries import Entry
from jop.dispatching.fault_book import FaultBook
from jop.dispatching.picture import Picture
from jop.dispatching.planner import Choice, Course, is_booked
from jop.dispatching.tasks import Tasks
from jop.dispatching.train_log import TrainLog
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Task
from jop.station.model import Route


class Prospect(NamedTuple):
    track: str = ""
    """The section to which its route is set, or is to be set."""
    diverted_by: Obstacle | None = None
    misrouted: Obstacle | None = None
    first: Task | None = None
    """For a train that is to come, the first route that is not set yet."""


class Prospects:
    def __init__(self, picture: Picture, log: TrainLog, tasks: Tasks, book: FaultBook) -> None:
        self._picture, self._log, self._tasks, self._book = picture, log, tasks, book
        self.planner = tasks.planner

    def of(self, entries: Iterable[Entry]) -> dict[str, Prospect]:
        """Gives each by its entry's id. A route that is set early is the next train's."""
        courses, found, lines = self.planner.courses(), {}, set[str]()
        for entry in sorted(entries, key=lambda e: (not e.sent, e.waits, e.due or e.at)):
            if entry.section:
                found[entry.id] = self._of(entry, courses[entry.id], courses, is_here=True)
                continue
            placed = entry if entry.origin in lines else self.planner.as_if_here(entry)
            lines.add(entry.origin)
            course = self.planner.course(placed)
            if not course.routes or any(course.routes[0] in c.routes for c in courses.values()):
                placed, course = entry, self.planner.course(entry)
            found[entry.id] = self._of(placed, course, courses, is_here=False)
        return found

    def route_set(self) -> None:
        """Notes why a train has just been routed off its track, since that reason may pass."""
        coming = [entry for entry in self._log.live.values() if entry.halts and not entry.track]
        for key, prospect in self.of(coming).items() if coming else ():
            entry = self._log.live[key]
            is_routed = bool(entry.section) and self.planner.course(entry).routes
            if (reason := prospect.diverted_by if is_routed else None) != entry.diverted_by:
                self._log.edit(entry).diverted_by = reason

    def _of(
        self, entry: Entry, course: Course, courses: dict[str, Course], *, is_here: bool
    ) -> Prospect:
        if entry.ended or (is_here and entry.shunts):
            return Prospect()
        if cancelled := next(filter(self._picture.is_being_cancelled, course.routes), None):
            course = self.planner.course(entry, short_of=cancelled)
        is_coming_in = not (entry.track or entry.shunts)
        others = courses if is_here else None
        choice = self._choice(entry, course, others) if is_coming_in or not is_here else None
        first = self._tasks.first_of(entry, course, choice) if choice and not is_here else None
        misrouted = next(filter(None, (self._fault_of(entry, r) for r in course.routes)), None)
        routes = (*course.routes, *(choice.leg.routes if choice else ()))
        ends = (*course.sections, *(route.end for route in routes)) if is_coming_in else ()
        tracks = [end for end in ends if end in self._picture.tracks]
        track = next((end for end in tracks if end in entry.halts), next(iter(tracks), ""))
        if not track or not entry.halts or track in entry.halts:
            return Prospect(track, None, misrouted, first)
        diverted_by, wrong = self._diversion(entry, course, others)
        return Prospect(track, diverted_by, misrouted or wrong, first)

    def _diversion(
        self, entry: Entry, course: Course, others: dict[str, Course] | None
    ) -> tuple[Obstacle | None, Obstacle | None]:
        """Finds why a train is kept from its booked track, or else the route that strays."""
        for route in (*course.routes, None)[::-1]:
            short = self.planner.course(entry, short_of=route) if route else course
            if not any(is_booked(entry, leg) for leg in short.mover.legs):
                continue
            choice = self._choice(entry, short, others)
            if choice is None or not is_booked(entry, choice.leg):
                reason = self.planner.keeps_from_booked(entry, short.mover, set(self._book.failed))
                return reason, None
            if route is None:
                return None, None
            # A lock in the way may be the stray route's own.
            is_kept = choice.waits_for and choice.waits_for.why is not Why.STILL_LOCKED
            if entry.diverted_by or is_kept:
                return entry.diverted_by or choice.waits_for, None
            return None, Obstacle(Why.WRONG_TRACK, route.signal)
        return entry.diverted_by, None

    def _choice(
        self, entry: Entry, course: Course, others: dict[str, Course] | None
    ) -> Choice | None:
        """`others` are the trains that count, or None for a train that is not here yet."""
        if others is None:
            return self.planner.foresee(entry, course.mover, set(self._book.failed))
        return self.planner.choose(entry, others | {entry.id: course}, set(self._book.failed))

    def _fault_of(self, entry: Entry, route: Route) -> Obstacle | None:
        if any(each.why is Why.POSSESSION for each in self._picture.against(route)):
            return Obstacle(Why.INTO_POSSESSION, route.signal)
        line = self._picture.station.lines.get(route.line or "")
        leaves = line is not None and route.runs[-1].direction is line.outward
        is_wrong = leaves and (entry.onward or entry.destination) not in ("", route.line)
        return Obstacle(Why.WRONG_LINE, route.signal) if is_wrong else None
