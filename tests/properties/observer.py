"""Watches a station from outside and checks its safety. It knows nothing of the interlocking."""

from collections import Counter

from tests.properties.ground import Ground
from tests.properties.waivers import Waivers

from jop.protocol.actions import Order
from jop.protocol.events import Acted, Documented, Outcome
from jop.protocol.field import Throw
from jop.protocol.record import apply_step
from jop.protocol.states import AlarmKind, alarm_id
from jop.protocol.terms import STATION, AlarmStatus, Aspect, CrossingSignal, Lock, Result

ROUNDING = 5
"""Milliseconds: the simulation rounds each of a train's events up to a whole one."""


class Violation(AssertionError):
    """Its message starts with the name of the property."""


def require(holds, name, what):
    if not holds:
        raise Violation(f"{name}: {what}")


class Observer:
    def __init__(self, station, tally=None):
        self.station = station
        self.tally = Counter() if tally is None else tally
        self.states = {}
        self.ground = Ground(station)
        self.waivers = Waivers(self.ground, self.states)
        self._t_L = {name: each.spec.t_L for name, each in station.crossings.items()}
        self._horizon = max(self._t_L.values())

    def see(self, world, steps, now):
        """After every input, and every event of the clock."""
        self.ground.world = world
        self.waivers.follow_trains(steps, now)
        for step in steps:
            self._check_routes_set(step)
            for output in step.outputs:
                if isinstance(output, Throw):
                    self._check_throw(output.points, step)
                self.ground.obey(output, step.at)
            apply_step(self.states, step)
            self.waivers.note(step)
        self.waivers.note_time(now)
        self.waivers.note_aspects()
        self._check_long_stuj(now)
        if steps:
            self._check_clear_signals()

    def foresee(self, start, end):
        """Before the clock moves to its next event; until then only the trains change."""
        self._check_long_stuj(max(start, end - 1))
        for train, journey in self.waivers.obeying():
            self._check_reach(train, journey, start)
            self._check_reach(train, journey, end)
        for number, journey in self.waivers.journeys.items():
            train = self.ground.world.trains[number]
            for name, track, offset in self.ground.axes.get(train.runs[-1], ()):
                if train.head_at(start) < offset <= train.head_at(end):
                    self._check_arrival(
                        train, journey, name, track, _when(train, offset, start, end)
                    )
        sounding = {n for n, d in self.ground.driven.items() if d.beat == CrossingSignal.VOLNO}
        if sounding and self.waivers.journeys:
            self._check_volno(sounding, end)

    def _check_arrival(self, train, journey, name, track, at):
        given = at - self.ground.lit_since.get(name, at)
        excuse = self.waivers.excuse(journey, name, track, at)
        journey.confirmed.discard(name)
        is_enough = given >= self._t_L[name] * 1000 - ROUNDING
        what = f"train {train.plan.number} reaches {name} after {given} ms of Stůj"
        require(is_enough or excuse, "warning time", what)
        if not excuse:
            self.tally.update(["crossings checked", f"at {name}", f"on {journey.aspect}"])
        else:
            self.tally[f"{'waived' if not is_enough else 'unused waiver'}: {excuse}"] += 1

    def _check_reach(self, train, journey, now):
        """The warning would be long enough even if the driver did all that the signals allow."""
        for name, track, seconds in self.ground.within_reach(train, now, self._horizon):
            given = now - self.ground.lit_since.get(name, now)
            if given + seconds * 1000 < self._t_L[name] * 1000 - ROUNDING:
                excuse = self.waivers.excuse(journey, name, track, now)
                what = f"train {train.plan.number} is {seconds:.1f} s from {name} after {given} ms"
                require(excuse or self.waivers.will_be_excused(train, journey, name), "reach", what)

    def _check_volno(self, sounding, now):
        self.tally["Volno with trains about"] += 1
        for number, journey in self.waivers.journeys.items():
            train = self.ground.world.trains[number]
            under = sounding.intersection(self.ground.crossings_under(train, now))
            require(not under, "Volno", f"it sounds at {under} under train {number}")
            for name, track, seconds in self.ground.within_reach(train, now, self._horizon):
                if name in sounding and seconds < self._t_L[name] - ROUNDING / 1000:
                    excuse = self.waivers.excuse(journey, name, track, now, volno=True)
                    require(excuse, "Volno", f"train {number} is {seconds:.1f} s from {name}")

    def _check_long_stuj(self, now):
        for name, crossing in self.station.crossings.items():
            given = now - self.ground.lit_since.get(name, now)
            alarm = self.states.get(alarm_id(name, AlarmKind.LONG_STUJ))
            is_active = alarm is not None and alarm.status != AlarmStatus.RETURNED
            is_due = given > crossing.spec.long_stuj * 1000
            require(is_active == is_due, "alarm", f"{name} has {alarm} after {given} ms of Stůj")
            self.tally["alarms on time"] += given == crossing.spec.long_stuj * 1000 + 1

    def _check_routes_set(self, step):
        """What an operator's route takes was free of locks, or held by that very route."""
        for order in _routes_ordered(step):
            signal = self.states[order.element]
            taken = next((state for state in step.states if state.id == order.element), signal)
            if taken.end != order.end or (signal.end == order.end and order.name in ("PN", "PP")):
                continue
            if order.name in ("VC", "PC") and self.states[STATION].queueing and not _confirms(step):
                continue
            self.tally["routes set"] += 1
            routes = self.station.routes_from[order.element]
            paths = [route.sections for route in routes if route.end == order.end]
            is_free = any(all(self.states[s].lock == Lock.NONE for s in path) for path in paths)
            require(is_free, "one route a section", f"{order} is set over a locked section")

    def _check_clear_signals(self):
        """Behind each, and before each train past one, lies a locked way that is no other's."""
        ground, claims = self.ground, []
        for train, journey in self.waivers.obeying():
            if journey.aspect in (Aspect.PROCEED, Aspect.SHUNT) and not journey.unlocked:
                way = {run.section for run in self.waivers.way_of(train, journey)}
                ahead = way - ground.sections_under(train)
                loose = [section for section in ahead if self.states[section].lock == Lock.NONE]
                require(not loose, "locks", f"{loose} released before train {train.plan.number}")
                claims.append((journey.signal, ahead))
        for name, shown in ground.shown.items():
            if shown.aspect in (Aspect.PROCEED, Aspect.SHUNT):
                claims.append((name, self._check_way_behind(name, shown.aspect)))
        holders = {}
        for signal, sections in claims:
            for section in sections:
                holder = holders.setdefault(section, signal)
                what = f"{section} is given by both {holder} and {signal}"
                require(holder == signal, "one route a section", what)

    def _check_way_behind(self, signal, aspect):
        behind, is_shunt = self.station.signals[signal].behind, aspect == Aspect.SHUNT
        way = {run.section for run in self.ground.up_to_signal(behind, is_shunt)}
        is_locked = all(self.states[section].lock != Lock.NONE for section in way)
        require(is_locked and self.states[signal].end in way, "clear signal", f"{signal}: {way}")
        for number, train in self.ground.world.trains.items():
            is_free = is_shunt or way.isdisjoint(self.ground.sections_under(train))
            require(is_free, "clear signal", f"{signal} leads onto train {number}")
        return way

    def _check_throw(self, points, step):
        self.tally["points thrown"] += 1
        before, sections = self.states[points], self.station.points[points].sections
        confirmed = {order.name for order in _confirms(step) if order.element == points}
        is_forced = not confirmed.isdisjoint(("NS+", "NS-"))
        for number, train in self.ground.world.trains.items():
            is_under = not self.ground.sections_under(train).isdisjoint(sections)
            require(is_forced or not is_under, "points", f"{points} move under train {number}")
        # Points that a route holds but has not got may still be sent to where it needs them.
        is_held = before.position in "+-" and before.locked and not _by_stack(step)
        is_clamped = before.clamped and "ZAV<" not in confirmed
        require(not is_clamped, "points", f"{points} move though locked by ZAV")
        require(not is_held or self._was_misplaced(points), "points", f"{points} move under a lock")
        for train, journey in self.waivers.obeying():
            if points in self.waivers.points_ahead(train, journey):
                journey.unlocked |= journey.aspect == Aspect.CALLING_ON
                what = f"{points} move in front of train {train.plan.number}"
                require(is_forced or journey.unlocked, "points", what)

    def _was_misplaced(self, points):
        """Only an emergency route holds points that lie wrong, having found them occupied."""
        for signal, routes in self.station.routes_from.items():
            state = self.states[signal]
            needs = (need for route in routes if route.end == state.end for need in route.needs)
            if state.route == Lock.EMERGENCY and any(
                need.points == points and need.position != self.states[points].position
                for need in needs
            ):
                return True
        return False


def _when(train, offset, start, end):
    """The first millisecond at which the head is that far along its run."""
    while start < end:
        middle = (start + end) // 2
        start, end = (start, middle) if train.head_at(middle) >= offset else (middle + 1, end)
    return end


def _confirms(step):
    documented = (event for event in step.events if isinstance(event, Documented))
    return [event.order for event in documented if event.outcome == Outcome.CONFIRMED]


def _by_stack(step):
    """The stack may take points and sections in the very step that releases them."""
    return any(isinstance(e, Acted) and e.operator.desk == "@stack" for e in step.events)


def _routes_ordered(step):
    orders = [order for order in _confirms(step) if order.name in ("VC", "PC")]
    for event in step.events:
        if isinstance(event, Acted) and isinstance(event.action, Order) and event.action.end:
            at_once = Result.PENDING if event.action.name in ("PN", "PP") else Result.DONE
            if event.answer.result == at_once and event.operator.desk != "@stack":
                orders.append(event.action)
    return orders
