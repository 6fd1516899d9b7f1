"""Reads a script's fields from the diagram's pixels, by colour and form, as a dispatcher does.

Each reader knows where the station's layout puts a symbol and what the legend says of it. It uses
none of the desk's looks, marks or painting, so that a fault in those shows. It returns the values
that the pixels allow: one where they tell, none where no such symbol is painted, and None where
the symbol cannot tell, as when a train's number hides it.
"""

from collections import Counter
from collections.abc import Callable
from typing import Any

from jop.protocol.diagram import (
    Box,
    CrossingShape,
    LineShape,
    Point,
    PointsShape,
    SectionShape,
    SignalShape,
)
from jop.protocol.terms import (
    Aspect,
    Barriers,
    CrossingSignal,
    Health,
    SignalType,
)
from jop.script.gui import track
from jop.script.gui.input import WindowInput
from jop.script.gui.picture import (
    WAYS,
    Colour,
    Picture,
    Sight,
    Values,
    body_of,
    overlap,
)
from jop.script.runner import WindowError


def read_symbol(user: WindowInput, element: str, field: str) -> Values:
    """Returns the values of a field that the element's symbol allows. Raises WindowError."""
    shape = user.view.diagram.diagram.shapes[element]
    read = _READERS.get((type(shape), field))
    if read is None:
        return None
    sight = Sight(user, shape)
    values = read(sight, shape)
    colours = sight.picture.colours(body_of(shape))
    if values == set() or colours[Colour.MAGENTA]:  # Magenta says that nothing is known.
        seen = ", ".join(str(each) for each, _ in colours.most_common(4) if each) or "other colours"
        raise WindowError(
            f"the diagram has no symbol that gives {element} {field}; it shows {seen}"
        )
    for caption in shape.captions:
        if sight.picture.holds(caption.at) and sight.picture.is_plain(caption.box.grown(0, -0.15)):
            raise WindowError(f"the name of {element} is not painted in the diagram")
    return values


def _aspect(sight: Sight, shape: SignalShape) -> Values:
    """Reads a signal's colour, and whether a white one blinks. A locked one has a bar in front."""
    (x, y), way, picture = shape.at, WAYS[shape.direction], sight.picture

    def ink(picture: Picture, back: float, front: float) -> Colour | None:
        """The colour that is both above and below the line of the track."""
        above, below = (
            picture.ink(
                Box.spanning((x + way * back, y + 0.17 * n), (x + way * front, y + 0.38 * n))
            )
            for n in (-1, 1)
        )
        return above if above is below else None

    if _dark(sight, shape) == {"on"}:
        return {Aspect.STOP} if picture.at((x - way * 0.2, y)) is Colour.BLACK else None
    head = ink(picture, -0.38, -0.05)
    is_indicator = shape.type in (SignalType.INDICATOR, SignalType.REPEATER)
    if head is Colour.WHITE:
        blinks = ink(sight.look(lit=False), -0.38, -0.05) is not head
        if is_indicator:
            return {Aspect.CLOSED_FLASHING if blinks else Aspect.CLOSED}
        return {Aspect.CALLING_ON if blinks else Aspect.SHUNT}
    locked = Colour.RED if shape.main else Colour.BLUE
    if head is Colour.GREY or head is locked is ink(picture, 0.4, 0.5):
        return {Aspect.OPEN if is_indicator else Aspect.STOP}
    return {Aspect.PROCEED} if head is Colour.GREEN else set()


def _dark(sight: Sight, shape: SignalShape) -> Values:
    """A dark signal stands on red, which shows above and below its tip."""
    (x, y), way = shape.at, WAYS[shape.direction]
    if sight.picture.is_plain(body_of(shape)):
        return set()
    beside = {sight.picture.at((x + way * 0.2, y + n)) is Colour.RED for n in (-0.4, 0.4)}
    return {"on" if is_red else "off" for is_red in beside}


def _direction(sight: Sight, shape: LineShape) -> Values:
    """Finds the end of the arrow that has the head."""
    x, y = shape.arrow
    if sight.picture.ink(body_of(shape)) not in (Colour.GREY, Colour.BLUE, Colour.YELLOW):
        return set()
    return {
        direction
        for direction, way in WAYS.items()
        if all(sight.picture.is_inked((x + way * 0.6, y + n)) for n in (-0.15, 0, 0.17))
    }


