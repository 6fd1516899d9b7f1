"""The instructor's page of faults: an element's own in words, and all that have been set."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QTreeWidget, QTreeWidgetItem

from jop.protocol.actions import Fault, Occupy
from jop.protocol.parts import PartKind, part_named
from jop.protocol.terms import ElementKind
from jop.wording.naming import name_with_kind, track_number
from jop.workstation import theme
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.training.instructor_pages import InstructorPage, Send
from jop.workstation.widgets import TextTable, column, fill, label, push_button, row
from jop.workstation.wording import full_name

OCCUPIED = "occupied"
"""The name under which a false occupancy is listed among a section's parts that can fail."""
_ELEMENT = Qt.ItemDataRole.UserRole


def fault_text(kind: ElementKind, name: str) -> str:
    """What goes wrong when that part of an element of that kind fails."""
    if name == OCCUPIED:
        return tr("Reads occupied with no train")
    part = part_named(name)
    own = {
        (ElementKind.SIGNAL, PartKind.LAMP): tr("The signal is dark"),
        (ElementKind.POINTS, PartKind.DETECTION): tr("Loss of detection"),
    }
    texts = {
        PartKind.LAMP: tr("Mast {mast}: channel {channel} of the light is dark"),
        PartKind.SOUND: tr("Mast {mast}: sound source {channel} is silent"),
        PartKind.RECEIVER: tr("The receiver hears no blind user's transmitter"),
        PartKind.INFORMATION: tr("Passenger information has failed"),
        PartKind.BARRIERS: tr("The barriers are stuck"),
        PartKind.TIMER: tr("Pre-ring timer {channel} has failed"),
        PartKind.DETECTOR: tr("The obstacle detector has failed"),
        PartKind.KEY: tr("The mechanical crossing's key is not supervised"),
        PartKind.DETECTION: tr("Train detection has failed"),
        PartKind.INTERLOCKING: tr("The interlocking has failed"),
        PartKind.MAINS: tr("The mains supply has failed"),
        PartKind.BLOCK: tr("The line block has failed"),
        PartKind.CROSSING: tr("A crossing on the line has failed"),
    }
    return own.get((kind, part.kind), texts[part.kind]).format(mast=part.mast, channel=part.channel)


