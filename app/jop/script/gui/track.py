"""Reads sections, trains' numbers and points from the diagram's pixels, for `symbols`."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from jop.protocol.diagram import (
    ASPECT,
    BladeShape,
    Caption,
    Point,
    PointsShape,
    SectionShape,
    Stretch,
    distance,
)
from jop.protocol.states import SectionState
from jop.protocol.terms import (
    Lie,
    Lock,
    Occupancy,
)
from jop.script.gui.picture import (
    GROUNDS,
    INKS,
    WAYS,
    Colour,
    Picture,
    Sight,
    Values,
    berths_of,
)

_LOCKS = {
    Colour.GREY: Lock.NONE,
    Colour.GREEN: Lock.TRAIN,
    Colour.WHITE: Lock.SHUNT,
    Colour.TURQUOISE: Lock.EMERGENCY,
}
_STEP = 0.2
"""Between the places at which a track is looked at, in widths of a cell."""
_HOLLOW = "hollow"
"""Track drawn as a red band with a dark core."""


def _track(sight: Sight, shape: SectionShape) -> set[Colour | str] | None:
    """Returns how a section's track is drawn: one colour or _HOLLOW, if it is drawn rightly."""
    styles: set[Colour | str] = set()
    missed = False
    for stretch in (each for each in shape.stretches if not sight.is_unset(each)):
        seen = Counter(
            _style(sight.picture, *each) for each in _along(stretch) if sight.is_clear(each[0])
        )
        del seen[Colour.YELLOW]  # The cursor.
        if seen.total() < (3 if shape.detected else 6):
            missed = True
            continue
        gaps = sum(seen.pop(ground, 0) for ground in GROUNDS)
        looks = gaps + seen.total()
        is_solid, is_dashed = gaps < 0.3 * looks, gaps < 0.7 * looks and (gaps or looks < 25)
        del seen[None]
        if not seen or not (is_solid if shape.detected else is_dashed):
            return set()
        styles.add(seen.most_common(1)[0][0] or "")
    # Track that lies beyond a leg that is not set stays grey, whatever the section's state.
    has_idle = any(all(each.forks) and sight.is_unset(each) for each in shape.stretches)
    if not styles or (has_idle and missed and styles == {Colour.GREY}):
        return None
    if has_idle and len(styles) > 1:
        styles.discard(Colour.GREY)
    return styles if len(styles) == 1 else set()


def _style(picture: Picture, point: Point, normal: Point) -> Colour | str | None:
    (x, y), (dx, dy) = point, normal
    sides = (picture.line_at((x + n * dx, y + n * dy)) for n in (-0.3, 0.3))
    if picture.at(point) is not Colour.RED and all(side is Colour.RED for side in sides):
        return _HOLLOW
    return picture.line_at(point)


def read_lock(sight: Sight, shape: SectionShape) -> Values:
    """Reads the lock from the colour of the track. The red of an occupied section hides it."""
    styles = _track(sight, shape)
    if styles is None or styles & {Colour.RED, _HOLLOW}:
        return None if styles is None or _is_red(sight, shape.id) else set()
    return {lock for colour, lock in _LOCKS.items() if colour in styles}


def _is_red(sight: Sight, section: str) -> bool:
    state = sight.states.get(section)
    return isinstance(state, SectionState) and state.occupancy is not Occupancy.FREE


def read_occupancy(sight: Sight, shape: SectionShape) -> Values:
    """Red is occupied. A hollow band is unknown, as are the dashes of track with no detection."""
    styles = _track(sight, shape)
    if styles is None:
        return None
    meanings: dict[Colour | str, str] = {_HOLLOW: Occupancy.UNKNOWN, Colour.RED: Occupancy.OCCUPIED}
    meanings |= dict.fromkeys(_LOCKS, Occupancy.FREE if shape.detected else Occupancy.UNKNOWN)
    return {meanings[style] for style in styles if style in meanings}


