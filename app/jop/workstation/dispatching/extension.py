"""Adds the train log, the calls and the route setter's switch to the desk."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QTabWidget

from jop.protocol.actions import SwitchSetter
from jop.protocol.calls import Call, Phrase, Say
from jop.protocol.messages import Skip
from jop.protocol.papers import SETTER, LogRow, Paper
from jop.workstation.dispatching.announcer import Announcer
from jop.workstation.dispatching.call_list import ANSWER_KEYS, FORM_KEY, CallList
from jop.workstation.dispatching.log_pane import LogPane, Page
from jop.workstation.dispatching.train_menu import is_setter_on, switch_text
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.layout.shelf import Area, Claim, Dock
from jop.workstation.placing import present_beside
from jop.workstation.sound.player import Player
from jop.workstation.window import MainWindow, Menu

if TYPE_CHECKING:
    from jop.workstation.dispatching.call_form import CallForm

LOG_KEY, SKIP_KEY = Qt.Key.Key_F9, Qt.Key.Key_F10

LOG = Claim(Area.BELOW, rank=1, least=105, weight=1, gives_way=True)
CALLS = Claim(Area.BESIDE, rank=1, least=90, most=0.5, weight=1)


class DispatchingExtension(QObject):
    """Docks the papers in a main window, and sends what the dispatcher says and switches."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.forms: dict[Feed, CallForm] = {}
        self.logs = {feed: LogPane(view) for feed, view in window.views.items()}
        self._stations = QTabWidget(documentMode=True)
        self._stations.setTabPosition(QTabWidget.TabPosition.South)
        self._stations.tabBar().setAccessibleName(self.tr("Stations of the train log"))
        self._stations.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.calls = CallList(list(window.views), window.language, lambda: window.current.feed)
        self.calls.chosen.connect(self._on_chosen)
        self.calls.form_asked.connect(self._open_form_here)
        self.calls.pointed.connect(self._point)
        self.calls.left.connect(lambda: window.current.setFocus())
        window.workspace.add(Dock("calls", self.tr("Calls"), self.calls, CALLS, self._calls_height))
        self.dock = Dock("train log", self.tr("Train log"), self._stations, LOG)
        window.add_optional_dock(self.dock, QKeySequence(LOG_KEY).toString(), at_first=True)
        self.automatic = self._add_actions()
        self.skip = window.add_action(
            Menu.SIMULATION, self.tr("Skip to the next thing to do"), self._skip
        )
        self.skip.setShortcut(SKIP_KEY)
        for feed, log in self.logs.items():
            self._stations.addTab(log, "")
            log.call_asked.connect(partial(self._on_asked, feed))
            log.switch_asked.connect(partial(self._switch, feed))
            _Chime(feed, window.player, self)
            Announcer(window.views[feed], window.player)
            feed.loaded.connect(self._reload)
            feed.papers_changed.connect(self._show_actions)
            feed.training_changed.connect(self._show_actions)
        window.tabs.currentChanged.connect(self._follow_station)
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusWindowChanged.connect(self._follow_windows)
        self.dock.installEventFilter(self)
        window.menus[Menu.STATION].aboutToShow.connect(self._show_actions)
        self._reload()

    def eventFilter(self, _dock: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self._follow_windows()
        return False

    def open_form(self, feed: Feed, phrase: Phrase) -> None:
        """Opens the form. One that is open already keeps what has been typed."""
        from jop.workstation.dispatching.call_form import CallForm

        if feed not in self.forms:
            self.forms[feed] = CallForm(feed, self.calls.speech, self._window)
            self.forms[feed].said.connect(partial(self._say, feed))
            self._window.retiring.connect(self.forms[feed].hide)
        if (form := self.forms[feed]).isHidden():
            form.begin(phrase)
        present_beside(form, form.sizeHint())

    def _calls_height(self, width: int) -> int:
        """The height at which the calls that wait are all in view."""
        area = self.calls.area
        room = width - area.verticalScrollBar().sizeHint().width()
        return area.y() + sum(card.heightForWidth(room) + 4 for card in self.calls.waiting.values())

    def _add_actions(self) -> QAction:
        """Adds the menus' items, and returns the route setter's."""
        window, calls = self._window, self.calls
        add = partial(window.add_action, Menu.VIEW)
        add(self.tr("Go to the train log"), lambda: self._log().turn_to(Page.LOG), "Ctrl+L")
        add(self.tr("Search the train log"), lambda: self._log().begin_search(), "Ctrl+F")
        add(self.tr("Train graph"), lambda: self._log().turn_to(Page.GRAPH), "Ctrl+G")
        add(self.tr("Fault book"), lambda: self._log().turn_to(Page.FAULTS), "Ctrl+B")
        add(self.tr("Go to the calls"), calls.take_keyboard, "Ctrl+H")
        window.menus[Menu.STATION].addSeparator()
        add = partial(window.add_action, Menu.STATION)
        add(self.tr("Answer or make the first call"), partial(calls.answer, 0), ANSWER_KEYS[0])
        add(self.tr("Give its other answer"), partial(calls.answer, 1), ANSWER_KEYS[1])
        add(self.tr("Call…"), self._open_form_here, FORM_KEY)
        add(self.tr("Write a note in the log"), lambda: self._log().begin_note(), "Ctrl+D")
        automatic = add(self.tr("Automatic route setting"), self._toggle_setter, "Ctrl+U")
        automatic.setCheckable(True)
        return automatic

    def _log(self) -> LogPane:
        """Brings up the log of the station that the operator works in."""
        log, is_apart = self._stations.currentWidget(), self.dock in self._window.workspace.floating
        if not (isinstance(log, LogPane) and is_apart and self.dock.isActiveWindow()):
            log = self.logs[self._window.current.feed]
        self._stations.setCurrentWidget(log)
        self.dock.set_open(True)
        self.dock.activateWindow()
        return log

    def _follow_station(self) -> None:
        self._stations.setCurrentWidget(self.logs[self._window.current.feed])
        self._follow_windows()
        self._show_actions()

    def _follow_windows(self) -> None:
        """Moves the calls' keys, and gives the log tabs where the stations' own do not serve."""
        self.calls.show_keys()
        is_apart = self.dock.window() is not self._window or bool(self._window.tabs.floating)
        self._stations.tabBar().setVisible(is_apart and len(self.logs) > 1)

    def _reload(self) -> None:
        for index, feed in enumerate(self.logs):
            self._stations.setTabText(index, feed.title.replace("&", "&&"))
        self._follow_windows()
        self._show_actions()

    def _show_actions(self) -> None:
        self.automatic.setChecked(is_setter_on(self._window.current.feed))
        helped = [feed for feed in self.logs if not feed.in_exam]
        self.automatic.setEnabled(any(SETTER in feed.papers for feed in helped))
        self.skip.setEnabled(any(feed.simulated for feed in helped))

    def _open_form_here(self) -> None:
        self.open_form(self._window.current.feed, Phrase.EXPECTED)

    def _point(self, feed: Feed, element: str) -> None:
        self.logs[feed].ring(element)

    def _on_chosen(self, feed: Feed, say: Say | None) -> None:
        if say:
            self._say(feed, say)
        else:
            self.open_form(feed, Phrase.UNDERSTOOD)

    def _on_asked(self, feed: Feed, say: Say) -> None:
        if feed.in_exam:
            self.open_form(feed, say.phrase)
        else:
            self._say(feed, say)

    def _say(self, feed: Feed, say: Say) -> None:
        what = f"{worded(say.phrase.text)} {feed.label(say.subject)}".strip()
        self._send(feed, say, what)

    def _toggle_setter(self) -> None:
        feed = self._window.current.feed
        self._show_actions()  # The tick follows the station, which may refuse.
        self._switch(feed, SwitchSetter(not is_setter_on(feed)))

    def _switch(self, feed: Feed, switch: SwitchSetter) -> None:
        self._send(feed, switch, switch_text(switch))

    def _skip(self) -> None:
        self._send(self._window.current.feed, Skip(), self.skip.text())

    def _send(self, feed: Feed, body: Say | SwitchSetter | Skip, what: str) -> None:
        feed.send(body, partial(self._window.views[feed].message.report, what))


class _Chime(QObject):
    """Chimes when a call begins to await an answer, or the route setter hands a train over."""

    def __init__(self, feed: Feed, player: Player, parent: QObject) -> None:
        super().__init__(parent)
        self._feed, self._player = feed, player
        self._known = _wanting_attention(feed.papers.values())
        feed.loaded.connect(self._reload)
        feed.papers_changed.connect(self._follow)

    def _reload(self) -> None:
        self._follow(list(self._feed.papers.values()), set(self._known))

    def _follow(self, papers: Iterable[Paper], gone: Iterable[str]) -> None:
        wanting = _wanting_attention(papers)
        if wanting - self._known and not self._feed.recorded:
            self._player.chime()
        self._known = self._known.difference(gone, (paper.id for paper in papers)) | wanting


def _wanting_attention(papers: Iterable[Paper]) -> set[str]:
    return {
        paper.id
        for paper in papers
        if (isinstance(paper, Call) and paper.answers)
        or (isinstance(paper, LogRow) and paper.handed_over)
    }
