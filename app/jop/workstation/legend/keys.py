"""The mouse and the keys, as the diagram and a window's menus have them, for legend and manual."""

from collections.abc import Iterable, Iterator

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from jop.workstation.interaction.modes import KEYS, Button, Gesture, Key, Modifier, of_click
from jop.workstation.language import tr
from jop.workstation.panes.confirmation import SEQUENCE

_NAMES: dict[int, str] = {Key.Key_Return: "Enter"}
"""Where Qt's name is not the one on the key."""


def inputs(menus: Iterable[QMenu]) -> dict[str, dict[str, str]]:
    """What each input does, by group: the diagram's, and then those of each menu that has any."""
    groups = {menu.title().replace("&", ""): dict(_shortcuts(menu)) for menu in menus}
    return {tr("On the diagram"): _on_the_diagram()} | {k: v for k, v in groups.items() if v}


def _on_the_diagram() -> dict[str, str]:
    meanings = {
        Gesture.PICK: tr(
            "On a signal, starts a route; on a track, ends it there. Otherwise opens the menu."
        ),
        Gesture.SHUNT: tr(
            "Starts a shunting route. While a route is being chosen, sets a via point."
        ),
        Gesture.MENU: tr("Opens any element's menu."),
        Gesture.CANCEL: tr("Cancels. Esc also aborts a documented command."),
    }
    return {", ".join(_ways_to(gesture)): meanings[gesture] for gesture in Gesture} | {
        tr("Arrows"): tr("Move the yellow cursor (faster with Shift), or the line in a menu."),
        tr("Wheel, dragging"): tr("Zoom and move the picture."),
        f"{SEQUENCE}, Enter": tr("Confirms a documented command, once you have read its list."),
    }


def _ways_to(gesture: Gesture) -> list[str]:
    plain = Modifier.NoModifier
    clicks = {
        tr("Left click"): of_click(Button.LeftButton, plain, False),
        tr("Shift+click"): of_click(Button.LeftButton, Modifier.ShiftModifier, False),
        tr("Ctrl+click"): of_click(Button.LeftButton, Modifier.ControlModifier, False),
        tr("middle click"): of_click(Button.MiddleButton, plain, False),
        tr("middle double click"): of_click(Button.MiddleButton, plain, True),
        tr("Right click"): of_click(Button.RightButton, plain, False),
    }
    keys = {_NAMES.get(key) or QKeySequence(key).toString(): each for key, each in KEYS.items()}
    return [name for name, each in (clicks | keys).items() if each is gesture]


def _shortcuts(menu: QMenu) -> Iterator[tuple[str, str]]:
    for action in menu.actions():
        if keys := action.shortcuts():
            yield ", ".join(key.toString() for key in keys), action.text().removesuffix("…")
