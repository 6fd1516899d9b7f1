"""Reads a script's fields off the picture, by colour and form, as the dispatcher does."""

from collections.abc import Callable
from typing import Any

from jop.protocol.diagram import (
    CrossingShape,
    LineShape,
    PointsShape,
    SectionShape,
    SignalShape,
)
from jop.protocol.terms import Aspect, CrossingSignal, Health, Lie, Occupancy, SignalType
from jop.workstation import theme
from jop.workstation.diagram.looks import (
    LOCK_INKS,
    Badge,
    CrossingLook,
    LineLook,
    Look,
    PointsLook,
    SectionLook,
)
from jop.workstation.diagram.view import DiagramView


def read_picture(view: DiagramView, element: str, field: str) -> str | None:
    """None where the picture does not tell, and always while it is magenta."""
    shape, look = view.diagram.shapes.get(element), view.look_of(element)
    read = _READERS.get((type(shape), field))
    value = read(shape, look) if read and look and look.known else None
    return None if value is None else str(value)


def _aspect(shape: SignalShape, look: Look) -> str:
    if shape.type in (SignalType.INDICATOR, SignalType.REPEATER):
        lit = Aspect.CLOSED_FLASHING if look.blinks else Aspect.CLOSED
        return lit if look.ink == theme.CLOSED else Aspect.OPEN
    if look.ink == theme.SHUNT:
        return Aspect.CALLING_ON if look.blinks else Aspect.SHUNT
    return Aspect.PROCEED if look.ink == theme.TRAIN else Aspect.STOP


def _lock(shape: SectionShape, look: SectionLook) -> str | None:
    return next((lock for lock, ink in LOCK_INKS.items() if ink == look.ink), None)


def _occupancy(shape: SectionShape, look: SectionLook) -> str:
    if look.inverse or not shape.detected:
        return Occupancy.UNKNOWN
    return Occupancy.OCCUPIED if look.ink == theme.OCCUPIED else Occupancy.FREE


def _train(shape: SectionShape, look: SectionLook) -> str | None:
    if len(look.trains) > 1:
        return None
    return look.trains[0].number if look.trains else "none"


def _position(shape: PointsShape, look: PointsLook) -> str | None:
    if not look.inverse:
        return look.position
    if not shape.captions:
        return None
    return Lie.LOST if look.name_inverse else Lie.MOVING


def _direction(shape: LineShape, look: LineLook) -> str | None:
    return look.direction


def _signal(shape: CrossingShape, look: CrossingLook) -> str | None:
    if look.closed:
        return CrossingSignal.STUJ
    if not shape.badges:
        return None
    return CrossingSignal.VOLNO if Badge.VOLNO in look.badges else CrossingSignal.NONE


def _health(shape: CrossingShape, look: CrossingLook) -> str | None:
    if look.fault:
        return Health.FAULT
    if look.ink == theme.OPENED and not shape.badges:
        return None
    return Health.DEGRADED if Badge.TROUBLE in look.badges else Health.OK


def _barriers(shape: CrossingShape, look: CrossingLook) -> str:
    return look.barriers or "none"


def _badge(badge: Badge) -> Callable[[CrossingShape, CrossingLook], str | None]:
    def read(shape: CrossingShape, look: CrossingLook) -> str | None:
        if not shape.badges:
            return None
        return "on" if badge in look.badges else "off"

    return read


_READERS: dict[tuple[type, str], Callable[[Any, Any], str | None]] = {
    (SignalShape, "aspect"): _aspect,
    (SectionShape, "lock"): _lock,
    (SectionShape, "occupancy"): _occupancy,
    (SectionShape, "train"): _train,
    (PointsShape, "position"): _position,
    (LineShape, "direction"): _direction,
    (CrossingShape, "signal"): _signal,
    (CrossingShape, "health"): _health,
    (CrossingShape, "barriers"): _barriers,
    (CrossingShape, "positive"): _badge(Badge.POSITIVE),
    (CrossingShape, "annulment"): _badge(Badge.ANNULMENT),
}
