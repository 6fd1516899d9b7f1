"""A train's way through the station, from two successive states of it."""

from typing import TypeAlias

from jop.language import msg
from jop.protocol.diagram import LineShape
from jop.protocol.states import NumberState, TrainState
from jop.wording.naming import track_number
from jop.wording.source import Source

Whereabouts: TypeAlias = TrainState | NumberState


def movement_text(source: Source, before: Whereabouts | None, now: Whereabouts) -> str:
    """What a dispatcher would note of the change; empty if nothing.

    It begins with the bare number, since a state does not tell a train from a shunting move.
    """
    told = _on_the_line(source, before, now) or _in_the_station(source, before, now)
    return told and f"{now.number}: {told}"


def whereabouts_text(now: Whereabouts) -> str:
    if isinstance(now, NumberState):
        return msg("The number of train {number} is on this section", number=now.number)
    return msg("{number}: at km {km:.3f}", number=now.number, km=now.km)


def _on_the_line(source: Source, before: Whereabouts | None, now: Whereabouts) -> str:
    line = _line_of(source, now.section)
    if line is None or (before and _line_of(source, before.section) == line):
        return ""
    if before or now.direction is line.outward:
        return msg("leaves for {line}", line=line.label)
    return msg("approaches from {line}", line=line.label)


def _in_the_station(source: Source, before: Whereabouts | None, now: Whereabouts) -> str:
    track = track_number(source, now.section)
    if before is None:
        is_on_track = track and isinstance(now, TrainState)
        return msg("is on track {track}", track=track) if is_on_track else ""
    left = track_number(source, before.section)
    if isinstance(now, NumberState) or isinstance(before, NumberState):
        # Detection cannot tell whether a train moves, so it arrives as it enters a track.
        if track == left:
            return ""
        return _arrival(track) if track else _departure(left)
    if now.standing and not before.standing:
        place = source.label(now.section)
        return _arrival(track) if track else msg("stops on {section}", section=place)
    if before.standing and not now.standing:
        return _departure(left) if left else msg("moves off")
    return msg("enters track {track}", track=track) if track and track != left else ""


def _arrival(track: str) -> str:
    return msg("arrival on track {track}", track=track)


def _departure(track: str) -> str:
    return msg("departure from track {track}", track=track)


def _line_of(source: Source, section: str) -> LineShape | None:
    lines = source.diagram.lines if source.diagram else ()
    return next((line for line in lines if section in line.sections), None)
