"""Follows a station's exercise or shift, and shows what belongs to each of its stages."""

import sys
from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from jop.protocol.training import Assessment, Attempt
from jop.workstation.layout.shelf import Area, Claim, StationDock
from jop.workstation.panes.station_view import StationView
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow

if TYPE_CHECKING:
    from jop.workstation.training.handover import Handover
    from jop.workstation.training.panes import GuidePane
    from jop.workstation.training.result import ResultWindow

_HEAVY = "numpy", "pyqtgraph", "jop.workstation.training.result"
_BREATH_MS = 300

GUIDE = Claim(Area.BESIDE, rank=0, least=160, weight=5)
HANDOVER = Claim(Area.BESIDE, rank=2, least=120, most=1, keeps_shelf=False)


class AttemptWatcher(QObject):
    """Shows an exercise's guide or a shift's handover, and then the result."""

    def __init__(
        self,
        window: MainWindow,
        view: StationView,
        next_steps: Callable[[Attempt], dict[str, Callable[[], None]]],
    ) -> None:
        """`next_steps` gives the buttons that lead on from a result."""
        super().__init__(window)
        self._window, self._view, self._feed, self._next_steps = window, view, view.feed, next_steps
        self.guide: GuidePane | None = None
        self.handover: Handover | None = None
        self.result: ResultWindow | None = None
        self._known: Assessment | None = self._feed.attempt.result if self._feed.attempt else None
        self._is_taken_over = bool(self._feed.attempt and self._feed.attempt.begun)
        """Whether the shift was under way before this window, as after a change of language."""
        self._feed.training_changed.connect(self._follow)
        window.retiring.connect(self._drop_result)
        self._follow()

    def show_result(self) -> None:
        from jop.workstation.training.result import ResultWindow

        if (attempt := self._feed.attempt) and attempt.result:
            made = self.result or ResultWindow(
                self._window, self._feed, attempt, self._next_steps(attempt)
            )
            self.result = made
            present(made)

    def show_handover(self) -> None:
        from jop.workstation.training.handover import Handover

        if self.handover is None:
            self.handover = Handover(self._view)
            self._dock("handover", self.tr("Handover"), HANDOVER).put(self._view, self.handover)
        self.handover.open()

    def _follow(self) -> None:
        attempt = self._feed.attempt
        is_shift = attempt is not None and attempt.card.shift
        if attempt and not (is_shift or self.guide):
            self._preload(*_HEAVY)
        if is_shift and not (self.handover or self._is_taken_over):
            self.show_handover()
        elif attempt and not is_shift and self.guide is None:
            self._add_guide()
        if self.guide:
            self.guide.setVisible(attempt is not None and not is_shift)
        if (result := attempt.result if attempt else None) != self._known:
            self._known = result
            self._drop_result()
            if attempt and is_shift and not (result or attempt.begun):
                self.show_handover()
            # A class's results do not spring up at the instructor, who has their table.
            if result and (self._feed.in_control or len(self._window.views) == 1):
                # A shift lasts for hours, and does not keep those modules in memory meanwhile.
                missing = [name for name in _HEAVY if is_shift and name not in sys.modules]
                self._preload(*missing, then=self.show_result)

    def _add_guide(self) -> None:
        from jop.workstation.training.panes import GuidePane

        self.guide = GuidePane(self._view, self._window.language)
        self.guide.result_asked.connect(self.show_result)
        self._dock("guide", self.tr("Exercise"), GUIDE).put(self._view, self.guide)

    def _dock(self, name: str, title: str, claim: Claim) -> StationDock:
        """The window's dock of that name, which the first station that needs it makes."""
        workspace = self._window.workspace
        if not isinstance(dock := workspace.docks.get(name), StationDock):
            workspace.add(dock := StationDock(name, title, "", claim))
        return dock

    def _preload(self, *modules: str, then: Callable[[], None] = lambda: None) -> None:
        """Imports the result window's heavy modules one at a time, with pauses.

        Imported together when the exercise ends, they would hold the desk up until it lost its
        link.
        """

        def load() -> None:
            import_module(modules[0])
            self._preload(*modules[1:], then=then)

        if modules:
            QTimer.singleShot(_BREATH_MS, self, load)
        else:
            then()

    def _drop_result(self) -> None:
        if self.result:
            self.result.close()
            self.result.deleteLater()
            self.result = None
