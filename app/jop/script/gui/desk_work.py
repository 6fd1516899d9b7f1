"""Works the calls, the train log and the route setter by mouse and keys, and reads the calls."""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLineEdit, QWidget

from jop.protocol.actions import DeskWork, SwitchSetter, WriteNote
from jop.protocol.calls import ABOUT_EQUIPMENT, Say
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import calls_in
from jop.script.fields import read_call
from jop.script.gui import screen
from jop.script.gui.input import WindowInput
from jop.script.gui.mouse import aim, scroll_to
from jop.script.gui.text import read_label
from jop.script.runner import WindowError
from jop.workstation.dispatching.extension import LOG_KEY, SKIP_KEY, DispatchingExtension
from jop.workstation.dispatching.log_pane import LogPane, Page
from jop.workstation.dispatching.train_menu import switch_text
from jop.workstation.trains import row_of

CALLS = "the list of calls"
FORM = "the call form"
LOG = "the train log"


class DeskWorker:
    """Does a script's `say`, `note`, `auto` and `skip` in one station's window."""

    def __init__(self, user: WindowInput, settle: Callable[[], None]) -> None:
        self._user, self._settle, self._feed = user, settle, user.view.feed

    def do(self, work: DeskWork) -> Obstacle | None:
        """Returns the obstacle if the window does not offer the work."""
        match work:
            case Say():
                return self._say(work)
            case WriteNote(text):
                self._push(self._log.note_button)
                self._fill(self._log.note, text, LOG)
                self._press(self._log.note, Qt.Key.Key_Return, LOG)
                return None
            case SwitchSetter():
                return self._switch(work)

    def skip(self) -> None:
        self._user.press(SKIP_KEY)

    def read_call(self, field: str) -> str:
        """Returns the phrase of the last or the first open call, once the list is seen to agree."""
        feed, calls = self._feed, self._papers.calls
        read_label(calls.title, CALLS, whole=False)
        screen.require_shown(calls.area, CALLS)
        every = calls_in(feed.papers)
        wanted = every[-1:] if field == "last" else [call for call in every if call.answers][:1]
        for call in wanted:
            card = (calls.waiting if call.answers else calls.past).get((feed, call.id))
            words = calls.speech.words(feed, call)
            if card is None or read_label(card.words, CALLS) != words:
                raise WindowError(f'{CALLS} does not show "{words}"')
        listed = {name for _, name in calls.waiting}
        if any(call.id in listed and not call.answers for call in every):
            raise WindowError(f"{CALLS} asks for an answer that no call awaits")
        return read_call(field, feed.papers)

    @property
    def _papers(self) -> DispatchingExtension:
        if papers := self._user.view.window().findChild(DispatchingExtension):
            return papers
        raise WindowError("the window has no train log and no calls")

    @property
    def _log(self) -> LogPane:
        """The log's pane. Its key brings it back if it is closed, or has lent its place."""
        if not (log := self._papers.logs[self._feed]).isVisible():
            self._user.press(LOG_KEY)
        return log

    def _say(self, say: Say) -> Obstacle | None:
        self._user.push(self._papers.calls.form_button)
        if (form := self._papers.forms.get(self._feed)) is None:
            raise WindowError(f"{FORM} does not open")
        self._pick(form.phrase, say.phrase.value)
        if say.phrase not in ABOUT_EQUIPMENT:
            self._fill(form.train, say.subject, FORM)
        for box, name in ((form.element, say.subject), (form.line, say.line)):
            if box.isVisible() and not self._pick(box, name):
                self._press(form.phrase, Qt.Key.Key_Escape, FORM)
                return Obstacle(Why.UNKNOWN_ELEMENT, name)
        if say.time is not None and form.time.isVisible():
            self._fill(form.time, f"{self._feed.date_of(say.time):%H:%M:%S}", FORM)
        read_label(form.wording, FORM)
        self._user.push(form.say_button)
        return None

    def _switch(self, switch: SwitchSetter) -> Obstacle | None:
        log = self._log
        if switch.train:
            if (row := row_of(self._feed, switch.train)) is None:
                return Obstacle(Why.NO_SUCH_TRAIN, switch.train)
            self._click(log.tabs, log.tabs.tabRect(Page.LOG).center(), LOG)
            table = log.table
            index = table.rows.index(table.rows.line_of(row.id), 1)
            scroll_to(table.viewport(), lambda: table.visualRect(index), LOG)
            self._click(table.viewport(), table.visualRect(index).center(), LOG)
        self._push(log.train_button if switch.train else log.setter_button)
        text, what = switch_text(switch), f"the menu of {LOG}"
        screen.require_shown(log.menu, what)
        item = next((it for it in log.menu.actions() if it.text() == text.replace("&", "&&")), None)
        if item is None:
            raise WindowError(f'{what} does not offer "{text}"')
        self._click(log.menu, log.menu.actionGeometry(item).center(), what)
        if switch.train:
            self._press(log.table, Qt.Key.Key_Escape, LOG)
        return None

    def _pick(self, box: QComboBox, data: str) -> bool:
        """Steps a drop-down list to a choice by the arrows, and says whether it has that choice."""
        if (wanted := box.findData(data)) < 0:
            return False
        steps = wanted - box.currentIndex()
        self._press(box, Qt.Key.Key_Down if steps > 0 else Qt.Key.Key_Up, FORM, abs(steps))
        if box.currentIndex() != wanted:
            raise WindowError(f"{FORM} does not let {data} be chosen")
        return True

    def _fill(self, field: QLineEdit, text: str, what: str) -> None:
        self._press(field, Qt.Key.Key_Backspace, what, len(field.text()))
        window, plain = field.window().windowHandle(), Qt.KeyboardModifier.NoModifier
        for letter in text:
            QTest.sendKeyEvent(QTest.KeyAction.Click, window, Qt.Key.Key_unknown, letter, plain)
        self._settle()

    def _press(self, widget: QWidget, key: Qt.Key, what: str, times: int = 1) -> None:
        """Goes to a widget by Tab, and presses a key there."""
        window = widget.window()
        screen.require_shown(widget, what)
        if not window.isActiveWindow():
            window.activateWindow()
            QTest.qWaitForWindowActive(window, 200)
        for _ in window.findChildren(QWidget):
            if window.focusWidget() is widget:
                break
            QTest.keyClick(window.windowHandle(), Qt.Key.Key_Tab)
        else:
            raise WindowError(f"keys do not reach {what}")
        for _ in range(times):
            QTest.keyClick(window.windowHandle(), key)
        self._settle()

    def _push(self, button: QAbstractButton) -> None:
        """Pushes a button of the log's bar, or in a narrow window chooses it from the menu."""
        log = self._log
        if not log.more_button.isVisible() or button.isVisible():
            self._user.push(button)
            return
        self._user.push(log.more_button)
        item = next(it for it in log.menu.actions() if it.text() == button.text())
        self._click(log.menu, log.menu.actionGeometry(item).center(), f"the menu of {LOG}")
        QCoreApplication.processEvents()

    def _click(self, widget: QWidget, place: QPoint, what: str) -> None:
        window, place = aim(widget, place, what)
        QTest.mouseMove(window, place)
        QTest.mouseClick(window, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier, place)
        self._settle()
