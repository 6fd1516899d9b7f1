"""Turns gestures on the diagram into orders. It decides nothing about safety."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QPoint, Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.diagram import PointsShape, SectionShape
from jop.protocol.states import ElementState
from jop.workstation.diagram.view import DiagramView
from jop.workstation.feed import Feed
from jop.workstation.interaction.modes import (
    Gesture,
    Idle,
    InMenu,
    Mode,
    Selecting,
    Writing,
    destination,
    route_started,
)
from jop.workstation.interaction.popups import (
    STATUS,
    ElementMenu,
    MenuEntry,
    NoteEditor,
    Offer,
    offers,
)
from jop.workstation.interaction.proposals import propose
from jop.workstation.interaction.train_form import TrainForm
from jop.workstation.wording import heading


class Controller(QObject):
    """Holds the input mode and the popups of one station's view, and emits the orders."""

    mode_changed = Signal()
    ordered = Signal(object)
    status_asked = Signal(str)
    remarked = Signal(str)

    def __init__(self, feed: Feed, diagram: DiagramView, ground: QWidget) -> None:
        """The popups open on `ground`, which holds the diagram."""
        super().__init__(ground)
        self._feed, self._diagram, self._ground = feed, diagram, ground
        self.mode: Mode = Idle()
        self.menu_extras: list[Callable[[str], Iterable[MenuEntry]]] = []
        """Functions that give further entries for an element's menu. Extensions add to it."""
        self.menu = ElementMenu(ground)
        self.menu.chosen.connect(self._on_entry)
        self.menu.cancelled.connect(self.cancel)
        self.editor, self.form = NoteEditor(ground), TrainForm(ground)
        for popup in (self.editor, self.form):
            popup.written.connect(self._on_text)
            popup.cancelled.connect(self.cancel)

    def cancel(self) -> None:
        self._enter(Idle())

    def handle(self, gesture: Gesture, element: str) -> None:
        """Acts on a gesture as the mode demands. `element` is empty for bare ground."""
        if gesture is Gesture.CANCEL or isinstance(self.mode, InMenu | Writing):
            self.cancel()
            if gesture is not Gesture.MENU:
                return
        if not element:
            return
        if gesture is Gesture.MENU:
            self._open_menu(element)
        elif isinstance(self.mode, Selecting):
            self._go_on(self.mode, gesture, element)
        else:
            self._begin(gesture, element)

    def _begin(self, gesture: Gesture, element: str) -> None:
        command = route_started(self._feed.shape(element), gesture)
        if command and self._feed.commandable:
            self._enter(Selecting(command, element))
        elif gesture is Gesture.PICK:
            self._open_menu(element)

    def _go_on(self, mode: Selecting, gesture: Gesture, element: str) -> None:
        shape = self._feed.shape(element)
        if element == mode.signal:
            self.cancel()
        elif gesture is Gesture.SHUNT and isinstance(shape, SectionShape | PointsShape):
            others = tuple(part for part in mode.via if part != element)
            self._enter(replace(mode, via=others if element in mode.via else (*others, element)))
        elif end := destination(self._feed.diagram, mode.signal, element):
            self.cancel()
            self.ordered.emit(Order(mode.command, mode.signal, end, mode.via))
        else:
            remark = self.tr("A route cannot end at {element}; click a track.")
            self.remarked.emit(remark.format(element=self._feed.label(element)))

    def _open_menu(self, element: str) -> None:
        commands = [
            MenuEntry(o.text, o.help, partial(self._take, o), COMMANDS[o.order.name].documented)
            for o in offers(self._feed, element)
        ]
        meaning = self.tr("Show the element's state")
        status = MenuEntry(STATUS, meaning, partial(self.status_asked.emit, element))
        menu_extras = [entry for extra in self.menu_extras for entry in extra(element)]
        self._enter(InMenu())
        self.menu.open(
            heading(self._feed, element), [*commands, status, *menu_extras], self._spot()
        )

    def _on_entry(self, entry: MenuEntry) -> None:
        self.cancel()
        entry.choose()

    def _take(self, offer: Offer) -> None:
        name, element = offer.order.name, offer.order.element
        place = heading(self._feed, element)
        if offer.takes is Takes.DESTINATION:
            self._enter(Selecting(name, element))
        elif offer.takes is Takes.TEXT:
            self._enter(Writing(name, element))
            self.editor.open(f"{name} {place}", self._written(name, element), self._spot())
        elif offer.takes in (Takes.TRAIN, Takes.TRAIN_AND_TEXT):
            self._enter(Writing(name, element))
            header = f"{place}\n{offer.help}"
            self.form.open(name, header, *propose(self._feed, element), self._spot())
        else:
            self.ordered.emit(offer.order)

    def _written(self, command: str, element: str) -> str:
        state = self._feed.states.get(element)
        if not isinstance(state, ElementState):
            return ""
        return state.possession if command == "VYL" else state.note

    def _on_text(self, text: str) -> None:
        if isinstance(mode := self.mode, Writing):
            self.cancel()
            self.ordered.emit(Order(mode.command, mode.element, text=text))

    def _spot(self) -> QPoint:
        return self._diagram.mapTo(self._ground, self._diagram.cursor_point())

    def _enter(self, mode: Mode) -> None:
        if isinstance(self.mode, Writing):
            self._diagram.setFocus()
        self.mode = mode
        self.menu.hide()
        self.editor.hide()
        self.form.hide()
        if isinstance(mode, Selecting):
            self._diagram.set_selection(mode.signal, mode.lock, mode.via)
        else:
            self._diagram.set_selection(None)
        self.mode_changed.emit()
