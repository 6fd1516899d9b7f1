"""Adds training to the desk. Its windows are imported when they are first asked for."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt

from jop.workstation.feed import Feed
from jop.workstation.training.course import Course
from jop.workstation.training.timetable import TimetablePane
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.workstation.training.chooser import Chooser
    from jop.workstation.training.instructor.window import InstructorWindow


def add_training(window: MainWindow) -> None:
    TrainingDesk(window)


class TrainingDesk(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self._school = next((feed.school for feed in window.views if feed.school), None)
        self.chooser: Chooser | None = None
        self.instructors: dict[Feed, InstructorWindow] = {}
        self.courses = {f: Course(window, view, self._ways_on) for f, view in window.views.items()}
        self.timetable = TimetablePane(window)
        area = Qt.DockWidgetArea.BottomDockWidgetArea
        self.dock = window.add_dock("timetable", self.tr("Timetable"), self.timetable, area)
        self.dock.toggleViewAction().setShortcut("F9")
        window.menus[Menu.SIMULATION].addSeparator()
        text = self.tr("Instructor's desk…")
        self.instruct = window.add_action(Menu.SIMULATION, text, self.open_instructor, "Ctrl+I")
        if self._school:
            window.add_action(Menu.SIMULATION, self.tr("Exercises…"), self.open_chooser, "Ctrl+E")
        for feed in window.views:
            feed.loaded.connect(self._reload)
        window.retiring.connect(self._close)
        self._reload()

    def open_instructor(self) -> None:
        from jop.workstation.training.instructor.window import InstructorWindow

        view = self._window.current
        if view.feed.backstage is None:
            view.message.remark(self.tr("Only an instructor can drive a simulated station."))
            return
        if view.feed not in self.instructors:
            self.instructors[view.feed] = InstructorWindow(view.feed, self._window)
        present(self.instructors[view.feed])

    def open_chooser(self) -> None:
        from jop.workstation.training.chooser import Chooser

        assert self._school is not None
        if self.chooser:
            self.chooser.deleteLater()
        self.chooser = Chooser(self._school, self._window.language, self._window)
        self.chooser.accepted.connect(self._leave)
        present(self.chooser)

    def _ways_on(self) -> dict[str, Callable[[], None]]:
        if self._school is None:
            return {}
        return {self.tr("Try again"): self._try_again, self.tr("Exercises…"): self.open_chooser}

    def _try_again(self) -> None:
        assert self._school is not None
        self._school.chosen = self._school.current
        self._leave()

    def _leave(self) -> None:
        assert self._school is not None
        self._school.language = self._window.language
        self._window.close()

    def _reload(self) -> None:
        """A backend may come back with another station, or with other rights for this desk."""
        self.instruct.setEnabled(any(feed.backstage for feed in self._window.views))
        for feed in self._window.views:
            trains = feed.training.trains if feed.training and feed.attempt else ()
            if any(train.departure is not None for train in trains):
                self.dock.show()  # An exercise that runs by the timetable cannot do without it.
        for feed, instructor in list(self.instructors.items()):
            if feed.backstage is None or feed.diagram != instructor.diagram:
                self.instructors.pop(feed).deleteLater()

    def _close(self) -> None:
        for each in filter(None, [self.chooser, *self.instructors.values()]):
            each.hide()
