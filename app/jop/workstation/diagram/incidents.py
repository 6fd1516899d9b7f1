"""Incidents on the diagram: which of them are still shown, and the mark of their place."""

from collections.abc import Iterator

from jop.protocol.diagram import Box, Caption, CrossingShape, PointsShape, SectionShape, Shape
from jop.protocol.incidents import ACCIDENTS, Incident
from jop.protocol.papers import LogNote, LogRow
from jop.protocol.states import whereabouts
from jop.protocol.terms import MINUTE
from jop.workstation import theme
from jop.workstation.diagram.marks import Form, Layer, Mark, placed, polygon, stroke, text
from jop.workstation.feed import Feed

SHOWN_FOR = 5 * MINUTE
"""How long an incident that has stopped no train stays marked."""

_TAPE = 0.26
_SIGN = ((-1.15, 0.45), (0, -0.85), (1.15, 0.45))


def incidents_of(feed: Feed) -> list[Incident]:
    """All the incidents that the train log holds, oldest first."""
    notes = (paper for paper in feed.papers.values() if isinstance(paper, LogNote))
    return sorted((note.incident for note in notes if note.incident), key=lambda each: each.at)


def is_current(feed: Feed, incident: Incident) -> bool:
    """Whether an incident is still shown: an accident is, while one of its trains is there."""
    if incident.kind not in ACCIDENTS:
        return feed.clock.now < incident.at + SHOWN_FOR
    rows = (paper for paper in feed.papers.values() if isinstance(paper, LogRow))
    namesakes = {row.number for row in rows if row.actual and row.actual[0][0] > incident.at}
    trains = {incident.train, incident.other} - namesakes
    return any(whereabouts(feed.states, number) for number in trains)


def incidents_at(feed: Feed, element: str) -> list[Incident]:
    here = (each for each in incidents_of(feed) if each.element == element)
    return [each for each in here if is_current(feed, each)]


def incident_marks(shape: Shape) -> Iterator[Mark]:
    """A warning tape round the element, with a warning sign. They lie under the symbols."""
    if (box := _place(shape)) is None:
        return
    layer = Layer.ROAD_GROUND
    tape = stroke((*box.corners, box.corners[0]), theme.FAULT, _TAPE, layer)
    yield tape._replace(off=theme.YELLOW)
    yield tape._replace(form=Form.DASHES, colour=theme.YELLOW, off=theme.FAULT)
    corner = box.left, box.top - 0.3
    sign = placed(corner, 1, *_SIGN)
    yield polygon(sign, theme.YELLOW, layer)
    yield stroke((*sign, sign[0]), theme.FAULT, _TAPE, layer)
    yield text(Caption("!", corner), theme.GROUND, layer)


def _place(shape: Shape) -> Box | None:
    match shape:
        case SectionShape():
            path = (point for stretch in shape.stretches for point in stretch.path)
            return Box.spanning(*path, shape.berth.centre).grown(0.1, 0.75)
        case PointsShape():
            return Box.spanning(*(blade.at for blade in shape.blades)).grown(1.7, 0.85)
        case CrossingShape():
            return shape.road.box.grown(0.45, 0.15)
    return None
