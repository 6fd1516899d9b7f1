"""Finds what the trainee has put in force that the exercise has no use for, and what ends each."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.protocol.actions import Action, Order
from jop.protocol.field import PanelButton
from jop.protocol.obstacles import Why
from jop.protocol.states import (
    CauseKind,
    CrossingState,
    ElementState,
    NumberState,
    PointsState,
    SectionState,
    SignalState,
    State,
    States,
    StationState,
    TimerKind,
    TrainState,
    state_of,
)
from jop.protocol.terms import STATION, Aspect, Direction, Lock
from jop.protocol.training import Text
from jop.station.addressing import is_two_way
from jop.station.model import Station
from jop.training.coach.advice import Advice, filled
from jop.training.coach.intent import Intent
from jop.training.exercises.conditions import Facts

_CLOSED = Text("{name} je zbytečně uzavřen.", "{name} is closed for no reason.")
_OPENED = Text(
    "{name} je nouzově otevřen a před vlakem by nevaroval.",
    "{name} is under emergency opening, and would not warn of a train.",
)
_HELD_OPEN = Text("Nechte cestující přejít.", "Let the passengers cross.")
_EXCLUDED = Text(
    "Kolej {detail} je zbytečně vyloučena z ovládání {name}: vlak na ní by Stůj nespustil.",
    "Track {detail} is excluded from {name} for no reason: a train on it would start no Stůj.",
)
_LEFT_BY_PN = Text("Po PN zůstalo na {name} Stůj.", "PN has left Stůj at {name}.")
_BARRED_BY_PN = Text("Po PN nedává {name} Volno.", "After PN, {name} gives no Volno.")
_LEFT_BY_PP = Text("Po PP nedává {name} Volno.", "After PP, {name} gives no Volno.")
_CALLING_ON = Text(
    "Přivolávací návěst na {name} sem nepatří.",
    "The calling-on aspect at {name} is not called for.",
)
_EMERGENCY_LOCK = Text(
    "Od {name} zůstal nouzový závěr.", "An emergency lock is left behind {name}."
)
_SIGNAL_LOCKED = Text("{name} je zamčeno a nerozsvítí se.", "{name} is locked, and will not clear.")
_CLAMPED = Text("Závěr ZAV na {name} je zbytečný.", "There is no reason to lock {name} by ZAV.")
_POSSESSION = Text(
    "Výluka na {name} sem nepatří.", "There is no reason for a possession of {name}."
)
_MARKED = Text("{name} není třeba nouzově uvolňovat.", "{name} needs no emergency release.")
_QUEUEING = Text(
    "Cesty se teď nestavějí, ale ukládají do zásobníku.",
    "Routes now go into the stack instead of being set.",
)
_OFF_DUTY = Text("Ve stanici právě sloužíte vy.", "You are on duty here.")
_WRONG_NUMBER = Text("Vlak {detail} tu není.", "There is no train {detail} here.")
_NO_NUMBER = Text("Vlaku {detail} chybí na reliéfu číslo.", "Train {detail} has lost its number.")


class Measures:
    def __init__(self, station: Station, intent: Intent) -> None:
        self._station, self._intent = station, intent

    def ways_back(self, facts: Facts) -> Iterator[Advice]:
        for state in list(facts.states.values()):
            for taken, why, ending in self._in_force(state, facts):
                if not self._intent.includes(taken):
                    slots = {"name": state.id, "detail": _detail(taken, ending)}
                    yield Advice(filled(why, **slots), ending, mistake=True)
                elif why is _OPENED and isinstance(ending, PanelButton):
                    yield Advice(_HELD_OPEN, ending)

    def _in_force(self, state: State, facts: Facts) -> Iterator[tuple[Action, Text, Action]]:
        """Gives for each measure the action that took it, what is wrong with it, and its end."""
        name = state.id
        if isinstance(state, ElementState) and state.possession:
            yield Order("VYL", name), _POSSESSION, Order("VYL", name)
        match state:
            case CrossingState():
                yield from self._at_crossing(state, facts)
            case SignalState():
                yield from self._at_signal(state, facts.states)
            case PointsState(clamped=True):
                yield Order("ZAV>", name), _CLAMPED, Order("ZAV<", name)
            case SectionState(marked=True) if all(
                t.kind is not TimerKind.NUZ for t in state.timers
            ):
                yield Order("NUZ", name), _MARKED, Order("NUZ<", name)
            case StationState():
                if state.queueing:
                    yield Order("VZ", STATION), _QUEUEING, Order("PV", STATION)
                if state.off_duty and Order("VDS>", STATION) in facts.done:
                    yield Order("VDS>", STATION), _OFF_DUTY, Order("VDS<", STATION)
            case NumberState(number=number, section=section):
                yield Order("CV>", section, text=number), _WRONG_NUMBER, Order("CV<", section)
            case TrainState(unlabelled=True, number=number, section=section):
                yield Order("CV<", section), _NO_NUMBER, Order("CV>", section, text=number)

    def _at_crossing(
        self, state: CrossingState, facts: Facts
    ) -> Iterator[tuple[Action, Text, Action]]:
        name, panel = state.id, state.panel
        if panel and panel.opened:
            yield PanelButton(name, "open", True), _OPENED, PanelButton(name, "open", False)
        elif state.opened and Order("NOT>", name) in facts.done:
            yield Order("NOT>", name), _OPENED, Order("NOT<", name)
        for track in state.excluded:
            yield Order("VOP>", name, track=track), _EXCLUDED, Order("VOP<", name, track=track)
        if panel and panel.closed:
            yield PanelButton(name, "close", True), _CLOSED, PanelButton(name, "close", False)
        for cause in state.causes:
            if cause.kind is CauseKind.UZ:
                yield Order("UZ", name), _CLOSED, Order("ZUZ", name)
            elif cause.kind is CauseKind.CALLING_ON:
                yield self._emergency("PN", cause.element), _LEFT_BY_PN, Order("ZUZ", name)
            elif cause.kind is CauseKind.REQUEST and cause.track:
                release = self._nup(name, cause.track, cause.direction)
                if (asked := replace(release, name="VO")) in facts.done:
                    yield asked, _CLOSED, release
        yield from self._against_volno(state, facts.states)

    def _against_volno(
        self, state: CrossingState, states: States
    ) -> Iterator[tuple[Action, Text, Action]]:
        name, crossing = state.id, self._station.crossings[state.id]
        after_pn = {bar.element for bar in state.volno_bars if bar.why is Why.AFTER_CALLING_ON}
        for way in (*crossing.passings.values(), *crossing.unrouted.values()) if after_pn else ():
            signal = state_of(states, way.route.signal, SignalState)
            is_over = signal.aspect is Aspect.STOP and signal.route is Lock.NONE
            if signal.id in after_pn and is_over:
                release = self._nup(name, way.track.name, way.direction)
                yield Order("PN", signal.id), _BARRED_BY_PN, release
        is_barred = any(bar.why is Why.AFTER_EMERGENCY_SHUNT for bar in state.volno_bars)
        if is_barred and not self._intent.has("PP"):
            yield Order("PP", name), _LEFT_BY_PP, Order("ZUZ", name)

    def _nup(self, crossing: str, track: str, direction: Direction | None) -> Order:
        is_directed = is_two_way(self._station.crossings[crossing].tracks[track])
        return Order("NUP", crossing, track=track, direction=direction if is_directed else None)

    def _emergency(self, command: str, signal: str) -> Order:
        """The command as the exercise has it at that signal, wherever it leads."""
        orders = (Order(command, signal, r.end) for r in self._station.routes_from.get(signal, ()))
        return next(filter(self._intent.includes, orders), Order(command, signal))

    def _at_signal(
        self, state: SignalState, states: States
    ) -> Iterator[tuple[Action, Text, Action]]:
        name = state.id
        if state.locked:
            yield Order("ZAM>", name), _SIGNAL_LOCKED, Order("ZAM<", name)
        end = state.end if state.route is Lock.EMERGENCY else None
        if state.aspect is Aspect.CALLING_ON:
            yield Order("PN", name, end), _CALLING_ON, Order("STUJ", name)
        elif end and not self._intent.includes(Order("PP", name, end)):
            routes = (route for route in self._station.routes_from[name] if route.end == end)
            way = {section for route in routes for section in route.sections}
            trains = (each for each in states.values() if isinstance(each, TrainState))
            if all(train.standing or train.section not in way for train in trains):
                yield Order("PN", name, end), _EMERGENCY_LOCK, Order("RNZ", name)


def _detail(*actions: Action) -> str:
    """The track or the train that they name."""
    named = (each.track or each.text for each in actions if isinstance(each, Order))
    return next(filter(None, named), "")
