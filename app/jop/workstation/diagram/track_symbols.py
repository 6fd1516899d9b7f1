"""The marks of sections, with their track numbers and trains, and of points and derailers."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from jop.protocol.diagram import (
    ASPECT,
    FRAME_HEIGHT,
    LETTER,
    BladeShape,
    Box,
    Caption,
    Fork,
    Point,
    PointsShape,
    SectionShape,
    Stretch,
    distance,
)
from jop.protocol.states import TrainState
from jop.protocol.terms import Position
from jop.workstation import theme
from jop.workstation.diagram.looks import Label, PointsLook, SectionLook
from jop.workstation.diagram.marks import (
    LINE,
    WAY,
    Face,
    Form,
    Layer,
    Mark,
    blinking,
    block,
    circle,
    outline,
    placed,
    polygon,
    stroke,
    text,
)

_LOCKED, _OCCUPIED = 0.35, 0.46
_BAND = 0.95
_GAP = 1.15
"""The gap in a leg of points that is not set, in widths of a cell."""
_ARROWHEAD = ((-0.3, -0.28), (0.3, 0), (-0.3, 0.28))

_DERAILER_ON = ((-0.55, 0), (0, -0.55), (0.55, 0))
_DERAILER_OFF = ((-0.35, -0.36), (0.35, -0.36))


def section_marks(shape: SectionShape, look: SectionLook) -> Iterator[Mark]:
    idle = _idle(shape.stretches, look)
    rest = theme.REST if look.known else look.ink
    for n, stretch in enumerate(shape.stretches):
        path = _trimmed(stretch, look)
        if look.ground:
            yield stroke(path, look.ground, _BAND + 0.2 * look.inverse, Layer.GROUND)
        if n in idle:
            yield from _line(stretch, path, rest, LINE, shape.detected)
        elif look.inverse:
            yield blinking(stroke(path, look.ink, _BAND - 0.1, Layer.GROUND), look.blinks)
            yield from _line(stretch, path, theme.GROUND, LINE, shape.detected)
        else:
            marks = _line(stretch, path, look.ink, _weight(look.ink), shape.detected)
            yield from (blinking(mark, look.blinks) for mark in marks)
    yield from (text(caption, look.name_ink) for caption in shape.captions)
    if shape.number:
        yield block(shape.number.box.grown(0.3, 0), look.ground, Layer.INSET)
        yield text(shape.number, theme.NUMBER if look.known else look.ink, Layer.INSET, Face.BOLD)
    for train, name, frame in train_frames(shape, look):
        yield from _train(train, name, frame, look)


def _weight(ink: str) -> float:
    """The width of a track's line, which repeats what its colour says."""
    if ink in (theme.REST, theme.NO_LINK):
        return LINE
    return _OCCUPIED if ink == theme.OCCUPIED else _LOCKED


def _is_unset(fork: Fork | None, look: SectionLook) -> bool:
    return bool(fork and fork.leg and look.positions[fork.points] is fork.leg.opposite)


def _idle(stretches: Sequence[Stretch], look: SectionLook) -> set[int]:
    """The stretches that lead only into a leg that is not set, and so are drawn at rest.

    If that would be all of them it gives none, since the section's state must show.
    """
    joined: dict[Point, list[int]] = defaultdict(list)
    idle = set()
    for n, stretch in enumerate(stretches):
        for fork, end in zip(stretch.forks, (stretch.path[0], stretch.path[-1]), strict=True):
            if _is_unset(fork, look):
                idle.add(n)
            elif fork and look.positions[fork.points]:
                joined[end].append(n)
    trail = list(idle)
    while trail:
        n = trail.pop()
        for end in (stretches[n].path[0], stretches[n].path[-1]):
            found = set(joined[end]) - idle if n in joined[end] else set()
            idle |= found
            trail += found
    return idle if len(idle) < len(stretches) else set()


