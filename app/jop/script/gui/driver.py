"""The GUI driver: plays a script on a real backend process and the real window.

Commands go through the window as mouse and key events. A value is read from the window's pixels,
and must agree with the state that the desk has been sent. What happens in the field, and the
passing of time, go straight to the backend.
"""

import os
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEvent, QEventLoop, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from jop.errors import InputError
from jop.files import ExistsError, make_folder_for, numbered, write_file
from jop.language import current_language, set_language
from jop.link.connection import Connection
from jop.link.launch import BackendProcess
from jop.protocol.actions import DONE, Answer, DeskWork, Order, Stimulus, refused
from jop.protocol.field import PanelButton, PanelNup
from jop.protocol.messages import Advance
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import AlarmKind
from jop.protocol.terms import Millis, Result, millis
from jop.script.fields import CALL, FIELDS, SIMULATION, read_field, read_simulation, written_name
from jop.script.gui import reading, screen
from jop.script.gui.desk_work import DeskWorker
from jop.script.gui.input import WindowInput
from jop.script.gui.orders import give, unmark
from jop.script.gui.symbols import read_symbol
from jop.script.gui.text import read_label
from jop.script.pending import read_pending
from jop.script.runner import WindowError
from jop.script.statements import Scripted
from jop.workstation.application import application
from jop.workstation.crossing.extension import panel_text
from jop.workstation.crossing.panel import EmergencyPanel, PanelColumn
from jop.workstation.desk import Desk
from jop.workstation.feed import LinkFeed
from jop.workstation.interaction.popups import STATUS
from jop.workstation.language import use_language
from jop.workstation.panes.confirmation import SEQUENCE
from jop.workstation.panes.station_view import StationView
from jop.workstation.settings import SettingsFile
from jop.workstation.startup import fall_back_to_offscreen
from jop.workstation.widgets import Blinker

PATIENCE_SECONDS = 30
WINDOW_SIZE = 1366, 768


