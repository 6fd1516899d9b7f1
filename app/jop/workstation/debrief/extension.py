"""Adds the timeline, the replay and the journal to the desk, each imported on first use."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QTabWidget

from jop.protocol.terms import Millis
from jop.workstation.feed import Feed
from jop.workstation.layout.shelf import Area, Claim, Dock
from jop.workstation.widgets import present
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.journal.history import SaveScript
    from jop.workstation.debrief.fetching import RecentHistory
    from jop.workstation.debrief.journal_window import JournalWindow
    from jop.workstation.debrief.replay_window import ReplayWindow

TIMELINE = Claim(Area.BELOW, rank=2, least=105, weight=1, gives_way=True, keeps_shelf=False)


class DebriefExtension(QObject):
    """Adds their menu items to a main window, and keeps the windows that they open."""

    def __init__(self, window: MainWindow, save_script: "SaveScript | None") -> None:
        super().__init__(window)
        self._window, self._save_script = window, save_script
        self._recents: dict[Feed, RecentHistory] = {}
        self.journals: dict[Feed, JournalWindow] = {}
        self.replays: dict[Feed, ReplayWindow] = {}
        self.timelines = QTabWidget(tabBarAutoHide=True, documentMode=True)
        self.timelines.tabBar().setAccessibleName(self.tr("Timeline"))
        self.timelines.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.dock = Dock("timeline", self.tr("Timeline"), self.timelines, TIMELINE)
        self.dock.changed.connect(self._fill_dock)
        window.add_optional_dock(self.dock, "Ctrl+T")
        window.menus[Menu.STATION].addSeparator()
        window.add_action(Menu.STATION, self.tr("Journal"), lambda: self.open_journal(0), "Ctrl+J")
        window.add_action(
            Menu.STATION, self.tr("Documented commands"), lambda: self.open_journal(1)
        )
        replay = self.tr("Replay, save as script…") if save_script else self.tr("Replay…")
        window.add_action(Menu.STATION, replay, self._replay_latest, "Ctrl+R")

    def replay(self, feed: Feed, time: Millis) -> None:
        from jop.workstation.debrief.replay_view import ReplayView
        from jop.workstation.debrief.replay_window import ReplayWindow

        if feed.diagram is None:
            return
        known = self.replays.get(feed)
        if known is None or known.replay.feed.diagram != feed.diagram:
            if known:
                known.deleteLater()
            self.replays[feed] = ReplayWindow(
                ReplayView(self._recent(feed)), self._save_script, self._window
            )
            # Smaller than the desk, so that nobody takes it for the live picture.
            self.replays[feed].size_to(self._window.size() * 0.85)
        present(self.replays[feed])
        self.replays[feed].replay.go_to(time)

    def _replay_latest(self) -> None:
        feed = self._window.current.feed
        self.replay(feed, feed.clock.now)

    def open_journal(self, tab: int) -> None:
        from jop.workstation.debrief.journal_window import JournalWindow

        feed = self._window.current.feed
        if feed not in self.journals:
            self.journals[feed] = JournalWindow(feed, self._window)
        self.journals[feed].setCurrentIndex(tab)
        present(self.journals[feed])
        self.journals[feed].currentWidget().setFocus()

    def _recent(self, feed: Feed) -> "RecentHistory":
        from jop.workstation.debrief.fetching import RecentHistory

        if feed not in self._recents:
            self._recents[feed] = RecentHistory(feed, self)
        return self._recents[feed]

    def _fill_dock(self) -> None:
        if not self.dock.is_open or self.timelines.count():
            return
        from jop.workstation.debrief.timeline import LiveTimeline

        for feed in self._window.views:
            timeline = LiveTimeline(self._recent(feed))
            timeline.charts.picked.connect(partial(self.replay, feed))
            timeline.close_button.clicked.connect(lambda: self.dock.set_open(False))
            self.timelines.addTab(timeline, "")
            feed.loaded.connect(self._name_tabs)
        self._name_tabs()

    def _name_tabs(self) -> None:
        for index, feed in enumerate(self._window.views):
            self.timelines.setTabText(index, feed.title.replace("&", "&&"))
