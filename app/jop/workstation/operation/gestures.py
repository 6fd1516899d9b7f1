"""The four things that a hand can do to an element, by mouse or by keyboard."""

from enum import Enum, auto

from PySide6.QtCore import Qt

Key = Qt.Key
Button = Qt.MouseButton
Modifier = Qt.KeyboardModifier


class Gesture(Enum):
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
    """The second half of a double click means nothing, except with the middle button."""
    if button == Button.RightButton:
        return Gesture.CANCEL
    if button == Button.MiddleButton:
        return Gesture.MENU if double else Gesture.SHUNT
    if button != Button.LeftButton or double:
        return None
    if modifiers & Modifier.ControlModifier:
        return Gesture.MENU
    return Gesture.SHUNT if modifiers & Modifier.ShiftModifier else Gesture.PICK
