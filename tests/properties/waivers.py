"""On whose authority each train moves, and the few things that excuse a short Stůj."""

from dataclasses import dataclass, field

from tests.properties.ground import CLOSED

from jop.protocol.actions import Fault, Occupy, Order, ReverseTrain
from jop.protocol.events import Acted, Documented, Outcome
from jop.protocol.field import PanelButton
from jop.protocol.obstacles import Why
from jop.protocol.terms import STATION, Aspect, Lock, Result

_ABOUT_A_CROSSING = {Why.CROSSING_FAULT, Why.CROSSING_EXCLUDED, Why.SIGNAL_DELAY}


@dataclass
class Journey:
    """A train since the last signal that bound it."""

    run: int
    shunting: bool
    obeys: bool
    """False after a signal at stop, and from being put down or reversed until the next signal."""
    signal: str | None = None
    aspect: Aspect | None = None
    since: int = 0
    routeless: bool = False
    """It moves over points with no route."""
    astray: bool = False
    """It has come to its signal in a way that no approach is laid out for."""
    runs_up_to: str | None = None
    """A signal that showed PN before the train was in the section in front of it."""
    on_to_calling_on: bool = False
    """It has passed such a signal."""
    unlocked: bool = False
    """NUZ or RNZ has been given on its way, or PN has let it onto points that nothing locks."""
    suspended: set[str] = field(default_factory=set)
    """Crossings opened in front of it. That excuses Stůj, but never Volno."""
    released: set[str] = field(default_factory=set)
    """Crossings that have been told that it is not coming."""
    confirmed: set[str] = field(default_factory=set)
    """Crossings named in the list that the operator confirmed for one of its signals."""


