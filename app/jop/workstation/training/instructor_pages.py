"""The pages of the instructor's window: faults, random faults, trains, and people."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeAlias

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QSpinBox,
    QWidget,
)

from jop.protocol.actions import (
    MAX_RATE,
    AddTrain,
    Fault,
    FaultFamily,
    HoldTrain,
    Occupy,
    RemoveTrain,
    ReverseTrain,
    SetFaultRates,
    WorkNeighbour,
    WrittenOrder,
)
from jop.protocol.field import DriverRequest, Transmitter
from jop.protocol.messages import RequestBody
from jop.protocol.states import TrainState
from jop.protocol.terms import Direction, ElementKind
from jop.protocol.training import Backstage
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.widgets import (
    TextTable,
    column,
    combo_box,
    fill,
    label,
    push_button,
    row,
    scroll_area,
    set_choices,
)
from jop.workstation.wording import length_text, part, track_text, transmitter_commands

Send: TypeAlias = Callable[[str, RequestBody], None]
"""Sends a request. It takes the words under which to report the answer, and the request."""

OCCUPIED = "occupied"
"""The name under which a false occupancy is listed among a section's parts that can fail."""
_KINDS = (
    *(ElementKind.CROSSING, ElementKind.STATION, ElementKind.SIGNAL),
    *(ElementKind.LINE, ElementKind.POINTS, ElementKind.SECTION),
)

FIRST_NUMBER = "9001"


class InstructorPage(QWidget):
    """A part of the instructor's window. It shows what the backend says, not the last click."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__()
        assert feed.diagram is not None
        self._feed, self._diagram, self._send = feed, feed.diagram, send

    @property
    def _backstage(self) -> Backstage:
        return self._feed.backstage or Backstage()

    def _elements(self, name: str, elements: Iterable[str]) -> QComboBox:
        return combo_box(name, ((self._feed.label(each), each) for each in elements))


class FaultsPage(InstructorPage):
    """Fails and repairs parts by hand."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        failing = (element for element, parts in self._diagram.parts.items() if parts)
        order = sorted(failing, key=lambda each: _KINDS.index(self._diagram.kind_of(each)))
        self.element = self._elements(self.tr("Element"), order)
        self.part = combo_box(self.tr("Part"))
        self.inject = push_button(self.tr("Fail"), self._inject)
        self.table = TextTable(self.tr("Faults"), (self.tr("Element"), self.tr("Fault")))
        self.repair = push_button(self.tr("Repair"), self._repair)
        self.repair_all = push_button(self.tr("Repair all"), self._repair_all)
        self._listed: list[tuple[str, str]] = []
        top = row(self.element, self.part, self.inject, grow=1)
        fill(self, column(top, self.table, row(self.repair, self.repair_all), grow=1, gap=6), 8, 8)
        self.element.currentIndexChanged.connect(self._offer_parts)
        self.table.itemSelectionChanged.connect(self._enable)
        feed.training_changed.connect(self._show)
        self._offer_parts()
        self._show()

    def _name(self, which: str) -> str:
        return self.tr("reads occupied with no train") if which == OCCUPIED else part(which)

    def _offer_parts(self) -> None:
        element = self.element.currentData()
        is_section = self._diagram.kind_of(element) is ElementKind.SECTION
        parts = *self._diagram.parts[element], *[OCCUPIED] * is_section
        set_choices(self.part, ((self._name(each), each) for each in parts))

    def _show(self) -> None:
        backstage = self._backstage
        self._listed = [*backstage.faults, *((each, OCCUPIED) for each in backstage.occupied)]
        self.table.show_rows(
            [(f"{e} {p}", (self._feed.label(e), self._name(p)), None) for e, p in self._listed]
        )
        self._enable()

    def _enable(self) -> None:
        self.repair.setEnabled(self.table.chosen is not None)
        self.repair_all.setEnabled(bool(self._listed))

    def _inject(self) -> None:
        self._set(self.element.currentData(), self.part.currentData(), failed=True)

    def _repair(self) -> None:
        if self.table.chosen is not None:
            self._set(*self._listed[self.table.chosen], failed=False)

    def _repair_all(self) -> None:
        for element, which in self._listed:
            self._set(element, which, failed=False)

    def _set(self, element: str, which: str, *, failed: bool) -> None:
        text = (
            self.tr("Fault of {element}: {part}")
            if failed
            else self.tr("Repair of {element}: {part}")
        )
        what = text.format(element=self._feed.label(element), part=self._name(which))
        action = Occupy(element, failed) if which == OCCUPIED else Fault(element, which, failed)
        self._send(what, action)


