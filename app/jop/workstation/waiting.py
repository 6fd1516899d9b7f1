"""Waits for slow work without holding up the desk's link, its picture or its alarms."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from PySide6.QtCore import QEventLoop, QMetaObject, Qt

_T = TypeVar("_T")


def waited_for(work: Callable[[], _T]) -> _T:
    """Does work that needs no Qt on a thread, and gives its result. Clicks and keys wait for it."""
    loop = QEventLoop()
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work)
        future.add_done_callback(
            lambda _: QMetaObject.invokeMethod(loop, "quit", Qt.ConnectionType.QueuedConnection)
        )
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    return future.result()
