"""Gives a movement that has run onto a track time to stop, before another is sent to meet it.

The rule is ours, after common practice. Detection cannot tell that a movement stands.
"""

from collections.abc import Iterator

from jop.interlocking.memory import Arrival
from jop.interlocking.site import Site
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import KMH, millis
from jop.station.model import Route, Run

DRAWING_UP_SPEED = 20
"""In km/h: the mean speed at which a movement is taken to run the length of the track."""


def note(site: Site, last: Run) -> None:
    """Starts the time for a movement that is running in towards the end of `last`.

    Where movements from both ends could account for the same indication, it is taken for both.
    """
    low, high = sorted(site.station.sections[last.section].spec.km)
    until = site.now + millis((high - low) * 1000 / (DRAWING_UP_SPEED * KMH))
    earlier = site.sections[last.section].arrival
    is_doubt = earlier and earlier.since == site.now and earlier.direction is not last.direction
    arrival = Arrival(None if is_doubt else last.direction, site.now, until)
    site.sections.change(last.section, arrival=arrival)


def oncoming(site: Site, route: Route) -> Iterator[Obstacle]:
    """Names the route's destination while a movement from its other end may still be running."""
    arrival = site.sections[route.end].arrival
    is_opposed = arrival and arrival.direction is not route.runs[-1].direction
    if arrival and is_opposed and not site.reached(arrival.until):
        yield Obstacle(Why.STILL_MOVING, route.end, until=arrival.until)
