"""The STAV? window. It stays live while it is open, and the diagram stays workable."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QLabel, QScrollArea, QWidget

from jop.workstation.feed import Feed
from jop.workstation.status.fact import Fact
from jop.workstation.status.facts import facts_of
from jop.workstation.widgets import button, column, fill, label, present, row, set_tone
from jop.workstation.wording import heading

WIDTH = 720
MAX_HEIGHT = 600


class StatusWindow(QDialog):
    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed = feed
        self._element = ""
        self._lines: list[tuple[QLabel, QLabel]] = []
        self.header = label(tone="header")
        self._sheet = QWidget()
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(18)
        self._grid.setColumnStretch(1, 1)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        fill(self._sheet, self._grid, 12, 10)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setWidget(self._sheet)
        scroll.setAccessibleName(self.tr("State of the element"))
        self.close_button = button(self.tr("Close (Esc)"))
        self.close_button.clicked.connect(self.close)
        foot = row(QWidget(), self.close_button, grow=0)
        foot.setContentsMargins(10, 6, 10, 8)
        fill(self, column(self.header, scroll, foot, grow=1))
        self.setMinimumSize(WIDTH // 2, 120)
        feed.ticked.connect(self._refresh)
        feed.standing_changed.connect(self._refresh)

    def open_on(self, element: str) -> None:
        self._element = element
        self.header.setText(heading(self._feed, element))
        self.setWindowTitle(f"STAV? {self.header.text()} – {self._feed.name}")
        self._show(facts_of(self._feed, element))
        self.resize(WIDTH, min(MAX_HEIGHT, self._grid.totalHeightForWidth(WIDTH - 30) + 100))
        present(self)

    def lines(self) -> dict[str, str]:
        """The texts on show, by their facts' fields."""
        return {text.objectName(): text.text() for _, text in self._lines if not text.isHidden()}

    def _refresh(self) -> None:
        if self.isVisible():
            self._show(facts_of(self._feed, self._element))

    def _show(self, facts: list[Fact]) -> None:
        while len(self._lines) < len(facts):
            self._add_line()
        for (caption, text), fact in zip(self._lines, facts, strict=False):
            caption.setText(fact.caption)
            text.setText(fact.text)
            text.setObjectName(fact.field)
            set_tone(text, "notable" if fact.notable else "")
        for index, line in enumerate(self._lines):
            for widget in line:
                widget.setVisible(index < len(facts))

    def _add_line(self) -> None:
        line = label(tone="dim"), label(wrap=True)
        for place, widget in enumerate(line):
            widget.setAlignment(Qt.AlignmentFlag.AlignTop)
            self._grid.addWidget(widget, len(self._lines), place)
        self._lines.append(line)
