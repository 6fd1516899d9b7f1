"""Tells which train comes or leaves next, and on which track."""

from collections.abc import Iterable

from jop.protocol.diagram import Diagram, LineShape, SectionShape, SignalShape
from jop.protocol.papers import OVER, Duty, LogRow, Stage
from jop.protocol.states import SignalState
from jop.protocol.terms import MINUTE, Lock, Millis
from jop.workstation.feed import Feed

_COMING_IN = (Stage.MOVING, Stage.AT_SIGNAL, Stage.STANDING, Stage.APPROACHING)
"""The stages between the neighbour and the track, the nearest first."""


def next_train(rows: Iterable[LogRow], now: Millis) -> LogRow | None:
    """The train that comes or leaves next, whatever is left to do for it."""
    coming = (row for row in rows if row.stage not in (*OVER, Stage.LEAVING))
    return min(coming, key=lambda row: _turn(row, now), default=None)


def track_of(feed: Feed, row: LogRow) -> str:
    """The track that a train is on; else where its route or its task leads; else the booked one."""
    if row.stage is Stage.ON_TRACK:
        return row.place
    if row.track or row.shunts:
        return row.track or row.booked_track
    task = None if feed.in_exam else row.task
    for end in (task.detail if task and task.duty is Duty.ENTRY else "", _routed_to(feed, row)):
        if isinstance(shape := feed.shape(end), SectionShape) and shape.number:
            return shape.label
    return row.booked_track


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


def _routed_to(feed: Feed, row: LogRow) -> str:
    """The end of the route that is set from the entry signal of a train that is coming in."""
    line = feed.shape(row.origin)
    if not (feed.diagram and isinstance(line, LineShape) and row.stage in _COMING_IN):
        return ""
    entry = entry_signal(feed.diagram, line)
    state = feed.states.get(entry.id) if entry else None
    return (state.end or "") if isinstance(state, SignalState) and state.route is Lock.TRAIN else ""


def entry_signal(diagram: Diagram, line: LineShape) -> SignalShape | None:
    """The first main signal that faces a line, on the row that its arrow is drawn at."""
    x, y = line.arrow
    inward = (it for it in diagram.signals if it.main and it.direction is not line.outward)
    return min(inward, key=lambda it: (abs(it.at[1] - y) > 1, abs(it.at[0] - x)), default=None)
