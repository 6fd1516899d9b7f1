"""Gives a script's orders in the window, by the clicks and keys that an operator would use."""

from msgspec.structs import replace
from PySide6.QtCore import Qt

from jop.protocol.actions import Order, StackEntry
from jop.protocol.commands import ADVANCE_QUEUED, COMMANDS, Takes
from jop.protocol.diagram import Diagram, SectionShape, SignalShape
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import StationState, state_of
from jop.protocol.terms import STATION
from jop.script.gui.input import WindowInput
from jop.script.runner import WindowError
from jop.workstation.interaction.modes import Button, InMenu
from jop.workstation.interaction.offers import end_possession_text, item_text, without_route_text
from jop.workstation.interaction.stack_editor import EDITOR
from jop.workstation.wording import target_text

_STACK = "the editor of the command stack"


def give(user: WindowInput, diagram: Diagram, order: Order) -> Obstacle | None:
    """Gives an order by mouse and keys. Returns the obstacle if the window does not offer it."""
    for element in filter(None, (order.element, *order.more, *order.via, order.end)):
        if element not in diagram.shapes:
            return Obstacle(Why.UNKNOWN_ELEMENT, element)
    if order.end and not isinstance(diagram.shapes[order.end], SectionShape):
        return Obstacle(Why.NO_SUCH_ROUTE, order.element, order.end)
    if order.entry:
        return _edit_stack(user, order.name, order.entry)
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


def _edit_stack(user: WindowInput, command: str, entry: StackEntry) -> Obstacle | None:
    """Works the stack's editor. Returns the obstacle if it does not list or offer the edit."""
    if not user.choose(STATION, EDITOR):
        raise WindowError(f"the station's menu does not offer {EDITOR}")
    editor, feed = user.view.controller.stack_editor, user.view.feed
    user.view.message.remark("")
    try:
        if not entry.is_in(state_of(feed.states, STATION, StationState).stack):
            return Obstacle(Why.STACK_CHANGED)
        if command == ADVANCE_QUEUED and entry.place == 1:
            return Obstacle(Why.NO_CHANGE, STATION)
        shown = user.pick(editor.routes, entry.place - 1, _STACK)
        if shown.strip() != (wanted := target_text(feed, Order(command, STATION, entry=entry))):
            raise WindowError(f'{_STACK} has "{shown.strip()}" where "{wanted}" should be')
        user.push(editor.earlier if command == ADVANCE_QUEUED else editor.remove)
    finally:
        user.push(editor.close_button)
    return None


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
        if isinstance(user.view.controller.mode, InMenu):
            user.choose_in_open_menu("the question", end_possession_text())
    elif COMMANDS[order.name].takes in (Takes.TRAIN, Takes.TRAIN_AND_TEXT):
        user.fill_in(order.text)
