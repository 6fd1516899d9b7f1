"""The buttons that choose a stretch of a replay, and save it as a script."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from jop.errors import InputError
from jop.protocol.terms import Millis
from jop.workstation.record.debrief import Debrief
from jop.workstation.record.stretch import Scribe, Stretch
from jop.workstation.save_dialog import ask_where_to_save
from jop.workstation.widgets import button, fill, row


class ScriptButtons(QWidget):
    reported = Signal(str, bool)
    """What has come of saving, and whether it has worked."""

    def __init__(self, debrief: Debrief, scribe: Scribe) -> None:
        super().__init__()
        self._debrief, self._scribe = debrief, scribe
        self.through: int | None = None
        self._since: Millis | None = None
        self._until: Millis | None = None
        self.begin, self.finish = button(self.tr("[ From here")), button(self.tr("To here ]"))
        self.save = button(self.tr("Save as script…"))
        self.begin.clicked.connect(self._begin)
        self.finish.clicked.connect(self._finish)
        self.save.clicked.connect(self._ask_for_file)
        fill(self, row(self.begin, self.finish, self.save, gap=2))

    @property
    def stretch(self) -> Stretch:
        """An end that has not been chosen is that of the run."""
        history = self._debrief.history
        since = history.start if self._since is None else self._since
        until = history.end if self._until is None else self._until
        return Stretch(min(since, history.end), min(until, history.end), self.through)

    def save_to(self, file: str) -> None:
        try:
            self._scribe(self.stretch, Path(file))
        except InputError as error:
            self.reported.emit(self.tr("Not saved: {cause}").format(cause=error), False)
        else:
            self.reported.emit(self.tr("Saved as {file}").format(file=file), True)

    def _begin(self) -> None:
        self._since = self._debrief.time
        if self._until is not None and self._until < self._since:
            self._until = None
        self._shade()

    def _finish(self) -> None:
        self._until = self._debrief.time
        if self._since is not None and self._since > self._until:
            self._since = None
        self._shade()

    def _shade(self) -> None:
        for plot in self._debrief.charts.plots:
            plot.show_stretch(self.stretch.since, self.stretch.until)

    def _ask_for_file(self) -> None:
        name = f"{self._debrief.history.date_of(self.stretch.since):%Y-%m-%d-%H%M%S}.jop"
        title, kind = self.tr("Save as script…"), self.tr("Scripts (*.jop)")
        ask_where_to_save(self, title, kind, name, self.save_to)
