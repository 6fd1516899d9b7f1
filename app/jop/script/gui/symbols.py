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
    if sight.picture.is_plain(body_of(shape).grown(0, 0.1)):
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
    for y in (y for y in levels if all(abs(y - row) > 0.65 for row in rows)):
        for x, outward in ((box.left, -0.27), (box.right, 0.27)):
            if sight.picture.holds((x, y)):
                line, fill = sight.picture.at((x, y)), sight.picture.at((x + outward, y))
                seen[line if (line is Colour.BLACK) == (fill is Colour.RED) else None] += 1
    colour = seen.most_common(1)[0][0] if seen else None
    inks = (Colour.GREY, Colour.WHITE, Colour.RED, Colour.YELLOW, Colour.BLACK)
    return colour if colour in inks else None


def _signal(sight: Sight, shape: CrossingShape) -> Values:
    """A closed road breaks off at each track; an open one runs across it."""
    box, across = shape.road.box, set()
    for row in shape.road.rows.values():
        spots = [(x, row + n) for x in (box.left, box.right) for n in (-0.3, 0.3)]
        near = Box.spanning(*spots)
        if all(map(sight.picture.holds, spots)) and not any(near.meets(b) for _, b in sight.frames):
            across.add(not any(sight.picture.is_plain(Box.around(at, 0.4, 0)) for at in spots))
    if not across:
        return None
    if len(across) > 1:
        return set()
    if across == {False}:
        return {CrossingSignal.STUJ}
    # An open road hides the tracks, so that green on it can only be the dots of Volno.
    has_dots = sight.picture.colours(box.grown(-0.3, 0))[Colour.GREEN]
    return {CrossingSignal.VOLNO if has_dots else CrossingSignal.NONE}


def _health(sight: Sight, shape: CrossingShape) -> Values:
    road = _road(sight, shape)
    if road is Colour.RED:  # Emergency opening leaves the degraded state's yellow to the name.
        names = [caption.box for caption in shape.captions if sight.picture.holds(caption.at)]
        if not names:
            return {Health.OK, Health.DEGRADED}
        return {Health.DEGRADED if sight.picture.ink(names[0]) is Colour.YELLOW else Health.OK}
    healths: dict[Colour | None, str] = {Colour.BLACK: Health.FAULT, Colour.YELLOW: Health.DEGRADED}
    return {healths.get(road, Health.OK)}


def _barriers(sight: Sight, shape: CrossingShape) -> Values:
    if not shape.barriers:
        return {"none"}
    box, rows = shape.road.box, shape.road.rows.values()
    pivots = (box.left - 0.5, min(rows) - 0.75, -1), (box.right + 0.5, max(rows) + 0.75, 1)
    booms: dict[Barriers, tuple[Colour, list[Point]]] = {
        Barriers.UP: (Colour.GREY, [(0, 0.3), (0, 0.5)]),
        Barriers.MOVING: (Colour.WHITE, [(0.72, 0.27), (1.44, 0.54)]),
        Barriers.DOWN: (Colour.WHITE, [(0.25, 0), (1.44, 0), (box.width + 0.8, 0)]),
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


def _positive(sight: Sight, shape: CrossingShape) -> Values:
    """Looks in the first cell of the tags for a white dot; a white plate would fill its corners."""
    if not shape.badges or not sight.picture.holds(at := shape.badges[0]):
        return None
    is_white = sight.picture.at(at) is Colour.WHITE
    corners = Box.around(at, 0.7, 0.9).corners
    return {"on" if is_white and not any(map(sight.picture.is_inked, corners)) else "off"}


def _annulment(sight: Sight, shape: CrossingShape) -> Values:
    """Looks for the turquoise tag. Its absence tells only if it would have had room."""
    if not shape.badges or not all(map(sight.picture.holds, shape.badges)):
        return None
    if sight.picture.colours(Box.spanning(*shape.badges).grown(0.5, 0.6))[Colour.TURQUOISE]:
        return {"on"}
    room = Box.spanning(*shape.badges[-3:]).grown(0.45, 0.3)
    return {"off"} if sight.picture.is_plain(room) else None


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
    (CrossingShape, "positive"): _on_road(_positive),
    (CrossingShape, "annulment"): _on_road(_annulment),
}
