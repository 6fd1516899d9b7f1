"""Follows each train's authority, and looks ahead to the crossings that it could reach."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from msgspec.structs import replace

from jop.protocol.incidents import Excuse
from jop.protocol.terms import KMH, Aspect, Millis
from jop.simulation.judge.ground import Axis, Ground, setting_between
from jop.simulation.judge.memory import Authority, Journey, Tables
from jop.simulation.lookout import Lookout, permits
from jop.simulation.motion import EMERGENCY_BRAKING
from jop.simulation.world import Train, World
from jop.station.model import SHUNTING_SPEED, Run, Signal, Station

_BY_RIGHT = (Authority.SIGNAL, Authority.OVERRUN, Authority.SPENT)


class Reachable(NamedTuple):
    """A crossing that the signals and points let a train come to."""

    axis: Axis
    seconds: float
    """The least time in which it could be there, counted from the start of its head's run."""
    journey: Journey
    """As it would be on arrival."""
    is_committed: bool
    """Whether no signal could stop it short of the crossing."""


class Outlook(NamedTuple):
    crossings: list[Reachable]
    speed: float
    """The highest that is permitted on the head's run, in m/s."""
    seen: set[str]
    """The signals, points and crossings on which all this depends."""


def beyond_shunting(journey: Journey) -> Journey:
    """Ends the authority of PP, which holds only up to a shunting signal or the line."""
    is_by_pp = journey.named.by_word and journey.authority is Authority.SIGNAL
    return replace(journey, authority=Authority.ORDER) if is_by_pp else journey


def _overrun(signal: float, stops_at: float) -> float:
    """Works out how far a train gets that could stop at `stops_at` with the emergency brake.

    From a signal that it passes at stop, its driver goes on with the service brake.
    """
    return max(stops_at, signal + (stops_at - signal) * EMERGENCY_BRAKING)


