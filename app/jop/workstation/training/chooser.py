"""The list of exercises, with the briefing and the trainee's past results."""

import signal

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QRadioButton, QWidget

from jop.protocol.training import Card, PastResult
from jop.workstation import theme
from jop.workstation.language import choose_language, use_language
from jop.workstation.training.catalogue import CatalogueEntry, ExerciseCatalogue
from jop.workstation.training.choosing import ChoiceDialog, TraineeField
from jop.workstation.training.resume_dialog import ResumeDialog
from jop.workstation.training.shift_dialog import ShiftDialog
from jop.workstation.training.wording import date_text, mode_text, verdict_text
from jop.workstation.waiting import waited_for
from jop.workstation.widgets import (
    TextTable,
    column,
    fill,
    label,
    push_button,
    row,
    scroll_area,
    set_tone,
    shrink_to_screen,
)
from jop.workstation.wording import duration_text

SIZE = 1300, 620
GRADE, ROOM_FOR_GRADE = 1, 1100
"""The column that a narrower dialog does without, so that the titles can be read."""


class ExerciseChooser(ChoiceDialog):
    """The dialog that lists the exercises. It writes the choice into the catalogue."""

    def __init__(
        self, catalogue: ExerciseCatalogue, language: str, parent: QWidget | None = None
    ) -> None:
        super().__init__(catalogue, parent)
        self._language, self._listed = language, waited_for(catalogue.exercises)
        self.setWindowTitle(self.tr("Exercises – JOP"))
        headings = self.tr("Exercise"), self.tr("Grade"), self.tr("Station"), self.tr("Best result")
        self.table = TextTable(self.tr("Exercises"), headings, grow=0)
        self.title, self.facts = label(tone="title", wrap=True), label(tone="dim")
        self.briefing = label(wrap=True)
        columns = self.tr("When"), self.tr("Mode"), self.tr("Seed"), self.tr("Result")
        self.past = TextTable(self.tr("Past results"), columns)
        self.name = TraineeField(catalogue.trainee, self._read_results())
        self.guided = QRadioButton(self.tr("Guided: hints point at the next step"))
        self.exam = QRadioButton(self.tr("Exam: no help, no pause"))
        (self.exam if catalogue.exam else self.guided).setChecked(True)
        self.new_shift = push_button(self.tr("New shift…"), self._open_shift)
        self.resume = push_button(self.tr("Resume…"), self._open_saves)
        self.free = push_button("", lambda: self._choose(free=True))
        self._lay_out()
        self.start.clicked.connect(lambda: self._choose())
        self.table.doubleClicked.connect(lambda: self._choose())
        self.table.itemSelectionChanged.connect(self._show_exercise)
        self.name.editTextChanged.connect(self._show_list)
        self.exam.toggled.connect(self._show_exercise)
        self._show_list()
        self.table.selectRow(self._first_row())
        self.table.setFocus()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.table.setColumnHidden(GRADE, self.width() < ROOM_FOR_GRADE)

    def _lay_out(self) -> None:
        self.past.setFixedHeight(130)
        past = label(self.tr("Past results"), "strong")
        briefing = scroll_area(self.tr("Briefing"), self.briefing)
        about = column(self.title, self.facts, briefing, past, self.past, grow=2)
        about.setSpacing(6)
        body = row(self.table, about, gap=16)
        body.setStretch(0, 5)
        body.setStretch(1, 4)
        who = row(label(self.tr("Trainee")), self.name, self.guided, self.exam, QWidget(), grow=4)
        who.setSpacing(14)
        foot = self._foot(self.new_shift, self.resume, self.free)
        fill(self, column(who, body, foot, grow=1, gap=10), 12, 12)
        self.resize(*SIZE)

    def _results_of(self, card: Card | None) -> list[PastResult]:
        own = (each for each in self.name.own_results() if each.assessment.shift is None)
        return [each for each in own if card and each.assessment.exercise == card.name]

    def _open_shift(self) -> None:
        self._catalogue.trainee = self.name.trainee
        self._hand_on(ShiftDialog(self._catalogue, self))

    def _open_saves(self) -> None:
        self._hand_on(ResumeDialog(self._catalogue, self._language, self))

    def _hand_on(self, dialog: ChoiceDialog) -> None:
        """Opens another dialog, whose choice ends this one too."""
        dialog.accepted.connect(self.accept)
        dialog.finished.connect(dialog.deleteLater)
        shrink_to_screen(dialog)
        dialog.open()

    def _first_row(self) -> int:
        """The row of the first exercise that the trainee has yet to pass."""
        for index, each in enumerate(self._listed):
            if not any(past.assessment.passed for past in self._results_of(each.card)):
                return index
        return 0

    def _show_list(self) -> None:
        self.table.show_rows([(n, *self._row(each)) for n, each in enumerate(self._listed)])

    def _row(self, listed: CatalogueEntry) -> tuple[tuple[str, ...], QColor | None]:
        if (card := listed.card) is None:
            return (listed.file.stem, "", "", self.tr("cannot be used")), QColor(theme.RED)
        results = (each.assessment for each in self._results_of(card))
        best = max(results, key=lambda each: (each.passed, each.score), default=None)
        cells = card.title.of(self._language), self._grade(card), card.station
        colour = QColor(theme.GREEN) if best and best.passed else None
        return (*cells, verdict_text(best) if best else ""), colour

    def _grade(self, card: Card) -> str:
        return (self.tr("basic"), self.tr("intermediate"), self.tr("advanced"))[card.level - 1]

    def _show_exercise(self) -> None:
        listed = None if self.table.chosen is None else self._listed[self.table.chosen]
        card, language = listed.card if listed else None, self._language
        self.start.setEnabled(card is not None)
        self.free.setVisible(card is not None)
        if listed is None:
            return
        self.title.setText(card.title.of(language) if card else listed.file.stem)
        self.facts.clear()
        if card:
            facts, free = self.tr("{station} · up to {time}"), self.tr("Free running at {station}")
            self.facts.setText(
                facts.format(station=card.station, time=duration_text(card.duration))
            )
            self.free.setText(free.format(station=card.station.replace("&", "&&")))
        self.briefing.setText(card.briefing.of(language) if card else listed.error)
        if self.exam.isChecked() and listed.exam_card:
            self.title.setText(listed.exam_card.title.of(language))
            self.briefing.setText(
                self.tr(
                    "An exam tells only the situation, once it has opened. Its trains, tracks,"
                    " times and faults may differ each time."
                )
            )
        self.briefing.setAlignment(Qt.AlignmentFlag.AlignTop)
        set_tone(self.briefing, "" if card else "notable")
        self.past.show_rows(
            [(n, _past_cells(each), None) for n, each in enumerate(self._results_of(card))]
        )

    def _choose(self, *, free: bool = False) -> None:
        if self.table.chosen is not None and self.start.isEnabled():
            catalogue = self._catalogue
            catalogue.chosen, catalogue.free = self._listed[self.table.chosen].file, free
            catalogue.trainee, catalogue.exam = self.name.take(), self.exam.isChecked()
            self.accept()


def _past_cells(result: PastResult) -> tuple[str, ...]:
    assessment = result.assessment
    mode = mode_text(exam=not result.guided, second_try=assessment.second_try)
    seed = "" if assessment.seed is None else str(assessment.seed)
    return date_text(result.finished), mode, seed, verdict_text(assessment)


def choose(catalogue: ExerciseCatalogue) -> None:
    """Shows the list as the program's first window, and returns once it has closed."""
    language = choose_language(catalogue.language)
    use_language(language)
    # No Python code runs while the dialog waits, so Python's own handler would miss Ctrl+C.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    shrink_to_screen(chooser := ExerciseChooser(catalogue, language))
    chooser.exec()
