"""The marks of a whole diagram, kept up with the states, and where they have changed."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from operator import attrgetter
from typing import Any, TypeAlias

from msgspec.structs import replace

from jop.protocol.diagram import (
    Box,
    CrossingShape,
    Diagram,
    LineShape,
    OfficeShape,
    Point,
    PointsShape,
    SectionShape,
    SignalShape,
)
from jop.protocol.states import (
    CrossingState,
    LineState,
    PointsState,
    SectionState,
    SignalState,
    State,
    StationState,
    is_label,
)
from jop.protocol.terms import (
    STATION,
    Aspect,
    Barriers,
    CrossingSignal,
    Health,
    Lie,
    Occupancy,
)
from jop.workstation.diagram import looks
from jop.workstation.diagram.batches import Batch, Batches, batches_of
from jop.workstation.diagram.crossing_symbols import crossing_marks
from jop.workstation.diagram.incidents import incident_marks
from jop.workstation.diagram.lineside_symbols import (
    line_marks,
    office_marks,
    platform_marks,
    signal_marks,
    text_marks,
)
from jop.workstation.diagram.looks import Look, SectionLook, Situation
from jop.workstation.diagram.marks import Mark, ranked
from jop.workstation.diagram.spatial import SpatialIndex
from jop.workstation.diagram.track_symbols import points_marks, section_marks, train_frames

_STEPS: dict[type, tuple[Callable[[Any, Situation], Look], Callable[[Any, Any], Iterator[Mark]]]]
_STEPS = {
    SectionShape: (looks.section_look, section_marks),
    PointsShape: (looks.points_look, points_marks),
    SignalShape: (looks.signal_look, signal_marks),
    LineShape: (looks.line_look, line_marks),
    CrossingShape: (looks.crossing_look, crossing_marks),
    OfficeShape: (looks.office_look, office_marks),
}

_LOOKS_KEPT = 6
"""An element comes back to the same few looks, so their marks are kept."""

_Placed: TypeAlias = dict[Mark, Box]


class Scene:
    """Keeps each element's look and marks. Methods that change it return the boxes to repaint."""

    def __init__(self, diagram: Diagram, situation: Situation) -> None:
        self.diagram = diagram
        self.situation = situation
        self.looks: dict[str, Look] = {}
        self._marks: dict[str, _Placed] = {}
        self._blinking: dict[str, Box] = {}
        self._index: SpatialIndex[str] = SpatialIndex()
        self._deferred: dict[str, Callable[[], _Placed]] | None = {}
        """Marks that wait to be made until first asked for, since by then most have changed."""
        self._whole = Batches()
        """All the marks in batches, which serve any scale."""
        self._unbatched: dict[str, _Placed] = {}
        """The marks that have changed since the whole was last painted."""
        self._tied = _ties(diagram)
        self._recent: dict[str, list[tuple[Look, _Placed]]] = defaultdict(list)
        self.refresh_all()

    def take_states(self, changed: Iterable[State], gone: Iterable[str] = ()) -> list[Box]:
        now, touched = self.situation, set()
        for key, new in (*((key, None) for key in gone), *((s.id, s) for s in changed)):
            if is_label(old := now.states.pop(key, None)):
                del now.trains[old.section][key]
                touched.add(old.section)
            if is_label(new):
                now.trains[new.section][key] = new
                touched.add(new.section)
            if new:
                now.states[key] = new
            touched |= {key, *self._tied.get(key, ())}
        return self.refresh(touched)

    def refresh(self, elements: Iterable[str]) -> list[Box]:
        damage = []
        for element in elements:
            if shape := self.diagram.shapes.get(element):
                look = _STEPS[type(shape)][0](shape, self.situation)
                if self.situation.live and element in self.situation.incidents:
                    look = replace(look, incident=True)
                if look != self.looks.get(element):
                    self.looks[element] = look
                    damage += self._put(element, partial(self._symbol, element, look))
        return damage

    def refresh_all(self) -> list[Box]:
        live, damage = self.situation.live, self.refresh(self.diagram.shapes)
        for n, platform in enumerate(self.diagram.platforms):
            damage += self.put(f"@platform/{n}", platform_marks(platform, live))
        for n, caption in enumerate(self.diagram.texts):
            damage += self.put(f"@text/{n}", text_marks(caption, live))
        return damage

    def train_at(self, point: Point) -> str | None:
        """The number of the train whose frame is drawn at a place."""
        for section in self.situation.trains:
            shape, look = self.diagram.shapes.get(section), self.looks.get(section)
            if isinstance(shape, SectionShape) and isinstance(look, SectionLook):
                for train, _, frame in train_frames(shape, look):
                    if frame.holds(point):
                        return train.number
        return None

    def blinking(self) -> list[Box]:
        self._make_deferred()
        return list(self._blinking.values())

    def marks_in(self, *areas: Box) -> list[Mark]:
        """The marks that touch an area, in an order of painting that the areas do not affect."""
        self._make_deferred()
        near = defaultdict(list)
        for area in areas:
            for key in self._index.near(area):
                near[key].append(area)
        found = []
        for key in sorted(near):
            for mark, (x0, y0, x1, y1) in self._marks[key].items():
                for left, top, right, bottom in near[key]:
                    if x0 <= right and left <= x1 and y0 <= bottom and top <= y1:
                        found.append(mark)
                        break
        return sorted(found, key=attrgetter("layer", "rank"))

    def batches_in(self, *areas: Box) -> list[Batch]:
        """Batches with the marks that touch an area; for a large one, with all the marks."""
        bounds = self.diagram.bounds
        if all(a.width < bounds.width / 2 or a.height < bounds.height / 2 for a in areas):
            return batches_of(self.marks_in(*areas))
        self._make_deferred()
        while self._unbatched:
            self._whole.put(*self._unbatched.popitem())
        return self._whole.in_order()

    def _symbol(self, element: str, look: Look) -> _Placed:
        recent = self._recent[element]
        if (marks := next((marks for known, marks in recent if known == look), None)) is None:
            shape = self.diagram.shapes[element]
            warning = incident_marks(shape) if look.incident else ()
            marks = _placed(chain(warning, _STEPS[type(shape)][1](shape, look)))
            recent[:] = (look, marks), *recent[: _LOOKS_KEPT - 1]
        return marks

    def _make_deferred(self) -> None:
        deferred, self._deferred = self._deferred or {}, None
        for key, make in deferred.items():
            self._put(key, make)

    def put(self, key: str, marks: Iterable[Mark]) -> list[Box]:
        """Replaces the marks under a key: an element's id, or a name that begins with "@"."""
        return self._put(key, partial(_placed, marks))

    def _put(self, key: str, make: Callable[[], _Placed]) -> list[Box]:
        if self._deferred is not None:
            self._deferred[key] = make
            return []
        old = self._marks.get(key, {})
        new = self._marks[key] = make()
        added = [box for mark, box in new.items() if mark not in old]
        for box in added:
            self._index.add(key, box)
        self._blinking.pop(key, None)
        if blinking := [box for mark, box in new.items() if mark.off]:
            self._blinking[key] = _union(blinking)
        changed = added + [box for mark, box in old.items() if mark not in new]
        if not changed:
            return []
        self._unbatched[key] = new
        return [_union(changed)]


