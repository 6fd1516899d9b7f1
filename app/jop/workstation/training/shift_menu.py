"""The menu's items for the shift or the exercise in view, and a shift's time beside the menus."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QObject, Qt

from jop.protocol.actions import Answer, Conduct
from jop.protocol.messages import Save
from jop.protocol.terms import Result
from jop.protocol.training import Attempt
from jop.workstation.feed import Feed
from jop.workstation.panes.station_view import StationView
from jop.workstation.training.question import ask
from jop.workstation.training.watcher import AttemptWatcher
from jop.workstation.training.wording import hours_text, verdict_text
from jop.workstation.widgets import label
from jop.workstation.window import MainWindow, Menu
from jop.workstation.wording import remaining

STANDING_LETTERS = 54


class ShiftMenu(QObject):
    """Adds saving, the handover, and ending a shift to the Simulation menu."""

    def __init__(self, window: MainWindow, watchers: Mapping[Feed, AttemptWatcher]) -> None:
        super().__init__(window)
        self._window, self._watchers = window, watchers
        add = partial(window.add_action, Menu.SIMULATION)
        self.save = add(self.tr("Save"), self._save, "Ctrl+S")
        self.go_on = add(self.tr("Continue"), lambda: window.current.send(Conduct("begin")))
        self.handover = add(self.tr("Handover"), lambda: self._watcher.show_handover())
        self.end = add(self.tr("End the shift…"), self._ask_to_end)
        self.summary = add(self.tr("Summary of the shift…"), lambda: self._watcher.show_result())
        self.standing = label(tone="dim")
        self.standing.setAccessibleName(self.tr("Shift"))
        self.standing.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.standing.setContentsMargins(0, 0, 8, 0)
        # A fixed size spares the whole window a new layout every second.
        metrics = self.standing.fontMetrics()
        self.standing.setFixedSize(STANDING_LETTERS * metrics.averageCharWidth(), metrics.height())
        window.menuBar().setCornerWidget(self.standing)
        for feed in window.views:
            feed.ticked.connect(self._show)
            feed.link_or_control_changed.connect(self._show)
        window.menus[Menu.SIMULATION].aboutToShow.connect(self._show)
        self._show()

    @property
    def _watcher(self) -> AttemptWatcher:
        return self._watchers[self._window.current.feed]

    def _show(self) -> None:
        feed = self._window.current.feed
        attempt = feed.attempt if feed.live else None
        is_on, is_shift = bool(attempt and not attempt.result), bool(attempt and attempt.card.shift)
        self.save.setEnabled(is_on)
        self.go_on.setVisible(bool(attempt and is_on and not attempt.begun and feed.clock.now))
        self.handover.setVisible(is_shift and is_on)
        self.end.setVisible(is_shift and is_on)
        self.summary.setVisible(is_shift and not is_on)
        self.standing.setText(self._standing_text(feed, attempt) if attempt and is_shift else "")

    def _standing_text(self, feed: Feed, attempt: Attempt) -> str:
        shift = self.tr("Shift {hours}").format(hours=hours_text(feed, attempt))
        if attempt.result:
            return f"{shift} · {verdict_text(attempt.result)}"
        if not attempt.begun:
            return " · ".join([shift, self.tr("waits for Continue")])
        return f"{shift} · {remaining(feed, attempt.card.duration)}"

    def _save(self) -> None:
        view = self._window.current
        view.feed.send(Save(), partial(self._tell_of_saving, view))

    def _tell_of_saving(self, view: StationView, answer: Answer) -> None:
        saved = self.tr("Saved. Simulation → Resume… takes it up again.")
        view.message.report(saved if answer.result is Result.DONE else self.save.text(), answer)

    def _ask_to_end(self) -> None:
        question = self.tr("End the shift now, and see its summary? It cannot be resumed then.")
        finish = partial(self._window.current.send, Conduct("finish"))
        ask(self._window, question, self.tr("End the shift"), finish)
