"""What the dialogs that choose an exercise, a shift or a saved run have in common."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox, QDialog, QLayout, QPushButton, QWidget

from jop.errors import InputError
from jop.link.keys import own_name
from jop.protocol.training import OWN_USER, PastResult
from jop.text import fold
from jop.workstation.language import tr
from jop.workstation.training.catalogue import ExerciseCatalogue
from jop.workstation.training.remembered_name import MAX_NAME, remember_name, remembered_name
from jop.workstation.widgets import label, push_button, row


class ChoiceDialog(QDialog):
    """A dialog that writes a choice into the catalogue, and is then accepted."""

    def __init__(self, catalogue: ExerciseCatalogue, parent: QWidget | None) -> None:
        super().__init__(parent)
        self._catalogue = catalogue
        self.remark = label(tone="dim", wrap=True)
        while isinstance(parent, QDialog):
            parent = parent.parentWidget()
        if parent:
            self.remark.setText(tr("Starting closes the station that is open now."))
        self.start = QPushButton(tr("Start"), default=True)

    def _foot(self, *buttons: QWidget) -> QLayout:
        close = push_button(self.tr("Close"), self.reject)
        return row(self.remark, *buttons, close, self.start, grow=0)

    def _read_results(self) -> list[PastResult]:
        """Everybody's past results, the latest first."""
        try:
            return self._catalogue.results()[::-1]
        except InputError as error:
            self.remark.setText(str(error))
            return []


class TraineeField(QComboBox):
    """The trainee's name: a new one, or one that has results. Empty is the machine's own user."""

    def __init__(self, current: str, results: Iterable[PastResult]) -> None:
        super().__init__(editable=True)
        self._results = list(results)
        self.setAccessibleName(self.tr("Trainee"))
        self.setMinimumWidth(190)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        # Completion would turn a new name into a longer one that is known.
        self.setCompleter(None)  # type: ignore[arg-type]
        known = (each.trainee for each in self._results if each.trainee != own_name())
        name = current or remembered_name()
        self.addItems(list(dict.fromkeys(filter(None, [name, *known]))))
        self.setCurrentIndex(0 if name else -1)
        self.setToolTip(self.tr("Your name, for the results"))
        if line := self.lineEdit():
            line.setMaxLength(MAX_NAME)
            line.setPlaceholderText(own_name().removesuffix(OWN_USER))

    @property
    def trainee(self) -> str:
        return self.currentText().strip()

    def take(self) -> str:
        """The name, which is remembered for the next time."""
        remember_name(self.trainee)
        return self.trainee

    def own_results(self) -> list[PastResult]:
        name = fold(self.trainee or own_name())
        return [each for each in self._results if fold(each.trainee) == name]
