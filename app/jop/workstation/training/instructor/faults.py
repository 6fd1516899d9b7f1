"""Faults set by hand, and the rates of random ones."""

from PySide6.QtWidgets import QDoubleSpinBox, QFormLayout

from jop.protocol.actions import Fault, Occupy
from jop.protocol.messages import SetFaultRates
from jop.protocol.terms import ElementKind
from jop.protocol.training import MAX_RATE, FaultFamily
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.status.words import part
from jop.workstation.training.instructor.page import Page, Send
from jop.workstation.training.parts import Table, offer, picker, push
from jop.workstation.widgets import column, fill, label, row

OCCUPIED = "occupied"
"""Stands for a part here: to the instructor, a false occupancy is one more fault."""
_KINDS = ElementKind.CROSSING, ElementKind.STATION, ElementKind.POINTS, ElementKind.SECTION


class FaultsPage(Page):
    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        order = sorted(self._diagram.parts, key=lambda e: _KINDS.index(self._diagram.kind_of(e)))
        self.element = self._elements(self.tr("Element"), order)
        self.part = picker(self.tr("Part"))
        self.inject = push(self.tr("Fail"), self._inject)
        self.table = Table(self.tr("Faults"), (self.tr("Element"), self.tr("Fault")))
        self.repair = push(self.tr("Repair"), self._repair)
        self.repair_all = push(self.tr("Repair all"), self._repair_all)
        self._listed: list[tuple[str, str]] = []
        top = row(self.element, self.part, self.inject, grow=1)
        fill(self, column(top, self.table, row(self.repair, self.repair_all), grow=1, gap=6), 8, 8)
        self.element.currentIndexChanged.connect(self._offer_parts)
        self.table.itemSelectionChanged.connect(self._enable)
        feed.briefed.connect(self._show)
        self._offer_parts()
        self._show()

    def _name(self, which: str) -> str:
        names = {
            OCCUPIED: self.tr("reads occupied with no train"),
            "detection": self.tr("detection"),
            "mains": self.tr("mains supply"),
            "interlocking": self.tr("interlocking"),
        }
        return names.get(which) or part(which)

    def _offer_parts(self) -> None:
        element = self.element.currentData()
        is_section = self._diagram.kind_of(element) is ElementKind.SECTION
        parts = *self._diagram.parts[element], *[OCCUPIED] * is_section
        offer(self.part, ((self._name(each), each) for each in parts))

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
        deed = Occupy(element, failed) if which == OCCUPIED else Fault(element, which, failed)
        self._send(what, deed)


class RatesPage(Page):
    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.rates: dict[FaultFamily, QDoubleSpinBox] = {}
        self._shown: dict[FaultFamily, float] | None = None
        form = QFormLayout(verticalSpacing=3)
        for family in FaultFamily:
            name = worded(family.text)
            spin = QDoubleSpinBox(maximum=MAX_RATE, decimals=1)
            spin.setAccessibleName(name)
            self.rates[family] = spin
            form.addRow(name, spin)
        self.apply = push(self.tr("Set the rates"), self._apply)
        about = self.tr("Faults an hour in the whole station. Each is repaired after a while.")
        fill(self, column(label(about, "dim", wrap=True), form, self.apply, grow=1, gap=6), 8, 8)
        feed.briefed.connect(self._show)
        self._show()

    def _show(self) -> None:
        """Only on a change, so that other news does not wipe what is being typed."""
        if self._shown != self._backstage.rates:
            self._shown = self._backstage.rates
            for family, spin in self.rates.items():
                spin.setValue(self._shown.get(family, 0))

    def _apply(self) -> None:
        rates = {family: spin.value() for family, spin in self.rates.items() if spin.value()}
        self._send(self.tr("Random faults"), SetFaultRates(rates))