class _Switches(QListWidget):
    """A list of ticks that the owner sets. A click, Space or Enter only asks for a change."""

    asked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setStyleSheet(
            f"::indicator {{ border: 1px solid {theme.DIM}; width: 9px; height: 9px }}"
            f"::indicator:checked {{ background: {theme.YELLOW} }}"
        )
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(lambda index: self.asked.emit(index.row()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_switch = event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_switch and self.currentRow() >= 0 and not event.isAutoRepeat():
            self.asked.emit(self.currentRow())
        else:
            super().keyPressEvent(event)


class FaultsPage(InstructorPage):
    """Fails and repairs parts by hand. An element is chosen on the diagram, or in a tree."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.element = ""
        self.elements, self.heading, self.parts = QTreeWidget(), label(tone="strong"), _Switches()
        self.elements.setHeaderHidden(True)
        self.elements.setAccessibleName(self.tr("Element"))
        self.parts.setAccessibleName(self.tr("Faults of the element"))
        self._items: dict[str, QTreeWidgetItem] = {}
        self._plant_tree()
        self.table = TextTable(self.tr("Faults"), (self.tr("Element"), self.tr("Fault")))
        self.repair = push_button(self.tr("Repair"), self._repair)
        self.repair_all = push_button(self.tr("Repair all"), self._repair_all)
        self._listed: list[tuple[str, str]] = []
        failed = row(label(self.tr("Failed now"), "strong"), self.repair, self.repair_all, grow=0)
        own = column(self.heading, self.parts, grow=1, gap=4)
        layout = row(self.elements, own, column(failed, self.table, grow=1, gap=4))
        for place, share in enumerate((5, 9, 10)):
            layout.setStretch(place, share)
        fill(self, layout, 0, 6)
        self.elements.currentItemChanged.connect(self._choose_item)
        self.parts.asked.connect(self._switch)
        self.table.itemSelectionChanged.connect(self._enable)
        self.table.clicked.connect(lambda at: self.choose(self._listed[at.row()][0]))
        feed.training_changed.connect(self._show)
        self.heading.setText(self.tr("No element is chosen"))
        self._show()

    def choose(self, element: str) -> None:
        """Lists an element's faults."""
        if element == self.element:
            return
        self.element, name = element, self._name(element)
        self.elements.setCurrentItem(self._items.get(element), 0)  # type: ignore[arg-type]
        none = self.tr("{element}: nothing can fail here").format(element=name)
        self.heading.setText(name if self._parts_of(element) else none)
        self.parts.clear()
        for part in self._parts_of(element):
            item = QListWidgetItem(self._words(element, part), self.parts)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
        self._show()

    def _plant_tree(self) -> None:
        tracks = self.tr("Tracks")
        names = {
            ElementKind.CROSSING: self.tr("Crossings"),
            ElementKind.SIGNAL: self.tr("Signals"),
            ElementKind.POINTS: self.tr("Points and derailers"),
            ElementKind.SECTION: self.tr("Other sections"),
            ElementKind.LINE: self.tr("Lines"),
            ElementKind.STATION: self.tr("Station"),
        }
        order = list(names.values())
        order.insert(order.index(names[ElementKind.SECTION]), tracks)
        groups = {name: QTreeWidgetItem([name]) for name in order}
        for element in filter(self._parts_of, self._diagram.parts):
            is_track = track_number(self._feed, element)
            group = groups[tracks if is_track else names[self._diagram.kind_of(element)]]
            item = self._items[element] = QTreeWidgetItem(group, [self._name(element)])
            item.setData(0, _ELEMENT, element)
        self.elements.addTopLevelItems([each for each in groups.values() if each.childCount()])

    def _parts_of(self, element: str) -> tuple[str, ...]:
        parts = self._diagram.parts.get(element, ())
        is_section = parts and self._diagram.kind_of(element) is ElementKind.SECTION
        return (*parts, OCCUPIED) if is_section else parts

    def _name(self, element: str) -> str:
        is_crossing = self._diagram.kind_of(element) is ElementKind.CROSSING
        return (full_name if is_crossing else name_with_kind)(self._feed, element)

    def _words(self, element: str, part: str) -> str:
        return fault_text(self._diagram.kind_of(element), part)

    def _choose_item(self, item: QTreeWidgetItem | None) -> None:
        if item and (element := item.data(0, _ELEMENT)):
            self.choose(element)

    def _show(self) -> None:
        backstage, yellow, plain = self._backstage, QColor(theme.YELLOW), QColor(theme.LIGHT_GREY)
        self._listed = [*backstage.faults, *((each, OCCUPIED) for each in backstage.occupied)]
        self.table.show_rows(
            [(f"{e} {p}", (self._name(e), self._words(e, p)), None) for e, p in self._listed]
        )
        for place, part in enumerate(self._parts_of(self.element)):
            has_failed, item = (self.element, part) in self._listed, self.parts.item(place)
            item.setCheckState(Qt.CheckState.Checked if has_failed else Qt.CheckState.Unchecked)
            item.setForeground(yellow if has_failed else plain)
        failed = {element for element, _ in self._listed}
        for element, branch in self._items.items():
            branch.setForeground(0, yellow if element in failed else plain)
        self._enable()

    def _enable(self) -> None:
        self.repair.setEnabled(self.table.chosen is not None)
        self.repair_all.setEnabled(bool(self._listed))

    def _switch(self, place: int) -> None:
        fault = self.element, self._parts_of(self.element)[place]
        self._set(*fault, failed=fault not in self._listed)

    def _repair(self) -> None:
        if self.table.chosen is not None:
            self._set(*self._listed[self.table.chosen], failed=False)

    def _repair_all(self) -> None:
        for element, part in self._listed:
            self._set(element, part, failed=False)

    def _set(self, element: str, part: str, *, failed: bool) -> None:
        text = (
            self.tr("Fault: {element} – {fault}")
            if failed
            else self.tr("Repaired: {element} – {fault}")
        )
        what = text.format(element=self._name(element), fault=self._words(element, part))
        action = Occupy(element, failed) if part == OCCUPIED else Fault(element, part, failed)
        self._send(what, action)
