"""From the click that completes a route to the route on the screen."""

import time
from collections.abc import Callable
from contextlib import closing
from itertools import cycle
from pathlib import Path

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtTest import QTest

from jop.link.connection import Connection
from jop.link.launch import BackendProcess
from jop.protocol.actions import Order
from jop.workstation.application import application
from jop.workstation.desk import Desk
from jop.workstation.diagram.view import DiagramView
from jop.workstation.feed import LinkFeed
from jop.workstation.settings import SettingsFile

from .echo import bare_echo
from .figures import Reading
from .latency import ROUTES, SETTLE, medians
from .timing import FULL_HD, PATIENCE_SECONDS, STATION, elapsed, rounds


def click_to_paint(folder: Path, effort: float) -> Reading:
    application()
    ours, bare, routes, blit = [], [], cycle(ROUTES), _bare_blit()
    with BackendProcess(STATION, virtual=True, traffic=False) as backend, bare_echo(folder) as echo:
        feed = LinkFeed(Connection(backend.endpoint()))
        with closing(Desk([feed], None, SettingsFile())) as desk:
            desk.window.setGeometry(0, 0, *FULL_HD)
            operator = _Operator(desk.window.current.diagram, feed)
            for _ in rounds(500, effort):
                ours.append(operator.time_to_route(next(routes)))
                bare.append(elapsed(echo) + elapsed(blit))
    return medians(ours, bare)


def _bare_blit() -> Callable[[], None]:
    source, target = QPixmap(*FULL_HD), QPixmap(*FULL_HD)
    source.fill(Qt.GlobalColor.black)
    target.fill(Qt.GlobalColor.white)

    def blit() -> None:
        with QPainter(target) as painter:
            painter.drawPixmap(0, 0, source)

    return blit


class _Operator(QObject):
    def __init__(self, diagram: DiagramView, feed: LinkFeed) -> None:
        super().__init__()
        self._diagram, self._feed = diagram, feed
        self._loop = QEventLoop()
        self._awaited: Callable[[], bool] = lambda: False
        self._patience = QTimer(self, singleShot=True, interval=PATIENCE_SECONDS * 1000)
        self._patience.timeout.connect(lambda: self._loop.exit(1))
        diagram.installEventFilter(self)
        self._await_paint(lambda: feed.in_control)

    def time_to_route(self, route: Order) -> float:
        """Sets it with two clicks, of which the second is timed, and cancels it again."""
        diagram, track, left = self._diagram, route.end or "", Qt.MouseButton.LeftButton
        QTest.mouseClick(diagram, left, pos=diagram.point_of(route.element))
        self._settle()
        before, place = diagram.look_of(track), diagram.point_of(track)
        start = time.perf_counter()
        QTest.mouseClick(diagram, left, pos=place)
        self._await_paint(lambda: diagram.look_of(track) != before)
        taken = time.perf_counter() - start
        for body in (SETTLE, Order("RC", route.element), SETTLE):
            self._feed.send(body, lambda _: self._loop.quit())
            self._run()
        self._settle()
        return taken

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        # The loop ends only after this paint, and the flush to the screen that follows it.
        if event.type() == QEvent.Type.Paint and self._awaited():
            self._awaited = lambda: False
            self._loop.quit()
        return False

    def _await_paint(self, condition: Callable[[], bool]) -> None:
        self._awaited = condition
        self._run()

    def _settle(self) -> None:
        QTest.qWait(2)

    def _run(self) -> None:
        self._patience.start()
        if self._loop.exec():
            raise TimeoutError("The desk has not shown the change")
