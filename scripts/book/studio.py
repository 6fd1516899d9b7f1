"""A real desk on real backends, in virtual time and on a fixed day, to take pictures of."""

import json
import os
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, chdir, contextmanager
from datetime import date, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar
from unittest.mock import patch

from msgspec.structs import replace
from PIL import Image
from PySide6.QtCore import QEvent, QPoint, QRect
from PySide6.QtGui import QImage, QKeySequence, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from jop.cli.exercises import new_catalogue, start_chosen
from jop.dates import local
from jop.link.connection import Connection
from jop.link.launch import BackendProcess
from jop.loading import find_station
from jop.protocol.actions import Answer, Order
from jop.protocol.messages import (
    Advance,
    Change,
    FromBackend,
    Heartbeat,
    Page,
    RequestBody,
    Snapshot,
    Trouble,
)
from jop.protocol.shifts import Shift
from jop.protocol.terms import Result, millis
from jop.script.gui.input import WindowInput
from jop.script.gui.orders import give
from jop.training.exercises.load import find_exercise
from jop.workstation.application import application
from jop.workstation.desk import Desk
from jop.workstation.feed import LinkFeed
from jop.workstation.settings import SettingsFile
from jop.workstation.widgets import Blinker

SCREEN = 1366, 768
DAY = date(2026, 3, 16)
OPERATOR = {"cs": "Výpravčí", "en": "Dispatcher"}
PATIENCE_SECONDS = 60

Found = TypeVar("Found")


class SceneError(Exception):
    """The desk has not done what the manual says of it."""


def require(found: Found | None, claim: str) -> Found:
    if not found:
        raise SceneError(f"It is not true that {claim}")
    return found


@contextmanager
def bare_machine() -> Iterator[None]:
    """Gives this process a screen of a known size, no sound, and a data folder of its own."""
    with TemporaryDirectory() as folder, chdir(folder):  # Qt takes no path with a colon here.
        screen = {"width": SCREEN[0], "height": SCREEN[1]}
        Path("screens.json").write_text(json.dumps({"screens": [screen]}))
        os.environ["QT_QPA_PLATFORM"] = "offscreen:configfile=screens.json"
        os.environ |= {"QT_SCALE_FACTOR": "1", "JOP_SOUND": "off"}
        application().setCursorFlashTime(0)
    with newcomer("en"):
        yield


@contextmanager
def newcomer(language: str) -> Iterator[None]:
    """Makes the user one who is named by the role, and has no results or settings yet."""
    with (
        TemporaryDirectory() as home,
        patch.dict(os.environ, JOP_HOME=home, LOGNAME=OPERATOR[language]),
    ):
        yield


def shift(station: str, setting: Shift) -> BackendProcess:
    catalogue = new_catalogue(None)
    catalogue.chosen, catalogue.shift = find_station(station), setting
    return start_chosen(catalogue, None, virtual=True)


def exercise(name: str, trainee: str) -> BackendProcess:
    catalogue = new_catalogue(None)
    catalogue.chosen, catalogue.trainee = find_exercise(name), trainee
    return start_chosen(catalogue, None, virtual=True)


class _StagedFeed(LinkFeed):
    """Shows its clock on `DAY`, and as running: a virtual one would always read as paused."""

    def _receive(self, message: FromBackend) -> None:
        if isinstance(message, Snapshot | Change | Heartbeat):
            clock = replace(message.clock, origin=_on_the_day(message.clock.origin), paused=False)
            message = replace(message, clock=clock)
        elif isinstance(message, Page):
            entries = (replace(each, time=_on_the_day(each.time)) for each in message.entries)
            message = replace(message, entries=tuple(entries))
        super()._receive(message)


def _on_the_day(moment: datetime) -> datetime:
    return local(datetime.combine(DAY, local(moment).time()))


