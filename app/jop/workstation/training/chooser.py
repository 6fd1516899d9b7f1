"""The list of exercises, with the briefing and the trainee's past results."""

import signal

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox, QDialog, QPushButton, QRadioButton, QWidget

from jop.errors import InputError
from jop.link.keys import own_name
from jop.protocol.training import Card, PastResult
from jop.text import fold
from jop.workstation import theme
from jop.workstation.language import choose_language, use_language
from jop.workstation.training.catalogue import CatalogueEntry, ExerciseCatalogue
from jop.workstation.training.wording import mode_text, verdict_text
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

SIZE = 1240, 620
MAX_NAME = 60


class ExerciseChooser(QDialog):
    """The dialog that lists the exercises. It writes the choice into the catalogue."""

    def __init__(
        self, catalogue: ExerciseCatalogue, language: str, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self._catalogue, self._language, self._listed = catalogue, language, catalogue.exercises()
        self.setWindowTitle(self.tr("Exercises – JOP"))
        self.remark = label(tone="dim", wrap=True)
        if parent:
            self.remark.setText(self.tr("Starting closes the station that is open now."))
        self._results = self._read_results()
        headings = self.tr("Exercise"), self.tr("Grade"), self.tr("Station"), self.tr("Best result")
        self.table = TextTable(self.tr("Exercises"), headings, grow=0)
        self.title, self.facts = label(tone="title", wrap=True), label(tone="dim")
        self.briefing = label(wrap=True)
        columns = self.tr("When"), self.tr("Mode"), self.tr("Result")
        self.past = TextTable(self.tr("Past results"), columns)
        self.name = self._name_field()
        self.guided = QRadioButton(self.tr("Guided: hints point at the next step"))
        self.exam = QRadioButton(self.tr("Exam: no help, no pause"))
        (self.exam if catalogue.exam else self.guided).setChecked(True)
        self.start = QPushButton(self.tr("Start"), default=True)
        self.free = push_button("", lambda: self._choose(free=True))
        self._lay_out()
        self.start.clicked.connect(lambda: self._choose())
        self.table.doubleClicked.connect(lambda: self._choose())
        self.table.itemSelectionChanged.connect(self._show_exercise)
        self.name.editTextChanged.connect(self._show_list)
        self._show_list()
        self.table.selectRow(self._first_row())
        self.table.setFocus()

    def _lay_out(self) -> None:
        self.past.setFixedHeight(130)
        past = label(self.tr("Past results"), "strong")
        briefing = scroll_area(self.tr("Briefing"), self.briefing)
        about = column(self.title, self.facts, briefing, past, self.past, grow=2)
        about.setSpacing(6)
        body = row(self.table, about, gap=16)
        body.setStretch(0, 5)
        body.setStretch(1, 3)
        who = row(label(self.tr("Trainee")), self.name, self.guided, self.exam, QWidget(), grow=4)
        who.setSpacing(14)
        foot = row(
            self.remark, self.free, push_button(self.tr("Close"), self.reject), self.start, grow=0
        )
        fill(self, column(who, body, foot, grow=1, gap=10), 12, 12)
        self.resize(*SIZE)

    def _read_results(self) -> list[PastResult]:
        try:
            return self._catalogue.results()[::-1]
        except InputError as error:
            self.remark.setText(str(error))
            return []

    def _name_field(self) -> QComboBox:
        field = QComboBox(editable=True)
        field.setAccessibleName(self.tr("Trainee"))
        field.setMinimumWidth(240)
        field.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        # Completion would turn a new name into a longer one that is known.
        field.setCompleter(None)  # type: ignore[arg-type]
        names = [self._catalogue.trainee, *(each.trainee for each in self._results)]
        field.addItems(list(dict.fromkeys(filter(None, names))))
        if line := field.lineEdit():
            line.setMaxLength(MAX_NAME)
            line.setPlaceholderText(self.tr("Your name, for the results"))
        return field

    def _results_of(self, card: Card | None) -> list[PastResult]:
        name = fold(self.name.currentText().strip() or own_name())
        own = (each for each in self._results if fold(each.trainee) == name)
        return [each for each in own if card and each.assessment.exercise == card.name]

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
        self.briefing.setAlignment(Qt.AlignmentFlag.AlignTop)
        set_tone(self.briefing, "" if card else "notable")
        self.past.show_rows(
            [(n, _past_cells(each), None) for n, each in enumerate(self._results_of(card))]
        )

    def _choose(self, *, free: bool = False) -> None:
        if self.table.chosen is not None and self.start.isEnabled():
            catalogue = self._catalogue
            catalogue.chosen, catalogue.free = self._listed[self.table.chosen].file, free
            catalogue.trainee, catalogue.exam = (
                self.name.currentText().strip(),
                self.exam.isChecked(),
            )
            self.accept()


def _past_cells(result: PastResult) -> tuple[str, ...]:
    when = f"{result.finished.astimezone():%d.%m.%Y %H:%M}"
    return when, mode_text(exam=not result.guided), verdict_text(result.assessment)


def choose(catalogue: ExerciseCatalogue) -> None:
    """Shows the list as the program's first window, and returns once it has closed."""
    language = choose_language(catalogue.language)
    use_language(language)
    # No Python code runs while the dialog waits, so Python's own handler would miss Ctrl+C.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    shrink_to_screen(chooser := ExerciseChooser(catalogue, language))
    chooser.exec()
