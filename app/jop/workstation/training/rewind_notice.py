"""Tells of a rewind on the message line, in place of an answer that is no longer true."""

from PySide6.QtCore import QObject

from jop.workstation.panes.station_view import StationView


class RewindNotice(QObject):
    """Knows a rewind by the clock's going back, so it works whichever desk has asked for it."""

    def __init__(self, view: StationView) -> None:
        super().__init__(view)
        self._view, self._now = view, view.feed.clock.now
        view.feed.loaded.connect(self._start_afresh)
        view.feed.ticked.connect(self._follow)

    def _start_afresh(self) -> None:
        self._now = self._view.feed.clock.now

    def _follow(self) -> None:
        before, self._now = self._now, self._view.feed.clock.now
        if self._now < before:
            self._view.controller.cancel()
            self._view.message.remark(
                self.tr("Rewound to this moment. What came after it is undone.")
            )
