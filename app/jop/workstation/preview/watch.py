"""Notices that a file has been saved."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

LOOK_MS = 200


class FileWatch(QObject):
    """It looks at the path, since QFileSystemWatcher loses a file that an editor replaces.

    That also serves links, network drives and folders that go and come back.
    """

    changed = Signal()

    def __init__(self, path: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._path = path
        self._seen = self._stamp()
        timer = QTimer(self, interval=LOOK_MS)
        timer.timeout.connect(self._look)
        timer.start()

    def _look(self) -> None:
        if (stamp := self._stamp()) != self._seen:
            self._seen = stamp
            self.changed.emit()

    def _stamp(self) -> tuple[int, ...]:
        try:
            status = self._path.stat()
        except OSError:
            return ()
        return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
