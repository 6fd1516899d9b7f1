"""The dialog that sets up a shift, beside the trainee's past shifts."""

from random import randrange

from PySide6.QtCore import QTime
from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox, QTimeEdit, QWidget

from jop.dates import time_of_day_now
from jop.protocol.shifts import LONGEST, SHORTEST, USUAL_LENGTH, Faults, Shift, Traffic
from jop.protocol.terms import MINUTE
from jop.workstation.language import worded
from jop.workstation.startup import default
from jop.workstation.training.catalogue import ExerciseCatalogue
from jop.workstation.training.choosing import ChoiceDialog, TraineeField
from jop.workstation.training.wording import date_text, mode_text, punctuality_text, verdict_text
from jop.workstation.waiting import waited_for
from jop.workstation.widgets import TextTable, column, combo_box, fill, label, row
from jop.workstation.wording import duration_text

SIZE = 1120, 380
_FIRST_START = QTime(6, 0)
_MOST_SEED = 999_999_999
_PROPOSED_SEEDS = 10_000


class ShiftDialog(ChoiceDialog):
    def __init__(self, catalogue: ExerciseCatalogue, parent: QWidget | None = None) -> None:
        super().__init__(catalogue, parent)
        self.setWindowTitle(self.tr("New shift – JOP"))
        self.start.setText(self.tr("Start the shift"))
        self._files = waited_for(catalogue.stations)
        self.station = combo_box(self.tr("Station"), ((name, name) for name in self._files))
        for name, file in self._files.items():
            if file.stem == default("station"):
                self.station.setCurrentText(name)
        self.now = QCheckBox(self.tr("Now, with a train at once"))
        self.begins = QTimeEdit(_FIRST_START)
        self.begins.setDisplayFormat("H:mm")
        self.begins.setAccessibleName(self.tr("Begins"))
        self.now.toggled.connect(self.begins.setDisabled)
        self.now.setChecked(True)
        self.length = QSpinBox(minimum=SHORTEST // MINUTE, maximum=LONGEST // MINUTE, suffix=" min")
        self.length.setSingleStep(30)
        self.length.setValue(USUAL_LENGTH // MINUTE)
        self.traffic = combo_box("", ((worded(each.text), each.value) for each in Traffic))
        self.traffic.setCurrentIndex(self.traffic.findData(Traffic.NORMAL.value))
        self.faults = combo_box("", ((worded(each.text), each.value) for each in Faults))
        self.seed = QSpinBox(maximum=_MOST_SEED, value=randrange(_PROPOSED_SEEDS))
        self.name = TraineeField(catalogue.trainee, self._read_results())
        figures = self.tr("Result"), self.tr("Worked"), self.tr("On time"), self.tr("Incidents")
        self.past = TextTable(self.tr("Past shifts"), (self.tr("When"), *figures))
        self._lay_out()
        self.start.setEnabled(bool(self._files))
        self.start.clicked.connect(self._choose)
        self.name.editTextChanged.connect(self._show_past)
        self._show_past()

    def _lay_out(self) -> None:
        fields: dict[str, QWidget] = {
            self.tr("Length"): self.length,
            self.tr("Traffic"): self.traffic,
            self.tr("Faults"): self.faults,
            self.tr("Seed"): self.seed,
            self.tr("Trainee"): self.name,
        }
        form = QFormLayout(verticalSpacing=8, horizontalSpacing=12)
        form.addRow(self.tr("Station"), self.station)
        form.addRow(self.tr("Begins"), row(self.now, self.begins, grow=1))
        for name, field in fields.items():
            field.setAccessibleName(name)
            form.addRow(name, field)
        about = self.tr("The same seed and start give the same delays and faults again.")
        setting = column(form, label(about, "dim", wrap=True), QWidget(), grow=2, gap=8)
        past = column(label(self.tr("Past shifts"), "strong"), self.past, grow=1, gap=6)
        body = row(setting, past, grow=1, gap=16)
        fill(self, column(body, self._foot(), grow=0, gap=10), 12, 12)
        self.resize(*SIZE)

    def _show_past(self) -> None:
        second_try = mode_text(exam=False, second_try=True)
        rows = [
            (
                date_text(each.finished),
                verdict_text(result) + f" ({second_try})" * result.second_try,
                duration_text(result.ended),
                punctuality_text(summary),
                str(len(result.incidents)),
            )
            for each in self.name.own_results()
            if (summary := (result := each.assessment).shift) is not None
        ]
        self.past.show_rows([(n, cells, None) for n, cells in enumerate(rows)])

    def _choose(self) -> None:
        catalogue, is_now = self._catalogue, self.now.isChecked()
        catalogue.chosen = self._files[self.station.currentData()]
        catalogue.trainee = self.name.take()
        catalogue.shift = Shift(
            start=time_of_day_now() if is_now else self.begins.time().msecsSinceStartOfDay(),
            length=self.length.value() * MINUTE,
            traffic=Traffic(self.traffic.currentData()),
            faults=Faults(self.faults.currentData()),
            seed=self.seed.value(),
            opening=is_now,
        )
        self.accept()
