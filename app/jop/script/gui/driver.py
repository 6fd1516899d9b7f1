"""The GUI driver: a real backend process, the real window, and real input events.

Commands go through the window and values come from it. Only what happens in the field, and the
passing of time, go straight to the backend.
"""

import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEvent, QEventLoop, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from jop.errors import InputError
from jop.link.connection import Connection
from jop.link.launch import BackendProcess
from jop.protocol.actions import DONE, Answer, Order, Stimulus, refused
from jop.protocol.field import PanelButton
from jop.protocol.messages import Advance
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.states import AlarmKind
from jop.protocol.terms import Millis, Result, millis
from jop.script.gui import orders, reading
from jop.script.gui.input import WindowInput
from jop.script.gui.picture import read_picture
from jop.workstation.application import application
from jop.workstation.crossing.extension import panel_text
from jop.workstation.crossing.panel import EmergencyPanel
from jop.workstation.desk import Desk
from jop.workstation.feed import LinkFeed
from jop.workstation.interaction.popups import STATUS
from jop.workstation.language import use_language
from jop.workstation.panes.confirmation import SEQUENCE
from jop.workstation.settings import SettingsFile
from jop.workstation.startup import fall_back_to_offscreen

PATIENCE_SECONDS = 30
WINDOW_SIZE = 1366, 768


class GuiDriver:
    def __init__(self, station_file: Path, data: Path | None, lang: str | None) -> None:
        with ExitStack() as stack:
            scratch = Path(stack.enter_context(TemporaryDirectory(prefix="jop-")))
            journal = data or scratch / "journal"
            self.backend = stack.enter_context(
                BackendProcess(str(station_file), data=journal, virtual=True, traffic=False)
            )
            fall_back_to_offscreen()
            application()
            stack.callback(QApplication.sendPostedEvents, None, QEvent.Type.DeferredDelete)
            stack.callback(use_language, "en")
            self._feed = LinkFeed(Connection(self.backend.endpoint()))
            # The user's own zoom and layout must neither sway a script nor be changed by it.
            self.desk = Desk([self._feed], lang, SettingsFile(scratch / "settings.json"))
            stack.callback(self.desk.close)
            self.desk.window.showNormal()
            self.desk.window.resize(*WINDOW_SIZE)
            self.view = self.desk.window.current
            self.input = WindowInput(self.view, self.settle)
            self.settle()
            self._cleanup = stack.pop_all()

    def act(self, action: Order | Stimulus) -> Answer:
        if isinstance(action, PanelButton):
            return self._work_panel(action)
        if not isinstance(action, Order):
            return self._send(action)
        self._wipe_message()
        obstacle = orders.give(self.input, self.view.diagram.diagram, action)
        answer = refused(obstacle) if obstacle else self._answer(Obstacle(Why.NO_LINK))
        if answer.result is Result.REFUSED:
            orders.unmark(self.input, self.view.diagram.diagram, action)
        return answer

    def confirm(self) -> Answer:
        self._wipe_message()
        if self.view.pane.isVisible():
            self.input.type(SEQUENCE)
            self.input.press(Qt.Key.Key_Return)
        return self._answer(Obstacle(Why.NOTHING_PENDING))

    def abort(self) -> Answer:
        self._wipe_message()
        self.input.press(Qt.Key.Key_Escape)
        return self._answer(Obstacle(Why.NOTHING_PENDING))

    def acknowledge(self) -> Answer:
        self._wipe_message()
        self.input.push(self.desk.window.alarms.acknowledge_button)
        return self._answer()

    def wait(self, ms: Millis) -> None:
        self._send(Advance(ms))

    def pause(self, seconds: float) -> None:
        QTest.qWait(millis(seconds))

    def screenshot(self, path: Path) -> None:
        self.settle()
        if not self.desk.window.grab().save(str(path), "PNG"):
            raise InputError.at(path, None, "cannot be written")

    def read(self, element: str, field: str) -> str:
        self.settle()
        if (element, field) == ("desk", "sound"):
            return reading.switch(self.desk.player.alarm_on)
        if field in list(AlarmKind):
            label = self._feed.label(element)
            return reading.read_alarm(self.desk.window.alarms, label, AlarmKind(field))
        if field.startswith("panel-") and (panel := self._panel(element)):
            lamp, count = reading.switch(panel.lamp_lit(element)), str(panel.counter(element))
            return lamp if field == "panel-lamp" else count
        return read_picture(self.view.diagram, element, field) or self._read_status(element, field)

    def close(self) -> None:
        self._cleanup.close()

    def settle(self) -> None:
        """Lets the desk run until every request is answered and the window is laid out."""
        self._run_until(lambda: self._feed.live and not self._feed.busy)
        QApplication.sendPostedEvents()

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

    def _wipe_message(self) -> None:
        """So that the last command's result cannot be taken for the next one's."""
        self.settle()
        self.view.message.remark("")

    def _answer(self, silence: Obstacle | None = None) -> Answer:
        """`silence` is what it means if the message line gives no result."""
        return reading.read_answer(self.view.message) or (refused(silence) if silence else DONE)

    def _read_status(self, element: str, field: str) -> str:
        self.input.choose(element, STATUS)
        lines = self.view.status.lines()
        self.input.push(self.view.status.close_button)
        return reading.read_status(lines, field)

    def _panel(self, crossing: str) -> EmergencyPanel | None:
        if self._feed.shape(crossing) and self.input.choose(crossing, panel_text()):
            return self.view.findChild(EmergencyPanel)
        return None

    def _work_panel(self, action: PanelButton) -> Answer:
        panel = self._panel(action.crossing)
        if panel is None:
            return refused(Obstacle(Why.NOT_EQUIPPED, action.crossing))
        self._wipe_message()
        button = panel.button(action.crossing, action.button)
        if action.button == "open" and button.isDown() != action.pressed:
            self.input.hold(button, action.pressed)
        elif action.button == "close" and button.isChecked() != action.pressed:
            self.input.push(button)
        return self._answer()
