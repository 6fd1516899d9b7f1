"""Finds the excuse for each kind of incident, if it has one. These are all that there are."""

from collections.abc import Collection
from typing import NamedTuple

from jop.protocol.incidents import Excuse
from jop.protocol.terms import Millis
from jop.simulation.judge.ground import Axis
from jop.simulation.judge.memory import Authority, Journey


class Verdict(NamedTuple):
    excuse: Excuse | None = None
    by_operator: bool = False


def short_warning(journey: Journey, axis: Axis) -> Verdict:
    if axis.exempt:
        return Verdict(Excuse.EXEMPT_SIDING)
    if axis.crossing in journey.named.crossings:
        return _verdict(Excuse.CONFIRMED)
    exposure = journey.exposures.get(axis.crossing)
    return _verdict(exposure.excuse) if exposure else _movement(journey)


def false_volno(journey: Journey, axis: Axis, *, is_on_it: bool) -> Verdict:
    """Judges Volno, which no list for a signal excuses.

    Under a vehicle nothing does, but for an exempt siding with no detection (TS 2.4).
    """
    if axis.exempt and not (is_on_it and axis.detected):
        return Verdict(Excuse.EXEMPT_SIDING)
    if is_on_it:
        return Verdict()
    exposure = journey.exposures.get(axis.crossing)
    return _verdict(exposure.excuse) if exposure and exposure.covers_volno else _movement(journey)


def at_points(journey: Journey, element: str) -> Verdict:
    """Judges a train that has run into points, a derailer or a buffer stop."""
    return _verdict(Excuse.CONFIRMED) if element in journey.named.points else _movement(journey)


def thrown_under(journey: Journey, points: str, *, is_detected: bool) -> Verdict:
    """Points are not to move under a vehicle that is detected, however it came there."""
    is_plain_to_see = is_detected and points not in journey.named.points
    return Verdict() if is_plain_to_see else at_points(journey, points)


def collision(
    journey: Journey, sections: Collection[str], now: Millis, *, is_moving: bool
) -> Verdict:
    """Judges one train's part in a collision with another that stands on those sections."""
    is_overdue = any(now - journey.since >= time for time in journey.named.lapses.values())
    if is_overdue or not set(journey.named.sections).isdisjoint(sections):
        return _verdict(Excuse.CONFIRMED)
    is_waiting = journey.authority is Authority.SPENT and not is_moving
    return Verdict() if is_waiting else _movement(journey)


def _movement(journey: Journey) -> Verdict:
    """Finds what puts a movement beyond the interlocking's protection altogether."""
    if journey.authority in (Authority.SIGNAL, Authority.OVERRUN):
        return _verdict(journey.unprotected)
    return Verdict(Excuse.NO_AUTHORITY, by_operator=journey.authority is Authority.ORDER)


def _verdict(excuse: Excuse | None) -> Verdict:
    return Verdict(excuse, by_operator=excuse in (Excuse.CONFIRMED, Excuse.PANEL))
