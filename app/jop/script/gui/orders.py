"""Gives a script's orders in the window, by the clicks and keys that an operator would use."""

from msgspec.structs import replace
from PySide6.QtCore import Qt

from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.diagram import Diagram, SectionShape, SignalShape
from jop.protocol.obstacles import Obstacle, Why
from jop.script.gui.input import WindowInput
from jop.workstation.interaction.modes import Button
from jop.workstation.interaction.popups import item_text, without_route_text


def give(user: WindowInput, diagram: Diagram, order: Order) -> Obstacle | None:
    """Gives an order by mouse and keys. Returns the obstacle if the window does not offer it."""
    for element in filter(None, (order.element, *order.more, *order.via, order.end)):
        if element not in diagram.shapes:
            return Obstacle(Why.UNKNOWN_ELEMENT, element)
    if order.end and not isinstance(diagram.shapes[order.end], SectionShape):
        return Obstacle(Why.NO_SUCH_ROUTE, order.element, order.end)
    for section in order.more:
        if not _mark(user, section):
            return Obstacle(Why.UNKNOWN_COMMAND, section, "NUZ>")
    user.view.message.remark("")  # Else the last result could be taken for this one.
    if not _begin(user, diagram, order):
        return Obstacle(Why.UNKNOWN_COMMAND, order.element, order.name)
    _finish(user, order)
    return None


def unmark(user: WindowInput, diagram: Diagram, order: Order) -> None:
    """Takes back the marks made for a refused NUZ, since a refusal is to change nothing."""
    for section in order.more:
        if section in diagram.shapes:
            user.choose(section, "NUZ<")


def _mark(user: WindowInput, section: str) -> bool:
    """Marks a section for NUZ. An earlier mark is taken back first, as NUZ> is withheld on it."""
    user.choose(section, "NUZ<")
    return user.choose(section, "NUZ>") is not None


def _begin(user: WindowInput, diagram: Diagram, order: Order) -> bool:
    shape = diagram.shapes[order.element]
    if order.name == "VC" and isinstance(shape, SignalShape) and shape.main:
        user.click(shape.id)
    elif order.name == "PC" and isinstance(shape, SignalShape) and shape.shunting:
        user.click(shape.id, Button.MiddleButton)
    else:
        return order.name in COMMANDS and user.choose(shape.id, *_texts(order)) is not None
    return True


def _texts(order: Order) -> list[str]:
    """Returns the menu items that can mean the order: a direction is named only if needed."""
    if COMMANDS[order.name].takes is Takes.OPTIONAL_DESTINATION and order.end is None:
        return [without_route_text(order.name)]
    return [item_text(order), item_text(replace(order, direction=None))]


def _finish(user: WindowInput, order: Order) -> None:
    if order.end:
        for via in order.via:
            user.click(via, Button.MiddleButton)
        user.click(order.end)
    elif COMMANDS[order.name].takes is Takes.TEXT:
        user.press(Qt.Key.Key_Delete)
        user.type(order.text)
        user.press(Qt.Key.Key_Return)
    elif COMMANDS[order.name].takes in (Takes.TRAIN, Takes.TRAIN_AND_TEXT):
        user.fill_in(order.text)
