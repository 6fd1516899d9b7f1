"""Trains that obey their signals, call at platforms and leave."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from math import ceil, inf
from operator import attrgetter
from typing import TypeAlias

from jop.protocol.actions import AddTrain, Fault, HoldTrain, RemoveTrain, ReverseTrain, WrittenOrder
from jop.protocol.field import Indication, Show, TrainSeen
from jop.protocol.incidents import IncidentKind
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.parts import DETECTION
from jop.protocol.terms import KMH, Aspect, Millis
from jop.simulation import motion
from jop.simulation.agenda import Agenda
from jop.simulation.caution import ASK_AGAIN, request_at, with_caution
from jop.simulation.lookout import Lookout, permits
from jop.simulation.machines import Machines
from jop.simulation.overlaps import Overlaps
from jop.simulation.turning import Turning
from jop.simulation.witness import Witness
from jop.simulation.world import Train, World
from jop.station.model import SHUNTING_SPEED, Run, Signal, Station

TrainOrder: TypeAlias = HoldTrain | ReverseTrain | WrittenOrder | RemoveTrain

_AT_STOP = (Aspect.STOP, Aspect.OPEN)
_BEING_FORMED = ""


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
        self._agenda = Agenda(world)
        self.lookout = Lookout(station, world, self._on_section)
        self._turning = Turning(station, world, self.lookout)
        self.overlaps = Overlaps(station, world, self._on_section)

    def resume(self) -> None:
        """Builds its indexes again from the world."""
        self._on_section.clear()
        for number, train in self._trains.items():
            for run in train.runs:
                self._on_section[self._station.runs[run].section].append(number)
        self._agenda.resume()

    def on(self, section: str) -> Sequence[str]:
        """The numbers of the trains on a section."""
        return self._on_section.get(section, ())

    def seeing(self, element: str) -> list[Train]:
        """The trains whose drivers have the element in view."""
        return [self._trains[number] for number in sorted(self._agenda.watching(element))]

    def is_on(self, section: str) -> bool:
        return bool(self._on_section.get(section))

    def next_due(self) -> Millis | None:
        return self._agenda.next_due()

    def run_due(self, now: Millis) -> None:
        """Lets each driver who is due by now act, and those whom that alerts."""
        while (number := self._agenda.take(now)) is not None:
            self.drive(self._trains.edit(number), now)

    def notice(self, element: str | None, now: Millis) -> None:
        """Makes the drivers who can see the element, or with None all drivers, look again."""
        for number in self._trains if element is None else self._agenda.watching(element):
            self._agenda.schedule(self._trains.edit(number), now)

    def show(self, shown: Show, now: Millis) -> None:
        """Sets a signal's aspect. One that clears again ends the excuse that a restart gave."""
        self._world.signals.put(shown.signal, shown)
        self.notice(shown.signal, now)
        if shown.aspect not in _AT_STOP:
            for number in self._agenda.watching(shown.signal):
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

    def obey(self, order: TrainOrder, now: Millis, signal: str = "") -> Obstacle | None:
        """Carries out an order to a train, or says what stands against it.

        A written order with a `signal` holds for that one alone.
        """
        if (train := self.current(order.number, now)) is None:
            return Obstacle(Why.NO_SUCH_TRAIN, order.number)
        match order:
            case RemoveTrain():
                self.remove(train, now)
                return None
            case _ if train.wrecked:
                return Obstacle(Why.TRAIN_WRECKED, order.number)
            case HoldTrain(_, held):
                train.held = held
            case WrittenOrder() if signal and signal == train.overran:
                train.held, train.overran = False, ""
            case WrittenOrder():
                train.written_order, train.order_for, train.held = True, signal, False
            case ReverseTrain() if train.turned:
                train.turned = False  # The driver has done it already.
            case ReverseTrain() if train.speed:
                return Obstacle(Why.TRAIN_MOVING, order.number)
            case ReverseTrain():
                self.reverse(train)
                self.drive(train, now)
        self._agenda.schedule(train, now)
        return None

    def current(self, number: str, now: Millis) -> Train | None:
        """Brings a train up to now and gives it to be changed, unless it is not here."""
        if number in self._trains:
            self.drive(self._trains.edit(number), now)
        return self._trains.edit(number) if number in self._trains else None

    def caution(self, number: str, crossing: str, now: Millis) -> None:
        """Gives a driver an order Op."""
        if (train := self.current(number, now)) and crossing not in train.cautions:
            train.cautions += (crossing,)
            self._agenda.schedule(train, now)

    def halt(self, number: str, now: Millis) -> None:
        """Makes a driver brake, and then wait to be told to go on."""
        train = self._trains.edit(number)
        train.held = True
        self._agenda.schedule(train, now)

    def wreck(self, number: str, now: Millis) -> None:
        """Stops a train dead and for good."""
        if not (train := self._trains.edit(number)).wrecked:
            train.head, train.time, train.speed, train.acceleration = train.head_at(now), now, 0, 0
            train.wrecked = True
            self.halt(number, now)

    def enter(self, plan: AddTrain, run: Run, now: Millis) -> None:
        """Brings a train in at the far end of a line, as fast as what lies ahead allows."""
        train = Train(plan, [run.id], 0, now, cautions=plan.cautions)
        targets, top, _ = self._limits(train, now, set())
        train.speed = motion.fastest(targets, plan.braking, top)
        self.add(train, now, put_down=False)

    def descriptions(self) -> Iterator[TrainSeen]:
        return map(self._description, sorted(self._trains.values(), key=attrgetter("serial")))

    def add(self, train: Train, now: Millis, *, put_down: bool) -> None:
        """Puts a train on the runs that it names."""
        train.serial = max((each.serial for each in self._trains.values()), default=0) + 1
        self._trains.put(train.plan.number, train)
        self.witness.arrives(train, now, put_down=put_down)
        for run in train.runs:
            self._occupy(train, run, now)
        self.drive(train, now)

    def reverse(self, train: Train) -> None:
        """Turns a standing train round."""
        self._turning.reverse(train)
        self.witness.reverses(train)

    def replace(self, old: Sequence[Train], new: Sequence[Train], now: Millis) -> None:
        """Forms new trains of the vehicles of others, with no track reading free meanwhile."""
        runs = [self._station.runs[run] for train in old for run in train.runs]
        for run in runs:
            self._on_section[run.section].append(_BEING_FORMED)
        for train in old:
            self.remove(train, now, is_quiet=any(train.plan.number == n.plan.number for n in new))
        for run in runs:
            self._on_section[run.section].remove(_BEING_FORMED)
        for train in new:
            self.add(train, now, put_down=True)
        for run in runs:
            self._machines.detect(run.section)

    def remove(self, train: Train, now: Millis, *, is_quiet: bool = False) -> None:
        """Takes a train off the track, and unless `is_quiet` reports that it has gone."""
        number, last = train.plan.number, self._station.runs[train.runs[-1]]
        self._agenda.watch(train, ())
        self._agenda.schedule(train, None)
        self.witness.is_gone(train)
        self._trains.put(number, None)
        for run in train.runs:
            self._vacate(train, run, now)
        self._detect_overlaps(train)
        if not is_quiet:
            self._report(TrainSeen(number, None, last.direction, last.km[1]))

    def drive(self, train: Train, now: Millis) -> None:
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
            self._plan(train, now, self._while_standing(train, now))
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
            train.held = train.wrecked = True
        return None

    def _pass_signal(self, train: Train, signal: Signal, shown: Show) -> None:
        if (allowed := self.lookout.allowed_past(train, signal, shown)) is None:
            return
        train.limit, train.turned, train.overran = allowed or SHUNTING_SPEED * KMH, False, ""
        is_ordered = train.has_order_for(signal.id)
        if is_ordered and (train.order_for or not allowed):
            train.written_order, train.order_for = False, ""
        if allowed:
            train.shunting = shown.aspect is Aspect.SHUNT
        elif is_ordered:
            train.shunting = train.shunting and train.plan.shunts
        else:
            train.held, train.overran = True, signal.id
            self._report(self._description(train, passed_at_stop=signal.id))

    def _move_tail(self, train: Train, now: Millis) -> bool:
        """Frees the track behind the train. False once it has left the diagram."""
        while self._tail_to_go(train) <= 0:
            if len(train.runs) == 1:
                self.remove(train, now)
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

    def _while_standing(self, train: Train, now: Millis) -> set[str]:
        """Lets a standing train's driver change ends, or take the signal that was awaited.

        It gives the elements that the driver watches for that.
        """
        seen = set[str]()
        if train.speed or train.held:
            train.turns_at = None
            return seen
        if self._turning.is_time(train, now, seen):
            self.reverse(train)
            train.turned, train.awaits = True, train.awaits or self._turning.next_signal(train)
        if train.awaits and self._turning.may_go(train, now, seen):
            signal, train.awaits = self._station.signals[train.awaits], ""
            if signal.front and signal.front.id in train.runs[:-1]:
                shown = self._world.shown(signal.id)
                self.witness.leaves_run(train, signal.front, now, is_allowed=permits(train, shown))
                self._pass_signal(train, signal, shown)
        return seen

    def _limits(
        self, train: Train, now: Millis, seen: set[str]
    ) -> tuple[list[motion.Target], float, float]:
        """Gives the speeds to be met ahead, the highest for now, and the metres that this lasts."""
        targets, top = list(self.lookout.targets(train, now, seen)), self.lookout.top_speed(train)
        if not train.cautions:
            return targets, top, inf
        return with_caution(self._station, self.lookout, train, targets, top)

    def _plan(self, train: Train, now: Millis, seen: set[str]) -> None:
        plan = train.plan
        targets, top, lasts = self._limits(train, now, seen)
        rate, seconds = motion.next_phase(
            train.speed, top, targets, plan.acceleration, plan.braking
        )
        to_end = self._station.runs[train.runs[-1]].length - train.head
        boundary = min(self._tail_to_go(train), to_end if to_end > 0 else inf)
        boundary = min(boundary, lasts, self.overlaps.to_next_border(train))
        seconds = min(seconds, motion.time_to_cover(boundary, train.speed, rate))
        train.acceleration = rate
        self._agenda.watch(train, tuple(sorted(seen)))
        due = now + max(ceil(seconds * 1000), 1) if seconds < inf else None
        if due is None and train.leaves_at is not None and train.leaves_at > now:
            due = train.leaves_at
        if train.turns_at is not None:
            due = min(due or train.turns_at, train.turns_at)
        self._agenda.schedule(train, due)

    def _ask_for_stuj(self, train: Train, now: Millis) -> None:
        """Asks for Stůj if the train is ready, and kept at a crossing indicator (TS 3.4, 3.5)."""
        is_kept = train.due is None and not train.held
        request = request_at(self._station, self._world, self.lookout, train) if is_kept else None
        if request is None:
            train.asks_at = None
            return
        if train.asks_at is None or train.asks_at <= now:
            train.asks_at = now + ASK_AGAIN
            self._report(request)
        self._agenda.schedule(train, train.asks_at)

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
        place = run.section, run.direction, round(km, 3)
        plan, is_standing = train.plan, not train.is_moving
        return TrainSeen(plan.number, *place, is_standing, passed_at_stop, float(plan.length))
