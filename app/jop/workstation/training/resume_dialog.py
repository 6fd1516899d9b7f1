"""The list of saved shifts and exercises, to resume or to delete one."""

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from jop.workstation import theme
from jop.workstation.training.catalogue import ExerciseCatalogue, SavedEntry
from jop.workstation.training.choosing import ChoiceDialog
from jop.workstation.training.question import ask
from jop.workstation.training.wording import date_text, mode_text
from jop.workstation.waiting import waited_for
from jop.workstation.widgets import TextTable, column, fill, label, push_button
from jop.workstation.wording import duration_text

SIZE = 1040, 400


class ResumeDialog(ChoiceDialog):
    def __init__(
        self, catalogue: ExerciseCatalogue, language: str, parent: QWidget | None = None
    ) -> None:
        super().__init__(catalogue, parent)
        self._language = language
        self.setWindowTitle(self.tr("Saved shifts and exercises – JOP"))
        self.start.setText(self.tr("Resume"))
        what = self.tr("Saved"), self.tr("Shift or exercise"), self.tr("Station")
        headings = *what, self.tr("Trainee"), self.tr("Worked")
        self.table = TextTable(self.tr("Saved shifts and exercises"), headings, grow=1)
        self.problem = label(tone="notable", wrap=True)
        self.delete = push_button(self.tr("Delete…"), self._ask_to_delete)
        parts = self.table, self.problem, self._foot(self.delete)
        fill(self, column(*parts, grow=0, gap=10), 12, 12)
        self.resize(*SIZE)
        self._saves: list[SavedEntry] = []
        self.start.clicked.connect(self._choose)
        self.table.doubleClicked.connect(self._choose)
        self.table.itemSelectionChanged.connect(self._show_chosen)
        self._show_list()
        self.table.setFocus()

    @property
    def _chosen(self) -> SavedEntry | None:
        return None if self.table.chosen is None else self._saves[self.table.chosen]

    def _show_list(self) -> None:
        self.table.clearSelection()
        self._saves = waited_for(self._catalogue.saves)
        self.table.show_rows([(str(each.file), *self._row(each)) for each in self._saves])
        self.table.selectRow(0)
        self._show_chosen()

    def _row(self, saved: SavedEntry) -> tuple[tuple[str, ...], QColor | None]:
        if (head := saved.head) is None:
            return ("", saved.file.name, "", "", self.tr("cannot be used")), QColor(theme.RED)
        card, title = head.card, head.card.title.of(self._language)
        title += f" ({mode_text(exam=True)})" if head.exam else ""
        worked = self.tr("{time} of {whole}").format(
            time=duration_text(head.now), whole=duration_text(card.duration)
        )
        return (date_text(head.saved), title, card.station, head.trainee, worked), None

    def _show_chosen(self) -> None:
        saved = self._chosen
        self.start.setEnabled(bool(saved and saved.head))
        self.delete.setEnabled(saved is not None)
        nothing = "" if self._saves else self.tr("Nothing has been saved yet.")
        self.problem.setText(saved.error if saved else nothing)

    def _ask_to_delete(self) -> None:
        if saved := self._chosen:
            question = self.tr("Delete {file}? It cannot be resumed afterwards.")
            text = question.format(file=saved.file.name)
            ask(self, text, self.tr("Delete"), lambda: self._delete(saved))

    def _delete(self, saved: SavedEntry) -> None:
        try:
            saved.file.unlink(missing_ok=True)
        except OSError as error:
            text = self.tr("{file} cannot be deleted: {cause}")
            self.problem.setText(text.format(file=saved.file, cause=error.strerror))
        else:
            self._show_list()

    def _choose(self) -> None:
        if (saved := self._chosen) and saved.head:
            catalogue = self._catalogue
            catalogue.chosen, catalogue.resumes = saved.file, True
            self.accept()
