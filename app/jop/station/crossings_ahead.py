"""Finds the crossings whose state is a condition of a route: on it, or on its line (LET 11c-f)."""

from collections.abc import Iterator
from typing import NamedTuple

from jop.protocol.terms import Direction
from jop.station.model import Crossing, Route, Station, Track


class TrackAhead(NamedTuple):
    """A crossing's track, and the direction in which a route's movement comes to it."""

    crossing: Crossing
    track: Track
    direction: Direction


def tracks_ahead(station: Station, route: Route) -> Iterator[TrackAhead]:
    """Lists the tracks of those crossings that report annulment or obstacles to routes."""
    for crossing in station.crossings.values():
        if not (crossing.spec.annulment_holds or crossing.spec.obstacle_detector):
            continue
        if passing := crossing.passings.get(route.id) or crossing.unrouted.get(route.id):
            tracks, direction = [passing.track], passing.direction
        elif line := station.lines.get(route.line or ""):
            tracks = [track for track in crossing.tracks.values() if track.section in line.sections]
            direction = line.outward
        else:
            continue
        yield from (TrackAhead(crossing, track, direction) for track in tracks if not track.exempt)


def keys_needed(station: Station, route: Route) -> dict[str, str]:
    """Names the mechanical crossings, by their sections."""
    sections = (*route.sections, *(station.lines[route.line].sections if route.line else ()))
    return {
        section: name
        for section in sections
        if (name := station.sections[section].spec.mechanical_crossing)
    }
