"""Trains that obey their signals, call at platforms and leave."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from math import ceil, inf

from jop.protocol.actions import AddTrain
from jop.protocol.field import DriverRequest, Indication, Show, TrainSeen
from jop.protocol.terms import KMH, Aspect, Direction, Millis
from jop.simulation import motion
from jop.simulation.lookout import STOP_SHORT, Lookout
from jop.simulation.world import Train, World
from jop.station.model import SHUNTING_SPEED, Run, Station

ASK_AGAIN = 60_000
"""A driver who is still kept at a crossing indicator asks again after this time."""


class Trains:
    def __init__(
        self,
        station: Station,
        world: World,
        aspects: Mapping[str, Show],
        report: Callable[[Indication], None],
        detect: Callable[[str], None],
    ) -> None:
        """`detect` is called with each section that a train has entered or left."""
        self._station = station
        self._trains = world.trains
        self._aspects = aspects
        self._report = report
        self._detect = detect
        self._watching: dict[str, set[str]] = {}
        self._described: dict[str, tuple[str, Direction, bool]] = {}
        self.lookout = Lookout(station, world, aspects)
        runs = (station.runs[run] for train in self._trains.values() for run in train.runs)
        self.on_section = Counter(run.section for run in runs)

    def next_due(self) -> Millis | None:
        return min((t.due for t in self._trains.values() if t.due is not None), default=None)

    def run_due(self, now: Millis) -> None:
        for train in list(self._trains.values()):
            if train.due is not None and train.due <= now:
                self.drive(train, now)

    def notice(self, element: str | None, now: Millis) -> None:
        """Drivers who can see the element, or with None all drivers, look again."""
        for number, train in self._trains.items():
            if element is None or element in self._watching.get(number, (element,)):
                train.due = now

    def enter(self, plan: AddTrain, run: Run, now: Millis) -> None:
        train = self._trains[plan.number] = Train(plan, [run.id], 0, now)
        targets = list(self.lookout.targets(train, now, set()))
        train.speed = motion.fastest(targets, plan.braking, self.lookout.top_speed(train))
        self._occupy(run, +1, now)
        self.drive(train, now)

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
        if room < plan.length or self.on_section[section.id]:
            return False
        train = Train(plan, [run.id for run in runs], head, now, leaves_at=plan.departure)
        train.shunting = self.lookout.has_routes and not self.lookout.is_line(last)
        self._trains[plan.number] = train
        for run in runs:
            self._occupy(run, +1, now)
        self.drive(train, now)
        return True

    def reverse(self, train: Train, now: Millis) -> None:
        """From its new front it needs a signal again, of either kind."""
        runs = [self._station.runs[run] for run in train.runs]
        tail = train.head + sum(run.length for run in runs[:-1]) - train.plan.length
        train.runs = [run.back.id for run in reversed(runs)]
        train.head = runs[0].length - max(tail, 0)
        train.shunting = self.lookout.has_routes and not self.lookout.is_line(runs[0])
        train.limit = SHUNTING_SPEED * KMH if train.shunting else None
        self.drive(train, now)

    def remove(self, train: Train, now: Millis) -> None:
        number, last = train.plan.number, self._station.runs[train.runs[-1]]
        del self._trains[number]
        self._watching.pop(number, None)
        self._described.pop(number, None)
        for run in train.runs:
            self._occupy(self._station.runs[run], -1, now)
        self._report(TrainSeen(number, None, last.direction, last.km[1]))

    def drive(self, train: Train, now: Millis) -> None:
        """Brings the train up to now, and settles what it does until its next event."""
        seconds = train.moving_time(now)
        train.head, train.time = train.head_at(now), now
        train.speed = max(train.speed + train.acceleration * seconds, 0)
        train.speed = train.speed if train.speed > 1e-6 else 0
        self._move_head(train, now)
        if self._move_tail(train, now):
            self._call_at_platform(train, now)
            self._plan(train, now)
            self._ask_for_stuj(train, now)
            self._describe(train)

    def descriptions(self) -> Iterator[TrainSeen]:
        return map(self._description, self._trains.values())

    def _move_head(self, train: Train, now: Millis) -> None:
        while train.head >= (run := self._station.runs[train.runs[-1]]).length:
            ahead = self.lookout.following(run)
            if ahead is None:
                if run.exits or not self.lookout.is_line(run):
                    train.head, train.speed = run.length - 0.01, 0
                return
            train.head -= run.length
            train.runs.append(ahead.id)
            self._pass_signal(train, run)
            self._occupy(ahead, +1, now)

    def _pass_signal(self, train: Train, run: Run) -> None:
        signal = self._station.signals.get(run.signal or "")
        allowed = self.lookout.allowed_past(train, signal) if signal else None
        if signal is None or allowed is None:
            return
        train.limit = allowed or SHUNTING_SPEED * KMH
        if allowed:
            train.shunting = self._aspects[signal.id].aspect is Aspect.SHUNT
        elif train.written_order:
            train.written_order, train.shunting = False, train.shunting and train.plan.shunts
        else:
            train.held = True
            self._report(self._description(train, passed_at_stop=signal.id))

    def _move_tail(self, train: Train, now: Millis) -> bool:
        """False once the train has left the diagram."""
        while self._tail_to_go(train) <= 0:
            if len(train.runs) == 1:
                self.remove(train, now)
                return False
            self._occupy(self._station.runs[train.runs.pop(0)], -1, now)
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
        seconds = min(seconds, motion.time_to_cover(boundary, train.speed, rate))
        train.acceleration, self._watching[plan.number] = rate, seen
        train.due = now + max(ceil(seconds * 1000), 1) if seconds < inf else None
        if train.due is None and train.leaves_at is not None and train.leaves_at > now:
            train.due = train.leaves_at

    def _ask_for_stuj(self, train: Train, now: Millis) -> None:
        """TS 3.4, 3.5: ready to go, and kept at a crossing indicator."""
        request = self._request_at(train) if train.due is None and not train.held else None
        if request is None:
            train.asks_at = None
            return
        if train.asks_at is None or train.asks_at <= now:
            train.asks_at = now + ASK_AGAIN
            self._report(request)
        train.due = train.asks_at

    def _request_at(self, train: Train) -> DriverRequest | None:
        indicator = self._station.runs[train.runs[-1]].signal
        shown = self._aspects.get(indicator or "")
        if shown is None or shown.aspect is not Aspect.OPEN or self.lookout.is_waiting(train):
            return None
        for crossing in self._station.crossings.values():
            spec = crossing.spec
            for row in spec.approaches:
                if indicator in row.indicators and (spec.radio or spec.platform_button):
                    place = crossing.id, row.track, row.direction
                    return DriverRequest(*place, "radio" if spec.radio else "button")
        return None

    def _occupy(self, run: Run, change: int, now: Millis) -> None:
        self.on_section[run.section] += change
        self._detect(run.section)
        self.notice(run.section, now)

    def _describe(self, train: Train) -> None:
        seen = self._description(train)
        gist = (seen.section or "", seen.direction, seen.standing)
        if gist != self._described.get(seen.number):
            self._described[seen.number] = gist
            self._report(seen)

    def _description(self, train: Train, passed_at_stop: str | None = None) -> TrainSeen:
        run = self._station.runs[train.runs[-1]]
        km = run.km[0] + (run.km[1] - run.km[0]) * min(train.head / run.length, 1)
        is_standing = train.speed == 0 and train.acceleration <= 0
        return TrainSeen(
            train.plan.number, run.section, run.direction, round(km, 3), is_standing, passed_at_stop
        )
