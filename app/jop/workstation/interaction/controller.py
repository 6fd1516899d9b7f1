"""Turns gestures on the diagram into orders. It decides nothing about safety."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property, partial

from PySide6.QtCore import QMargins, QObject, QPoint, Signal
from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.diagram import PointsShape, SectionShape
from jop.protocol.states import ElementState
from jop.protocol.terms import STATION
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
from jop.workstation.interaction.offers import (
    STACK,
    Offer,
    end_possession_text,
    offers,
    surroundings,
    tracks_about,
)
from jop.workstation.interaction.popups import STATUS, Anchor, ElementMenu, MenuEntry, NoteEditor
from jop.workstation.interaction.proposals import propose
from jop.workstation.interaction.stack_editor import EDITOR, StackEditor
from jop.workstation.interaction.train_form import TrainForm
from jop.workstation.wording import heading

AROUND = QMargins(10, 10, 10, 10)
"""What a popup leaves free around an element."""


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
        self.menu.pointed.connect(diagram.set_marked)
        self.menu.cancelled.connect(self.cancel)
        self.editor, self.form = NoteEditor(ground), TrainForm(ground)
        for popup in (self.editor, self.form):
            popup.written.connect(self._on_text)
            popup.cancelled.connect(self.cancel)
        diagram.office_clicked.connect(self._on_office)

    @cached_property
    def stack_editor(self) -> StackEditor:
        editor = StackEditor(self._feed, self._ground)
        editor.ordered.connect(self.ordered)
        return editor

    def open_stack(self) -> None:
        self.stack_editor.open()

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
        elif end := destination(self._feed.diagram, mode, element):
            # The order goes first, so that the backend works while the selection is taken back.
            self.ordered.emit(Order(mode.command, mode.signal, end, mode.via))
            self.cancel()
        else:
            remark = self.tr("A route cannot end at {element}; click a track.")
            self.remarked.emit(remark.format(element=self._feed.label(element)))

    def _open_menu(self, element: str) -> None:
        entries = [self._entry(offer) for offer in offers(self._feed, element)]
        if element == STATION:
            meaning = self.tr("Edit the command stack")
            entries.append(MenuEntry(EDITOR, meaning, self.open_stack, group=STACK))
        meaning = self.tr("Show the element's state")
        entries.append(MenuEntry(STATUS, meaning, partial(self.status_asked.emit, element)))
        entries += (entry for extra in self.menu_extras for entry in extra(element))
        self._enter(InMenu())
        about = (section for entry in entries for section in entry.about)
        self.menu.open(heading(self._feed, element), entries, self._anchor(element, *about))

    def _entry(self, offer: Offer) -> MenuEntry:
        documented, choose = COMMANDS[offer.order.name].documented, partial(self._take, offer)
        about = tracks_about(self._feed, offer.order)
        return MenuEntry(offer.text, offer.help, choose, documented, offer.group, about)

    def _on_office(self, word: str) -> None:
        self.cancel()
        if word == EDITOR:
            self.open_stack()
        elif not self._feed.recorded:
            self.ordered.emit(Order(word, STATION))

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
            self.editor.open(f"{name} {place}", self._written(name, element), self._anchor(element))
        elif offer.takes in (Takes.TRAIN, Takes.TRAIN_AND_TEXT):
            self._enter(Writing(name, element))
            header = f"{place}\n{offer.help}"
            self.form.open(name, header, *propose(self._feed, element), self._anchor(element))
        else:
            self.ordered.emit(offer.order)

    def _written(self, command: str, element: str) -> str:
        state = self._feed.states.get(element)
        if not isinstance(state, ElementState):
            return ""
        return state.possession if command == "VYL" else state.note

    def _on_text(self, text: str) -> None:
        if not isinstance(mode := self.mode, Writing):
            return
        self.cancel()
        order = Order(mode.command, mode.element, text=text)
        if mode.command == "VYL" and not text and (work := self._written("VYL", mode.element)):
            self._ask_to_end(order, work)
        else:
            self.ordered.emit(order)

    def _ask_to_end(self, order: Order, work: str) -> None:
        """Asks before a possession ends. The cursor is on keeping it, against a second Enter."""
        ending = self.tr("Only once the work is over and the track is clear: {work}")
        entries = (
            MenuEntry(self.tr("Keep the possession"), work, self.cancel),
            MenuEntry(
                end_possession_text(), ending.format(work=work), partial(self.ordered.emit, order)
            ),
        )
        question = self.tr("{place}: end the possession?")
        header = question.format(place=heading(self._feed, order.element))
        self._enter(InMenu())
        self.menu.open(header, entries, self._anchor(order.element))

    def _anchor(self, element: str, *others: str) -> Anchor:
        diagram = self._diagram
        drawn = surroundings(self._feed, element).union(others) & diagram.diagram.shapes.keys()
        seen = (
            diagram.rect_of(each).marginsAdded(AROUND) & diagram.rect() for each in sorted(drawn)
        )
        corner = diagram.mapTo(self._ground, QPoint())
        return Anchor(diagram.cursor_point() + corner, [rect.translated(corner) for rect in seen])

    def _enter(self, mode: Mode) -> None:
        if isinstance(self.mode, Writing):
            self._diagram.setFocus()
        self.mode = mode
        self.menu.hide()
        self.editor.hide()
        self.form.hide()
        self._diagram.set_marked(frozenset())
        if isinstance(mode, Selecting):
            self._diagram.set_selection(mode.signal, mode.lock, mode.via)
        else:
            self._diagram.set_selection(None)
        self.mode_changed.emit()
