"""Gestures, the input modes that give them their meaning, and the hint for each mode.

A hint never relies on a middle button, which many mice lack.
"""

from dataclasses import dataclass
from enum import Enum, auto
from typing import TypeAlias

from PySide6.QtCore import Qt

from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.diagram import Diagram, LineShape, PointsShape, SectionShape, Shape, SignalShape
from jop.protocol.terms import Direction, Lock, Right
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.trains import journey, labels_on

Key = Qt.Key
Button = Qt.MouseButton
Modifier = Qt.KeyboardModifier


class Gesture(Enum):
    """The four things that a user can do to an element, by mouse or by keyboard."""

    PICK = auto()
    SHUNT = auto()
    MENU = auto()
    CANCEL = auto()


KEYS: dict[int, Gesture] = {
    Key.Key_Return: Gesture.PICK,
    Key.Key_Enter: Gesture.PICK,
    Key.Key_F1: Gesture.SHUNT,
    Key.Key_F2: Gesture.MENU,
    Key.Key_Menu: Gesture.MENU,
    Key.Key_Escape: Gesture.CANCEL,
}

ARROWS: dict[int, tuple[int, int]] = {
    Key.Key_Left: (-1, 0),
    Key.Key_Right: (1, 0),
    Key.Key_Up: (0, -1),
    Key.Key_Down: (0, 1),
}


def of_click(button: Button, modifiers: Modifier, double: bool) -> Gesture | None:
    """The gesture of a click.

    The second half of a left double click means nothing.
    """
    if button == Button.RightButton:
        return Gesture.CANCEL
    if button == Button.MiddleButton:
        return Gesture.MENU if double else Gesture.SHUNT
    if button != Button.LeftButton or double:
        return None
    if modifiers & Modifier.ControlModifier:
        return Gesture.MENU
    return Gesture.SHUNT if modifiers & Modifier.ShiftModifier else Gesture.PICK


@dataclass(frozen=True)
class Idle:
    """Nothing has been started."""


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
    """An element's menu is open."""


@dataclass(frozen=True)
class Writing:
    """A note, a possession or a train's form is being filled in."""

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


def destination(diagram: Diagram | None, mode: Selecting, element: str) -> str | None:
    """The section that a click on this element means as the end of the route."""
    start = mode.signal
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
            # For a train it is a slip, such as points 1 for track 1, unless they lie in a track.
            section = diagram.shapes[blade.section]
            is_track = isinstance(section, SectionShape) and section.number
            return blade.section if is_track or mode.command in ("PC", "PP") else None
        # A signal that faces the other way is more likely meant to start another route.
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


def hint(feed: Feed, mode: Mode, element: str, word: str = "") -> str:
    """The line that says what the mouse does now.

    `element` is under the cursor, and so is `word`, one of VZ, PV and EZ. Either may be empty.
    """
    if feed.trouble:
        meanwhile = tr("No commands are taken meanwhile.")
        return f"{worded(feed.trouble.text)}. {worded(feed.trouble.advice)} {meanwhile}"
    if not feed.live:
        return tr("Connecting…")
    match mode:
        case InMenu():
            return tr("Click an item, or use ↑ ↓ and Enter. Right click or Esc closes the menu.")
        case Writing(command) if COMMANDS[command].takes is not Takes.TEXT:
            return tr(
                "Type the train's number or choose it with ↑ ↓, and press Enter. Esc cancels."
            )
        case Writing():
            return tr("Type the text and press Enter. Esc leaves it as it was.")
        case Selecting():
            return _selecting_hint(feed, mode, element)
    return _idle_hint(feed, element, word)


def _idle_hint(feed: Feed, element: str, word: str) -> str:
    if feed.recorded:
        return tr("This is a record and takes no commands. Click an element for its STAV?.")
    if feed.confirming:
        return tr("Read the list, type asdf and press Enter; Esc aborts. The diagram still works.")
    if not feed.in_control:
        return _watching_hint(feed)
    if word:
        return {
            "VZ": tr("VZ: click to send the next routes to the command stack"),
            "PV": tr("PV: click to set the next routes directly"),
            "EZ": tr("EZ: click to edit the command stack"),
        }[word]
    shape = feed.shape(element)
    if shape is None:
        return _first_steps(feed)
    if trains := labels_on(feed, element):
        return f"{shape.label}: {' · '.join(journey(feed, trains[0].number))}"
    uses = [tr("click opens the menu")]
    if isinstance(shape, SignalShape) and (shape.main or shape.shunting):
        uses = [
            tr("click starts a train route") if shape.main else tr("click starts a shunting route"),
            tr("Shift+click a shunting route") if shape.main and shape.shunting else "",
            tr("Ctrl+click opens the menu"),
        ]
    return f"{shape.label}: {' · '.join(filter(None, uses))}"


def _watching_hint(feed: Feed) -> str:
    watching = tr("This desk only watches. To take control, click the station's box and choose DP.")
    if feed.snapshot is None or Right.OPERATE not in feed.snapshot.rights:
        return watching
    return " ".join((watching, tr("STUJ and UZ work from here too, by Ctrl+click.")))


def _first_steps(feed: Feed) -> str:
    signals = feed.diagram.signals if feed.diagram else ()
    if not any(signal.main or signal.shunting for signal in signals):
        return tr("This station has no routes. Click an element for its menu; F12 is the legend.")
    return tr(
        "To set a route, click a signal (a triangle), then the track where the route is to end."
        " Ctrl+click opens any element's menu; F12 is the legend."
    )


def _selecting_hint(feed: Feed, mode: Selecting, element: str) -> str:
    start = " → ".join(feed.label(part) for part in (mode.signal, *mode.via))
    if end := destination(feed.diagram, mode, element):
        step = tr("click to end the route on {end}").format(end=feed.label(end))
    else:
        step = tr("now click the track where the route is to end")
    others = tr("Shift+click sets a via point · right click or Esc cancels")
    return f"{mode.command} {start}: {step} · {others}"
