"""Trains that obey their signals, call at platforms and leave."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from math import ceil, inf
from operator import attrgetter
from typing import TypeAlias

from jop.protocol.actions import AddTrain, Fault, HoldTrain, RemoveTrain, ReverseTrain, WrittenOrder
from jop.protocol.field import DriverRequest, Indication, Show, TrainSeen
from jop.protocol.incidents import IncidentKind
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.parts import DETECTION
from jop.protocol.terms import KMH, Aspect, Direction, Millis
from jop.simulation import motion
from jop.simulation.lookout import STOP_SHORT, Lookout, permits
from jop.simulation.machines import Machines
from jop.simulation.overlaps import Overlaps
from jop.simulation.witness import Witness
from jop.simulation.world import Train, World
from jop.station.model import SHUNTING_SPEED, Run, Signal, Station

ASK_AGAIN = 60_000
"""A driver who is still kept at a crossing indicator asks again after this time."""

TrainOrder: TypeAlias = HoldTrain | ReverseTrain | WrittenOrder | RemoveTrain

_AT_STOP = (Aspect.STOP, Aspect.OPEN)


class Trains:
    """Moves the world's trains. With its indexes, an event visits just those that it concerns."""

    def __init__(
        self,
        station: Station,
        world: World,
        report: Callable[[Indication], None],
        machines: Machines,
    ) -> None:
        self._station = station
        self._world = world
        self._trains = world.trains
        self._report = report
        self._machines = machines
        self.witness = Witness()
        self._on_section: dict[str, list[str]] = defaultdict(list)
        """The trains on each section, once for each of its runs that they stand on."""
        self._watchers: dict[str, set[str]] = defaultdict(set)
        self._due: dict[str, tuple[Millis, int, str]] = {}
        """For each train that is due: when, its serial and its number."""
        self._agenda: list[tuple[Millis, int, str]] = []
        """Those items as a heap, with earlier ones that `_due` no longer has."""
        self.lookout = Lookout(station, world, self._on_section)
        self.overlaps = Overlaps(station, world, self._on_section)

    def resume(self) -> None:
        """Builds its indexes again from the world."""
        for index in (self._on_section, self._watchers, self._due, self._agenda):
            index.clear()
        for number, train in self._trains.items():
            for run in train.runs:
                self._on_section[self._station.runs[run].section].append(number)
            for element in train.watching:
                self._watchers[element].add(number)
            self._schedule(train, train.due)

    def on(self, section: str) -> Sequence[str]:
        """The numbers of the trains on a section."""
        return self._on_section.get(section, ())

    def seeing(self, element: str) -> list[Train]:
        """The trains whose drivers have the element in view."""
        return [self._trains[number] for number in sorted(self._watchers.get(element, ()))]

    def is_on(self, section: str) -> bool:
        return bool(self._on_section.get(section))

    def next_due(self) -> Millis | None:
        agenda = self._agenda
        while agenda and self._due.get(agenda[0][2]) is not agenda[0]:
            heappop(agenda)
        return agenda[0][0] if agenda else None

    def run_due(self, now: Millis) -> None:
        """Lets each driver who is due by now act, and those whom that alerts."""
        while (due := self.next_due()) is not None and due <= now:
            number = heappop(self._agenda)[2]
            del self._due[number]
            self._drive(self._trains.edit(number), now)

    def notice(self, element: str | None, now: Millis) -> None:
        """Makes the drivers who can see the element, or with None all drivers, look again."""
        for number in self._trains if element is None else self._watchers.get(element, ()):
            self._schedule(self._trains.edit(number), now)

    def show(self, shown: Show, now: Millis) -> None:
        """Sets a signal's aspect. One that clears again ends the excuse that a restart gave."""
        self._world.signals.put(shown.signal, shown)
        self.notice(shown.signal, now)
        if shown.aspect not in _AT_STOP:
            for number in self._watchers.get(shown.signal, ()):
                self._trains.edit(number).authority.pop(shown.signal, None)

    def keep_authority(self, now: Millis) -> None:
        """Lets the drivers remember the clear aspects in view, which a restart is about to end.

        They brake for the signal at stop. One who cannot stop in time has passed it by right.
        """
        self.notice(None, now)
        for train in self._trains.values():
            for shown in filter(None, map(self._world.signals.get, train.watching)):
                if shown.aspect not in _AT_STOP:
                    train.authority[shown.signal] = shown

    def obey(self, order: TrainOrder, now: Millis) -> Obstacle | None:
        """Carries out an order to a train, or says what stands against it."""
        if order.number in self._trains:
            self._drive(self._trains.edit(order.number), now)
        if order.number not in self._trains:
            return Obstacle(Why.NO_SUCH_TRAIN, order.number)
        train = self._trains.edit(order.number)
        match order:
            case HoldTrain(_, held):
                train.held = held
            case WrittenOrder():
                train.written_order, train.held = True, False
            case ReverseTrain() if train.speed:
                return Obstacle(Why.TRAIN_MOVING, order.number)
            case ReverseTrain():
                self._reverse(train, now)
            case RemoveTrain():
                self._remove(train, now)
                return None
        self._schedule(train, now)
        return None

    def enter(self, plan: AddTrain, run: Run, now: Millis) -> None:
        """Brings a train in at the far end of a line, as fast as what lies ahead allows."""
        train = Train(plan, [run.id], 0, now)
        targets = list(self.lookout.targets(train, now, set()))
        train.speed = motion.fastest(targets, plan.braking, self.lookout.top_speed(train))
        self._add(train, now, put_down=False)

    def place(self, plan: AddTrain, now: Millis) -> bool:
        """Puts a train down at the far end of a section; False if there is no room for it."""
        section, way = self._station.sections[plan.origin], plan.direction or Direction.L
        last = max(
            (run for run in section.runs if run.direction is way),
            key=lambda run: run.shape[-1].x * (1 if way is Direction.L else -1),
        )
        signal = self._station.signals.get(last.signal or "")
        head = last.length - STOP_SHORT - (signal.spec.joint if signal else 0)
        runs, room = [last], head
        while room < plan.length and (behind := self.lookout.following(runs[0].back)):
            if behind.section != section.id:
                break
            runs.insert(0, behind.back)
            room += behind.length
        if room < plan.length or self.is_on(section.id):
            return False
        train = Train(plan, [run.id for run in runs], head, now, leaves_at=plan.departure)
        train.shunting = self.lookout.has_routes and not self.lookout.is_line(last)
        self._add(train, now, put_down=True)
        return True

    def descriptions(self) -> Iterator[TrainSeen]:
        return map(self._description, sorted(self._trains.values(), key=attrgetter("serial")))

    def _add(self, train: Train, now: Millis, *, put_down: bool) -> None:
        train.serial = max((each.serial for each in self._trains.values()), default=0) + 1
        self._trains.put(train.plan.number, train)
        self.witness.arrives(train, now, put_down=put_down)
        for run in train.runs:
            self._occupy(train, run, now)
        self._drive(train, now)

    def _reverse(self, train: Train, now: Millis) -> None:
        """Turns the train round. From its new front it needs a signal again, of either kind."""
        runs = [self._station.runs[run] for run in train.runs]
        tail = train.head + sum(run.length for run in runs[:-1]) - train.plan.length
        train.runs = [run.back.id for run in reversed(runs)]
        train.head = runs[0].length - max(tail, 0)
        train.shunting = self.lookout.has_routes and not self.lookout.is_line(runs[0])
        train.limit = SHUNTING_SPEED * KMH if train.shunting else None
        self.witness.reverses(train)
        self._drive(train, now)

    def _remove(self, train: Train, now: Millis) -> None:
        number, last = train.plan.number, self._station.runs[train.runs[-1]]
        self._watch(train, ())
        self._schedule(train, None)
        self.witness.is_gone(train)
        self._trains.put(number, None)
        for run in train.runs:
            self._vacate(train, run, now)
        self._detect_overlaps(train)
        self._report(TrainSeen(number, None, last.direction, last.km[1]))

    def _drive(self, train: Train, now: Millis) -> None:
        """Brings the train up to now, and settles what it does until its next event."""
        self.witness.is_driven(train)
        train.head, train.speed, train.time = train.head_at(now), train.speed_at(now), now
        train.speed = train.speed if train.speed > 1e-6 else 0
        self._move_head(train, now)
        self._detect_overlaps(train)
        if not train.speed:
            train.authority.clear()
        if self._move_tail(train, now):
            self._call_at_platform(train, now)
            self._plan(train, now)
            self._ask_for_stuj(train, now)
            self._describe(train)

    def _move_head(self, train: Train, now: Millis) -> None:
        while train.head >= (run := self._station.runs[train.runs[-1]]).length:
            ahead = self.lookout.following(run) or self._run_into(train, run, now)
            if ahead is None:
                return
            train.head -= run.length
            train.runs.append(ahead.id)
            shown = train.authority.pop(run.signal or "", self._world.shown(run.signal or ""))
            self.witness.leaves_run(train, run, now, is_allowed=permits(train, shown))
            if run.signal:
                self._pass_signal(train, self._station.signals[run.signal], shown)
            self._occupy(train, ahead.id, now)

    def _run_into(self, train: Train, run: Run, now: Millis) -> Run | None:
        """Deals with a train that could not stop where its track does not lead on.

        It runs through trailing points, which are lost until repaired, and its driver stops.
        Anything else stops it dead. Gives the run on which it goes on, if it does.
        """
        points = next((way.setting.points for way in run.exits if way.setting), None)
        if points and (ahead := self.lookout.trailed(run)):
            self.witness.comes_to_grief(train, IncidentKind.TRAILED, points, now)
            self._machines.set_fault(Fault(points, DETECTION.name, True), now)
            train.held = True
            return ahead
        if points or not self.lookout.is_line(run):
            kind = IncidentKind.DERAILMENT if points else IncidentKind.COLLISION
            self.witness.comes_to_grief(train, kind, points or run.section, now)
            train.head, train.speed = run.length - 0.01, 0
        return None

    def _pass_signal(self, train: Train, signal: Signal, shown: Show) -> None:
        if (allowed := self.lookout.allowed_past(train, signal, shown)) is None:
            return
        train.limit = allowed or SHUNTING_SPEED * KMH
        if allowed:
            train.shunting = shown.aspect is Aspect.SHUNT
        elif train.written_order:
            train.written_order, train.shunting = False, train.shunting and train.plan.shunts
        else:
            train.held = True
            self._report(self._description(train, passed_at_stop=signal.id))

    def _move_tail(self, train: Train, now: Millis) -> bool:
        """Frees the track behind the train. False once it has left the diagram."""
        while self._tail_to_go(train) <= 0:
            if len(train.runs) == 1:
                self._remove(train, now)
                return False
            self._vacate(train, train.runs.pop(0), now)
        if all(self.lookout.is_line(self._station.runs[run]) for run in train.runs):
            train.limit = None
        return True

    def _tail_to_go(self, train: Train) -> float:
        """Metres until the tail leaves its run."""
        lengths = [self._station.runs[run].length for run in train.runs]
        return lengths[0] + train.plan.length - train.head - sum(lengths[:-1])

    def _call_at_platform(self, train: Train, now: Millis) -> None:
        is_there = train.speed == 0 and self.lookout.has_platform(
            self._station.runs[train.runs[-1]]
        )
        if is_there and self.lookout.calls_at_platform(train):
            train.leaves_at = max(now + train.plan.dwell, train.plan.departure)
            if not self.lookout.has_routes:
                self.notice(None, now)

    def _plan(self, train: Train, now: Millis) -> None:
        plan, seen = train.plan, set[str]()
        targets = list(self.lookout.targets(train, now, seen))
        top = self.lookout.top_speed(train)
        rate, seconds = motion.next_phase(
            train.speed, top, targets, plan.acceleration, plan.braking
        )
        to_end = self._station.runs[train.runs[-1]].length - train.head
        boundary = min(self._tail_to_go(train), to_end if to_end > 0 else inf)
        boundary = min(boundary, self.overlaps.to_next_border(train))
        seconds = min(seconds, motion.time_to_cover(boundary, train.speed, rate))
        train.acceleration = rate
        self._watch(train, tuple(sorted(seen)))
        due = now + max(ceil(seconds * 1000), 1) if seconds < inf else None
        if due is None and train.leaves_at is not None and train.leaves_at > now:
            due = train.leaves_at
        self._schedule(train, due)

    def _ask_for_stuj(self, train: Train, now: Millis) -> None:
        """Asks for Stůj if the train is ready, and kept at a crossing indicator (TS 3.4, 3.5)."""
        request = self._request_at(train) if train.due is None and not train.held else None
        if request is None:
            train.asks_at = None
            return
        if train.asks_at is None or train.asks_at <= now:
            train.asks_at = now + ASK_AGAIN
            self._report(request)
        self._schedule(train, train.asks_at)

    def _request_at(self, train: Train) -> DriverRequest | None:
        indicator = self._station.runs[train.runs[-1]].signal
        shown = self._world.signals.get(indicator)
        if shown is None or shown.aspect is not Aspect.OPEN or self.lookout.is_waiting(train):
            return None
        for crossing in self._station.crossings.values():
            spec = crossing.spec
            for row in spec.approaches:
                if indicator in row.indicators and (spec.radio or spec.platform_button):
                    place = crossing.id, row.track, row.direction
                    return DriverRequest(*place, "radio" if spec.radio else "button")
        return None

    def _schedule(self, train: Train, due: Millis | None) -> None:
        number, train.due = train.plan.number, due
        if due is None:
            self._due.pop(number, None)
        elif (item := (due, train.serial, number)) != self._due.get(number):
            self._due[number] = item
            heappush(self._agenda, item)

    def _watch(self, train: Train, elements: tuple[str, ...]) -> None:
        if elements != train.watching:
            for element in train.watching:
                self._watchers[element].remove(train.plan.number)
            for element in elements:
                self._watchers[element].add(train.plan.number)
            train.watching = elements

    def _occupy(self, train: Train, run: int, now: Millis) -> None:
        section = self._station.runs[run].section
        self._on_section[section].append(train.plan.number)
        self._machines.detect(section)
        self.notice(section, now)

    def _vacate(self, train: Train, run: int, now: Millis) -> None:
        section = self._station.runs[run].section
        self._on_section[section].remove(train.plan.number)
        self._machines.detect(section)
        self.notice(section, now)

    def _detect_overlaps(self, train: Train) -> None:
        for section in self.overlaps.sections_near(train):
            self._machines.detect(section)

    def _describe(self, train: Train) -> None:
        seen = self._description(train)
        gist = (seen.section or "", seen.direction, seen.standing)
        if gist != train.described:
            train.described = gist
            self._report(seen)

    def _description(self, train: Train, passed_at_stop: str | None = None) -> TrainSeen:
        run = self._station.runs[train.runs[-1]]
        km = run.km[0] + (run.km[1] - run.km[0]) * min(train.head / run.length, 1)
        is_standing = not train.is_moving
        return TrainSeen(
            train.plan.number, run.section, run.direction, round(km, 3), is_standing, passed_at_stop
        )
