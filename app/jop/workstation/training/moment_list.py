"""A list whose items each stand for a moment of a replay."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QStyledItemDelegate, QStyleOptionViewItem

from jop.protocol.terms import Millis


class _Roomy(QStyledItemDelegate):
    """Qt rounds the height of wrapped text down, and would then leave its last line out."""

    def sizeHint(
        self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        return super().sizeHint(option, index) + QSize(0, 6)


class MomentList(QListWidget):
    chosen = Signal(object)
    """The moment of the item that has been clicked, or reached by a key."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._moments: list[Millis] = []
        self.setAccessibleName(name)
        self.setWordWrap(True)
        self.setItemDelegate(_Roomy(self))
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setMinimumHeight(48)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.currentRowChanged.connect(self._choose)
        self.clicked.connect(self._choose)

    def add(self, at: Millis, text: str) -> None:
        self._moments.append(at)
        self.addItem(text)

    def _choose(self) -> None:
        if self.currentRow() >= 0:
            self.chosen.emit(self._moments[self.currentRow()])
