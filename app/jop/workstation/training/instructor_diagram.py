"""The diagram in the instructor's window: the present, to pick elements on, or a past moment."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from jop.journal.history import History
from jop.protocol.terms import STATION, Millis
from jop.workstation.diagram.view import DiagramView
from jop.workstation.feed import Feed
from jop.workstation.interaction.modes import ARROWS
from jop.workstation.widgets import Blinker, column, fill, label, set_tone
from jop.workstation.wording import time_of_day

_PICKING_KEYS = Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space


class InstructorDiagram(QWidget):
    """Frames what has failed. It gives no command."""

    picked = Signal(str)

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        assert feed.diagram is not None
        self._feed, self._is_past = feed, False
        self.view, self.banner = DiagramView(), label()
        self.banner.setFixedHeight(22)
        self.banner.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.view.set_diagram(feed.diagram)
        self._blinker = Blinker(self)
        fill(self, column(self.banner, self.view, grow=1))
        self._blinker.blinked.connect(self.view.set_blink)
        self.view.clicked.connect(self._pick)
        self.view.office_clicked.connect(lambda: self._pick(STATION))
        for signal in (feed.changed, feed.training_changed, feed.link_or_control_changed):
            signal.connect(self._follow)
        self.show_present()

    def show_present(self) -> None:
        self._is_past = False
        self.banner.setText(self.tr("Click an element for its faults. What has failed is framed."))
        set_tone(self.banner, "dim")
        self._follow()

    def show_past(self, history: History, time: Millis) -> None:
        self._is_past = True
        is_known = bool(history.entries) and time >= history.start // 1000 * 1000
        text = self.tr("PREVIEW of {time}") if is_known else self.tr("No preview of {time}")
        self.banner.setText(text.format(time=time_of_day(self._feed, time)))
        set_tone(self.banner, "notice")
        self.view.set_marked(frozenset())
        self.view.set_live(is_known)
        if is_known:
            self.view.set_states(history.states_at(max(time, history.start)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ARROWS:
            self.view.move_cursor(*ARROWS[event.key()])
        elif event.key() in _PICKING_KEYS:
            self._pick(self.view.cursor_element() or "")
        else:
            super().keyPressEvent(event)

    def showEvent(self, _event: QShowEvent) -> None:
        self._blinker.start()
        self._follow()

    def hideEvent(self, _event: QHideEvent) -> None:
        self._blinker.stop()

    def _pick(self, element: str) -> None:
        if element:
            self.picked.emit(element)

    def _follow(self) -> None:
        feed = self._feed
        if self._is_past or not self.isVisible() or feed.backstage is None:
            return
        self.view.set_live(feed.live)
        self.view.set_states(feed.states)
        failed = {element for element, _ in feed.backstage.faults}.union(feed.backstage.occupied)
        self.view.set_marked(frozenset(failed))
