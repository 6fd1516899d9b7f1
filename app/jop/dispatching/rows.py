"""Turns the log's entries, and the timetable's coming trains, into the rows that a desk shows."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.dispatching.entries import Entry, booked_entry
from jop.dispatching.picture import Picture
from jop.dispatching.prospects import Prospect, Prospects
from jop.dispatching.setter import RouteSetter
from jop.dispatching.tasks import NOTICE
from jop.dispatching.train_log import TrainLog
from jop.protocol.obstacles import Why
from jop.protocol.papers import Duty, LogRow, Stage, Task, Trace
from jop.protocol.terms import HOUR, MINUTE, Millis
from jop.timetable.schedule import Schedule

COMING = 12
"""The planned trains that are shown, of those in the next `HORIZON`."""
HORIZON = 6 * HOUR
OVERDUE = 15 * MINUTE
"""How long after its time a train that nobody has announced is still shown."""
_NO_PROSPECT = Prospect()


class Rows:
    def __init__(
        self,
        picture: Picture,
        log: TrainLog,
        prospects: Prospects,
        setter: RouteSetter,
        until: Millis | None,
    ) -> None:
        """The timetable's trains come before `until`."""
        self._picture, self._log, self._setter = picture, log, setter
        self._prospects, self._until = prospects, until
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
        entries = (*log.live.values(), *self.planned(now))
        prospects = self._prospects.of(entries)
        for entry in entries:
            task = self._task_of(entry, tasks, prospects[entry.id].first, now)
            yield self.row(
                entry, now, task and _when_possible(task, entry, now), prospects[entry.id]
            )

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

    def row(
        self, entry: Entry, now: Millis, task: Task | None = None, prospect: Prospect = _NO_PROSPECT
    ) -> LogRow:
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
            bound_for=sections[prospect.track].label if prospect.track else "",
            diverted_by=prospect.diverted_by,
            misrouted=prospect.misrouted,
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

    def _task_of(
        self, entry: Entry, tasks: list[Task], first: Task | None, now: Millis
    ) -> Task | None:
        """Picks the first that wants the dispatcher now, or else the route that is needed next."""
        if first and first.is_stuck:
            return first
        is_its = self._log.find(entry.number) is entry
        own = [task for task in tasks if is_its and task.train == entry.number]
        routes = [task for task in own if task.duty not in (Duty.ANSWER, Duty.ANNOUNCE)]
        each = (*routes, *([first] if first else []), *own)
        due = (task for task in each if task.at <= now and (task.is_stuck or not task.waits_for))
        return next(due, None) or min(each, key=lambda task: task.at, default=None)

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
        course = self._prospects.planner.course(entry) if entry.is_standing else None
        if course and course.signal and len(course.sections) == 1 and not entry.overran:
            return Stage.AT_SIGNAL, course.signal
        if entry.is_standing:
            return Stage.STANDING, label
        return (Stage.APPROACHING, line) if line and not entry.shunts else (Stage.MOVING, label)


def _when_possible(task: Task, entry: Entry, now: Millis) -> Task:
    """Moves a task that waits for a late train to the time at which that is expected."""
    if task.waits_for is None or task.waits_for.why not in (Why.TRAIN_MOVING, Why.NOT_HERE):
        return task
    is_after_arrival = task.waits_for.why is Why.TRAIN_MOVING and task.duty is Duty.DEPARTURE
    arrival = entry.booked_arrival if is_after_arrival else None
    expected = 0 if arrival is None else arrival + entry.delay(now) * MINUTE
    return replace(task, at=max(task.at, expected, now // MINUTE * MINUTE))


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
