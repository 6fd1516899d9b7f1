"""The backend's log, on standard error and in a file beside the journal.

A thread of its own does the writing, from a bounded queue. So a full disk, a closed pipe or a
reader that has stalled costs lines of the log, and never stops or slows the station.
"""

import logging
import os
import threading
import time
from collections import OrderedDict
from contextlib import suppress
from datetime import datetime
from logging.handlers import RotatingFileHandler
from pathlib import Path
from queue import Full, Queue
from types import TracebackType
from typing import Self

from jop.text import printable

FILE = "backend.log"
MAX_BYTES = 1024 * 1024
OLD_FILES = 3
QUEUED = 1000
REPEAT_SECONDS = 60
"""How soon the same line is written again, where something outside can repeat it at will."""
_FAREWELL_SECONDS = 1
_MOST_A_REPEAT = 100

log = logging.getLogger("jop")
log.addHandler(logging.NullHandler())

_said: OrderedDict[str, float] = OrderedDict()


def warn_seldom(text: str) -> None:
    """Logs a warning, unless it or a great many others have just been logged."""
    now = time.monotonic()
    while _said and now - next(iter(_said.values())) >= REPEAT_SECONDS:
        _said.popitem(last=False)
    if text not in _said and len(_said) < _MOST_A_REPEAT:
        _said[text] = now
        log.warning("%s", text)


class Log:
    """Writes what `log` is told within its block. Lines of level DEBUG go to the file alone."""

    def __init__(self) -> None:
        self._outlets = [_Outlet(_Stream(), logging.INFO)]
        self._file: _Outlet | None = None

    def __enter__(self) -> Self:
        log.setLevel(logging.DEBUG)
        log.addHandler(self._outlets[0])
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        for outlet in self._outlets:
            log.removeHandler(outlet)
        # The command line prints an error itself.
        if self._file and isinstance(error, Exception):
            self._file.handle(log.makeRecord(log.name, logging.ERROR, "", 0, "%s", (error,), None))
        for outlet in self._outlets:
            outlet.close()

    def keep_in(self, folder: Path) -> None:
        self._file = _Outlet(_File(folder / FILE), logging.DEBUG)
        self._outlets.append(self._file)
        log.addHandler(self._file)


class _Outlet(logging.Handler):
    """Passes records to another handler's thread, and counts those that it has no room for."""

    def __init__(self, handler: logging.Handler, level: int) -> None:
        super().__init__(level)
        self._handler = handler
        self._queue = Queue[logging.LogRecord | None](QUEUED)
        self._dropped = 0
        self._farewell = _FAREWELL_SECONDS
        self._thread = threading.Thread(target=self._write, daemon=True)
        self._thread.start()

    def emit(self, record: logging.LogRecord) -> None:
        try:
            if self._dropped:
                text = f"{self._dropped} lines of the log are missing here"
                self._queue.put_nowait(
                    logging.makeLogRecord({**vars(record), "msg": text, "args": ()})
                )
                self._dropped = 0
            self._queue.put_nowait(record)
        except Full:
            self._dropped += 1

    def close(self) -> None:
        with suppress(Full):
            self._queue.put(None, timeout=self._farewell)
            self._thread.join(self._farewell)
        self._farewell = 0
        super().close()

    def _write(self) -> None:
        for record in iter(self._queue.get, None):
            self._handler.emit(record)
        with suppress(OSError):
            self._handler.close()


class _Stream(logging.Handler):
    """Writes past `sys.stderr`, whose lock and buffer would fail or hang once more at the exit."""

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(OSError):
            os.write(2, f"{printable(record.getMessage())}\n".encode(errors="backslashreplace"))


class _File(RotatingFileHandler):
    def __init__(self, path: Path) -> None:
        super().__init__(path, "a", MAX_BYTES, OLD_FILES, "utf-8", True, "backslashreplace")

    def format(self, record: logging.LogRecord) -> str:
        when = datetime.fromtimestamp(record.created).astimezone().isoformat(" ", "seconds")
        level = "INFO" if record.levelno < logging.INFO else record.levelname
        return f"{when} {level} {printable(record.getMessage())}"

    def handleError(self, record: logging.LogRecord) -> None:
        """Says nothing. Standard error has the line too, if that can be written."""

    def flush(self) -> None:
        with suppress(OSError):
            super().flush()
