"""How a driver works the throttle and the brake: phases of constant acceleration.

Each phase is solved exactly, so a train costs nothing between the moments when something changes.
"""

from collections.abc import Sequence
from math import inf, sqrt
from typing import NamedTuple

EMERGENCY_BRAKING = 1.6
"""As a multiple of the train's service braking."""

_CLOSE = 0.2
"""Metres: as good as there. Times are rounded to the millisecond, and so places are not exact."""
_SAME_SPEED = 0.01


class Target(NamedTuple):
    """A place ahead that must be passed at no more than a speed."""

    distance: float
    speed: float


def fastest(targets: Sequence[Target], braking: float, top: float) -> float:
    """The highest speed from which every target can still be met."""
    return min([top, *(sqrt(t.speed**2 + 2 * braking * max(t.distance, 0)) for t in targets)])


def next_phase(
    speed: float, top: float, targets: Sequence[Target], power: float, braking: float
) -> tuple[float, float]:
    """The acceleration to apply, and for how many seconds at most."""
    if speed < _SAME_SPEED and any(t.speed == 0 and t.distance <= 5 * _CLOSE for t in targets):
        return (-braking, speed / braking) if speed else (0, inf)
    pressing = [
        t for t in targets if speed > t.speed + _SAME_SPEED and _slack(speed, t, braking) <= _CLOSE
    ]
    if pressing:
        rate, target = max((_rate_for(speed, t), t) for t in pressing)
        rate = min(rate, braking * EMERGENCY_BRAKING)
        return -rate, (speed - target.speed) / rate
    if speed > top + _SAME_SPEED:
        return -braking, (speed - top) / braking
    # A target that is as good as reached at its own speed holds the train to it.
    top = min([top, *(t.speed for t in targets if _slack(speed, t, braking) <= _CLOSE)])
    rate = power if speed < top - _SAME_SPEED else 0
    slower = (t for t in targets if t.speed < top - _SAME_SPEED or rate)
    room = min((_slack(speed, t, braking) for t in slower), default=inf)
    until_braking = time_to_cover(max(room, _CLOSE) / (1 + rate / braking), speed, rate)
    return rate, min(until_braking, (top - speed) / rate if rate else inf)


def time_to_cover(distance: float, speed: float, acceleration: float) -> float:
    if distance == inf:
        return inf
    square = speed**2 + 2 * acceleration * distance
    total = speed + sqrt(square) if square >= 0 else 0
    return 2 * distance / total if total else inf


def _slack(speed: float, target: Target, braking: float) -> float:
    """Metres left before braking for the target must begin."""
    return target.distance - (speed**2 - target.speed**2) / (2 * braking)


def _rate_for(speed: float, target: Target) -> float:
    return (speed**2 - target.speed**2) / (2 * target.distance) if target.distance > 0 else inf
