"""The pages of the instructor's window: random faults, trains, and people."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeAlias

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QLineEdit,
    QSizePolicy,
    QSpinBox,
    QWidget,
)

from jop.protocol.actions import (
    MAX_RATE,
    AddTrain,
    FaultFamily,
    HoldTrain,
    RemoveTrain,
    ReverseTrain,
    SetFaultRates,
    WorkNeighbour,
    WrittenOrder,
)
from jop.protocol.field import DriverRequest, Transmitter
from jop.protocol.messages import RequestBody
from jop.protocol.states import TrainState
from jop.protocol.terms import Direction
from jop.protocol.training import Backstage
from jop.workstation.feed import Feed
from jop.workstation.language import language_in_use, worded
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
from jop.workstation.wording import length_text, track_text, transmitter_commands

Send: TypeAlias = Callable[[str, RequestBody], None]
"""Sends a request. It takes the words under which to report the answer, and the request."""

FIRST_NUMBER = "9001"
RATES_A_LINE = 3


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


class RatesPage(InstructorPage):
    """Sets the rates of random faults."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.rates: dict[FaultFamily, QDoubleSpinBox] = {}
        self._shown: dict[FaultFamily, float] | None = None
        form = QGridLayout()
        for index, family in enumerate(FaultFamily):
            name = worded(family.text)
            spin = QDoubleSpinBox(maximum=MAX_RATE, decimals=2)
            spin.setAccessibleName(name)
            self.rates[family] = spin
            spin.setLocale(QLocale(language_in_use()))
            line, place = divmod(index, RATES_A_LINE)
            form.addWidget(spin, line, 2 * place)
            form.addWidget(label(name, wrap=True), line, 2 * place + 1)
            form.setColumnStretch(2 * place + 1, 1)
        self.apply = push_button(self.tr("Set the rates"), self._apply)
        about = self.tr(
            "Faults an hour in the whole station. The maintainer repairs each some time after the"
            " dispatcher has reported it; in an exercise of format 1 it mends by itself."
        )
        foot = row(label(about, "dim", wrap=True), self.apply, grow=0)
        fill(self, column(form, foot, QWidget(), grow=2, gap=6), 0, 6)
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
        advice = label(self.tr("A click on a track or a line fills in From."), "dim", wrap=True)
        new = column(self._form(), kind, advice, QWidget(), grow=3, gap=4)
        self.table.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        present = column(self.table, row(*self.orders.values(), gap=2), grow=0, gap=4)
        fill(self, row(new, present, grow=1, gap=12), 0, 6)
        self.origin.currentIndexChanged.connect(self._enable)
        self.number.textChanged.connect(self._enable)
        self.table.itemSelectionChanged.connect(self._enable)
        feed.ticked.connect(self._show)
        self._show()
        self._enable()

    def take_place(self, element: str) -> bool:
        """Has the next train start at that line or section, and selects a train that is on it."""
        if (index := self.origin.findData(element)) >= 0:
            self.origin.setCurrentIndex(index)
        for number, train in self._feed.trains.items():
            if train.section == element and number in self.table.keys:
                self.table.selectRow(self.table.keys.index(number))
        return index >= 0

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
            line, place = divmod(index, 2)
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
