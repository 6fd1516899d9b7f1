"""Tells which train comes or leaves next, and on which track."""

from collections.abc import Iterable

from jop.protocol.papers import OVER, LogRow, Stage
from jop.protocol.terms import MINUTE, Millis

_COMING_IN = (Stage.MOVING, Stage.AT_SIGNAL, Stage.STANDING, Stage.APPROACHING)
"""The stages between the neighbour and the track, the nearest first."""


def next_train(rows: Iterable[LogRow], now: Millis) -> LogRow | None:
    """The train that comes or leaves next, whatever is left to do for it."""
    coming = (row for row in rows if row.stage not in (*OVER, Stage.LEAVING, Stage.ACCIDENT))
    coming = (row for row in coming if row.shunts or row.departed is None or row.task)
    return min(coming, key=lambda row: _turn(row, now), default=None)


def track_of(row: LogRow) -> str:
    """The track that a train is on; else the one that it is bound for; else the booked one."""
    return (
        row.place if row.stage is Stage.ON_TRACK else row.track or row.bound_for or row.booked_track
    )


def _turn(row: LogRow, now: Millis) -> tuple[bool, Millis, int, Millis]:
    """Sorts by the next arrival or departure. A train that stands with none booked is last."""
    is_here = row.arrived is not None or row.stage is Stage.ON_TRACK or not row.origin
    booked = row.booked_departure if is_here else row.at
    at = row.at if booked is None else booked + row.delay * MINUTE
    if row.stage is Stage.MOVING or (row.stage is Stage.AT_SIGNAL and not is_here):
        return False, now, _COMING_IN.index(row.stage), at
    nearness = _COMING_IN.index(row.stage) if row.stage in _COMING_IN else len(_COMING_IN)
    is_idle = booked is None and row.stage is not Stage.PLANNED
    return is_idle, max(at, now), nearness + (row.stage is Stage.PLANNED), at
