"""Adds trains, and gives orders to their crews."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QSpinBox, QWidget

from jop.protocol.actions import AddTrain, HoldTrain, RemoveTrain, ReverseTrain, WrittenOrder
from jop.protocol.messages import Deed
from jop.protocol.states import TrainState
from jop.protocol.terms import Direction
from jop.workstation.feed import Feed
from jop.workstation.training.instructor.page import Page, Send
from jop.workstation.training.parts import Table, picker, push
from jop.workstation.widgets import column, fill, label, row

FIRST_NUMBER = "9001"


class TrainsPage(Page):
    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        lines = [line.id for line in self._diagram.lines]
        sections = [section.id for section in self._diagram.sections]
        self.number = QLineEdit(FIRST_NUMBER, maxLength=12)
        self.origin = self._elements(self.tr("From"), [*lines, *sections])
        self.destination = self._elements(self.tr("To"), lines[::-1])
        self.destination.addItem("–", None)
        self.direction = picker(self.tr("Direction"), ((d.value, d.value) for d in Direction))
        self.length = QSpinBox(minimum=5, maximum=1000, value=60, suffix=" m")
        self.speed = QSpinBox(minimum=5, maximum=200, value=80, suffix=" km/h")
        self.stops = QCheckBox(self.tr("Stops at the platform"))
        self.stops.setChecked(True)
        self.shunts = QCheckBox(self.tr("Shunts"))
        self.add = push(self.tr("Add the train"), self._add)
        headings = self.tr("Train"), self.tr("Section"), self.tr("Direction"), self.tr("State")
        self.table = Table(self.tr("Trains"), headings)
        orders: dict[str, Callable[[str], Deed]] = {
            self.tr("Hold"): partial(HoldTrain, held=True),
            self.tr("Let go"): partial(HoldTrain, held=False),
            self.tr("Reverse"): ReverseTrain,
            self.tr("Written order"): WrittenOrder,
            self.tr("Remove"): RemoveTrain,
        }
        self.orders = {t: push(t, partial(self._order, t, make)) for t, make in orders.items()}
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
        """A train from a line has its direction already."""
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
        return train.number, self._feed.label(train.section), train.direction.value, state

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

    def _order(self, text: str, make: Callable[[str], Deed]) -> None:
        if self.table.chosen is not None:
            number = str(self.table.keys[self.table.chosen])
            self._send(f"{text}: {number}", make(number))