class Journeys:
    def __init__(
        self, station: Station, world: World, lookout: Lookout, ground: Ground, tables: Tables
    ) -> None:
        self._station = station
        self._world = world
        self._lookout = lookout
        self._ground = ground
        self._lists = tables.lists
        self._longest = max((each.spec.t_L for each in station.crossings.values()), default=0)

    def begin(self, train: Train, now: Millis, *, put_down: bool) -> Journey:
        if not put_down:
            return Journey(Authority.SIGNAL, now)
        on = tuple(axis.crossing for axis in self._ground.crossings_under(train, now))
        return self._with_no_claim(Journey(Authority.NONE, now, on=on), train, now)

    def _with_no_claim(self, journey: Journey, train: Train, now: Millis) -> Journey:
        """Notes that the signals which are clear ahead of a train were not cleared for it."""
        signals = self.outlook(train, journey, now).seen & self._station.signals.keys()
        return replace(journey, not_its_own=tuple(sorted(filter(self.is_clear, signals))))

    def past(
        self, journey: Journey, train: Train, signal: str, now: Millis, *, is_allowed: bool
    ) -> Journey:
        """Gives a journey as it is once the train has passed a signal that it obeys.

        A list may name a crossing beyond the next signal, so what it says of crossings is kept.
        """
        named = self._lists[signal]
        if signal in journey.not_its_own:
            authority = Authority.NONE
        elif is_allowed or (train.has_order_for(signal) and named.by_word):
            authority, journey = Authority.SIGNAL, replace(journey, unprotected=None)
        elif train.has_order_for(signal):
            authority = Authority.ORDER
        else:
            authority = Authority.OVERRUN if journey.authority in _BY_RIGHT else Authority.NONE
        if is_allowed and named.by_word:
            named = replace(named, by_word=False)
        if kept := [name for name in journey.named.crossings if name not in named.crossings]:
            named = replace(named, crossings=(*named.crossings, *kept))
        return replace(journey, authority=authority, since=now, signal=signal, named=named)

    def onto(self, journey: Journey, section: str, now: Millis) -> Journey:
        """Gives a journey as it is on a section, which may end a way with no route in time."""
        if now - journey.since < journey.named.lapses.get(section, 0):
            return replace(journey, named=replace(journey.named, lapses={}))
        return journey

    def past_shunting_limit(self, journey: Journey, run: Run, following: Run) -> Journey:
        """Gives the journey of a train, not a shunting movement, that goes on from a run."""
        if not journey.named.by_word:
            return journey
        is_at_signal = bool(run.signal) and not self._ground.binds(run, shunting=False)
        is_over = is_at_signal or self._lookout.is_line(following)
        return beyond_shunting(journey) if is_over else journey

    def over_points(self, journey: Journey, run: Run, following: Run) -> Journey:
        """Gives a journey as it is beyond facing points, which a list may have warned of."""
        if not journey.named.points or len(run.exits) < 2:
            return journey
        setting = setting_between(run, following)
        if setting and journey.named.points.get(setting.points) is setting.position.opposite:
            return replace(journey, unprotected=Excuse.CONFIRMED)
        return journey

    def settled(self, journey: Journey, train: Train, now: Millis) -> Journey:
        """Ends a train's authority if it has stopped after an overrun, or at its destination.

        No signal is cleared for one that sets back, with none, from points that lead elsewhere.
        """
        if journey.authority is Authority.NONE and self._ground.is_beside_points(train):
            return self._with_no_claim(journey, train, now)
        if journey.authority is Authority.OVERRUN and not (train.held and train.speed):
            return replace(journey, authority=Authority.NONE)
        if journey.authority is Authority.SIGNAL and not train.is_moving and self._is_there(train):
            return replace(journey, authority=Authority.SPENT)
        return journey

    def overrun_signal(self, train: Train, now: Millis) -> Signal | None:
        """Finds a train's next signal, if that is too near for it to stop."""
        way = list(self._ground.way_of(train))
        room = sum(run.length for run in way) - train.head_at(now)
        is_too_near = self._braking_distance(train, now) > room
        return self._station.signals.get(way[-1].signal or "") if is_too_near else None

    def outlook(self, train: Train, journey: Journey, now: Millis) -> Outlook:
        """Finds the crossings ahead. As in TS annex B, a train takes no time to gain speed."""
        head, lookout = train.head_at(now), self._lookout
        run = self._ground.head_run(train)
        limit, shunting, has_order = train.limit or inf, train.shunting, train.written_order
        top, stops_at = train.plan.speed * KMH, head + self._braking_distance(train, now)
        outlook = Outlook([], min(top, limit, self._speed_on(run)), set())
        horizon = run.length + top * self._longest
        end = _overrun(head, stops_at) if journey.authority is Authority.OVERRUN else inf
        start, seconds, is_committed = 0.0, 0.0, True
        for run, following in self._onward(self._ground.head_run(train)):
            speed = min(top, limit, self._speed_on(run))
            for axis in self._ground.axes.get(run.id, ()):
                if head < start + axis.offset <= end:
                    arrival = seconds + axis.offset / speed
                    outlook.crossings.append(Reachable(axis, arrival, journey, is_committed))
                    outlook.seen.add(axis.crossing)
            start, seconds = start + run.length, seconds + run.length / speed
            if run.signal and self._ground.binds(run, shunting=shunting):
                outlook.seen.add(run.signal)
                can_stop, shown = stops_at <= start, self._world.shown(run.signal)
                shown = shown if can_stop else train.authority.get(run.signal, shown)
                is_allowed = permits(train, shown)
                is_ordered = has_order and train.has_order_for(run.signal)
                if not (is_allowed or is_ordered):
                    end = min(end, _overrun(start, stops_at))
                journey = self.past(journey, train, run.signal, now, is_allowed=is_allowed)
                is_committed &= not can_stop or (is_ordered and not is_allowed)
                if not is_allowed:
                    limit, has_order = SHUNTING_SPEED * KMH, False
                elif shown.speed:
                    limit, shunting = shown.speed * KMH, shown.aspect is Aspect.SHUNT
            outlook.seen.update(way.setting.points for way in run.exits if way.setting)
            is_far = start > horizon and not is_committed
            if not following or start >= end or is_far or (shunting and lookout.is_line(following)):
                break
            if not shunting:
                journey = self.past_shunting_limit(journey, run, following)
            journey = self.over_points(journey, run, following)
        return outlook

    def _onward(self, first: Run) -> Iterator[tuple[Run, Run | None]]:
        """Lists the runs towards a crossing, each with the next. Trailing points stop nothing."""
        run: Run | None = first
        seen: set[Run] = set()
        while run and run in self._ground.leading_to_crossing and run not in seen:
            seen.add(run)
            following = self._lookout.following(run) or self._lookout.trailed(run)
            yield run, following
            run = following

    def _is_there(self, train: Train) -> bool:
        """Whether it stands on the last section before its next signal, with no crossing there."""
        way = list(self._ground.way_of(train))
        sections = self._ground.sections_under(train).union(run.section for run in way)
        has_crossing = any(run.id in self._ground.axes for run in way)
        return len(sections) == 1 and not has_crossing and not self._lookout.is_line(way[0])

    def is_clear(self, signal: str) -> bool:
        return self._world.shown(signal).aspect not in (Aspect.STOP, Aspect.OPEN)

    def _speed_on(self, run: Run) -> float:
        return self._station.sections[run.section].speed * KMH

    @staticmethod
    def _braking_distance(train: Train, now: Millis) -> float:
        return train.speed_at(now) ** 2 / (2 * train.plan.braking * EMERGENCY_BRAKING)
