"""The form that asks for a train's number: of a written order, or for the diagram."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from jop.protocol.actions import MAX_NOTE, MAX_NUMBER
from jop.protocol.commands import COMMANDS, Takes
from jop.workstation import theme
from jop.workstation.interaction.modes import KEYS, Gesture
from jop.workstation.interaction.popups import Anchor, Popup
from jop.workstation.widgets import column, fill, label, push_button, row

_WIDTH = 420
_MOST_TYPED = 2 * MAX_NUMBER
"""A number that is too long is left to be refused: cut short, it would be another train's."""
_SHEET = f"""
QLabel {{ color: {theme.MENU_TEXT}; }}
QComboBox {{ background: {theme.WHITE}; color: {theme.MENU_TEXT}; min-height: 22px; }}
QAbstractItemView {{ background: {theme.WHITE}; color: {theme.MENU_TEXT}; }}
"""


class TrainForm(Popup):
    """Asks for a train's number, and for an order V any other text."""

    written = Signal(str)
    """The order's text: the number, and after a space the rest."""

    def __init__(self, ground: QWidget) -> None:
        self._body = QWidget()
        super().__init__(ground, self._body, _WIDTH)
        self.number = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self._typed = QLineEdit(maxLength=_MOST_TYPED)
        self.number.setLineEdit(self._typed)
        # Completion would turn a short number into a longer one that is known.
        self.number.setCompleter(None)  # type: ignore[arg-type]
        self.other = QLineEdit(maxLength=MAX_NOTE)
        self.submit = push_button("", self._submit)
        self._fields = QFormLayout(verticalSpacing=4)
        for name, field in ((self.tr("Train"), self.number), (self.tr("Other text"), self.other)):
            field.setAccessibleName(name)
            self._fields.addRow(label(name), field)
        cancel = push_button(self.tr("Cancel"), self.cancelled.emit)
        buttons = row(QWidget(), cancel, self.submit, grow=0)
        fill(self._body, column(self._fields, buttons, gap=6), 8, 6)
        self._body.setStyleSheet(_SHEET)
        self.number.editTextChanged.connect(self._fit_to_number)

    def open(
        self, command: str, header: str, proposed: str, known: Sequence[str], anchor: Anchor
    ) -> None:
        is_order = COMMANDS[command].documented
        self.header.setText(header)
        self.submit.setText(self.tr("Write the order") if is_order else self.tr("Enter the number"))
        self.help.setText(
            self.tr("The list of conditions follows, for you to confirm.")
            if is_order
            else self.tr("A number that is elsewhere on the diagram moves here.")
        )
        self.other.clear()
        self._fields.setRowVisible(self.other, COMMANDS[command].takes is Takes.TRAIN_AND_TEXT)
        self.number.clear()
        self.number.addItems(known)
        self.number.setCurrentIndex(self.number.findText(proposed))
        self._fit_to_number()
        self.ensurePolished()
        self._show_beside(anchor, self._body.sizeHint().height())
        self.number.setFocus()
        self._typed.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Submits on Enter and cancels on Esc. It swallows other keys, or the diagram would act."""
        gesture = None if event.isAutoRepeat() else KEYS.get(event.key())
        if gesture is Gesture.PICK:
            self._submit()
        elif gesture is Gesture.CANCEL:
            self.cancelled.emit()

    def focusNextPrevChild(self, _forward: bool) -> bool:
        """Keeps Tab among the form's fields."""
        is_next = self.other.isVisible() and not self.other.hasFocus()
        (self.other if is_next else self.number).setFocus(Qt.FocusReason.TabFocusReason)
        return True

    def _fit_to_number(self) -> None:
        number = self.number.currentText().strip()
        self.submit.setEnabled(bool(number))
        self.other.setMaxLength(MAX_NOTE - len(number) - 1)

    def _submit(self) -> None:
        if number := self.number.currentText().strip():
            self.written.emit(f"{number} {self.other.text().strip()}".strip())
