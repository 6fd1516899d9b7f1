"""Turns the log's entries, and the timetable's coming trains, into the rows that a desk shows."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.dispatching.entries import Entry, booked_entry
from jop.dispatching.picture import Picture
from jop.dispatching.setter import RouteSetter
from jop.dispatching.tasks import NOTICE, Tasks
from jop.dispatching.train_log import TrainLog
from jop.protocol.papers import Duty, LogRow, Stage, Task, Trace
from jop.protocol.terms import HOUR, MINUTE, Millis
from jop.timetable.schedule import Schedule

COMING = 12
"""The planned trains that are shown, of those in the next `HORIZON`."""
HORIZON = 6 * HOUR
OVERDUE = 15 * MINUTE
"""How long after its time a train that nobody has announced is still shown."""


class Rows:
    def __init__(
        self,
        picture: Picture,
        log: TrainLog,
        tasks: Tasks,
        setter: RouteSetter,
        until: Millis | None,
    ) -> None:
        """The timetable's trains come before `until`."""
        self._picture, self._log, self._tasks, self._setter = picture, log, tasks, setter
        self._until = until
        self._closed: dict[str, LogRow] | None = None
        self._coming: list[Entry] = []
        self._coming_for: tuple[Schedule, int] | None = None

    def resume(self) -> None:
        self._closed = None

    def all(self, tasks: list[Task], now: Millis) -> Iterator[LogRow]:
        log = self._log
        if self._closed is None:
            self._closed, log.edited = {}, set(log.table)
        for key in log.edited:
            self._closed.pop(key, None)
            if (entry := log.table.get(key)) and entry.closed:
                self._closed[key] = self.row(entry, now)
        log.edited.clear()
        yield from self._closed.values()
        for entry in (*log.live.values(), *self.planned(now)):
            yield self.row(entry, now, self._task_of(entry, tasks, now))

    def planned(self, now: Millis) -> list[Entry]:
        """The timetable's next trains that nobody has announced yet."""
        schedule, hour = self._log.schedule(), now // HOUR
        if self._coming_for != (schedule, hour):
            self._coming_for, end = (schedule, hour), (hour + 1) * HOUR + HORIZON
            since = max((hour - 1) * HOUR, 0)
            services = schedule.services(since, min(end, self._until or end))
            self._coming = [booked_entry(schedule, service) for service in services]
        unknown = (entry for entry in self._coming if entry.id not in self._log.table)
        coming = [entry for entry in unknown if entry.at + entry.late > now - OVERDUE]
        return [_as_known(entry, now) for entry in sorted(coming, key=lambda e: e.at)[:COMING]]

    def row(self, entry: Entry, now: Millis, task: Task | None = None) -> LogRow:
        sections = self._picture.station.sections
        stage, place = self._where(entry, now)
        delay = entry.delay(now)
        return LogRow(
            id=entry.id,
            number=entry.number,
            at=entry.at,
            kind=entry.kind,
            origin=entry.origin,
            destination=entry.destination,
            length=entry.length,
            shunts=entry.shunts,
            stops=entry.stops,
            booked=entry.booked,
            halts=entry.halts,
            booked_track=" ".join(sections[halt].label for halt in entry.halts),
            track=sections[entry.track].label if entry.track else "",
            bound_for=self._bound_for(entry, task),
            booked_arrival=entry.booked_arrival,
            booked_departure=None if entry.ends else entry.booked_departure,
            expected=entry.expected,
            announced=entry.announced,
            arrived=entry.arrived,
            departed=entry.departed,
            delay=delay,
            stage=stage,
            place=place,
            orders=entry.orders,
            task=task,
            automatic=not (entry.closed or entry.ended) and self._setter.works(entry),
            handed_over=None if entry.closed else entry.handed_over,
            plan=entry.plan,
            actual=entry.actual,
            forecast=_forecast(entry, delay),
        )

    def _task_of(self, entry: Entry, tasks: list[Task], now: Millis) -> Task | None:
        """Picks the first that can be done now, or else the route that the train needs next."""
        is_its = self._log.find(entry.number) is entry
        own = [task for task in tasks if is_its and task.train == entry.number]
        routes = [task for task in own if task.duty not in (Duty.ANSWER, Duty.ANNOUNCE)]
        if not entry.section and (first := self._tasks.first_of(entry)):
            routes.append(first)
        due = (task for task in (*routes, *own) if task.at <= now and not task.waits_for)
        return next(due, None) or min((*routes, *own), key=lambda task: task.at, default=None)

    def _bound_for(self, entry: Entry, task: Task | None) -> str:
        if not entry.section or entry.track or entry.closed or entry.shunts:
            return ""
        course = self._tasks.planner.course(entry)
        ends = [*course.sections, *(route.end for route in course.routes)]
        ends += [task.detail] if task and task.duty is Duty.ENTRY else []
        track = next((end for end in ends if end in self._picture.tracks), None)
        return self._picture.station.sections[track].label if track else ""

    def _where(self, entry: Entry, now: Millis) -> tuple[Stage, str]:
        picture = self._picture
        if not (entry.section or entry.closed):
            if entry.expected is None:
                return Stage.PLANNED, ""
            is_held = entry.waits or now >= entry.expected + MINUTE
            return Stage.HELD if is_held else Stage.ANNOUNCED, entry.origin
        if not entry.section or entry.closed is Stage.REMOVED:
            return Stage.REMOVED, ""
        line, label = picture.line_of(entry.section), picture.station.sections[entry.section].label
        if entry.ended or entry.closed is Stage.ENDED:
            return Stage.ENDED, label
        if entry.in_accident and not entry.closed:
            return Stage.ACCIDENT, label
        if self._log.is_leaving(entry):
            return entry.closed or Stage.LEAVING, line
        if entry.section in picture.tracks and (entry.is_standing or entry.departed is None):
            return Stage.ON_TRACK, label
        course = self._tasks.planner.course(entry) if entry.is_standing else None
        if course and course.signal and len(course.sections) == 1 and not entry.overran:
            return Stage.AT_SIGNAL, course.signal
        if entry.is_standing:
            return Stage.STANDING, label
        return (Stage.APPROACHING, line) if line and not entry.shunts else (Stage.MOVING, label)


def _as_known(entry: Entry, now: Millis) -> Entry:
    """A planned train's delay is known from when it should have been announced."""
    booked = (entry.due or 0) - entry.late
    return replace(entry, late=0, due=booked) if entry.late and now < booked - NOTICE else entry


def _forecast(entry: Entry, delay: int) -> Trace:
    """The rest of the plan, moved by the delay, from where the train was last seen."""
    if entry.closed or entry.ended:
        return ()
    if not entry.actual:
        return tuple((at + delay * MINUTE, km) for at, km in entry.plan)
    since = entry.actual[-1]
    ahead = entry.plan[-1:] if entry.departed is not None else entry.plan[1:] or entry.plan
    if entry.departed is None and (entry.arrived is not None or not entry.origin):
        ahead = entry.plan[-2:]
    return since, *((max(at + delay * MINUTE, since[0]), km) for at, km in ahead)
