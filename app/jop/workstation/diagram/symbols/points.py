"""What points and derailers add to their sections' lines."""

from collections.abc import Iterator

from jop.protocol.diagram import BladeShape, Box, PointsShape
from jop.protocol.terms import Position
from jop.workstation import theme
from jop.workstation.diagram.looks import PointsLook
from jop.workstation.diagram.marks import (
    Layer,
    Mark,
    block,
    circle,
    outline,
    placed,
    polygon,
    stroke,
    text,
)

_WEDGE = ((-0.45, 0), (0, -0.48), (0.45, 0))
_DASH = ((-0.35, -0.36), (0.35, -0.36))


def points_marks(shape: PointsShape, look: PointsLook) -> Iterator[Mark]:
    for blade, ink in zip(shape.blades, look.blade_inks, strict=True):
        if look.ground:
            yield block(Box.around(blade.at, 1.5, 1.2), look.ground, Layer.GROUND)
        if look.inverse:
            yield block(Box.around(blade.at, 1.3), ink)
            yield from (stroke((blade.at, arm), theme.GROUND) for arm in blade.arms)
        if shape.derailer:
            yield _derailer(blade, look.position, theme.GROUND if look.inverse else ink)
        elif shape.self_restoring and not look.inverse:
            yield circle(blade.at, 0.7, theme.GROUND)
            yield circle(blade.at, 0.7, ink, filled=False)
    for caption in shape.captions:
        frame = caption.box.grown(0.15, -0.05)
        if look.name_inverse:
            yield block(frame, look.name_ink)
        elif look.barred:
            yield outline(frame.corners, look.name_ink)
        yield text(caption, theme.GROUND if look.name_inverse else look.name_ink)


def _derailer(blade: BladeShape, position: Position | None, ink: str) -> Mark:
    if position is Position.MINUS:
        return stroke(placed(blade.at, 1, *_DASH), ink)
    return polygon(placed(blade.at, 1, *_WEDGE), ink)