def read_train(sight: Sight, shape: SectionShape) -> Values:
    """Looks in the section's berths for the expected number in its frame, or for no frame."""
    trains = sight.trains.get(shape.id, [])
    others = [box for _, box in sight.overlays]
    others += (box for owner, box in sight.frames if owner is not shape)
    if len(trains) > 1:
        return None
    number = trains[0].number if trains else ""
    way = WAYS[trains[0].direction] if trains and trains[0].direction else 0
    framed = hidden = False
    for x, y in berths_of(shape):
        caption = Caption(number or "00", (x - way * 0.4, y))
        sight.user.reveal(room := caption.box.grown(1.2, 0.3), (x, y))
        sight.user.move_cursor_off(room)
        picture = Picture(sight.user, room, shape.id)
        edges = ((x + n * 0.3, y + side) for n in range(-3, 4) for side in (-0.58, 0.58))
        has_frame = all(map(picture.is_inked, edges))
        if number and has_frame and picture.spells(caption):
            return {number}
        crowded = any(box.meets(room.grown(-0.6, -0.3)) for box in others)
        hidden, framed = hidden or crowded, framed or (has_frame and not crowded)
    if number or framed:
        return None if hidden and not framed else set()
    drawn = _track(Sight(sight.user, shape), shape)
    return None if drawn is None else {"none"} if drawn else set()


def read_position(sight: Sight, shape: PointsShape) -> Values:
    """Reads the blades, which must agree. The name, on a filled box, tells lost from moving."""
    found = [each for blade in shape.blades if (each := _lie(sight, shape, blade)) is not None]
    if not found:
        return None
    values = set.intersection(*found)
    if Lie.LOST in values and shape.captions:
        name = shape.captions[0].box.grown(0, -0.1)
        colours = sight.picture.colours(name)
        is_inverse = colours[Colour.TAN] + colours[Colour.TURQUOISE] > colours.total() / 2
        return {Lie.LOST if is_inverse else Lie.MOVING}
    return values


def _lie(sight: Sight, shape: PointsShape, blade: BladeShape) -> Values:
    """Reads one blade: a filled block, a derailer's wedge or dash, or the leg that is joined."""
    (x, y), picture, section = blade.at, sight.picture, sight.states.get(blade.section)
    is_band = isinstance(section, SectionState) and section.occupancy is Occupancy.UNKNOWN
    if (is_band and blade.detected) or not sight.is_clear(blade.at, but=shape):
        return None
    spots = ((x + dx, y + dy) for dx in (-0.5, -0.25, 0.25, 0.5) for dy in (-0.4, -0.3, 0.3, 0.4))
    block = [spot for spot in spots if all(_is_off(spot, blade.at, arm) for arm in blade.arms)]
    if sum(picture.at(spot) in INKS for spot in block) > 0.7 * len(block):
        return {Lie.MOVING, Lie.LOST}
    if shape.derailer:
        if any(arm[1] != y for arm in blade.arms):
            return None
        if picture.at((x, y - 0.22)) in INKS:
            return {Lie.PLUS}
        return (
            {Lie.MINUS}
            if all(picture.is_inked((x + n, y - 0.36)) for n in (-0.25, 0.25))
            else set()
        )
    legs = dict(_legs(sight, shape, blade))
    joined = {leg for leg, is_joined in legs.items() if is_joined}
    if len(legs) < 2:
        return joined or None
    return joined if len(joined) == 1 else set()


def _legs(sight: Sight, shape: PointsShape, blade: BladeShape) -> Iterator[tuple[str, bool]]:
    """Yields each leg that can be seen, and whether it reaches the blade or stops short of it."""
    for stretch in (each for section in sight.diagram.sections for each in section.stretches):
        for fork, path in zip(stretch.forks, (stretch.path, stretch.path[::-1]), strict=True):
            if fork and fork.leg and fork.points == shape.id and path[0] == blade.at:
                if sum(distance(*ends) for ends in pairwise(path)) < (
                    3 if all(stretch.forks) else 1.5
                ):
                    continue
                share = 1 / distance(*path[:2])
                near = [_between(path[0], path[1], share * way) for way in (0.55, 0.7, 0.85, 0.95)]
                if share <= 1 and all(sight.is_clear(point, but=shape) for point in near):
                    yield (
                        fork.leg.value,
                        sum(map(sight.picture.is_inked, near)) >= (4 if blade.detected else 1),
                    )


def _along(stretch: Stretch) -> Iterator[tuple[Point, Point]]:
    """Yields places on a stretch, short of its ends and bends, each with the way across it."""
    for start, end in pairwise(stretch.path):
        length = distance(start, end)
        normal = (start[1] - end[1]) * ASPECT / length, (end[0] - start[0]) / ASPECT / length
        for n in range(2, int(length / _STEP) - 1):
            yield _between(start, end, n * _STEP / length), normal


def _is_off(point: Point, start: Point, towards: Point) -> bool:
    """Whether a place is clear of the track that leaves `start` in a direction."""
    abreast = _between(start, towards, distance(start, point) / distance(start, towards))
    return distance(point, abreast) > 0.3


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