class RatesPage(InstructorPage):
    """Sets the rates of random faults."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.rates: dict[FaultFamily, QDoubleSpinBox] = {}
        self._shown: dict[FaultFamily, float] | None = None
        form = QFormLayout(verticalSpacing=3)
        for family in FaultFamily:
            name = worded(family.text)
            spin = QDoubleSpinBox(maximum=MAX_RATE, decimals=2)
            spin.setAccessibleName(name)
            self.rates[family] = spin
            form.addRow(name, spin)
        self.apply = push_button(self.tr("Set the rates"), self._apply)
        about = self.tr(
            "Faults an hour in the whole station. The maintainer repairs each some time after the"
            " dispatcher has reported it; in an exercise of format 1 it mends by itself."
        )
        fill(self, column(label(about, "dim", wrap=True), form, self.apply, grow=1, gap=6), 8, 8)
        feed.training_changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        """Shows the rates if they have changed, so that other news does not wipe the typing."""
        if self._shown != self._backstage.rates:
            self._shown = self._backstage.rates
            for family, spin in self.rates.items():
                spin.setValue(self._shown.get(family, 0))

    def _apply(self) -> None:
        rates = {family: spin.value() for family, spin in self.rates.items() if spin.value()}
        self._send(self.tr("Random faults"), SetFaultRates(rates))


class TrainsPage(InstructorPage):
    """Adds trains, and gives orders to their crews."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        lines = [line.id for line in self._diagram.lines]
        sections = [section.id for section in self._diagram.sections]
        self.number = QLineEdit(FIRST_NUMBER, maxLength=12)
        self.origin = self._elements(self.tr("From"), [*lines, *sections])
        self.destination = self._elements(self.tr("To"), lines[::-1])
        self.destination.addItem("–", None)
        self.direction = combo_box(self.tr("Direction"), ((d.value, d.value) for d in Direction))
        self.length = QSpinBox(minimum=5, maximum=1000, value=60, suffix=" m")
        self.speed = QSpinBox(minimum=5, maximum=200, value=80, suffix=" km/h")
        self.stops = QCheckBox(self.tr("Stops at the platform"))
        self.stops.setChecked(True)
        self.shunts = QCheckBox(self.tr("Shunts"))
        self.add = push_button(self.tr("Add the train"), self._add)
        headings = self.tr("Train"), self.tr("Section"), self.tr("Direction"), self.tr("State")
        self.table = TextTable(self.tr("Trains"), (*headings, self.tr("Length")), grow=3)
        orders: dict[str, Callable[[str], RequestBody]] = {
            self.tr("Hold"): partial(HoldTrain, held=True),
            self.tr("Let go"): partial(HoldTrain, held=False),
            self.tr("Reverse"): ReverseTrain,
            self.tr("Written order"): WrittenOrder,
            self.tr("Remove"): RemoveTrain,
        }
        self.orders = {
            t: push_button(t, partial(self._order, t, make)) for t, make in orders.items()
        }
        self._rows: list[tuple[int | str, tuple[str, ...], None]] = []
        kind = row(self.stops, self.shunts, QWidget(), self.add, grow=2)
        parts = self._form(), kind, self.table, row(*self.orders.values())
        fill(self, column(*parts, grow=2, gap=6), 8, 8)
        self.origin.currentIndexChanged.connect(self._enable)
        self.number.textChanged.connect(self._enable)
        self.table.itemSelectionChanged.connect(self._enable)
        feed.ticked.connect(self._show)
        self._show()
        self._enable()

    def _form(self) -> QGridLayout:
        fields: dict[str, QWidget] = {
            self.tr("Number"): self.number,
            self.tr("From"): self.origin,
            self.tr("To"): self.destination,
            self.tr("Length"): self.length,
            self.tr("Speed"): self.speed,
            self.tr("Direction"): self.direction,
        }
        grid = QGridLayout()
        for index, (name, field) in enumerate(fields.items()):
            line, place = divmod(index, 3)
            field.setAccessibleName(name)
            grid.addWidget(label(name, "dim"), line, 2 * place)
            grid.addWidget(field, line, 2 * place + 1)
        return grid

    def _enable(self) -> None:
        """Enables the fields that apply. A train from a line has its direction already."""
        self.direction.setEnabled(self.origin.currentIndex() >= len(self._diagram.lines))
        self.add.setEnabled(bool(self.number.text().strip()))
        for button in self.orders.values():
            button.setEnabled(self.table.chosen is not None)

    def _show(self) -> None:
        rows: list[tuple[int | str, tuple[str, ...], None]]
        rows = [(n, self._cells(train), None) for n, train in sorted(self._feed.trains.items())]
        if rows != self._rows:
            self._rows = rows
            self.table.show_rows(rows)

    def _cells(self, train: TrainState) -> tuple[str, ...]:
        state = self.tr("standing") if train.standing else self.tr("moving")
        if train.number in self._backstage.held:
            state = self.tr("{state}, held").format(state=state)
        section = self._feed.label(train.section)
        return train.number, section, train.direction.value, state, length_text(train)

    def _add(self) -> None:
        number = self.number.text().strip()
        plan = AddTrain(
            number,
            self.origin.currentData(),
            Direction(self.direction.currentData()) if self.direction.isEnabled() else None,
            length=self.length.value(),
            speed=self.speed.value(),
            stops=self.stops.isChecked(),
            destination=self.destination.currentData(),
            shunts=self.shunts.isChecked(),
        )
        self._send(self.tr("New train {train}").format(train=number), plan)
        if number.isdecimal():
            self.number.setText(str(int(number) + 2))

    def _order(self, text: str, make: Callable[[str], RequestBody]) -> None:
        if self.table.chosen is not None:
            number = str(self.table.keys[self.table.chosen])
            self._send(f"{text}: {number}", make(number))


