"""A desk: its stations' feeds, its alarms and sounds, and the window that shows them."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from jop.workstation import theme
from jop.workstation.alarms import AlarmBoard
from jop.workstation.application import application, run_until_ended, style_put_off
from jop.workstation.crossing.extension import add_crossing_windows
from jop.workstation.debrief.extension import DebriefExtension
from jop.workstation.dispatching.extension import DispatchingExtension
from jop.workstation.feed import Feed
from jop.workstation.language import choose_language, use_language
from jop.workstation.manual.extension import ManualExtension
from jop.workstation.menu_bar import (
    add_desk_actions,
    add_help_actions,
    add_simulation_actions,
    add_station_actions,
    add_view_actions,
)
from jop.workstation.settings import Language, Palette, SettingsFile
from jop.workstation.sound.player import Player
from jop.workstation.training.catalogue import ExerciseCatalogue
from jop.workstation.training.extension import TrainingExtension
from jop.workstation.widgets import Blinker
from jop.workstation.window import MainWindow

if TYPE_CHECKING:
    from jop.journal.history import SaveScript


class Desk(QObject):
    """Owns the feeds, alarms and sounds, and the main window, which a new look replaces."""

    closed = Signal()

    def __init__(
        self,
        feeds: Sequence[Feed],
        language: str | None,
        settings: SettingsFile,
        *,
        catalogue: ExerciseCatalogue | None = None,
        save_script: "SaveScript | None" = None,
    ) -> None:
        """With a `catalogue` it offers exercises, and with `save_script` a replay can be saved."""
        super().__init__()
        self.feeds, self._settings = feeds, settings
        self._catalogue, self._save_script = catalogue, save_script
        self.player = Player()
        self.board = AlarmBoard(feeds)
        self.board.changed.connect(self._sound_alarm)
        for feed in feeds:
            feed.changed.connect(self._sound_prompt)
            feed.link_or_control_changed.connect(self._sound_prompt)
        self._blinker = Blinker(self)
        self._blinker.start()
        self.window = self._open(choose_language(language, settings))
        if settings.problem:
            notice = self.tr("The saved settings could not be used: {cause}")
            self.window.current.message.remark(notice.format(cause=settings.problem))

    @property
    def is_open(self) -> bool:
        return self._blinker.isActive()

    def switch_language(self, language: Language) -> None:
        self._settings.values.language = language
        self._reopen(language)

    def switch_palette(self, palette: Palette) -> None:
        self._settings.values.palette = palette
        self._reopen(self.window.language)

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

    def _reopen(self, language: str) -> None:
        old = self.window
        old.remember()
        self._settings.save()
        self.window = self._open(language)
        old.retire()

    def _open(self, language: str) -> MainWindow:
        theme.use_palette(self._settings.values.palette)
        use_language(language)
        with style_put_off():
            settings = self._settings.values
            window = MainWindow(self.feeds, self.board, self.player, settings, language)
            self._extend(window)
        window.language_chosen.connect(self.switch_language)
        window.palette_chosen.connect(self.switch_palette)
        window.close_asked.connect(self.close)
        self._blinker.blinked.connect(window.blinked)
        for feed in self.feeds:
            feed.open()
        window.show_as_remembered()
        return window

    def _extend(self, window: MainWindow) -> None:
        """Adds the features to a new window, in the order of its menus' items.

        An extension may use the window's `add_action`, `workspace`, `blinked` and `retiring`, and
        each station's view in `views`. It is made again, for a new window, when the language or the
        palette changes, so it connects a feed's signals only to methods of its children.
        """
        add_station_actions(window)
        add_crossing_windows(window)
        add_view_actions(window)
        DebriefExtension(window, self._save_script)
        add_simulation_actions(window)
        DispatchingExtension(window)
        TrainingExtension(window, self._catalogue)
        ManualExtension(window)
        add_help_actions(window)
        add_desk_actions(window)

    def _sound_alarm(self) -> None:
        self.player.set_alarm(self.board.sounding)

    def _sound_prompt(self) -> None:
        self.player.set_prompt(any(feed.confirming for feed in self.feeds))


def run_desk(
    feeds: Sequence[Feed],
    language: str | None,
    *,
    catalogue: ExerciseCatalogue | None = None,
    save_script: "SaveScript | None" = None,
) -> None:
    """Shows a desk until its window is closed or the process is asked to end."""
    settings = SettingsFile()
    desk = Desk(feeds, language, settings, catalogue=catalogue, save_script=save_script)
    desk.closed.connect(application().exit)
    try:
        run_until_ended()
    finally:
        desk.close()
    if settings.problem:
        print(settings.problem, file=sys.stderr)
