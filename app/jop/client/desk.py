"""The desk of the `jop_desk` fixture: the real window, with the client's calls.

It is apart from the client because it imports Qt.
"""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TypeVar

from jop.client.client import Scripted, ScriptError, checked_field
from jop.errors import InputError
from jop.loading import load_station
from jop.protocol.actions import Answer
from jop.script import statements
from jop.script.gui.driver import GuiDriver
from jop.script.runner import Failure, WindowError, play, screenshot_folder
from jop.script.statements import Line
from jop.station.model import Station

_T = TypeVar("_T")


class DrivenDesk(GuiDriver, Scripted):
    """A window on a backend of its own. What a person could not see or do raises ScriptError."""

    def __init__(self, station_file: Path, data: Path | None, lang: str | None) -> None:
        super().__init__(station_file, data, lang)
        self._station_file = station_file
        self._playing = False

    @cached_property
    def station(self) -> Station:
        return load_station(self._station_file)

    def act(self, action: statements.Scripted) -> Answer:
        return self._call(partial(super().act, action))

    def confirm(self) -> Answer:
        return self._call(super().confirm)

    def abort(self) -> Answer:
        return self._call(super().abort)

    def acknowledge(self) -> Answer:
        return self._call(super().acknowledge)

    def skip(self) -> Answer:
        return self._call(super().skip)

    def read(self, element: str, field: str) -> str:
        return self._call(
            partial(super().read, *checked_field(self.view.diagram.diagram, element, field))
        )

    def _play(self, source: Path, lines: Sequence[Line]) -> list[Failure]:
        def save(line: int) -> Path:
            return self.save_failure(screenshot_folder(), f"desk-line-{line}")

        self._playing = True
        try:
            return play(source, lines, self, save_screenshot=save)
        finally:
            self._playing = False

    def _call(self, call: Callable[[], _T]) -> _T:
        """Makes a call once the desk has caught up, since a client may have worked the station."""
        __tracebackhide__ = True
        self.wait(0)
        try:
            return call()
        except WindowError as error:
            if self._playing:
                raise  # The player adds the line, and may go on.
            message = str(error)
        try:
            screenshot = self.save_failure(screenshot_folder(), "desk")
        except InputError as error:
            raise ScriptError(f"{message} (no screenshot: {error})") from None
        raise ScriptError(message, [screenshot])
