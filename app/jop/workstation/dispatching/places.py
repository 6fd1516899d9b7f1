"""Names track as the diagram does: by its number or caption, or else by what lies nearest."""

from math import dist

from jop.protocol.diagram import PointsShape, SectionShape
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.wording import full_name, place_text


def shown_name(feed: Feed, element: str) -> str:
    """Such as `track 5`, `LK` or `the section at points 3`; never an id that is written nowhere."""
    shape = feed.shape(element)
    if not isinstance(shape, SectionShape) or feed.diagram is None:
        return full_name(feed, element)
    if shape.number or shape.captions:
        return place_text(feed, element)
    for points in feed.diagram.shapes.values():
        if isinstance(points, PointsShape) and any(b.section == element for b in points.blades):
            return tr("the section at points {name}").format(name=points.label)
    nearest = min(feed.diagram.signals, key=lambda s: dist(s.at, shape.berth.centre), default=None)
    return tr("the section by {name}").format(name=nearest.label) if nearest else shape.label
