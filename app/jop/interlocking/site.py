"""The station, its memory and its clock: what every rule is given, and the basic questions."""

from collections import defaultdict
from typing import Any

from jop.interlocking import memory
from jop.interlocking.memory import Locking
from jop.interlocking.scheduler import Phase, Scheduler, TrackedTable
from jop.protocol.actions import Control
from jop.protocol.events import Event
from jop.protocol.field import Output
from jop.protocol.states import AlarmState, NumberState, PendingState, TrainState
from jop.protocol.terms import STATION, Aspect, Lie, Millis, Occupancy, Position, millis
from jop.station.crossings_ahead import keys_needed, tracks_ahead
from jop.station.model import Crossing, Passing, Route, Setting, Station
from jop.store import Store

# Looking a member up on its enum is slow in Python 3.11, and these are asked for most.
_FREE, _OCCUPIED = Occupancy.FREE, Occupancy.OCCUPIED
_AT_STOP = (Aspect.STOP, Aspect.OPEN)


class Site:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.times = station.spec.times
        self.scheduler = clock = Scheduler()
        self.reached = clock.reached

        # Journals store each table under the name that it has here.
        self.sections = TrackedTable(clock, memory.SectionMemory, memory.SectionMemory())
        self.points = TrackedTable(clock, memory.PointsMemory, memory.PointsMemory())
        self.signals = TrackedTable(clock, memory.SignalMemory, memory.SignalMemory())
        self.lines = TrackedTable(clock, memory.LineMemory, memory.LineMemory())
        self.crossings = TrackedTable(clock, memory.CrossingMemory, memory.CrossingMemory())
        self.equipment = TrackedTable(clock, memory.EquipmentMemory, memory.EquipmentMemory())
        self.whole = TrackedTable(clock, memory.StationMemory, memory.StationMemory())
        self.stack = TrackedTable(clock, memory.StackMemory, memory.StackMemory())
        self.notes = TrackedTable(clock, memory.Notes, memory.Notes())
        self.control = TrackedTable(clock, Control, Control())
        self.counts = TrackedTable(clock, memory.Count, memory.Count())
        self.lockings = TrackedTable(clock, Locking, wakes=Phase.ROUTE)
        self.heads = TrackedTable(clock, memory.Head, memory.Head())
        self.open_ways = TrackedTable(clock, memory.OpenWay)
        self.pending = TrackedTable(clock, PendingState, wakes=Phase.PENDING)
        self.alarms = TrackedTable(clock, AlarmState, wakes=Phase.SHOW)
        self.trains = TrackedTable(clock, TrainState, wakes=Phase.SHOW)
        self.numbers = TrackedTable(clock, NumberState, wakes=Phase.SHOW)
        self.announced = TrackedTable(clock, memory.Announced, memory.Announced())
        self.tables: dict[str, TrackedTable[Any]] = {
            name: table for name, table in vars(self).items() if isinstance(table, TrackedTable)
        }
        self.store = Store(self.tables)

        self.ways_over = {name: c.passings | c.unrouted for name, c in station.crossings.items()}
        """For each crossing, the ways on which PN can lead over it, be they routes or not."""
        self.signals_over = {
            name: sorted({passing.route.signal for passing in ways.values()})
            for name, ways in self.ways_over.items()
        }
        """For each crossing, the signals at which those start."""
        self.unrouted_from: dict[str, list[Passing]] = {name: [] for name in station.signals}
        for crossing in station.crossings.values():
            for passing in crossing.unrouted.values():
                self.unrouted_from[passing.route.signal].append(passing)
        unrouted = (each.route for ways in self.unrouted_from.values() for each in ways)
        ways = (*station.routes.values(), *unrouted)
        self.tracks_ahead = {way.id: list(tracks_ahead(station, way)) for way in ways}
        self.keys_needed = {way.id: keys_needed(station, way) for way in ways}
        self.crossings_by_indicator: dict[str, list[Crossing]] = defaultdict(list)
        for crossing in station.crossings.values():
            for name in {name for row in crossing.spec.approaches for name in row.indicators}:
                self.crossings_by_indicator[name].append(crossing)
        self.main_signals_into: dict[str, list[tuple[str, str]]] = defaultdict(list)
        """For each section, the main signals that lead into it, each with the section in front."""
        for signal in station.signals.values():
            front, behind = signal.front, signal.behind
            if signal.is_main and front and behind and front.section != behind.section:
                self.main_signals_into[behind.section].append((signal.id, front.section))

        self.turned: tuple[str, Occupancy] | None = None
        """The section whose detection is being dealt with, and what it read before."""
        self.newly_set: set[str] = set()
        """The routes that have been set during this step, and so after that section turned."""
        self.events: list[Event] = []
        self.outputs: list[Output] = []

    @property
    def now(self) -> Millis:
        return self.scheduler.now

    @property
    def failed(self) -> bool:
        return self.whole[STATION].failed_since is not None

    @property
    def recording(self) -> bool:
        """Whether the journal can be written."""
        return not self.whole[STATION].journal_failed

    def has_run(self, seconds: float, since: Millis | None) -> bool:
        return since is not None and self.reached(since + millis(seconds))

    def next_number(self, of: str) -> int:
        number = self.counts[of].value + 1
        self.counts.change(of, value=number)
        return number

    def is_detected(self, section: str) -> bool:
        return self.station.sections[section].spec.detected

    def is_obstructed(self, section: str) -> bool:
        """Whether a detected section is occupied or unknown. The operator watches the rest."""
        return self.sections[section].occupancy is not _FREE and self.is_detected(section)

    def is_unknown(self, section: str) -> bool:
        return self.is_obstructed(section) and not self.is_occupied(section)

    def may_hold_vehicle(self, section: str) -> bool:
        """Whether a section is obstructed, or has no detection to say that it is not."""
        return self.is_obstructed(section) or not self.is_detected(section)

    def is_occupied(self, section: str) -> bool:
        return self.sections[section].occupancy is _OCCUPIED

    def turns_occupied(self, section: str) -> bool:
        return self.is_occupied(section) and self.turned is not None and self.turned[0] == section

    def turns_free(self, section: str) -> bool:
        is_free = self.sections[section].occupancy is _FREE
        return is_free and self.turned == (section, _OCCUPIED)

    def lie(self, points: str) -> Lie:
        known = self.points[points]
        if known.detected:
            return Lie(known.detected)
        return Lie.MOVING if self.is_thrown(points) and not known.was_lost else Lie.LOST

    def is_thrown(self, points: str) -> bool:
        """Whether points are commanded, and neither there yet nor overdue."""
        known = self.points[points]
        return known.thrown is not None and not self.reached(known.overdue_at)

    def lies(self, points: str, position: Position) -> bool:
        return self.points[points].detected is position

    def may_lie(self, setting: Setting | None) -> bool:
        """Whether points may be in that position: they are not detected the other way."""
        return setting is None or not self.lies(setting.points, setting.position.opposite)

    def at_stop(self, signal: str) -> bool:
        return self.signals[signal].aspect in _AT_STOP

    def front_of(self, signal: str) -> str | None:
        front = self.station.signals[signal].front
        return front.section if front else None

    def route_of(self, locking: Locking) -> Route:
        return self.station.routes[locking.route]

    def locking_on(self, section: str) -> Locking | None:
        return self.lockings.get(self.sections[section].locking)

    def locking_from(self, signal: str) -> Locking | None:
        return self.lockings.get(self.signals[signal].locking)

    def locking_up_to(self, signal: str) -> Locking | None:
        """The route that leads up to a signal."""
        front = self.front_of(signal)
        locking = self.locking_on(front) if front else None
        return locking if locking and self.route_of(locking).next_signal == signal else None