def _road(sight: Sight, shape: CrossingShape) -> Colour | None:
    """Returns the colour of a road's side lines away from the tracks; black on red in a fault."""
    box, rows = shape.road.box, shape.road.rows.values()
    levels = (box.top + 0.2 + n * 0.1 for n in range(int((box.height - 0.4) * 10) + 1))
    seen: Counter[Colour | None] = Counter()
    for y in (y for y in levels if all(abs(y - row) > 0.52 for row in rows)):
        for x, inward in ((box.left, 0.35), (box.right, -0.35)):
            if sight.picture.holds((x, y)):
                line, fill = sight.picture.at((x, y)), sight.picture.at((x + inward, y))
                seen[line if (line is Colour.BLACK) == (fill is Colour.RED) else None] += 1
    colour = seen.most_common(1)[0][0] if seen else None
    inks = (Colour.GREY, Colour.WHITE, Colour.RED, Colour.YELLOW, Colour.BLACK)
    return colour if colour in inks else None


def _badges(sight: Sight, shape: CrossingShape) -> list[Colour | None]:
    hues = (sight.picture.hue(Box.around(at, 0.7, 0.7)) for at in shape.badges)
    return [hue for hue in hues if hue is not Colour.BLACK]


def _signal(sight: Sight, shape: CrossingShape) -> Values:
    """A closed road breaks off at each track; an open one runs across it."""
    box, across = shape.road.box, set()
    for row in shape.road.rows.values():
        spots = [(x, row + n) for x in (box.left, box.right) for n in (-0.3, 0.3)]
        near = Box.spanning(*spots)
        if all(map(sight.picture.holds, spots)) and not any(
            overlap(near, b) for _, b in sight.frames
        ):
            across.add(not any(sight.picture.is_plain(Box.around(at, 0.4, 0)) for at in spots))
    if not across:
        return None
    if len(across) > 1:
        return set()
    if across == {False}:
        return {CrossingSignal.STUJ}
    if not shape.badges:
        return {CrossingSignal.VOLNO, CrossingSignal.NONE}
    return {CrossingSignal.VOLNO if Colour.GREEN in _badges(sight, shape) else CrossingSignal.NONE}


def _health(sight: Sight, shape: CrossingShape) -> Values:
    road = _road(sight, shape)
    if road is Colour.RED:  # Emergency opening hides the yellow of the degraded state.
        if not shape.badges:
            return {Health.OK, Health.DEGRADED}
        return {Health.DEGRADED if Colour.YELLOW in _badges(sight, shape) else Health.OK}
    return {
        Health.FAULT
        if road is Colour.BLACK
        else Health.DEGRADED
        if road is Colour.YELLOW
        else Health.OK
    }


def _barriers(sight: Sight, shape: CrossingShape) -> Values:
    if not shape.barriers:
        return {"none"}
    box, rows = shape.road.box, shape.road.rows.values()
    pivots = (box.left - 0.35, min(rows) - 0.75, -1), (box.right + 0.35, max(rows) + 0.75, 1)
    booms: dict[Barriers, tuple[Colour, list[Point]]] = {
        Barriers.UP: (Colour.GREY, [(0, 0.3), (0, 0.5)]),
        Barriers.MOVING: (Colour.WHITE, [(0.72, 0.27), (1.44, 0.54)]),
        Barriers.DOWN: (Colour.WHITE, [(0.72, 0), (1.44, 0)]),
    }
    return {
        barriers
        for barriers, (colour, spots) in booms.items()
        if all(
            sight.picture.line_at((x - way * across, y + way * outwards)) is colour
            for x, y, way in pivots
            for across, outwards in spots
        )
    }


def _badge(colour: Colour) -> Callable[[Sight, CrossingShape], Values]:
    def read(sight: Sight, shape: CrossingShape) -> Values:
        shown = _badges(sight, shape)
        if colour in shown:
            return {"on"}
        return {"off"} if len(shown) < len(shape.badges) else None

    return read


def _on_road(read: Callable[[Sight, CrossingShape], Values]) -> Callable[[Sight, Any], Values]:
    """Makes a crossing's reader give no value unless the road itself is painted."""
    return lambda sight, shape: read(sight, shape) if _road(sight, shape) else set()


_READERS: dict[tuple[type, str], Callable[[Sight, Any], Values]] = {
    (SignalShape, "aspect"): _aspect,
    (SignalShape, "dark"): _dark,
    (SectionShape, "lock"): track.read_lock,
    (SectionShape, "occupancy"): track.read_occupancy,
    (SectionShape, "train"): track.read_train,
    (PointsShape, "position"): track.read_position,
    (LineShape, "direction"): _direction,
    (CrossingShape, "signal"): _on_road(_signal),
    (CrossingShape, "health"): _on_road(_health),
    (CrossingShape, "barriers"): _on_road(_barriers),
    (CrossingShape, "positive"): _on_road(_badge(Colour.WHITE)),
    (CrossingShape, "annulment"): _on_road(_badge(Colour.TURQUOISE)),
}
