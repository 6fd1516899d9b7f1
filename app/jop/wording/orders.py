"""Orders, obstacles and incidents in words, with the station's own names."""

from jop.language import msg, worded
from jop.protocol.actions import Order
from jop.protocol.commands import PAPERWORK, train_named
from jop.protocol.incidents import Incident
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.terms import (
    Direction,
)
from jop.wording.naming import track_number, worded_for
from jop.wording.source import Source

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


def condition_text(source: Source, obstacle: Obstacle) -> str:
    """An obstacle, without the countdown that would run from the present."""
    form = worded_for(source, obstacle.element, obstacle.why.text)
    text = form.format(
        element=source.label(obstacle.element), detail=_detail_text(source, obstacle)
    )
    if obstacle.why is Why.STUJ_ON_TRACK and obstacle.effect is Effect.CONFIRM:
        return msg("{cause} (the limit time is going to end it)", cause=text)
    return text


def _detail_text(source: Source, obstacle: Obstacle) -> str:
    if obstacle.why is Why.POINTS_WRONG:
        return position_text(obstacle.detail)
    if obstacle.why in (Why.TRAIN_TOO_LONG, Why.TRAIN_DOES_NOT_FIT):
        return place_text(source, obstacle.detail)
    return source.label(obstacle.detail) if obstacle.why in _DETAIL_IS_ELEMENT else obstacle.detail


def position_text(sign: str) -> str:
    """Plus or minus in words, since a bare sign at the end of a sentence reads as a dash."""
    return {"+": msg("plus"), "-": msg("minus")}.get(sign, sign)


def place_text(source: Source, element: str) -> str:
    """Where a train is to go: `track 5` for a numbered track, or else the element's name."""
    return track_text(track_number(source, element) or None, None) or source.label(element)


def track_text(track: str | None, direction: Direction | None) -> str:
    if track is None:
        return ""
    if direction is None:
        return msg("track {track}", track=track)
    return msg("track {track}, direction {direction}", track=track, direction=direction)


def target_text(source: Source, order: Order) -> str:
    """What an order acts on, such as `L → 2K`, `VZPK2, track 4` or `L, train 4701`."""
    if entry := order.entry:
        return f"{entry.place}. {entry.name} {target_text(source, entry.route)}"
    elements = ", ".join(source.label(element) for element in (order.element, *order.more))
    route = [elements, *(source.label(part) for part in (*order.via, order.end) if part)]
    number = train_named(order) if order.name in PAPERWORK else ""
    train = number and msg("train {train}", train=number)
    track = track_text(order.track, order.direction)
    return ", ".join(filter(None, [" → ".join(route), track, train]))


def free_text(order: Order) -> str:
    """An order's text, without the train's number that a written order's begins with."""
    number = train_named(order) if order.name in PAPERWORK else ""
    return order.text.strip().removeprefix(number).strip()


def removal_text(order: Order) -> str:
    """What VYL or STIT does when it has no text. For any other order it is empty."""
    if order.text.strip() or order.name not in ("VYL", "STIT"):
        return ""
    return msg("end of the possession") if order.name == "VYL" else msg("removal of the note")


def incident_text(source: Source, incident: Incident) -> str:
    place = source.label(incident.element)
    text = worded(incident.kind.text).format(train=incident.train, element=place)
    other = msg("{incident} (with train {train})", incident=text, train=incident.other)
    return other if incident.other else text
