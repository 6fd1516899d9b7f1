"""Checks the track and the direction that an order or a driver names at a crossing."""

from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Direction
from jop.station.model import Crossing, Track


def is_two_way(track: Track) -> bool:
    """Whether each direction is worked by itself, as with a platform on both sides (TS 3.6)."""
    return len(track.departures) == len(Direction)


def misaddressed(
    crossing: Crossing, track: str | None, direction: Direction | None, *, directed: bool = True
) -> Obstacle | None:
    """The obstacle if the track is unknown, or is two-way and a needed direction is missing."""
    if track is None or track not in crossing.tracks:
        return Obstacle(Why.UNKNOWN_TRACK, crossing.id, track or "")
    if directed and direction is None and is_two_way(crossing.tracks[track]):
        return Obstacle(Why.NEEDS_DIRECTION, crossing.id, track)
    return None
