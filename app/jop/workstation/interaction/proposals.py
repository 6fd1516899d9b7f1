"""The train numbers that a form offers, the likeliest first. It judges by the diagram alone."""

from collections.abc import Iterator

from jop.protocol.diagram import (
    CrossingShape,
    Diagram,
    LineShape,
    Point,
    SectionShape,
    Shape,
    SignalShape,
)
from jop.protocol.papers import OVER, LogRow
from jop.protocol.states import NumberState, TrainState
from jop.workstation.diagram.looks import Label
from jop.workstation.diagram.marks import WAY
from jop.workstation.feed import Feed


def propose(feed: Feed, element: str) -> tuple[str, list[str]]:
    """The number to fill a form in with, which may be empty, and all those to choose from."""
    shape, diagram = feed.shape(element), feed.diagram
    if shape is None or diagram is None:
        return "", []
    trains = [each for each in feed.states.values() if isinstance(each, TrainState | NumberState)]
    rows = [each for each in feed.papers.values() if isinstance(each, LogRow)]
    rows = sorted((row for row in rows if row.stage not in OVER), key=lambda row: row.at)
    if isinstance(shape, SectionShape):
        own = [each for each in trains if each.section == element]
        own.sort(key=lambda each: isinstance(each, TrainState) and each.unlabelled)
        known: list[Label | LogRow] = [*own, *trains, *rows]
        return own[0].number if own else "", list(dict.fromkeys(each.number for each in known))
    ordered = {row.number for row in rows if element in row.orders}
    distances = dict(_coming(diagram, shape, trains))
    coming = sorted(distances, key=lambda number: (number in ordered, distances[number]))
    others = sorted({each.number for each in trains} - distances.keys())
    return coming[0] if coming else "", coming + others


def _coming(diagram: Diagram, shape: Shape, trains: list[Label]) -> Iterator[tuple[str, float]]:
    """Yields the trains that have the element ahead of them, each with its distance in cells."""
    berths = {section.id: section.berth.centre[0] for section in diagram.sections}
    match shape:
        case SignalShape():
            leading_up = _leading_up(diagram, shape)
            trains = [each for each in trains if each.section in leading_up]
            target, way = shape.at[0], WAY[shape.direction]
        case CrossingShape():
            target, way = shape.road.box.centre[0], 0
        case LineShape():
            target, way = shape.arrow[0], WAY[shape.outward]
        case _:
            return
    for train in (each for each in trains if each.section in berths):
        ahead = target - berths[train.section]
        if not train.direction or WAY[train.direction] * (way or ahead) >= 0:
            yield train.number, abs(ahead)


def _leading_up(diagram: Diagram, signal: SignalShape) -> set[str]:
    """The sections from which the drawn track leads to a signal, in the signal's direction."""
    (x, y), way = signal.at, WAY[signal.direction]
    pieces: list[tuple[str, Point, Point]] = []
    for section in diagram.sections:
        for stretch in section.stretches:
            back, front = sorted((stretch.path[0], stretch.path[-1]))[::way]
            pieces.append((section.id, back, front))
    found = {
        (name, back)
        for name, back, front in pieces
        if way * back[0] < way * x <= way * front[0] and y in (back[1], front[1])
    }
    trail: list[Point] = [back for _, back in found]
    while trail:
        end = trail.pop()
        before = {(name, back) for name, back, front in pieces if front == end} - found
        found |= before
        trail += (back for _, back in before)
    return {name for name, _ in found}
