"""The protocol's values in the desk's language, with the station's own names.

Scripts read values back from these words, so no two values of one kind may share a word.
"""

from collections.abc import Iterable
from math import ceil

from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, PAPERWORK, train_named
from jop.protocol.diagram import CrossingShape
from jop.protocol.field import SIDING_COMMAND, TRANSMITTER_COMMANDS
from jop.protocol.incidents import Incident
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import NumberState, TrainState
from jop.protocol.terms import (
    Aspect,
    Barriers,
    BoxUse,
    CrossingSignal,
    Direction,
    Health,
    Information,
    KeyLock,
    Lie,
    Lock,
    Millis,
    Occupancy,
    Supply,
)
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.naming import name_with_kind, track_number, worded_for

# The obstacles whose detail is an element's id. Another's, such as a note, may just look like one.
_DETAIL_IS_ELEMENT = {
    Why.NO_SUCH_ROUTE,
    Why.ROUTE_SET,
    Why.SECTION_LOCKED,
    Why.POINTS_LOCKED,
    Why.POINTS_OCCUPIED,
    Why.CALLING_ON_WAY,
    Why.TRAIN_COMING,
    Why.TRAIN_ELSEWHERE,
}


def duration_text(duration: Millis) -> str:
    """Minutes and seconds, rounded up so that a running time never reads 0:00."""
    minutes, seconds = divmod(max(0, ceil(duration / 1000)), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"


def time_of_day(feed: Feed, time: Millis) -> str:
    return f"{feed.date_of(time):%H:%M:%S}"


def remaining(feed: Feed, until: Millis) -> str:
    return tr("{time} left").format(time=duration_text(until - feed.clock.now))


def obstacle_text(feed: Feed, obstacle: Obstacle) -> str:
    form = worded_for(feed, obstacle.element, obstacle.why.text)
    text = form.format(element=feed.label(obstacle.element), detail=_detail_text(feed, obstacle))
    if obstacle.why is Why.STUJ_ON_TRACK and obstacle.effect is Effect.CONFIRM:
        return tr("{cause} (the limit time is going to end it)").format(cause=text)
    return text if obstacle.until is None else f"{text} ({remaining(feed, obstacle.until)})"


def _detail_text(feed: Feed, obstacle: Obstacle) -> str:
    if obstacle.why is Why.POINTS_WRONG:
        return position_text(obstacle.detail)
    if obstacle.why in (Why.TRAIN_TOO_LONG, Why.TRAIN_DOES_NOT_FIT):
        return place_text(feed, obstacle.detail)
    return feed.label(obstacle.detail) if obstacle.why in _DETAIL_IS_ELEMENT else obstacle.detail


def obstacles_text(feed: Feed, obstacles: Iterable[Obstacle], between: str = "\n") -> str:
    return between.join(obstacle_text(feed, obstacle) for obstacle in obstacles)


def position_text(sign: str) -> str:
    """Plus or minus in words, since a bare sign at the end of a sentence reads as a dash."""
    return {"+": tr("plus"), "-": tr("minus")}.get(sign, sign)


def place_text(feed: Feed, element: str) -> str:
    """Where a train is to go: `track 5` for a numbered track, or else the element's name."""
    return track_text(track_number(feed, element) or None, None) or feed.label(element)


def track_text(track: str | None, direction: Direction | None) -> str:
    if track is None:
        return ""
    if direction is None:
        return tr("track {track}").format(track=track)
    return tr("track {track}, direction {direction}").format(track=track, direction=direction)


def target_text(feed: Feed, order: Order) -> str:
    """What an order acts on, such as `L → 2K`, `VZPK2, track 4` or `L, train 4701`."""
    if entry := order.entry:
        return f"{entry.place}. {entry.name} {target_text(feed, entry.route)}"
    elements = ", ".join(feed.label(element) for element in (order.element, *order.more))
    route = [elements, *(feed.label(part) for part in (*order.via, order.end) if part)]
    number = train_named(order) if order.name in PAPERWORK else ""
    train = number and tr("train {train}").format(train=number)
    track = track_text(order.track, order.direction)
    return ", ".join(filter(None, [" → ".join(route), track, train]))


def free_text(order: Order) -> str:
    """An order's text, without the train's number that a written order's begins with."""
    number = train_named(order) if order.name in PAPERWORK else ""
    return order.text.strip().removeprefix(number).strip()


def incident_text(feed: Feed, incident: Incident) -> str:
    place = feed.label(incident.element)
    text = worded(incident.kind.text).format(train=incident.train, element=place)
    other = tr("{incident} (with train {train})").format(incident=text, train=incident.other)
    return other if incident.other else text


def length_text(train: TrainState | NumberState) -> str:
    """A train's length; empty if it is not known."""
    return f"{train.length:.0f} m" if isinstance(train, TrainState) and train.length else ""


def help_text(command: str) -> str:
    """What a command does; empty for one of another interlocking, which this desk does not know."""
    return worded(COMMANDS[command].help) if command in COMMANDS else ""


def control_text(feed: Feed) -> str:
    holder = feed.control.holder
    if feed.in_control:
        return tr("This desk is in control")
    if holder is None:
        return tr("Nobody is in control")
    if feed.control.present:
        return tr("{name} is in control at another desk").format(name=holder.name)
    return tr("{name} was in control and has gone").format(name=holder.name)


def heading(feed: Feed, element: str) -> str:
    """The header of an element's menu: its kind and name; a road crossing's km (TS 5.3)."""
    shape = feed.shape(element)
    return shape.header if isinstance(shape, CrossingShape) else name_with_kind(feed, element)


def full_name(feed: Feed, element: str) -> str:
    """An element's name, and a road crossing's km too, since the diagram shows only that."""
    name, shape = feed.label(element), feed.shape(element)
    shown = shape.header if isinstance(shape, CrossingShape) else name
    return name if name in shown else f"{name} ({shown})"


def answers() -> dict[bool, str]:
    return {True: tr("yes"), False: tr("no")}


def lamps() -> dict[bool, str]:
    return {True: tr("lit"), False: tr("dark")}


def occupancies() -> dict[Occupancy, str]:
    return {
        Occupancy.FREE: tr("free"),
        Occupancy.OCCUPIED: tr("occupied"),
        Occupancy.UNKNOWN: tr("not known"),
    }


def locks() -> dict[Lock, str]:
    return {
        Lock.NONE: tr("not locked"),
        Lock.TRAIN: tr("train route"),
        Lock.SHUNT: tr("shunting route"),
        Lock.EMERGENCY: tr("emergency lock"),
    }


def lies() -> dict[Lie, str]:
    return {
        Lie.PLUS: tr("plus (+)"),
        Lie.MINUS: tr("minus (−)"),
        Lie.MOVING: tr("being thrown"),
        Lie.LOST: tr("not detected"),
    }


def aspects() -> dict[Aspect, str]:
    return {
        Aspect.STOP: tr("stop"),
        Aspect.PROCEED: tr("proceed"),
        Aspect.SHUNT: tr("shunting allowed"),
        Aspect.CALLING_ON: tr("calling-on"),
        Aspect.OPEN: tr("crossing open"),
        Aspect.CLOSED: tr("crossing closed"),
        Aspect.CLOSED_FLASHING: tr("crossing closed, white light flashing"),
    }


def directions() -> dict[Direction, str]:
    return {Direction.L: tr("L (to the right)"), Direction.S: tr("S (to the left)")}


def crossing_signals() -> dict[CrossingSignal, str]:
    return {
        CrossingSignal.STUJ: "Stůj",
        CrossingSignal.VOLNO: "Volno",
        CrossingSignal.NONE: tr("none given"),
    }


def healths() -> dict[Health, str]:
    return {
        Health.OK: tr("in order"),
        Health.DEGRADED: tr("degraded state"),
        Health.FAULT: tr("fault state"),
    }


def informations() -> dict[Information, str]:
    return {
        Information.OFF: tr("not given"),
        Information.VISUAL: tr("shown"),
        Information.AUDIBLE: tr("shown and spoken"),
    }


def barriers() -> dict[Barriers, str]:
    return {Barriers.UP: tr("up"), Barriers.MOVING: tr("moving"), Barriers.DOWN: tr("down")}


def box_uses() -> dict[BoxUse, str]:
    return {
        BoxUse.IDLE: tr("not in use"),
        BoxUse.CLOSED: tr("holds the crossing closed"),
        BoxUse.OPENED: tr("holds the crossing open"),
        BoxUse.TESTING: tr("tests the signals"),
    }


def key_locks() -> dict[KeyLock, str]:
    return {
        KeyLock.LOCKED: tr("in its lock"),
        KeyLock.OUT: tr("taken out"),
        KeyLock.UNKNOWN: tr("not known"),
    }


def supplies() -> dict[Supply, str]:
    return {
        Supply.MAINS: tr("mains"),
        Supply.BATTERY: tr("battery"),
        Supply.FLAT: tr("battery flat"),
    }


def transmitter_commands() -> list[tuple[str, int]]:
    """The commands of a blind user's transmitter with their numbers, that of TS 4.6 first."""
    numbers = sorted(TRANSMITTER_COMMANDS, key=lambda number: number != SIDING_COMMAND)
    return [(tr("command {number}").format(number=number), number) for number in numbers]


def part(name: str) -> str:
    """The name of a part that can fail, such as `lamp A1`, in the desk's language."""
    kind, _, which = name.partition(" ")
    kinds = {
        "lamp": tr("lamp"),
        "sound": tr("sound source"),
        "receiver": tr("transmitter's receiver"),
        "info": tr("passenger information"),
        "barriers": tr("barriers"),
        "timer": tr("pre-ring timer"),
        "detector": tr("obstacle detector"),
        "key": tr("supervision of the key"),
        "positive": tr("positive signal"),
        "block": tr("line block"),
        "crossing": tr("crossing on the line"),
        "detection": tr("detection"),
        "mains": tr("mains supply"),
        "interlocking": tr("interlocking"),
    }
    return f"{kinds.get(kind, kind)} {which}".strip()
