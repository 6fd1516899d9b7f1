"""The dispatcher's tasks besides moving trains: answering, reporting, and tidying after a fault."""

from collections.abc import Iterator

from jop.dispatching.entries import Entry
from jop.dispatching.fault_book import FaultBook
from jop.dispatching.phone import Phone
from jop.dispatching.picture import Picture
from jop.dispatching.planner import Course, Planner
from jop.dispatching.train_log import TrainLog
from jop.protocol.actions import Order
from jop.protocol.calls import Call, Phrase, Say
from jop.protocol.obstacles import Why
from jop.protocol.papers import Duty, Task
from jop.protocol.parts import INFORMATION
from jop.protocol.states import CauseKind
from jop.protocol.terms import MINUTE, Lock, Millis
from jop.station.addressing import is_two_way

LEFT_OVER = MINUTE
"""How long Stůj is given to end by itself, with no train about."""

_ENDED_BY_NUP = (
    *(CauseKind.TRAIN_ROUTE, CauseKind.SHUNTING_ROUTE, CauseKind.CALLING_ON),
    *(CauseKind.APPROACH, CauseKind.REQUEST),
)


class Chores:
    def __init__(
        self, picture: Picture, log: TrainLog, phone: Phone, book: FaultBook, planner: Planner
    ) -> None:
        self._picture, self._station = picture, picture.station
        self._log, self._phone, self._book, self._planner = log, phone, book, planner

    def all(
        self, courses: dict[str, Course], crossings: list[str], awaited: set[str], now: Millis
    ) -> Iterator[Task]:
        """`crossings` are those that are out of order, and `awaited` what trains wait for."""
        for call in self._phone.open:
            say = call.answer(self._best_answer(call, courses))
            yield Task(Duty.ANSWER, call.at, say, call.line, call.id, call.train)
        yield from self._with_neighbours(courses, now)
        if crossings or self._book.failed:
            yield from self._reports(crossings, now)
        if not self._picture.whole.failed:
            yield from self._locks_left(courses, awaited, now)
            yield from self._stuj_left(courses)

    def _best_answer(self, call: Call, courses: dict[str, Course]) -> Phrase:
        if call.phrase is not Phrase.OFFER:
            return Phrase.UNDERSTOOD
        entry = self._log.find(call.train)
        is_welcome = entry is not None and self._is_welcome(entry, courses)
        is_clear = self._picture.is_line_clear(call.line)
        return Phrase.ACCEPT if is_welcome and is_clear else Phrase.REFUSE

    def _is_welcome(self, entry: Entry, courses: dict[str, Course]) -> bool:
        """Whether there is room for a train, and a way in that no possession bars."""
        planner = self._planner
        choice = planner.foresee(entry, planner.course(entry).mover, ())
        is_barred = choice and choice.waits_for and choice.waits_for.why is Why.POSSESSION
        return not is_barred and planner.admits(entry, courses.values())

    def _with_neighbours(self, courses: dict[str, Course], now: Millis) -> Iterator[Task]:
        picture = self._picture
        for name in self._station.lines:
            if (state := picture.line(name)).asked and state.worked and not state.locked:
                yield Task(Duty.GIVE_LINE, now, Order("UTS", name), name)
        for entry in self._log.live.values():
            line, number = entry.origin, entry.number
            if entry.permitted and not entry.cleared and self._phone.has_cleared_line(entry):
                say = Say(Phrase.CLEARANCE, number, line)
                yield Task(Duty.CLEARANCE, entry.arrived or now, say, line, "", number)
            is_kept = entry.waits and not entry.is_under_way and picture.is_line_clear(line)
            if is_kept and self._is_welcome(entry, courses):
                say = Say(Phrase.SEND, number, line)
                yield Task(Duty.SEND_FOR, entry.expected or now, say, line, "", number)

    def _reports(self, crossings: list[str], now: Millis) -> Iterator[Task]:
        memory = self._phone.memory
        for entry in self._book.open_entries():
            name = entry.element
            if entry.reported is None:
                yield Task(Duty.REPORT_FAULT, entry.found, Say(Phrase.FAULT, name), name)
            if INFORMATION.name in self._book.failed[name].parts and name not in memory.informed:
                say = Say(Phrase.INFORMATION_FAILED, name)
                yield Task(Duty.REPORT_INFORMATION, entry.found, say, name)
        # With the interlocking failed no train comes, and its repair mends every crossing.
        for name in () if self._picture.whole.failed and self._station.routes else crossings:
            if any((name, line) not in memory.warned for line in self._station.lines):
                yield Task(Duty.WARN_NEIGHBOUR, now, Say(Phrase.CROSSING_FAILED, name), name)

    def _locks_left(
        self, courses: dict[str, Course], awaited: set[str], now: Millis
    ) -> Iterator[Task]:
        """Finds free sections that are locked for no train. NUZ is for what RC cannot release.

        A whole route at stop may yet be cleared again, so it stays until it is in a train's way.
        """
        picture = self._picture
        left = {name for name in picture.locked if picture.is_free(name)}
        for course in courses.values() if left else ():
            left.difference_update(course.sections, *(route.sections for route in course.routes))
        moving = (e for e in self._log.here() if not (e.is_standing or self._log.is_leaving(e)))
        is_in_doubt = any(entry.overran for entry in self._log.here())
        if not left or is_in_doubt or any(entry.section in picture.locked for entry in moving):
            return
        for signal in self._station.signals:
            state = picture.signal(signal)
            if (route := picture.route_from(signal)) is None:
                continue
            if not state.dropped or state.timers:
                left.difference_update(route.sections)
            elif signal in picture.unused:
                held = {*route.sections, *(need.points for need in route.needs)}
                is_unwanted = held & awaited or picture.is_being_cancelled(route)
                if is_unwanted and left.issuperset(route.sections):
                    yield Task(Duty.CANCEL, now, Order("RC", signal), signal)
                left.difference_update(route.sections)
        left = {name for name in left if picture.section(name).lock is not Lock.EMERGENCY}
        unmarked = (name for name in left if not picture.section(name).marked)
        if names := sorted(unmarked, key=lambda name: (name not in picture.tracks, name)):
            yield Task(Duty.RELEASE, now, Order("NUZ", names[0], more=tuple(names[1:])), names[0])

    def _stuj_left(self, courses: dict[str, Course]) -> Iterator[Task]:
        """Finds Stůj that a false occupancy has left, on a track that no train is near."""
        for name, crossing in self._station.crossings.items():
            state = self._picture.crossing(name)
            for cause in state.causes:
                track = crossing.tracks.get(cause.track or "")
                if track is None or cause.kind not in _ENDED_BY_NUP:
                    continue
                if courses if not self._station.routes else track.name not in state.doubted:
                    continue
                ways = (s for c in courses.values() for r in c.routes for s in r.sections)
                ahead = (section for course in courses.values() for section in course.sections)
                is_quiet = all(entry.is_standing for entry in self._log.here())
                if is_quiet and track.section not in {*ways, *ahead} and not self._book.failed:
                    direction = cause.direction if is_two_way(track) else None
                    order = Order("NUP", name, track=track.name, direction=direction)
                    yield Task(Duty.END_STUJ, cause.since + LEFT_OVER, order, name, track.name)
