"""The window of `jop replay` and of a look back from a live desk, with saving as a script."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QScrollArea, QWidget

from jop.errors import InputError
from jop.journal.history import Excerpt, SaveScript, read_history
from jop.journal.reader import JournalReader
from jop.protocol.terms import Millis
from jop.workstation.debrief.journal_window import JournalWindow
from jop.workstation.debrief.replay_view import ReplayView
from jop.workstation.widgets import (
    SCROLL_BARS,
    ask_where_to_save,
    button,
    close_on_escape,
    column,
    fill,
    label,
    present,
    row,
    set_tone,
    shrink_to_screen,
)

SHARES = 1500, 1000
"""Of the diagram and the charts. The diagram's labels are to be readable on a small screen."""
FIRST_SIZE = 1500, 900


class ReplayWindow(QWidget):
    """A replay view as a window. With `save_script`, it has the buttons that save a script."""

    def __init__(
        self, replay: ReplayView, save_script: SaveScript | None, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.replay = replay
        replay.splitter.setSizes(SHARES)
        self.setWindowTitle(self.tr("REPLAY – {name}").format(name=replay.feed.name))
        self.report = label(wrap=True)
        self.report.hide()
        self.saving = ScriptButtons(replay, save_script) if save_script else None
        if self.saving:
            self.saving.reported.connect(self._report)
            replay.tools.addWidget(self.saving)
        # On a small screen, a documented command's pane leaves no room for both charts.
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setAccessibleName(self.windowTitle())
        scroll.setWidget(replay)
        fill(self, column(scroll, self.report, grow=0))
        QShortcut(QKeySequence.StandardKey.Close, self).activated.connect(self.close)
        close_on_escape(self)
        self.size_to(QSize(*FIRST_SIZE))
        replay.setFocus()

    def size_to(self, size: QSize) -> None:
        """Resizes to `size`, or larger to avoid scrolling, as far as the screen allows."""
        self.ensurePolished()
        self.resize(size.expandedTo(self.replay.minimumSizeHint() + SCROLL_BARS))
        shrink_to_screen(self)

    def offer_journal(self, reader: JournalReader) -> None:
        """Adds a button for the journal's table and, after rewinds, a choice of the runs."""
        self._reader = reader
        self.journal = JournalWindow(self.replay.feed, self)
        opener = button(self.tr("Journal"))
        opener.clicked.connect(lambda: present(self.journal))
        self.replay.tools.addWidget(opener)
        if rewinds := self.replay.history.rewinds:
            self.attempts = QComboBox()
            self.attempts.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            self.attempts.setAccessibleName(self.tr("Attempt"))
            ends = [*(number - 1 for number in rewinds), None]
            for count, through in enumerate(ends, 1):
                name = self.tr("Attempt {count} of {all}").format(count=count, all=len(ends))
                self.attempts.addItem(name, through)
            self.attempts.setCurrentIndex(len(rewinds))
            self.attempts.currentIndexChanged.connect(self._show_attempt)
            self.replay.tools.insertWidget(2, self.attempts)

    def _show_attempt(self) -> None:
        through = self.attempts.currentData()
        self.replay.show_history(read_history(self._reader, through))
        self.replay.show_whole()
        if self.saving:
            self.saving.through = through

    def _report(self, text: str, saved: bool) -> None:
        self.report.setText(text)
        set_tone(self.report, "done" if saved else "refused")
        self.report.show()


class ScriptButtons(QWidget):
    """The buttons that choose an excerpt of a replay, and save it as a script."""

    reported = Signal(str, bool)
    """What has come of saving, and whether it has worked."""

    def __init__(self, replay: ReplayView, save_script: SaveScript) -> None:
        super().__init__()
        self._replay, self._save_script = replay, save_script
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
    def excerpt(self) -> Excerpt:
        """The chosen excerpt. An end that has not been chosen is that of the whole run."""
        history = self._replay.history
        since = history.start if self._since is None else self._since
        until = history.end if self._until is None else self._until
        return Excerpt(min(since, history.end), min(until, history.end), self.through)

    def save_to(self, file: str) -> None:
        try:
            self._save_script(self.excerpt, Path(file))
        except InputError as error:
            self.reported.emit(self.tr("Not saved: {cause}").format(cause=error), False)
        else:
            self.reported.emit(self.tr("Saved as {file}").format(file=file), True)

    def _begin(self) -> None:
        self._since = self._replay.time
        if self._until is not None and self._until < self._since:
            self._until = None
        self._shade()

    def _finish(self) -> None:
        self._until = self._replay.time
        if self._since is not None and self._since > self._until:
            self._since = None
        self._shade()

    def _shade(self) -> None:
        for plot in self._replay.charts.plots:
            plot.show_excerpt(self.excerpt.since, self.excerpt.until)

    def _ask_for_file(self) -> None:
        name = f"{self._replay.history.date_of(self.excerpt.since):%Y-%m-%d-%H%M%S}.jop"
        title, kind = self.tr("Save as script…"), self.tr("Scripts (*.jop)")
        ask_where_to_save(self, title, kind, name, self.save_to)
