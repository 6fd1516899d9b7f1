"""The real window on a backend of its own, worked by input events. This imports Qt."""

from functools import cached_property
from pathlib import Path

from jop.client.client import Scripted
from jop.loading import load_station
from jop.protocol.actions import Answer, Order, Stimulus
from jop.script.gui.driver import GuiDriver
from jop.station.model import Station


class DrivenDesk(GuiDriver, Scripted):
    """It catches up before each call, since a client may have worked the station meanwhile."""

    def __init__(self, station_file: Path, data: Path | None, lang: str | None) -> None:
        super().__init__(station_file, data, lang)
        self._station_file = station_file

    @cached_property
    def station(self) -> Station:
        return load_station(self._station_file)

    def act(self, action: Order | Stimulus) -> Answer:
        self.wait(0)
        return super().act(action)

    def read(self, element: str, field: str) -> str:
        self.wait(0)
        return super().read(element, field)