def _placed(marks: Iterable[Mark]) -> _Placed:
    return {mark: mark.bounds for mark in ranked(marks)}


def _union(boxes: list[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def _ties(diagram: Diagram) -> dict[str, set[str]]:
    """For each element, the others whose looks depend on its state.

    Points shape their sections' lines, and sections colour their points.
    """
    tied = defaultdict(set)
    for section in diagram.sections:
        for fork in (fork for stretch in section.stretches for fork in stretch.forks if fork):
            tied[fork.points].add(section.id)
    for points in diagram.points:
        for blade in points.blades:
            tied[blade.section].add(points.id)
    return tied


def rest_states(diagram: Diagram) -> dict[str, State]:
    """The states of a station at rest, for pictures with no interlocking behind them.

    Sections are free, points at `+`, signals at stop and crossings open.
    """
    states: list[State] = [
        StationState(id=STATION),
        *(SectionState(id=each.id, occupancy=Occupancy.FREE) for each in diagram.sections),
        *(PointsState(id=each.id, position=Lie.PLUS) for each in diagram.points),
        *(SignalState(id=each.id, aspect=Aspect.STOP) for each in diagram.signals),
        *(LineState(id=each.id, direction=each.outward.opposite) for each in diagram.lines),
        *(
            CrossingState(
                id=each.id,
                signal=CrossingSignal.NONE,
                health=Health.OK,
                barriers=Barriers.UP if each.barriers else None,
            )
            for each in diagram.crossings
        ),
    ]
    return {state.id: state for state in states}