class Studio:
    """Works a desk by mouse and keys. It ends its backends when it is closed."""

    def __init__(self, language: str, *backends: BackendProcess) -> None:
        self._backends = backends
        with ExitStack() as stack:
            for backend in backends:
                stack.enter_context(backend)
            settings = SettingsFile(Path(stack.enter_context(TemporaryDirectory())) / "settings")
            application()
            stack.callback(QApplication.sendPostedEvents, None, QEvent.Type.DeferredDelete)
            feeds = [_StagedFeed(Connection(each.endpoint())) for each in backends]
            self.feeds: list[LinkFeed] = [*feeds]
            self._loads = 0
            for feed in feeds:
                feed.loaded.connect(self._count_load)
            self.catalogue = new_catalogue(language)
            self.desk = Desk(feeds, language, settings, catalogue=self.catalogue)
            stack.callback(self.desk.close)
            self.window, self.view = self.desk.window, self.desk.window.current
            self.feed = self.view.feed
            for blinker in self.desk.findChildren(Blinker):
                blinker.blockSignals(True)
            self.window.showNormal()
            self.window.setGeometry(0, 0, *SCREEN)
            self.settle()
            self.input = WindowInput(self.view, self.settle)
            self._cleanup = stack.pop_all()

    def __enter__(self) -> "Studio":
        return self

    def __exit__(self, *_: object) -> None:
        self._cleanup.close()

    def settle(self) -> None:
        """Lets the desk run until its requests are answered and its lists are laid out."""
        self.until(
            lambda: all((feed.live or feed.trouble) and not feed.busy for feed in self.feeds)
        )
        for _ in range(3):
            QApplication.processEvents()

    def until(self, look: Callable[[], Found | None]) -> Found:
        """Lets the desk run, with the station's clock standing, until something is there."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (found := look()):
            require(time.monotonic() < deadline, f"the desk answers in {PATIENCE_SECONDS} s")
            QTest.qWait(2)
        return found

    def send(self, *bodies: RequestBody, to: int = 0) -> None:
        """Sends requests past the window, to the station at that place among the desk's."""
        for body in bodies:
            answers: list[Answer] = []
            self.feeds[to].send(body, answers.append)
            self.settle()
            require(
                answers and answers[0].result is not Result.REFUSED, f"{body} is taken: {answers}"
            )

    def wait(self, seconds: float) -> None:
        self.send(Advance(millis(seconds)))

    def give(self, order: Order) -> None:
        """Gives an order as an operator does."""
        require(not give(self.input, self.view.diagram.diagram, order), f"{order} is offered")

    def press(self, keys: str) -> None:
        """Presses a shortcut of the main window."""
        self.window.activateWindow()
        self.until(self.window.isActiveWindow)
        QTest.keySequence(self.window.windowHandle(), QKeySequence(keys))
        self.settle()

    def lose_link(self) -> None:
        """Ends the backends, and waits until the desk has found nobody there."""
        for backend in self._backends:
            backend.stop()
        self.until(lambda: all(feed.trouble is Trouble.NOBODY_THERE for feed in self.feeds))

    def find(self, kind: type[Found]) -> Found:
        return self.until(lambda: self.window.findChild(kind))  # type: ignore[type-var]

    def area(self, *parts: QWidget | str, margin: int = 0) -> QRect:
        """What widgets and elements of the diagram take up, in the main window."""
        diagram, whole = self.view.diagram, QRect()
        for part in parts:
            if isinstance(part, str):
                around = diagram.rect_of(part).adjusted(-margin, -margin, margin, margin)
                whole |= (around & diagram.rect()).translated(diagram.mapTo(self.window, QPoint()))
            else:
                whole |= QRect(self.window.mapFromGlobal(part.mapToGlobal(QPoint())), part.size())
        return whole

    def picture(self, *parts: QWidget | str, margin: int = 24, lit: bool = True) -> Image.Image:
        """The main window with its side windows, cropped to the parts if any are given."""
        self.settle()
        is_whole = all(feed.trouble for feed in self.feeds) or self._loads == len(self.feeds)
        require(is_whole, "the link has held; the machine may be too busy")
        # The machine that makes the pictures may have no sound, but the reader's desk will.
        self.window.alarms.show_sound(available=True)
        self.window.blinked.emit(lit)
        self.settle()
        image = self.window.grab().toImage()
        with QPainter(image) as painter:
            for side in self.window.findChildren(QWidget):
                if side.isWindow() and side.isVisible():
                    painter.drawPixmap(self.area(side).topLeft(), side.grab())
        return to_pillow(image.copy(self.area(*parts, margin=margin) & image.rect()))

    def _count_load(self) -> None:
        self._loads += 1


def picture_of(window: QWidget, size: tuple[int, int] | None = None) -> Image.Image:
    if size:
        window.resize(*size)
    for _ in range(4):
        QApplication.processEvents()
    return to_pillow(window.grab().toImage())


def to_pillow(image: QImage) -> Image.Image:
    plain = image.convertToFormat(QImage.Format.Format_RGB888)
    size, pixels = (plain.width(), plain.height()), bytes(plain.constBits())
    return Image.frombytes("RGB", size, pixels, "raw", "RGB", plain.bytesPerLine())
