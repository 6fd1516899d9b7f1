"""Follows one station's exercise in the main window: its guide, then its result."""

from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QDockWidget, QWidget

from jop.protocol.actions import WrittenOrder
from jop.protocol.training import Assessment
from jop.workstation.operation.offers import Entry
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.guide import Guide
from jop.workstation.training.words import written_order_text
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow

if TYPE_CHECKING:
    from jop.workstation.training.result import ResultWindow

_HEAVY = "numpy", "pyqtgraph", "jop.workstation.training.result"
_BREATH_MS = 300


class Course(QObject):
    def __init__(
        self,
        window: MainWindow,
        view: StationView,
        ways_on: Callable[[], dict[str, Callable[[], None]]],
    ) -> None:
        """`ways_on` gives the buttons that lead on from a result."""
        super().__init__(window)
        self._window, self._view, self._feed, self._ways_on = window, view, view.feed, ways_on
        self.guide: Guide | None = None
        self.result: ResultWindow | None = None
        self._dock: QDockWidget | None = None
        self._known: Assessment | None = self._feed.attempt.result if self._feed.attempt else None
        view.controller.extras.append(self._written_orders)
        self._feed.briefed.connect(self._follow)
        window.retiring.connect(self._drop_result)
        self._follow()

    def show_result(self) -> None:
        from jop.workstation.training.result import ResultWindow

        if (attempt := self._feed.attempt) and attempt.result:
            made = self.result or ResultWindow(self._window, self._feed, attempt, self._ways_on())
            self.result = made
            present(made)

    def _follow(self) -> None:
        attempt = self._feed.attempt
        if attempt and self._dock is None:
            self._add_guide()
            self._preload(*_HEAVY)
        if self._dock:
            self._dock.setVisible(attempt is not None)
        if (result := attempt.result if attempt else None) != self._known:
            self._known = result
            self._drop_result()
            self.show_result()

    def _add_guide(self) -> None:
        """It cannot be closed, and no remembered layout can hide it."""
        self.guide = Guide(self._view, self._window.language)
        self.guide.result_asked.connect(self.show_result)
        self._dock = QDockWidget(self.tr("Exercise"), self._window)
        self._dock.setObjectName(f"exercise {self._feed.source}")
        self._dock.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self._dock.setTitleBarWidget(QWidget())
        self._dock.setWidget(self.guide)
        self._window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock)

    def _preload(self, *modules: str) -> None:
        """Loaded in one go at the end, the charts would hold the desk up until it lost its link."""

        def load() -> None:
            import_module(modules[0])
            self._preload(*modules[1:])

        if modules:
            QTimer.singleShot(_BREATH_MS, self, load)

    def _drop_result(self) -> None:
        if self.result:
            self.result.close()
            self.result.deleteLater()
            self.result = None

    def _written_orders(self, element: str) -> Iterator[Entry]:
        meaning = self.tr("Let the train pass the next signal at stop")
        for train in self._feed.trains.values():
            if train.section == element and self._feed.simulated and self._feed.commandable:
                give = partial(self._give_order, train.number)
                yield Entry(written_order_text(train.number), meaning, give)

    def _give_order(self, train: str) -> None:
        report = partial(self._view.message.report, written_order_text(train))
        self._feed.send(WrittenOrder(train), report)
