"""The train log (dopravní deník): follows each train from the states, and notes its times."""

from collections.abc import Callable, Iterator, Mapping
from math import inf

from jop.dispatching.entries import Entry, booked_entry, entry_id
from jop.dispatching.picture import Picture
from jop.protocol.actions import AddTrain
from jop.protocol.papers import Stage
from jop.protocol.states import NumberState, TrainState
from jop.protocol.terms import DAY, HOUR, MINUTE, Direction, Millis
from jop.store import MutableTable
from jop.timetable.model import turns_made
from jop.timetable.schedule import Schedule, Service

KEPT_FOR = 18 * HOUR
"""A train that has gone, at a station that runs with no end."""
MOST_KEPT = 2000
MOST_POINTS = 40
"""Of the line that a train has drawn on the graph."""
EARLIEST = 2 * HOUR
"""How long before its time a train is taken for the timetable's train of that number."""
LOST_FOR = HOUR
"""A number that comes back within this time, as after a loss of the field, is the same train."""


class TrainLog:
    def __init__(
        self,
        picture: Picture,
        schedule: Callable[[], Schedule],
        tracks: Mapping[str, str],
        *,
        forgets: bool,
    ) -> None:
        self._kept_for = KEPT_FOR if forgets else inf
        self.table = MutableTable(Entry)
        self.live: dict[str, Entry] = {}
        """The entries that are not closed, by id, in the order of the log."""
        self.revision = 0
        """Rises with each change."""
        self.edited: set[str] = set()
        """The ids of the entries that have changed. Whoever shows them empties it."""
        self.schedule = schedule
        self._tracks = tracks
        self._picture = picture
        self._station = picture.station

    def resume(self) -> None:
        """Builds its index again, and drops what a changed station no longer has."""
        kinds = self._station.kinds
        for entry in list(self.table.values()):
            places = (entry.origin, entry.destination, entry.onward, entry.section, entry.track)
            named = (entry.overran, entry.handed_over.element if entry.handed_over else "")
            if any(name and name not in kinds for name in (*places, *named, *entry.halts)):
                self.table.put(entry.id, None)
        self._index([entry for entry in self.table.values() if not entry.closed])
        self.revision += 1

    def edit(self, entry: Entry) -> Entry:
        """Call it before changing an entry."""
        self.revision += 1
        self.edited.add(entry.id)
        return self.table.edit(entry.id)

    def find(self, number: str) -> Entry | None:
        """Finds a train that is here, or else the first of that number that is to come."""
        found = [entry for entry in self.live.values() if entry.number == number]
        return max(found, key=lambda e: (bool(e.section), e.sent), default=None)

    def latest(self, number: str) -> Entry | None:
        """Finds a train as `find` does, or else the last of that number that has gone."""
        gone = (entry for entry in self.table.values() if entry.number == number)
        return self.find(number) or max(gone, key=lambda e: (e.closed_at, e.id), default=None)

    def here(self) -> Iterator[Entry]:
        return (entry for entry in self.live.values() if entry.section)

    def book(self, service: Service) -> Entry | None:
        """Opens the entry of one of the timetable's trains, unless it has one."""
        schedule = self.schedule()
        if entry_id(schedule, service) in self.table:
            return None
        return self.open(booked_entry(schedule, service))

    def expect(self, number: str, line: str, time: Millis, now: Millis) -> Entry:
        """Notes a neighbour's word of when a train will leave."""
        known = self.find(number)
        entry = self.edit(known if known and not known.section else self._new(number, now))
        entry.expected, entry.origin = time, line
        return entry

    def added(self, plan: AddTrain, now: Millis) -> None:
        """Takes the plan of a simulated train, which is the timetable's if that has sent it."""
        entry = self.find(plan.number)
        if entry and plan.vehicles == plan.number:
            self.close(entry, Stage.ENDED, now)
        if not (entry and entry.booked and entry.sent and not entry.section):
            entry = self.open(Entry(self._free_id(plan.number, now), plan.number, now, sent=True))
            is_placed = plan.origin not in self._station.lines
            entry.origin = plan.origin if plan.shunts or not is_placed else ""
            entry.destination, entry.length = plan.destination or "", plan.length
            entry.shunts, entry.stops = plan.shunts, plan.stops or is_placed
            entry.booked_departure = plan.departure or None
            if plan.number in self._tracks and not (is_placed or plan.shunts):
                entry.halts = (self._tracks[plan.number],)
        self.edit(entry).orders = plan.cautions
        if plan.vehicles and (vehicles := self.find(plan.vehicles)) and vehicles is not entry:
            self.edit(vehicles).ended = True

    def close(self, entry: Entry, how: Stage, now: Millis) -> None:
        self.edit(entry).closed, entry.closed_at = how, now
        del self.live[entry.id]
        self._forget_old(now)

    def gone(self, number: str, now: Millis) -> None:
        if (entry := self.find(number)) and entry.section:
            how = Stage.GONE if self.is_leaving(entry) else Stage.REMOVED
            if how is Stage.GONE and (far := self._far_km(entry)) is not None:
                self._trace(self.edit(entry), now, far)
            self.close(entry, Stage.ENDED if entry.ended else how, now)

    def is_leaving(self, entry: Entry) -> bool:
        """Whether a train is on a line, on its way out."""
        line = self._station.lines.get(entry.section and self._picture.line_of(entry.section))
        return line is not None and entry.direction is line.outward and not entry.shunts

    def seen(self, state: TrainState | NumberState, now: Millis) -> None:
        """Follows a train, or a number, to where it now is."""
        entry = self.edit(self.find(state.number) or self._new(state.number, now))
        if isinstance(state, TrainState):
            is_standing, km = state.standing, state.km
            entry.length = state.length or entry.length
        else:
            # Detection cannot tell whether a train moves. On a track it is taken to stand.
            is_standing = state.section in self._picture.tracks and entry.stops
            ends = self._station.sections[state.section].spec.km
            km = ends[state.direction is Direction.S]
        if entry.shunts and entry.booked and not entry.is_under_way and state.direction:
            entry.turns = turns_made(self._station, entry.working, state.section, state.direction)
        if entry.direction and state.direction not in (None, entry.direction):
            entry.turns += 1
        entry.direction = state.direction or entry.direction or self._heading(entry, state.section)
        if is_standing != entry.is_standing:
            entry.standing_since = now if is_standing else None
            entry.moved_off = None if is_standing else now
        if state.section != entry.section:
            self._enter(entry, state.section, now)
        if is_standing:
            self._stand(entry, now)
        self._trace(entry, now, km)

    def _enter(self, entry: Entry, section: str, now: Millis) -> None:
        left, line, is_first = entry.section, self._picture.line_of(section), not entry.section
        entry.section, entry.ordered_past = section, ""
        if entry.shunts:
            if not is_first and entry.departed is None:
                entry.departed = entry.moved_off
        elif section in self._picture.tracks:
            entry.departed = None
            if not entry.has_called and (not entry.track or section in entry.halts):
                entry.track = section
                entry.arrived = None if is_first or entry.stops else now
            entry.has_called |= is_first
        elif left in self._picture.tracks:
            has_stood = entry.has_called and entry.moved_off is not None
            entry.departed = entry.moved_off if has_stood else now
            if entry.arrived is None and entry.origin:
                entry.arrived = now
        if self.is_leaving(entry):
            entry.destination = entry.destination or line
        elif line and is_first and not entry.shunts:
            entry.origin = line

    def _stand(self, entry: Entry, now: Millis) -> None:
        """Notes a stop on a track, which may be the end of the run."""
        if entry.shunts:
            if entry.section == entry.destination and entry.turns >= len(entry.halts):
                entry.track, entry.arrived, entry.ended = entry.section, entry.arrived or now, True
        elif entry.section in self._picture.tracks and not entry.has_called:
            entry.has_called, entry.track, entry.arrived = True, entry.section, now
            entry.ended = entry.ends

    def _heading(self, entry: Entry, section: str) -> Direction | None:
        """Tells the direction of a number that has been entered by hand, if its line does."""
        lines = self._station.lines
        line = lines.get(self._picture.line_of(section))
        if line and line.id != entry.destination:
            return line.outward.opposite
        return lines[entry.destination].outward if entry.destination in lines else None

    def _trace(self, entry: Entry, now: Millis, km: float) -> None:
        if not entry.shunts and (now, km) not in entry.actual[-1:]:
            entry.actual = (*entry.actual[: MOST_POINTS - 1], (now, km))

    def _far_km(self, entry: Entry) -> float | None:
        run = self._station.lines[self._picture.line_of(entry.section)].entry
        return run.km[0] if run else None

    def _new(self, number: str, now: Millis) -> Entry:
        """Opens an entry for a number that nobody has told of, or takes up the one that it had."""
        last = self.latest(number)
        is_lost = last and last.closed is Stage.REMOVED and now <= last.closed_at + LOST_FOR
        if last and (is_lost or (last.closed is Stage.ENDED and now == last.closed_at)):
            self.edit(last).closed, last.stalled, last.onward = None, False, ""
            return self.open(last)
        services = self.schedule().services(now + EARLIEST - DAY, now + EARLIEST)
        service = next((each for each in services if each.working.number == number), None)
        if service and (entry := self.book(service)):
            return entry
        return self.open(Entry(self._free_id(number, now), number, now))

    def _free_id(self, number: str, now: Millis) -> str:
        key = f"extra/{now // MINUTE}/{number}"
        while key in self.table:
            key += "+"
        return key

    def open(self, entry: Entry) -> Entry:
        self.table.put(entry.id, entry)
        self._index([*self.live.values(), entry])
        return self.edit(entry)

    def _index(self, entries: list[Entry]) -> None:
        self.live = {entry.id: entry for entry in sorted(entries, key=lambda e: (e.at, e.id))}

    def _forget_old(self, now: Millis) -> None:
        closed = [(e.closed_at, e.id) for e in self.table.values() if e.closed]
        for index, (at, key) in enumerate(sorted(closed, reverse=True)):
            if index >= MOST_KEPT or at < now - self._kept_for:
                self.table.put(key, None)
                self.edited.add(key)
