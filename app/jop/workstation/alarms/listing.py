"""The alarm list on the screen."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from jop.protocol.terms import AlarmStatus
from jop.workstation import theme
from jop.workstation.alarms.board import Alarm, AlarmBoard
from jop.workstation.alarms.cells import Cells, cells_of, headings
from jop.workstation.widgets import button, column, fill, label, row, set_tone

HEIGHT = 104
WIDE_COLUMNS = ("text", "advice")


class AlarmList(QWidget):
    status_asked = Signal(object, str)
    """A feed, and the element whose STAV? is wanted."""

    def __init__(self, board: AlarmBoard) -> None:
        super().__init__()
        self._board = board
        self._alarms: list[Alarm] = []
        self._lit = True
        self.table = _Table()
        self.table.setAccessibleName(self.tr("Alarm list"))
        self.table.cellActivated.connect(self._ask_status)
        self.acknowledge_button = button(self.tr("Acknowledge (F5)"))
        self.acknowledge_button.clicked.connect(board.acknowledge)
        self.status_button = button("STAV?", self.tr("State of the alarm's element"))
        self.status_button.clicked.connect(lambda: self._ask_status(self.table.currentRow()))
        self.no_sound = label(self.tr("NO SOUND\nWatch this list"), "refused")
        self.no_sound.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.no_sound.hide()
        for each in (self.acknowledge_button, self.status_button):
            each.setFixedWidth(160)
        side = (self.acknowledge_button, self.status_button, QWidget(), self.no_sound)
        fill(self, row(self.table, column(*side, grow=2, gap=3), grow=0, gap=6), 6, 3)
        board.changed.connect(self._refresh)
        self._refresh()

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), HEIGHT)

    def rows(self) -> list[Cells]:
        """The texts on show."""
        return [
            Cells(*(item.text() for item in self.table.line(index)))
            for index in range(self.table.rowCount())
        ]

    def show_sound(self, available: bool | None) -> None:
        self.no_sound.setVisible(available is False)

    def set_blink(self, on: bool) -> None:
        self._lit = on
        for index, alarm in enumerate(self._alarms):
            if alarm.unseen:
                self._colour(index, alarm)

    def _refresh(self) -> None:
        self._alarms = self._board.alarms
        self.table.setRowCount(len(self._alarms))
        for index, alarm in enumerate(self._alarms):
            for place, text in enumerate(cells_of(alarm)):
                self.table.setItem(index, place, QTableWidgetItem(text))
            self._colour(index, alarm)
        self.table.resizeRowsToContents()
        unseen = any(alarm.unseen for alarm in self._alarms)
        if unseen:
            self.table.scrollToTop()
        set_tone(self.acknowledge_button, "urgent" if unseen else "")
        self.status_button.setEnabled(any(alarm.state for alarm in self._alarms))

    def _colour(self, index: int, alarm: Alarm) -> None:
        """The text stays readable in both halves of a blink."""
        ink, ground = theme.NO_LINK if alarm.stale else theme.YELLOW, theme.BLACK
        if alarm.unseen:
            over = alarm.status is AlarmStatus.RETURNED
            ink = theme.WHITE
            ground = (theme.DARK_GREEN if over else theme.DARK_RED) if self._lit else theme.BLACK
        for item in self.table.line(index):
            item.setForeground(QColor(ink))
            item.setBackground(QColor(ground))

    def _ask_status(self, index: int) -> None:
        """Of the alarm in that row or, failing that, of the next one that has an element."""
        for alarm in self._alarms[max(0, index) :] + self._alarms:
            if alarm.state:
                self.status_asked.emit(alarm.feed, alarm.state.element)
                return


class _Table(QTableWidget):
    def __init__(self) -> None:
        super().__init__(0, len(Cells._fields))
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setMinimumHeight(70)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(20)
        self.setHorizontalHeaderLabels(headings())
        header, resize = self.horizontalHeader(), QHeaderView.ResizeMode
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setAccessibleName(self.tr("Columns of the alarm list"))
        header.setSectionsClickable(False)
        header.setSectionResizeMode(resize.ResizeToContents)
        for name in WIDE_COLUMNS:
            header.setSectionResizeMode(Cells._fields.index(name), resize.Stretch)
        header.sectionResized.connect(self.resizeRowsToContents)

    def line(self, index: int) -> list[QTableWidgetItem]:
        return [item for place in range(self.columnCount()) if (item := self.item(index, place))]
