"""The marks that point at something: the guide's ring, marked tracks, and the arrow at the edge.

The ring and the tracks' marks lie under every line, symbol and name, and so cover none of them.
"""

from collections.abc import Iterable, Iterator
from math import cos, hypot, pi, sin

from jop.protocol.diagram import ASPECT, Box, Diagram, Point, SectionShape
from jop.workstation import theme
from jop.workstation.diagram.camera import nearest
from jop.workstation.diagram.marks import Layer, Mark, block, polygon, stroke

_RING = 0.3
_CORNER = 0.8
"""The radius of the ring's corners, in widths of a cell."""
_SLEEVE, _CORE = 1.35, 0.95
"""The outer and the inner width of the two lines along a marked track."""
_ARROW = ((0, 0), (-2, -1.3), (-1.4, 0), (-2, 1.3))


def ring_marks(diagram: Diagram, box: Box) -> Iterator[Mark]:
    """A ring around a box, broken off wherever it meets a name."""
    ring = box.grown(0.75, 0.5)
    yield stroke(_rounded(ring), theme.POINTER, _RING, Layer.POINTER)
    yield from _spare_names(diagram, ring)


def sleeve_marks(diagram: Diagram, sections: Iterable[SectionShape]) -> Iterator[Mark]:
    """A line along each side of the sections' track."""
    paths = [stretch.path for section in sections for stretch in section.stretches]
    for colour, width in ((theme.POINTER, _SLEEVE), (theme.GROUND, _CORE)):
        yield from (stroke(path, colour, width, Layer.POINTER) for path in paths)
    for path in paths:
        yield from _spare_names(diagram, Box.spanning(*path), 0.1, -0.08)


def edge_arrow(view: Box, target: Box) -> Iterator[Mark]:
    """An arrow at the edge of the view towards a target, if that is out of view."""
    if view.meets(target.grown(-0.25, -0.25)):
        return
    (x, y), (far_x, far_y) = nearest(view.grown(-1.4, -1), target.centre), target.centre
    length = hypot(far_x - x, (far_y - y) * ASPECT)
    dx, dy = (far_x - x) / length, (far_y - y) * ASPECT / length
    turned = ((a * dx - b * dy + dx, a * dy + b * dx + dy) for a, b in _ARROW)
    yield polygon(((x + across, y + down / ASPECT) for across, down in turned), theme.POINTER)


def _rounded(box: Box) -> list[Point]:
    left, top, right, bottom = box.grown(-_CORNER, -_CORNER / ASPECT)
    centres = (right, bottom), (left, bottom), (left, top), (right, top)
    path = [
        (x + _CORNER * cos(angle), y + _CORNER * sin(angle) / ASPECT)
        for quarter, (x, y) in enumerate(centres)
        for angle in ((quarter + step / 3) * pi / 2 for step in range(4))
    ]
    return [*path, path[0]]


def _spare_names(
    diagram: Diagram, area: Box, across: float = 0.2, down: float = 0.05
) -> Iterator[Mark]:
    names = (caption for shape in diagram.shapes.values() for caption in shape.captions)
    boxes = [caption.box for caption in (*names, *diagram.texts)]
    if diagram.office and diagram.office.modes:
        boxes.append(diagram.office.modes)
    near = area.grown(1, 0.6)
    yield from (block(b.grown(across, down), None, Layer.POINTER) for b in boxes if b.meets(near))
