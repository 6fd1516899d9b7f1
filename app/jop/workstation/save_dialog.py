"""Asks where a file is to be saved."""

from collections.abc import Callable

from PySide6.QtWidgets import QFileDialog, QWidget


def ask_where_to_save(
    parent: QWidget, title: str, kind: str, name: str, save: Callable[[str], object]
) -> None:
    """It does not block, so the link lives on. The ending of `name` is the default one."""
    dialog = QFileDialog(parent, title, filter=kind)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(name.rpartition(".")[2])
    dialog.selectFile(name)
    dialog.fileSelected.connect(save)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
