"""Turns memory into the states that desks see and the outputs that the field obeys."""

from collections.abc import Iterator
from typing import Any

from jop.interlocking import duty, emergency, lines, locks, orders, signals, stack
from jop.interlocking.crossing import outputs as crossing_outputs
from jop.interlocking.crossing.equipment import warned_since
from jop.interlocking.handler import Withheld
from jop.interlocking.memory import Locking
from jop.interlocking.site import Site
from jop.protocol import states
from jop.protocol.actions import Order
from jop.protocol.field import Output, Show, TellNeighbour
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import MenuItem, State, Timer, TimerKind
from jop.protocol.terms import Aspect, ElementKind, Lock, Occupancy, millis
from jop.station.model import SHUNTING_SPEED


class Presenter:
    """Derives states and outputs.

    Menus and the list of what bars Volno are the dearest part, and are there only for people to
    read. Unless the station is `watched`, they are left empty.
    """

    def __init__(self, site: Site, *, watched: bool) -> None:
        self.watched = watched
        self._site = site
        self._items: dict[str, list[tuple[MenuItem, Order, Withheld]]] = {}
        """What each element's menu can have, with the order and its handler's test."""

    def show(self, key: str) -> tuple[State | None, Output | None]:
        """The state with that id, unless it is gone, and the lasting output if it has one."""
        site = self._site
        match site.station.kinds.get(key):
            case ElementKind.SECTION:
                return _section(site, key, self._common(key)), None
            case ElementKind.POINTS:
                return _points(site, key, self._common(key)), None
            case ElementKind.SIGNAL:
                return _signal(site, key, self._common(key))
            case ElementKind.LINE:
                return _line(site, key, self._common(key))
            case ElementKind.CROSSING:
                crossing, common = site.station.crossings[key], self._common(key)
                drive = crossing_outputs.drive(site, crossing)
                return crossing_outputs.state(site, crossing, drive, common, self.watched), drive
            case ElementKind.STATION:
                return _station(site, key, self._common(key)), None
            case None if key.startswith(states.ALARM_PREFIX):
                return site.alarms.get(key), None
            case None if key.startswith(states.TRAIN_PREFIX):
                return site.trains.get(key), None
            case None if key.startswith(states.NUMBER_PREFIX):
                return site.numbers.get(key), None
            case None:
                return site.pending.get(key), None

    def _common(self, element: str) -> dict[str, Any]:
        """The fields that the states of all kinds of element have."""
        notes = self._site.notes[element]
        menu = self._menu(element) if self.watched else ()
        return {"id": element, "note": notes.note, "possession": notes.possession, "menu": menu}

    def _menu(self, element: str) -> tuple[MenuItem, ...]:
        site = self._site
        if element not in self._items:
            self._items[element] = [
                (MenuItem(o.name, o.track, o.direction), o, orders.HANDLERS[o.name].withheld)
                for o in orders.possible_orders(site.station, element)
            ]
        items = self._items[element]
        if site.failed:
            return tuple(item for item, order, _ in items if not orders.withheld(site, order))
        return tuple([item for item, order, withheld in items if not withheld(site, order)])


def _lock(site: Site, locking: Locking | None) -> Lock:
    if locking is None:
        return Lock.NONE
    return Lock.EMERGENCY if locking.emergency else Lock(site.route_of(locking).kind)


def _section(site: Site, section: str, common: dict[str, Any]) -> State:
    known = site.sections[section]
    timers: tuple[Timer, ...] = ()
    if (end := known.release_at) is not None:
        timers = (Timer(TimerKind.NUZ, end - millis(site.times.nuz), end),)
    return states.SectionState(
        **common,
        occupancy=Occupancy.UNKNOWN if site.failed else known.occupancy,
        lock=_lock(site, site.locking_on(section)),
        marked=known.marked or bool(timers),
        key=known.key_lock if site.station.sections[section].spec.mechanical_crossing else None,
        timers=timers,
    )