class Waivers:
    def __init__(self, ground, states):
        self.ground = ground
        self.station = ground.station
        self.states = states
        self.journeys = {}
        self._confirmed_at = {}
        self._failed_since = None
        self._throats = {s for points in self.station.points.values() for s in points.sections}

    def obeying(self):
        trains = self.ground.world.trains
        return [(trains[n], each) for n, each in self.journeys.items() if each.obeys]

    def excuse(self, journey, crossing, track, now, *, volno=False):
        """Why the crossing owes this train nothing, if so."""
        limit = self.station.crossings[crossing].spec.limit
        reasons = {
            "exempt siding": track.exempt,
            "no authority": not journey.obeys,
            "astray": journey.astray,
            "on to PN": journey.on_to_calling_on and not volno,
            "confirmed list": crossing in journey.confirmed and not volno,
            "locks released": journey.unlocked,
            "crossing released": crossing in journey.released,
            "crossing opened": crossing in journey.suspended and not volno,
            "limit time": journey.aspect in CLOSED and now - journey.since >= limit[1] * 1000,
        }
        return next((reason for reason, holds in reasons.items() if holds), None)

    def will_be_excused(self, train, journey, crossing):
        """By one of the signals between the train and the crossing, once it has passed that."""
        for run in self.ground.onward(self.ground.head_run(train)):
            if any(name == crossing for name, *_ in self.ground.axes.get(run.id, ())):
                break
            if run.signal and (
                crossing in self._confirmed_at.get(run.signal, ())
                or journey.runs_up_to == run.signal
                or self._is_astray(journey, self.ground.shown[run.signal].aspect)
            ):
                return True
        return False

    def follow_trains(self, steps, now):
        """Call before the steps' outputs are obeyed: a driver passed the aspect shown till then."""
        ground, trains = self.ground, self.ground.world.trains
        turned = {a.number for step in steps for a in _done(step) if isinstance(a, ReverseTrain)}
        self.journeys = {n: j for n, j in self.journeys.items() if n in trains and n not in turned}
        for number, train in trains.items():
            journey = self.journeys.get(number)
            if journey is None:
                from_line = number not in turned and train.plan.origin in self.station.lines
                journey = Journey(train.runs[-1], train.shunting, from_line)
                journey.routeless = not self._throats.isdisjoint(ground.sections_under(train))
            elif journey.run != train.runs[-1]:
                signal = self.station.runs[journey.run].signal
                if ground.binds(signal, journey.shunting):
                    journey = self._past(signal, train, journey, now)
                journey.run = train.runs[-1]
            self.journeys[number] = journey

    def _past(self, signal, train, earlier, now):
        obeys, aspect = self.ground.permits(signal, train), self.ground.shown[signal].aspect
        journey = Journey(earlier.run, train.shunting, obeys, signal, aspect, now)
        journey.confirmed = earlier.confirmed | self._confirmed_at.get(signal, set())
        journey.routeless = not obeys or self.states[signal].route == Lock.NONE
        journey.astray = self._is_astray(earlier, aspect)
        journey.on_to_calling_on = earlier.runs_up_to == signal and aspect == Aspect.CALLING_ON
        return journey

    def note_aspects(self):
        for train, journey in self.obeying():
            way = self.way_of(train, journey)
            last = way[-1] if way else None
            is_lit = last and last.signal and self.ground.shown[last.signal].aspect == "calling-on"
            if is_lit and self.ground.head_run(train).section != last.section:
                journey.runs_up_to = last.signal

    def _is_astray(self, journey, next_aspect):
        """It sets back from the points, or comes with no route to a calling-on aspect."""
        if journey.signal is None:
            return journey.routeless
        return (journey.routeless or journey.unlocked) and next_aspect == Aspect.CALLING_ON

    def note(self, step):
        for event in step.events:
            if isinstance(event, Documented) and event.outcome == Outcome.CONFIRMED:
                self._documented(event.order, event.conditions)
            elif isinstance(event, Acted) and event.answer.result == Result.DONE:
                self._acted(event.action, event.operator, step.at)

    def note_time(self, now):
        """TS 3.7, 3.21: with the interlocking dead for t_ks, or the battery flat, it opens."""
        flat_at = self.ground.world.flat_at
        for name, crossing in self.station.crossings.items():
            since, t_ks = self._failed_since, crossing.spec.t_ks
            has_opened = since is not None and t_ks is not None and now >= since + t_ks * 1000
            if has_opened or (flat_at is not None and now >= flat_at):
                self._suspend(name)

    def way_of(self, train, journey):
        return list(self.ground.up_to_signal(self.ground.head_run(train), journey.shunting))

    def points_ahead(self, train, journey):
        runs = (run for run in self.way_of(train, journey) if not run.signal)
        return {blade.points for run in runs for _, blade in run.exits if blade}

    def _documented(self, order, conditions):
        named = {each.element for each in conditions if each.why in _ABOUT_A_CROSSING}
        if order.name in ("VC", "PC", "DN", "PN"):
            self._confirmed_at[order.element] = named
        elif order.name in ("NOT>", "VOP>"):
            self._suspend(order.element)
        for train, journey in self.obeying():
            on_sight = journey.aspect == Aspect.CALLING_ON
            on_route = journey.aspect in (Aspect.PROCEED, Aspect.SHUNT)
            if (order.name == "NUP" and not on_route) or (order.name == "ZUZ" and on_sight):
                journey.released.add(order.element)
            elif order.name == "RNZ":
                journey.unlocked |= journey.signal == order.element
            elif order.name == "NUZ":
                way = self.way_of(train, journey)
                journey.unlocked |= any(self.states[run.section].timers for run in way)

    def _acted(self, action, operator, now):
        match action:
            case Order("VC" | "PC" | "DN" as name, signal):
                is_queued = name != "DN" and self.states[STATION].queueing
                if operator.desk == "@stack" or not is_queued:
                    self._confirmed_at.pop(signal, None)
            case PanelButton(crossing, "open", True):
                self._suspend(crossing)
            case Fault(_, "interlocking", failed):
                since = now if self._failed_since is None else self._failed_since
                self._failed_since = since if failed else None
            case Occupy(section, False) | Fault(section, "detection", False):
                self._note_phantom(section)

    def _note_phantom(self, section):
        """False occupancy that ends with the next section occupied cannot be told from a train."""
        for train, journey in self.obeying():
            ahead = [run.section for run in self.ground.onward(self.ground.head_run(train))]
            ahead = list(dict.fromkeys(ahead))
            if section in ahead[1:-1]:
                following = ahead[ahead.index(section) + 1]
                if self.states[following].occupancy != "free":
                    journey.released.update(self._crossings_in(section))

    def _crossings_in(self, section):
        runs = self.station.sections[section].runs
        return {name for run in runs for name, *_ in self.ground.axes.get(run.id, ())}

    def _suspend(self, crossing):
        for journey in self.journeys.values():
            journey.suspended.add(crossing)


def _done(step):
    acted = (event for event in step.events if isinstance(event, Acted))
    return [event.action for event in acted if event.answer.result == Result.DONE]
