"""How commands and requests name a track, and a direction, of a crossing."""

from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Direction
from jop.station.model import Crossing, Track


def is_two_way(track: Track) -> bool:
    """TS 3.6: with a platform edge on both sides, each direction is worked by itself."""
    return len(track.departures) == len(Direction)


def misaddressed(
    crossing: Crossing, track: str | None, direction: Direction | None, *, directed: bool = True
) -> Obstacle | None:
    if track is None or track not in crossing.tracks:
        return Obstacle(Why.UNKNOWN_TRACK, crossing.id, track or "")
    if directed and direction is None and is_two_way(crossing.tracks[track]):
        return Obstacle(Why.NEEDS_DIRECTION, crossing.id, track)
    return None
