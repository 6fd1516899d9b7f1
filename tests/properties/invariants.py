"""What must hold after every step: no unexcused incident, and the interlocking's own invariants.

It reads the judge, the outputs and the states that desks get, and nothing of the interlocking.
"""

from collections import Counter

from jop.protocol.actions import Order
from jop.protocol.events import Acted, Documented, Outcome
from jop.protocol.field import Drive, Throw
from jop.protocol.record import apply_step
from jop.protocol.states import AlarmKind, alarm_id
from jop.protocol.terms import STATION, AlarmStatus, Aspect, CrossingSignal, Lock, Result
from jop.simulation.judge import excuses
from jop.simulation.judge.memory import Authority
from jop.simulation.judge.scrutiny import ROUNDING

ON_A_ROUTE = (Aspect.PROCEED, Aspect.SHUNT)


class Violation(AssertionError):
    """Its message starts with the name of the property."""


def require(holds, name, what):
    if not holds:
        raise Violation(f"{name}: {what}")


class Invariants:
    def __init__(self, station, tally=None):
        self.station = station
        self.tally = Counter() if tally is None else tally
        self.states = {}
        self._engine = None
        self._lit_since = {}
        self._time = 0
        self._incidents = 0
        self._aspects = {}
        """Of each signal, as they were before the latest steps."""
        self._passed = {}
        """For each train: its journey as last seen, and the aspect that it last passed."""

    def check(self, engine, steps):
        """After every input, and every event of the clock."""
        self._engine, now = engine, engine.now
        if self._time < now:
            self._check_long_stuj(now - 1)
        self._time = now
        self._check_incidents()
        self._follow_trains()
        for step in steps:
            self._check_routes_set(step)
            for output in step.outputs:
                if isinstance(output, Throw):
                    self._check_throw(output.points, step)
                elif isinstance(output, Drive):
                    self._note_drive(output, step.at)
            apply_step(self.states, step)
        self._aspects = {name: shown.aspect for name, shown in self._world.signals.items()}
        self._check_long_stuj(now)
        if steps:
            self._check_clear_signals()
            self._check_reach(now)

    def on_routes(self):
        """The trains that are past a clear signal, on a route that nobody has released."""
        for number, (journey, aspect) in self._passed.items():
            is_sound = journey.authority is Authority.SIGNAL and not journey.unprotected
            if is_sound and aspect in ON_A_ROUTE:
                yield self._world.trains[number], journey

    @property
    def _world(self):
        return self._engine.field.world

    @property
    def _ground(self):
        return self._engine.judge.ground

    def _check_incidents(self):
        record = self._engine.judge.record
        for incident in record.after(self._incidents):
            require(incident.excuse, incident.kind, incident)
            self.tally[f"excused: {incident.kind}, {incident.excuse}"] += 1
        self._incidents = record.count

    def _follow_trains(self):
        earlier, self._passed = self._passed, {}
        for number, train in self._world.trains.items():
            journey = self._engine.judge.journey(train)
            was, aspect = earlier.get(number, (journey, None))
            if (was.signal, was.since) != (journey.signal, journey.since):
                aspect = self._aspects.get(journey.signal)
            self._passed[number] = journey, aspect
            for crossing in set(journey.on) - set(was.on):
                given = self._given(crossing, self._engine.now)
                if given >= self.station.crossings[crossing].spec.t_L * 1000 - ROUNDING:
                    self.tally.update(["crossings in time", f"at {crossing}", f"on {aspect}"])

    def _note_drive(self, drive, at):
        if drive.lights:
            self._lit_since.setdefault(drive.crossing, at)
        else:
            self._lit_since.pop(drive.crossing, None)
        if drive.beat is CrossingSignal.VOLNO and self._passed:
            self.tally["Volno with trains about"] += 1

    def _given(self, crossing, now):
        since = self._engine.judge.stuj_since(crossing)
        return 0 if since is None else now - since

    def _check_reach(self, now):
        """The warning would be long enough even if the driver did all that the signals allow."""
        for number, train in self._world.trains.items():
            outlook = self._engine.judge.outlook(train, now)
            for axis, seconds, journey, _ in outlook.crossings:
                seconds -= train.head_at(now) / outlook.speed
                given, name = self._given(axis.crossing, now), axis.crossing
                if given + seconds * 1000 < self.station.crossings[name].spec.t_L * 1000 - ROUNDING:
                    what = f"train {number} is {seconds:.1f} s from {name} after {given} ms"
                    require(excuses.short_warning(journey, axis).excuse, "reach", what)

    def _check_long_stuj(self, now):
        for name, crossing in self.station.crossings.items():
            given = now - self._lit_since.get(name, now)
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
        ground, claims = self._ground, []
        for train, journey in self.on_routes():
            ahead = {run.section for run in ground.way_of(train)} - ground.sections_under(train)
            loose = [section for section in ahead if self.states[section].lock == Lock.NONE]
            require(not loose, "locks", f"{loose} released before train {train.plan.number}")
            claims.append((journey.signal, ahead))
        for name, aspect in self._aspects.items():
            if aspect in ON_A_ROUTE:
                claims.append((name, self._check_way_behind(name, aspect)))
        holders = {}
        for signal, sections in claims:
            for section in sections:
                holder = holders.setdefault(section, signal)
                what = f"{section} is given by both {holder} and {signal}"
                require(holder == signal, "one route a section", what)

    def _check_way_behind(self, signal, aspect):
        behind, is_shunt = self.station.signals[signal].behind, aspect == Aspect.SHUNT
        way = {run.section for run in self._ground.way_from(behind, shunting=is_shunt)}
        is_locked = all(self.states[section].lock != Lock.NONE for section in way)
        require(is_locked and self.states[signal].end in way, "clear signal", f"{signal}: {way}")
        for number, train in self._world.trains.items():
            is_free = is_shunt or way.isdisjoint(self._ground.sections_under(train))
            require(is_free, "clear signal", f"{signal} leads onto train {number}")
        return way

    def _check_throw(self, points, step):
        self.tally["points thrown"] += 1
        before, sections = self.states[points], self.station.points[points].sections
        confirmed = {order.name for order in _confirms(step) if order.element == points}
        is_forced = not confirmed.isdisjoint(("NS+", "NS-"))
        for number, train in self._world.trains.items():
            is_under = not self._ground.sections_under(train).isdisjoint(sections)
            require(is_forced or not is_under, "points", f"{points} move under train {number}")
        # Points that a route holds but has not got may still be sent to where it needs them.
        is_held = before.position in "+-" and before.locked and not _by_stack(step)
        is_clamped = before.clamped and "ZAV<" not in confirmed
        require(not is_clamped, "points", f"{points} move though locked by ZAV")
        require(not is_held or self._was_misplaced(points), "points", f"{points} move under a lock")
        for train, _ in self.on_routes():
            runs = (run for run in self._ground.way_of(train) if not run.signal)
            is_ahead = any(blade and blade.points == points for r in runs for _, blade in r.exits)
            what = f"{points} move in front of train {train.plan.number}"
            require(is_forced or not is_ahead, "points", what)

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
