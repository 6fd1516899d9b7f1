"""Tiny diagrams, each with one symbol in one state."""

from collections.abc import Iterable
from typing import Any

from msgspec.structs import replace

from jop.protocol.diagram import (
    ROAD,
    BladeShape,
    Box,
    Caption,
    CrossingShape,
    Diagram,
    Fork,
    LineShape,
    OfficeShape,
    PlatformShape,
    PointsShape,
    Road,
    SectionShape,
    SignalShape,
    Stretch,
)
from jop.protocol.states import TrainState
from jop.protocol.terms import STATION, CrossingKind, Direction, Lock, Position, SignalType
from jop.workstation.diagram.looks import Holder, Situation
from jop.workstation.diagram.rest import rest_states
from jop.workstation.diagram.scene import Scene

SUBJECT = "subject"
TRACK = "track"

_WIDE = Box(-5, -1, 5, 1)
_TALL = Box(-5, -1.6, 5, 1.6)
_LEFT, _MIDDLE, _RIGHT = (-4.0, 0.0), (0.0, 0.0), (4.0, 0.0)
_PLAIN = Stretch((_LEFT, _RIGHT))


def _section(name: str, *stretches: Stretch, **traits: Any) -> tuple[SectionShape]:
    berth = Box.around(_MIDDLE, 6)
    return (SectionShape(id=name, label=name, stretches=stretches, berth=berth, **traits),)


def track(*, number: str = "", detected: bool = True, buffer: bool = False) -> Diagram:
    stretch = replace(_PLAIN, buffers=(False, buffer))
    caption = Caption(number, _MIDDLE) if number else None
    return Diagram(
        "", _WIDE, sections=_section(SUBJECT, stretch, number=caption, detected=detected)
    )


def points(*, self_restoring: bool = False) -> Diagram:
    shape = PointsShape(
        id=SUBJECT,
        label="1",
        captions=(Caption("1", (0, 1)),),
        blades=(BladeShape(_MIDDLE, TRACK, ((-0.5, 0), (0.5, 0), (0.5, -0.5))),),
        self_restoring=self_restoring,
    )
    section = _section(
        TRACK,
        Stretch((_MIDDLE, _LEFT), (Fork(SUBJECT), None)),
        Stretch((_MIDDLE, _RIGHT), (Fork(SUBJECT, Position.PLUS), None)),
        Stretch((_MIDDLE, (1, -1), (4, -1)), (Fork(SUBJECT, Position.MINUS), None)),
    )
    return Diagram("", _TALL, sections=section, points=(shape,))


def derailer() -> Diagram:
    blade = BladeShape(_MIDDLE, TRACK, ((-0.5, 0), (0.5, 0)))
    shape = PointsShape(id=SUBJECT, label="Vk1", blades=(blade,), derailer=True)
    return Diagram("", _WIDE, sections=_section(TRACK, _PLAIN), points=(shape,))


def signal(kind: SignalType = SignalType.MAIN) -> Diagram:
    main = kind is SignalType.MAIN
    shape = SignalShape(
        id=SUBJECT, label="L", at=_MIDDLE, direction=Direction.L, type=kind, main=main
    )
    return Diagram("", _WIDE, sections=_section(TRACK, _PLAIN), signals=(shape,))


def crossing(*, closed_ends: bool = False) -> Diagram:
    shape = CrossingShape(
        id=SUBJECT,
        label="VZPK",
        captions=(Caption("VZPK", (1, -1)),),
        kind=CrossingKind.VZPK,
        km=0,
        header="VZPK",
        road=Road(Box.around((-2.5, 0), ROAD, 3), {TRACK: 0}, closed_ends),
        badges=((3.1, -1), (4.1, -1)),
    )
    return Diagram("", _TALL, sections=_section(TRACK, _PLAIN), crossings=(shape,))


def line() -> Diagram:
    shape = LineShape(id=SUBJECT, label=SUBJECT, arrow=_MIDDLE, outward=Direction.S)
    return Diagram("", _WIDE, lines=(shape,))


def office(name: str) -> Diagram:
    captions, box = (Caption(name, _MIDDLE),), Box.around(_MIDDLE, 9.25, 2)
    return Diagram("", _WIDE, OfficeShape(id=STATION, label=name, captions=captions, box=box))


def platform() -> Diagram:
    bar = PlatformShape(Box.around(_MIDDLE, 8), Caption("1", _MIDDLE))
    return Diagram("", _WIDE, platforms=(bar,))


def train(*, standing: bool = False) -> TrainState:
    return TrainState(
        id="train", number="4701", section=SUBJECT, direction=Direction.L, km=0, standing=standing
    )


def sample(
    diagram: Diagram,
    trains: Iterable[TrainState] = (),
    *,
    live: bool = True,
    holder: Holder = "ours",
    selected: Lock | None = None,
    **state: Any,
) -> Scene:
    """A diagram at rest, but for the given fields of its subject's state."""
    selection = {SUBJECT: selected} if selected else {}
    scene = Scene(diagram, Situation(live=live, holder=holder, selection=selection))
    states = rest_states(diagram)
    subject = SUBJECT if SUBJECT in states else STATION
    states[subject] = replace(states[subject], **state)
    scene.take_states([*states.values(), *trains])
    return scene
