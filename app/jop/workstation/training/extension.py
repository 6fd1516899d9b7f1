"""Adds training to the desk. Its windows are imported when they are first asked for."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from jop.protocol.training import OWN_USER, Attempt
from jop.workstation.feed import Feed
from jop.workstation.layout.shelf import Area, Claim, Dock
from jop.workstation.training.catalogue import ExerciseCatalogue
from jop.workstation.training.rewind_notice import RewindNotice
from jop.workstation.training.shift_menu import ShiftMenu
from jop.workstation.training.watcher import AttemptWatcher
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.workstation.training.choosing import ChoiceDialog
    from jop.workstation.training.class_table import ClassTable
    from jop.workstation.training.instructor_window import InstructorWindow

CLASS = Claim(Area.BELOW, rank=3, least=105, weight=4, gives_way=True, keeps_shelf=False)


class TrainingExtension(QObject):
    """Adds the instructor's desk, the class's table, shifts and exercises to a main window."""

    def __init__(self, window: MainWindow, catalogue: ExerciseCatalogue | None) -> None:
        super().__init__(window)
        self._window, self._catalogue = window, catalogue
        self.chooser: ChoiceDialog | None = None
        self.class_table: ClassTable | None = None
        self.instructors: dict[Feed, InstructorWindow] = {}
        self.watchers = {
            f: AttemptWatcher(window, view, self._next_steps) for f, view in window.views.items()
        }
        window.menus[Menu.SIMULATION].addSeparator()
        text = self.tr("Instructor's desk…")
        self.instruct = window.add_action(Menu.SIMULATION, text, self.open_instructor, "Ctrl+I")
        window.menus[Menu.SIMULATION].addSeparator()
        if self._catalogue:
            add = partial(window.add_action, Menu.SIMULATION)
            add(self.tr("New shift…"), self.open_new_shift, "Ctrl+N")
            add(self.tr("Exercises…"), self.open_chooser, "Ctrl+E")
            add(self.tr("Resume…"), self.open_saves, "Ctrl+O")
        self.shift_menu = ShiftMenu(window, self.watchers)
        for feed, view in window.views.items():
            RewindNotice(view)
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

        self._open(
            ExerciseChooser(self._for_present_trainee(), self._window.language, self._window)
        )

    def open_new_shift(self) -> None:
        from jop.workstation.training.shift_dialog import ShiftDialog

        self._open(ShiftDialog(self._for_present_trainee(), self._window))

    def open_saves(self) -> None:
        from jop.workstation.training.resume_dialog import ResumeDialog

        assert self._catalogue is not None
        self._open(ResumeDialog(self._catalogue, self._window.language, self._window))

    def _for_present_trainee(self) -> ExerciseCatalogue:
        """The catalogue, with the name of the open run's trainee, which may be from a save."""
        assert self._catalogue is not None
        attempt = self._window.current.feed.attempt
        if attempt and attempt.trainee and not attempt.trainee.endswith(OWN_USER):
            self._catalogue.trainee = attempt.trainee
        return self._catalogue

    def _open(self, chooser: "ChoiceDialog") -> None:
        if self.chooser:
            self.chooser.deleteLater()
        self.chooser = chooser
        chooser.accepted.connect(self._leave)
        present(chooser)

    def _next_steps(self, attempt: Attempt) -> dict[str, Callable[[], None]]:
        if self._catalogue is None:
            return {}
        exercises = {self.tr("Exercises…"): self.open_chooser}
        if attempt.card.shift:
            return {self.tr("New shift…"): self.open_new_shift, **exercises}
        again = {self.tr("Try again"): self._try_again} if self._catalogue.current else {}
        onward = {self.tr("Next exercise"): partial(self._go_on, attempt)}
        is_passed = attempt.result and attempt.result.passed
        return (onward | again if is_passed else again | onward) | exercises

    def _go_on(self, attempt: Attempt) -> None:
        """Starts the next exercise in the same mode. After the last one it opens the list."""
        assert self._catalogue is not None
        if following := self._catalogue.following(attempt.card.name):
            self._catalogue.chosen = following.file
            self._catalogue.exam = attempt.exam or attempt.exam_result is not None
            self._leave()
        else:
            self.open_chooser()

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
        feeds = list(self._window.views)
        self.instruct.setEnabled(any(feed.backstage for feed in feeds))
        if self.class_table is None and len(feeds) > 1 and any(feed.attempt for feed in feeds):
            self._add_class_table(feeds)
        for feed, instructor in list(self.instructors.items()):
            if feed.backstage is None or feed.diagram != instructor.diagram:
                self.instructors.pop(feed).deleteLater()

    def _add_class_table(self, feeds: list[Feed]) -> None:
        from jop.workstation.training.class_table import ClassTable

        window = self._window
        self.class_table = ClassTable(feeds, window.language)
        self.class_table.asked.connect(lambda feed: window.tabs.bring_up(window.views[feed]))
        dock = Dock("class", self.tr("Class"), self.class_table, CLASS)
        window.add_optional_dock(dock, "Ctrl+K", at_first=True)

    def _close(self) -> None:
        for each in filter(None, [self.chooser, *self.instructors.values()]):
            each.hide()