class PeoplePage(InstructorPage):
    """Plays the other people: blind users, drivers and the neighbours."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.crossing = self._elements(self.tr("Crossing"), (c.id for c in self._diagram.crossings))
        self.track = combo_box(self.tr("Track"))
        self.command = combo_box(self.tr("Transmitter's command"), transmitter_commands())
        self.transmit = push_button(self.tr("Press a blind user's transmitter"), self._transmit)
        self.request = push_button(self.tr("A driver asks for Stůj"), self._request)
        self.neighbours = {
            line.id: QCheckBox(line.label.replace("&", "&&")) for line in self._diagram.lines
        }
        for line, box in self.neighbours.items():
            box.clicked.connect(partial(self._work, line))
        at_crossing = QWidget(enabled=bool(self._diagram.crossings))
        rows = (
            row(self.crossing, self.command, self.transmit, grow=2),
            row(self.track, self.request, grow=1),
        )
        fill(at_crossing, column(*rows, gap=6))
        about = self.tr("A worked neighbour's line changes direction only by ZTS and UTS.")
        parts = (
            label(self.tr("At a crossing"), "strong"),
            at_crossing,
            label(self.tr("Worked neighbours"), "strong"),
            label(about, "dim", wrap=True),
        )
        page = scroll_area(self.tr("People and neighbours"), *parts, *self.neighbours.values())
        fill(self, column(page), 8, 8)
        self.crossing.currentIndexChanged.connect(self._offer_tracks)
        feed.ticked.connect(self._show)
        self._offer_tracks()
        self._show()

    def _offer_tracks(self) -> None:
        crossing = self.crossing.currentData()
        tracks = self._diagram.crossing(crossing).tracks if crossing else ()
        self._ways = [(track, way) for track in tracks for way in Direction]
        set_choices(self.track, ((track_text(*way), None) for way in self._ways))

    def _show(self) -> None:
        for line, box in self.neighbours.items():
            box.setChecked(line in self._backstage.worked)

    def _transmit(self) -> None:
        pressed = Transmitter(self.crossing.currentData(), self.command.currentData())
        self._send(self.transmit.text(), pressed)

    def _request(self) -> None:
        way = self._ways[self.track.currentIndex()]
        self._send(self.request.text(), DriverRequest(self.crossing.currentData(), *way))

    def _work(self, line: str, *_: object) -> None:
        worked = self.neighbours[line].isChecked()
        self._send(self._feed.label(line), WorkNeighbour(line, worked))
