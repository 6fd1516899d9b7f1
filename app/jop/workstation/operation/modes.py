"""The input modes. What a gesture does depends on the mode alone."""

from dataclasses import dataclass
from typing import TypeAlias

from jop.protocol.commands import COMMANDS
from jop.protocol.diagram import Diagram, LineShape, PointsShape, SectionShape, Shape, SignalShape
from jop.protocol.terms import Direction, Lock
from jop.workstation.operation.gestures import Gesture


@dataclass(frozen=True)
class Idle:
    pass


@dataclass(frozen=True)
class Selecting:
    """A route has its signal, and waits for its destination."""

    command: str
    signal: str
    via: tuple[str, ...] = ()

    @property
    def lock(self) -> Lock:
        if COMMANDS[self.command].documented:
            return Lock.EMERGENCY
        return Lock.TRAIN if self.command == "VC" else Lock.SHUNT


@dataclass(frozen=True)
class InMenu:
    pass


@dataclass(frozen=True)
class Writing:
    """A note or a possession is being typed."""

    command: str
    element: str


Mode: TypeAlias = Idle | Selecting | InMenu | Writing


def route_started(shape: Shape | None, gesture: Gesture) -> str | None:
    """The command whose route this gesture starts. A plain click serves a shunting signal too."""
    if not isinstance(shape, SignalShape):
        return None
    if gesture is Gesture.PICK and shape.main:
        return "VC"
    return "PC" if shape.shunting else None


def destination(diagram: Diagram | None, start: str, element: str) -> str | None:
    """The section that a click on this element means as the end of a route from `start`."""
    if diagram is None:
        return None
    match diagram.shapes.get(element):
        case SectionShape():
            return element
        case LineShape(sections=own, outward=outward) if own:
            nearest = min if outward is Direction.L else max
            sections = (section for section in diagram.sections if section.id in own)
            return nearest(sections, key=lambda section: section.berth.left).id
        case PointsShape(blades=(blade,)):
            return blade.section
        # One that faces the other way is more likely meant as the start of another route.
        case SignalShape() as far if far.direction is diagram.signal(start).direction:
            return section_before(diagram, far) if element != start else None
    return None


def section_before(diagram: Diagram, signal: SignalShape) -> str | None:
    """The section that ends at a signal, which is drawn up to half a cell short of that end."""
    x, y = signal.at
    farther, ahead = (max, 0.5) if signal.direction is Direction.L else (min, -0.5)
    for section in diagram.sections:
        for stretch in section.stretches:
            if farther(stretch.path[0], stretch.path[-1]) in (signal.at, (x + ahead, y)):
                return section.id
    return None