class GuiDriver:
    """Runs a station with its desk. Raises WindowError where a person could not see or act."""

    def __init__(
        self, station_file: Path, data: Path | None, lang: str | None, *, unchecked: bool = False
    ) -> None:
        with ExitStack() as stack:
            scratch = Path(stack.enter_context(TemporaryDirectory(prefix="jop-")))
            journal = data or scratch / "journal"
            args = ["--unchecked"] if unchecked else []
            self.backend = stack.enter_context(
                BackendProcess(
                    str(station_file), data=journal, virtual=True, traffic=False, args=args
                )
            )
            fall_back_to_offscreen()
            # Else X11 scrolls on the server, and the backing store falls behind the screen.
            # A list scrolls its pixels, and a scroll area moves its widget.
            os.environ.setdefault("QT_NO_FAST_SCROLL", "1")
            os.environ.setdefault("QT_NO_FAST_MOVE", "1")
            application()
            stack.callback(QApplication.sendPostedEvents, None, QEvent.Type.DeferredDelete)
            stack.callback(set_language, current_language())
            stack.callback(use_language, "en")
            self._feed = LinkFeed(Connection(self.backend.endpoint()))
            # The user's own zoom and layout must neither sway a script nor be changed by it.
            self.desk = Desk([self._feed], lang, SettingsFile(scratch / "settings.json"))
            stack.callback(self.desk.close)
            self.desk.window.showNormal()
            self.desk.window.resize(*WINDOW_SIZE)
            self.view = self.desk.window.current
            self.input = WindowInput(self.view, self.settle, self._blink)
            self._worker = DeskWorker(self.input, self.settle)
            self._closed_status: QImage | None = None
            self.settle()
            self._cleanup = stack.pop_all()

    def act(self, action: Scripted) -> Answer:
        if isinstance(action, DeskWork):
            self.settle()
            _wipe_message(self.view)
            obstacle = self._worker.do(action)
            return refused(obstacle) if obstacle else self._answer()
        if isinstance(action, PanelButton | PanelNup):
            return self._work_panel(action)
        if not isinstance(action, Order):
            return self._send(action)
        self.settle()
        obstacle = give(self.input, self.view.diagram.diagram, action)
        answer = refused(obstacle) if obstacle else self._answer()
        if answer.result is Result.REFUSED:
            unmark(self.input, self.view.diagram.diagram, action)
        return answer

    def confirm(self) -> Answer:
        if not self._see_pending():
            return refused(Obstacle(Why.NOTHING_PENDING))
        self.input.type(SEQUENCE)
        if read_label(self.view.pane.typed, reading.PANE) != SEQUENCE:
            raise WindowError(f"{reading.PANE} does not show the typed {SEQUENCE}")
        self.input.press(Qt.Key.Key_Return)
        return self._answer()

    def abort(self) -> Answer:
        is_pending = self._see_pending()
        self.input.press(Qt.Key.Key_Escape)
        return self._answer() if is_pending else refused(Obstacle(Why.NOTHING_PENDING))

    def acknowledge(self) -> Answer:
        self.settle()
        _wipe_message(self.view)
        reading.require_alarm_list(self.desk.window.alarms)
        self.input.push(self.desk.window.alarms.acknowledge_button)
        return reading.read_answer(self.view) or DONE

    def wait(self, ms: Millis) -> None:
        self._send(Advance(ms))

    def skip(self) -> Answer:
        self.settle()
        _wipe_message(self.view)
        self._worker.skip()
        return self._answer()

    def pause(self, seconds: float) -> None:
        QTest.qWait(millis(seconds))

    def screenshot(self, path: str | os.PathLike[str]) -> None:
        """Saves the main window as it is painted, with the whole station in view."""
        self.settle()
        with suppress(WindowError):  # A window that cannot be worked is still worth a picture.
            screen.require_shown(self.desk.window, "the window")
            self.input.fit()
        make_folder_for(Path(path))
        write_file(Path(path), screen.png([screen.picture_of(self.desk.window)]))

    def save_failure(self, folder: Path, stem: str) -> Path:
        """Saves the desk's windows as they are, side by side, in a new file. Raises InputError."""
        main = self.desk.window
        others = [each for each in main.findChildren(QWidget) if each.isWindow()]
        pictures = [screen.picture_of(each) for each in (main, *filter(QWidget.isVisible, others))]
        content = screen.png([*pictures, self._closed_status] if self._closed_status else pictures)
        while True:
            make_folder_for(path := numbered(folder, stem, ".png"))
            with suppress(ExistsError):  # A run beside this one has just taken the name.
                write_file(path, content, replace=False)
                return path

    def read(self, element: str, field: str) -> str:
        self.settle()
        diagram, states = self.view.diagram.diagram, self._feed.states
        if (element, field) == ("desk", "sound"):
            return reading.switch(self.desk.player.alarm_on)
        if element == SIMULATION and element not in diagram.shapes and self._feed.backstage:
            return read_simulation(field, self._feed.backstage.incidents)
        if element == CALL and element not in diagram.shapes:
            return self._worker.read_call(field)
        if element not in diagram.shapes:
            reading.require_pending(self.view)
            return read_pending(field, states)
        where, shown = self._look(element, field)
        if field not in FIELDS[kind := diagram.kind_of(element)]:
            return shown.pop()  # A line of STAV? that is no field of the script language.
        value = read_field(kind, element, field, self._feed.states)
        if value not in shown:
            seen = " or ".join(sorted(shown)) or "as nothing that can be read"
            subject = f"{written_name(element)} {field}"
            raise WindowError(f"{where} shows {subject} {seen}, but the station has {value}")
        return value

    def close(self) -> None:
        self._cleanup.close()

    def settle(self) -> None:
        """Lets the desk run until its requests are answered and its windows are painted."""
        self._closed_status = None
        self._run_until(lambda: self._feed.live and not self._feed.busy)
        for _ in range(2):  # Lists lay themselves out on timers that are due at once.
            QApplication.processEvents()
        screen.finish_painting()

    def _run_until(self, reached: Callable[[], bool]) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not reached():
            if not self.desk.is_open:
                raise InputError("The window was closed before the script had ended")
            if time.monotonic() > deadline:
                raise InputError(f"The backend has not answered for {PATIENCE_SECONDS} s")
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)

    def _send(self, body: Stimulus | Advance) -> Answer:
        answers: list[Answer] = []
        self.settle()
        self._feed.send(body, answers.append)
        self.settle()
        if not answers:
            raise InputError("The link to the backend broke while the script ran")
        return answers[0]

    def _blink(self, lit: bool) -> None:
        """Sends the window a phase of the blink, by the way that its own timer does."""
        for blinker in self.desk.findChildren(Blinker):
            blinker.blinked.emit(lit)

    def _answer(self) -> Answer:
        if answer := reading.read_answer(self.view):
            return answer
        raise WindowError("the message line gives no result")

    def _see_pending(self) -> bool:
        """Reads the confirmation pane, and returns whether it awaits this desk's answer."""
        self.settle()
        _wipe_message(self.view)
        reading.require_pending(self.view)
        return self._feed.confirming

    def _look(self, element: str, field: str) -> tuple[str, set[str]]:
        """Returns where a person finds a field, and the values that can be seen there."""
        if field in list(AlarmKind):
            alarms = self.desk.window.alarms
            return "the alarm list", reading.read_alarm(
                self.view, alarms, element, AlarmKind(field)
            )
        if field.startswith("panel-") and (column := self._panel(element)):
            if field == "panel-lamp":
                return "the emergency panel", reading.read_lamp(column)
            if counter := column.counter if field == "panel-count" else column.nup_counter:
                reading.require_count(counter, count := str(counter.value or 0))
                return "the emergency panel", {count}
        values = read_symbol(self.input, element, field)
        if values is not None and len(values) == 1:
            return "the diagram", values
        value = self._read_status(element, field)
        return ("STAV?", {value}) if values is None or value in values else ("the diagram", values)

    def _read_status(self, element: str, field: str) -> str:
        if not self.input.choose(element, STATUS):
            raise WindowError(f"the menu of {written_name(element)} does not offer {STATUS}")
        status = self.view.status
        try:
            value = reading.read_status(self.view, field)
        finally:
            picture = screen.picture_of(status)
            if status.isVisible():
                self.input.push(status.close_button)
            self._closed_status = picture
        return value

    def _panel(self, crossing: str) -> PanelColumn | None:
        """Opens the emergency panel from a crossing's menu, if that offers it."""
        if not (self._feed.shape(crossing) and self.input.choose(crossing, panel_text())):
            return None
        if panel := self.view.findChild(EmergencyPanel):
            return panel.column_of(crossing)
        raise WindowError("the emergency panel does not open")

    def _work_panel(self, action: PanelButton | PanelNup) -> Answer:
        self.settle()
        column = self._panel(action.crossing)
        if column is None:
            return refused(Obstacle(Why.NOT_EQUIPPED, action.crossing))
        _wipe_message(self.view)
        if isinstance(action, PanelNup):
            buttons = column.nup_buttons
            button = buttons.get(
                (action.track, action.direction), buttons.get((action.track, None))
            )
            if button is None:
                return refused(Obstacle(Why.NOT_EQUIPPED, action.crossing))
            self.input.push(button)
        elif action.button == "open" and column.opening.isDown() != action.pressed:
            self.input.hold(column.opening, action.pressed)
        elif action.button == "close" and column.closing.isChecked() != action.pressed:
            self.input.push(column.closing)
        return reading.read_answer(self.view) or DONE


def _wipe_message(view: StationView) -> None:
    """Clears the message line, so that the last command's result is not taken for the next's."""
    view.message.remark("")
