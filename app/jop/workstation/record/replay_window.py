"""The window of `jop replay`, and of a look back from a live desk."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QScrollArea, QWidget

from jop.journal.reader import JournalReader
from jop.workstation.record.debrief import Debrief
from jop.workstation.record.journal_window import JournalWindow
from jop.workstation.record.reading import read_history
from jop.workstation.record.saving import ScriptButtons
from jop.workstation.record.stretch import Scribe
from jop.workstation.widgets import (
    SCROLL_BARS,
    button,
    column,
    fill,
    label,
    present,
    set_tone,
    shrink_to_screen,
)

FIRST_SIZE = 1500, 900


class ReplayWindow(QWidget):
    def __init__(
        self, debrief: Debrief, scribe: Scribe | None, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.debrief = debrief
        self.setWindowTitle(self.tr("REPLAY – {name}").format(name=debrief.feed.name))
        self.report = label(wrap=True)
        self.report.hide()
        self.saving = ScriptButtons(debrief, scribe) if scribe else None
        if self.saving:
            self.saving.reported.connect(self._report)
            debrief.tools.addWidget(self.saving)
        # On a small screen, a documented command's pane leaves no room for both charts.
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setAccessibleName(self.windowTitle())
        scroll.setWidget(debrief)
        fill(self, column(scroll, self.report, grow=0))
        QShortcut(QKeySequence.StandardKey.Close, self).activated.connect(self.close)
        self.size_to(QSize(*FIRST_SIZE))
        debrief.setFocus()

    def size_to(self, size: QSize) -> None:
        """Larger if it would have to scroll, as far as the screen allows."""
        self.ensurePolished()
        self.resize(size.expandedTo(self.debrief.minimumSizeHint() + SCROLL_BARS))
        shrink_to_screen(self)

    def offer_journal(self, reader: JournalReader) -> None:
        """Adds the table of its entries and, if it was rewound, the choice of an attempt."""
        self._reader = reader
        self.journal = JournalWindow(self.debrief.feed, self)
        opener = button(self.tr("Journal"))
        opener.clicked.connect(lambda: present(self.journal))
        self.debrief.tools.addWidget(opener)
        if rewinds := self.debrief.history.rewinds:
            self.attempts = QComboBox()
            self.attempts.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            self.attempts.setAccessibleName(self.tr("Attempt"))
            ends = [*(number - 1 for number in rewinds), None]
            for count, through in enumerate(ends, 1):
                name = self.tr("Attempt {count} of {all}").format(count=count, all=len(ends))
                self.attempts.addItem(name, through)
            self.attempts.setCurrentIndex(len(rewinds))
            self.attempts.currentIndexChanged.connect(self._show_attempt)
            self.debrief.tools.insertWidget(2, self.attempts)

    def _show_attempt(self) -> None:
        through = self.attempts.currentData()
        self.debrief.show_history(read_history(self._reader, through))
        self.debrief.show_whole()
        if self.saving:
            self.saving.through = through

    def _report(self, text: str, saved: bool) -> None:
        self.report.setText(text)
        set_tone(self.report, "done" if saved else "refused")
        self.report.show()
