"""The question before something that cannot be taken back."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from jop.workstation.language import tr


def ask(parent: QWidget, question: str, yes: str, then: Callable[[], object]) -> None:
    """Calls `then` if the user presses `yes`. It does not block, so the link stays up."""
    box = QMessageBox(QMessageBox.Icon.Question, "JOP", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.addButton(yes, QMessageBox.ButtonRole.AcceptRole).clicked.connect(lambda: then())
    box.setDefaultButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.finished.connect(box.deleteLater)
    box.open()
