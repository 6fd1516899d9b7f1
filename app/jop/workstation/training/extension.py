"""Adds training to the desk. Its windows are imported when they are first asked for."""

from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QDockWidget, QWidget

from jop.protocol.actions import WrittenOrder
from jop.protocol.training import Assessment
from jop.workstation.feed import Feed
from jop.workstation.interaction.popups import MenuEntry
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.catalogue import ExerciseCatalogue
from jop.workstation.training.panes import GuidePane
from jop.workstation.training.wording import written_order_text
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.workstation.training.chooser import ExerciseChooser
    from jop.workstation.training.instructor_window import InstructorWindow
    from jop.workstation.training.result import ResultWindow

_HEAVY = "numpy", "pyqtgraph", "jop.workstation.training.result"
_BREATH_MS = 300


class TrainingExtension(QObject):
    """Adds the instructor's desk and the exercises to a main window."""

    def __init__(self, window: MainWindow, catalogue: ExerciseCatalogue | None) -> None:
        super().__init__(window)
        self._window, self._catalogue = window, catalogue
        self.chooser: ExerciseChooser | None = None
        self.instructors: dict[Feed, InstructorWindow] = {}
        self.watchers = {
            f: AttemptWatcher(window, view, self._next_steps) for f, view in window.views.items()
        }
        window.menus[Menu.SIMULATION].addSeparator()
        text = self.tr("Instructor's desk…")
        self.instruct = window.add_action(Menu.SIMULATION, text, self.open_instructor, "Ctrl+I")
        if self._catalogue:
            window.add_action(Menu.SIMULATION, self.tr("Exercises…"), self.open_chooser, "Ctrl+E")
        for feed in window.views:
            feed.loaded.connect(self._reload)
        window.retiring.connect(self._close)
        self._reload()

    def open_instructor(self) -> None:
        from jop.workstation.training.instructor_window import InstructorWindow

        view = self._window.current
        if view.feed.backstage is None:
            view.message.remark(self.tr("Only an instructor can drive a simulated station."))
            return
        if view.feed not in self.instructors:
            self.instructors[view.feed] = InstructorWindow(view.feed, self._window)
        present(self.instructors[view.feed])

    def open_chooser(self) -> None:
        from jop.workstation.training.chooser import ExerciseChooser

        assert self._catalogue is not None
        if self.chooser:
            self.chooser.deleteLater()
        self.chooser = ExerciseChooser(self._catalogue, self._window.language, self._window)
        self.chooser.accepted.connect(self._leave)
        present(self.chooser)

    def _next_steps(self) -> dict[str, Callable[[], None]]:
        if self._catalogue is None:
            return {}
        return {self.tr("Try again"): self._try_again, self.tr("Exercises…"): self.open_chooser}

    def _try_again(self) -> None:
        assert self._catalogue is not None
        self._catalogue.chosen = self._catalogue.current
        self._leave()

    def _leave(self) -> None:
        assert self._catalogue is not None
        self._catalogue.language = self._window.language
        self._window.close()

    def _reload(self) -> None:
        """Adapts to a new snapshot, which may bring another station or other rights."""
        self.instruct.setEnabled(any(feed.backstage for feed in self._window.views))
        for feed, instructor in list(self.instructors.items()):
            if feed.backstage is None or feed.diagram != instructor.diagram:
                self.instructors.pop(feed).deleteLater()

    def _close(self) -> None:
        for each in filter(None, [self.chooser, *self.instructors.values()]):
            each.hide()


class AttemptWatcher(QObject):
    """Follows one station's attempt at an exercise: shows its guide, and then its result.

    It also adds written orders to the menus of sections with a train.
    """

    def __init__(
        self,
        window: MainWindow,
        view: StationView,
        next_steps: Callable[[], dict[str, Callable[[], None]]],
    ) -> None:
        """`next_steps` gives the buttons that lead on from a result."""
        super().__init__(window)
        self._window, self._view, self._feed, self._next_steps = window, view, view.feed, next_steps
        self.guide: GuidePane | None = None
        self.result: ResultWindow | None = None
        self._dock: QDockWidget | None = None
        self._known: Assessment | None = self._feed.attempt.result if self._feed.attempt else None
        view.controller.menu_extras.append(self._written_orders)
        self._feed.training_changed.connect(self._follow)
        window.retiring.connect(self._drop_result)
        self._follow()

    def show_result(self) -> None:
        from jop.workstation.training.result import ResultWindow

        if (attempt := self._feed.attempt) and attempt.result:
            made = self.result or ResultWindow(
                self._window, self._feed, attempt, self._next_steps()
            )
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
        """Docks the guide, so that it cannot be closed and no remembered layout hides it."""
        self.guide = GuidePane(self._view, self._window.language)
        self.guide.result_asked.connect(self.show_result)
        self._dock = QDockWidget(self.tr("Exercise"), self._window)
        self._dock.setObjectName(f"exercise {self._feed.source}")
        self._dock.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self._dock.setTitleBarWidget(QWidget())
        self._dock.setWidget(self.guide)
        self._window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock)

    def _preload(self, *modules: str) -> None:
        """Imports the result window's heavy modules one at a time, with pauses.

        Imported together when the exercise ends, they would hold the desk up until it lost its
        link.
        """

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

    def _written_orders(self, element: str) -> Iterator[MenuEntry]:
        meaning = self.tr("Let the train pass the next signal at stop")
        for train in self._feed.trains.values():
            if train.section == element and self._feed.simulated and self._feed.commandable:
                give = partial(self._give_order, train.number)
                yield MenuEntry(written_order_text(train.number), meaning, give)

    def _give_order(self, train: str) -> None:
        report = partial(self._view.message.report, written_order_text(train))
        self._feed.send(WrittenOrder(train), report)
