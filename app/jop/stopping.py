"""The ways in which a system asks a process to stop, each made an orderly stop."""

import signal
import sys
import threading
from collections.abc import Callable

_CLOSE, _LOGOFF, _SHUTDOWN = 2, 5, 6
_GRACE_SECONDS = 15
_handlers: list[object] = []
"""Keeps alive what Windows has been given to call."""


def on_stop(stop: Callable[[], object]) -> None:
    """Has `stop` called for Ctrl+C, a terminal that closes, a service's stop or a shutdown.

    It may be called from another thread. A signal that is ignored, as under nohup, stays so.
    """
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number and (name != "SIGHUP" or signal.getsignal(number) is not signal.SIG_IGN):
            signal.signal(number, lambda *_: stop())
    _on_console_event(stop)


def _on_console_event(stop: Callable[[], object]) -> None:
    """Handles the events at which Windows ends a process as soon as its handler returns."""
    if sys.platform != "win32":
        return
    import ctypes

    kernel, session = ctypes.windll.kernel32, ctypes.c_ulong()
    kernel.ProcessIdToSessionId(kernel.GetCurrentProcessId(), ctypes.byref(session))

    def handle(event: int) -> bool:
        if event == _LOGOFF and session.value == 0:
            return True  # A service hears of each user who logs off.
        if event not in (_CLOSE, _LOGOFF, _SHUTDOWN):
            return False
        stop()
        threading.main_thread().join(_GRACE_SECONDS)
        return True

    _handlers.append(ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_ulong)(handle))
    kernel.SetConsoleCtrlHandler(_handlers[-1], True)
