"""Checks the track, the direction and the button that an order or a person names at a crossing."""

from jop.protocol import field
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


def nup_buttons(crossing: Crossing) -> tuple[tuple[str, Direction | None], ...]:
    """The panel's buttons for NUP: one for each track, or each direction on it (TS 3.6)."""
    return tuple(
        (track.name, direction)
        for track in crossing.tracks.values()
        if crossing.spec.panel and crossing.spec.panel_nup and not track.exempt
        for direction in (Direction if is_two_way(track) else (None,))
    )


def lacks_button(crossing: Crossing, button: field.CrossingButton) -> Obstacle | None:
    """The obstacle if the crossing has no such button, or the button is misaddressed."""
    spec, is_fitted = crossing.spec, True
    match button:
        case field.DriverRequest(_, track, direction) | field.PanelNup(_, track, direction) if (
            wrong := misaddressed(crossing, track, direction)
        ):
            return wrong
        case field.DriverRequest(by=by):
            is_fitted = spec.radio if by == "radio" else spec.platform_button is not None
        case field.PanelButton():
            is_fitted = spec.panel
        case field.PanelNup(_, track):
            is_fitted = track in dict(nup_buttons(crossing))
        case field.BoxButton():
            is_fitted = spec.local_box
        case field.MastButton(_, mast):
            is_fitted = any(neighbour.mast == mast for neighbour in spec.neighbours)
    return None if is_fitted else Obstacle(Why.NOT_EQUIPPED, crossing.id)