def _points(site: Site, points: str, common: dict[str, Any]) -> State:
    known = site.points[points]
    return states.PointsState(
        **common, position=site.lie(points), locked=bool(known.lockings), clamped=known.clamped
    )


def _signal(site: Site, signal: str, common: dict[str, Any]) -> tuple[State, Output]:
    known, locking = site.signals[signal], site.locking_from(signal)
    waiting: tuple[Obstacle, ...] = ()
    if locking and site.at_stop(signal):
        reasons = signals.held_back(site, locking) if locking.armed else locking.dropped_by
        waiting = tuple(dict.fromkeys(reasons))
    state = states.SignalState(
        **common,
        aspect=known.aspect,
        locked=known.locked,
        route=_lock(site, locking),
        end=site.route_of(locking).end if locking else None,
        waiting=waiting,
        dark=known.dark,
        dropped=bool(locking and not locking.armed and not locking.emergency),
        kept_until=emergency.release_time(site, locking) if locking else None,
        timers=tuple(_signal_timers(site, signal, waiting)),
    )
    speed = SHUNTING_SPEED if known.aspect is Aspect.CALLING_ON else 0
    if locking and known.aspect in (Aspect.PROCEED, Aspect.SHUNT):
        speed = site.route_of(locking).speed
    return state, Show(signal, known.aspect, speed)


def _signal_timers(site: Site, signal: str, waiting: tuple[Obstacle, ...]) -> Iterator[Timer]:
    known, locking = site.signals[signal], site.locking_from(signal)
    if known.aspect is Aspect.CALLING_ON:
        lit = known.lit_until - millis(site.times.calling_on)
        yield Timer(TimerKind.CALLING_ON, lit, known.lit_until)
    way = site.open_ways.get(signal)
    if way and way.until is not None and not site.reached(way.until):
        yield Timer(TimerKind.OPEN_WAY, way.until - millis(site.times.nuz), way.until)
    if locking and locking.cancelled_at is not None:
        end = locks.cancellation_time(site, locking)
        yield Timer(TimerKind.CANCEL, locking.cancelled_at, end or locking.cancelled_at)
    for obstacle in waiting:
        is_running_in = obstacle.why is Why.STILL_MOVING
        if is_running_in and (arrival := site.sections[obstacle.element].arrival):
            yield Timer(TimerKind.STOPPING, arrival.since, arrival.until)
        elif obstacle.until is not None and obstacle.why is Why.WALKING_TIME:
            whole = millis(site.station.crossings[obstacle.element].spec.inputs.walking_time)
            yield Timer(TimerKind.WALKING, obstacle.until - whole, obstacle.until)
        elif obstacle.until is not None:
            start = warned_since(site, obstacle.element)
            yield Timer(TimerKind.SIGNAL_DELAY, start or 0, obstacle.until)


def _line(site: Site, name: str, common: dict[str, Any]) -> tuple[State, Output]:
    line, known = site.station.lines[name], site.lines[name]
    direction = lines.direction(site, line)
    state = states.LineState(
        **common,
        direction=direction,
        locked=lines.is_locked(site, line),
        asking=known.asking,
        asked=known.asked,
        worked=known.worked,
        failed=known.failed,
    )
    return state, TellNeighbour(name, direction, known.asking, known.asked)


def _station(site: Site, station: str, common: dict[str, Any]) -> State:
    whole, queue = site.whole[station], site.stack[station]
    timers: tuple[Timer, ...] = ()
    if (since := whole.battery_since) is not None and not site.failed:
        timers = (Timer(TimerKind.BATTERY, since, since + millis(site.times.battery)),)
    return states.StationState(
        **common,
        failed=site.failed,
        supply=whole.supply,
        queueing=queue.queueing,
        stack=tuple(each.order for each in queue.queued),
        waiting=stack.waiting_for(site),
        off_duty=duty.off_duty(site),
        timers=timers,
    )