def _trimmed(stretch: Stretch, look: SectionLook) -> tuple[Point, ...]:
    path = stretch.path
    cuts = [_GAP if _is_unset(fork, look) else 0 for fork in stretch.forks]
    length = sum(distance(*ends) for ends in pairwise(path))
    share = min(1, 0.8 * length / (sum(cuts) or 1))
    return _cut(_cut(path, cuts[0] * share)[::-1], cuts[1] * share)[::-1]


def _cut(path: tuple[Point, ...], cut: float) -> tuple[Point, ...]:
    """The path without its beginning."""
    (x0, y0), (x1, y1) = path[:2]
    first = distance(path[0], path[1])
    if cut >= first:
        return _cut(path[1:], cut - first)
    return (x0 + (x1 - x0) * cut / first, y0 + (y1 - y0) * cut / first), *path[1:]


def _line(
    stretch: Stretch, path: tuple[Point, ...], ink: str, width: float, detected: bool
) -> Iterator[Mark]:
    yield Mark(Form.STROKE if detected else Form.DASHES, path, ink, Layer.TRACK, width)
    for has_buffer, (end, before) in zip(stretch.buffers, (path[:2], path[:-3:-1]), strict=True):
        if has_buffer:
            yield stroke(_buffer_stop(end, before), ink, LINE, Layer.TRACK)


def _buffer_stop(end: Point, before: Point) -> Iterator[Point]:
    """A bracket across the track's end, with its back to the track."""
    length = distance(before, end)
    dx, dy = (end[0] - before[0]) / length, (end[1] - before[1]) * ASPECT / length
    for along, across in ((0.3, -0.45), (0, -0.45), (0, 0.45), (0.3, 0.45)):
        yield end[0] + along * dx - across * dy, end[1] + (along * dy + across * dx) / ASPECT


def train_frames(shape: SectionShape, look: SectionLook) -> Iterator[tuple[Label, str, Box]]:
    """Each train with its text and its frame, in their order along the track.

    A plus stands for those that have no room.
    """
    if not look.trains:
        return
    idle = _idle(shape.stretches, look)
    berths = (s.berth for n, s in enumerate(shape.stretches) if s.berth and n not in idle)
    berth = next(berths, shape.berth)
    names = [train.number for train in look.trains]
    widths = [len(name) * LETTER + 1.4 for name in names]
    if len(names) > 1 and sum(widths) > berth.width:
        names, widths = [f"{names[0]}+"], [widths[0] + LETTER]
    x, y = berth.centre
    x -= sum(widths) / 2
    for train, name, width in zip(look.trains, names, widths, strict=False):
        yield train, name, Box.around((x + width / 2, y), width, FRAME_HEIGHT)
        x += width


def _train(train: Label, name: str, frame: Box, look: SectionLook) -> Iterator[Mark]:
    """A number in a frame of the section's colour, since it can hide most of a short section."""
    way, (x, y) = WAY[train.direction] if train.direction else 0, frame.centre
    yield block(frame, None, Layer.INSET)
    yield blinking(outline(frame.corners, look.ink)._replace(layer=Layer.INSET), look.blinks)
    yield text(Caption(name, (x - way * 0.4, y)), theme.NUMBER, Layer.INSET)
    if way:
        head = placed((x + way * (frame.width / 2 - 0.55), y), way, *_ARROWHEAD)
        is_moving = isinstance(train, TrainState) and not train.standing
        yield polygon(head, theme.NUMBER) if is_moving else outline(head, theme.NUMBER)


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
            yield circle(blade.at, 0.9, theme.GROUND)
            yield circle(blade.at, 0.9, ink, filled=False)
    for caption in shape.captions:
        frame = caption.box.grown(0.25, 0.03)
        if look.name_inverse:
            yield block(frame, look.name_ink)
        elif look.barred:
            yield outline(frame.corners, look.name_ink)
        ink = theme.GROUND if look.name_inverse else look.name_ink
        yield text(caption, ink, face=Face.SLANTED)


def _derailer(blade: BladeShape, position: Position | None, ink: str) -> Mark:
    if position is Position.MINUS:
        return stroke(placed(blade.at, 1, *_DERAILER_OFF), ink)
    return polygon(placed(blade.at, 1, *_DERAILER_ON), ink)
