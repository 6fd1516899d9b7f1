"""A desk: its stations' feeds, its alarms and sounds, and the window that shows them."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from jop.workstation.alarms.board import AlarmBoard
from jop.workstation.blinker import Blinker
from jop.workstation.defaults import default
from jop.workstation.extensions import EXTENSIONS
from jop.workstation.feed import Feed
from jop.workstation.language import use_language
from jop.workstation.settings import Language, SettingsFile
from jop.workstation.sound.player import Player
from jop.workstation.window import MainWindow


class Desk(QObject):
    """All that outlives the window, which is made anew when the language changes."""

    closed = Signal()

    def __init__(self, feeds: Sequence[Feed], language: str | None, settings: SettingsFile) -> None:
        super().__init__()
        self.feeds, self._settings = feeds, settings
        self.player = Player()
        self.board = AlarmBoard(feeds)
        self.board.changed.connect(self._sound_alarm)
        for feed in feeds:
            feed.changed.connect(self._sound_prompt)
            feed.standing_changed.connect(self._sound_prompt)
        self._blinker = Blinker(self)
        self._blinker.start()
        self.window = self._open(language or settings.values.language or default("language"))
        if settings.problem:
            notice = self.tr("The saved settings could not be used: {cause}")
            self.window.current.message.remark(notice.format(cause=settings.problem))

    @property
    def is_open(self) -> bool:
        return self._blinker.isActive()

    def switch_language(self, language: Language) -> None:
        old = self.window
        old.remember()
        self._settings.values.language = language
        self._settings.save()
        self.window = self._open(language)
        old.retire()

    def close(self) -> None:
        if not self.is_open:
            return
        self._blinker.stop()
        self.window.remember()
        self._settings.save()
        self.window.retire()
        for feed in self.feeds:
            feed.close()
        self.player.close()
        self.closed.emit()

    def _open(self, language: str) -> MainWindow:
        use_language(language)
        window = MainWindow(self.feeds, self.board, self.player, self._settings.values, language)
        for extend in EXTENSIONS:
            extend(window)
        window.language_chosen.connect(self.switch_language)
        window.close_asked.connect(self.close)
        self._blinker.blinked.connect(window.blinked)
        window.show_as_remembered()
        return window

    def _sound_alarm(self) -> None:
        self.player.set_alarm(self.board.sounding)

    def _sound_prompt(self) -> None:
        self.player.set_prompt(any(feed.confirming for feed in self.feeds))
