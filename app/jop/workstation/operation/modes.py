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


def destination(diagram: Diagram | None, element: str) -> str | None:
    """The section that a click on this element means as the end of a route."""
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
    return None
