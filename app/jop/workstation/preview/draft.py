"""A station file while it is being written: its last good picture, its findings, and its saves."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from jop.loading.inspection import inspect_station
from jop.protocol.diagram import Box, Diagram, Point
from jop.reading.findings import MAX_LISTED, Finding, Key, Severity
from jop.station.drawing import draw
from jop.station.format import StationSpec
from jop.station.grid_text import parse_path, parse_spot

LOOK_MS = 200


class PlacedFinding(NamedTuple):
    """A finding, with its line in the file and its place on the grid."""

    line: int | None
    finding: Finding
    place: Point | None


class Draft:
    """What was last read from a station file, and its last diagram that could be drawn."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.diagram: Diagram | None = None
        self.outdated = False
        """Whether the file gives no picture as it is now."""
        self.findings: list[PlacedFinding] = []
        """The findings, the gravest first, and no more than can be listed."""
        self.counts = dict.fromkeys(Severity, 0)
        self._spec: StationSpec | None = None

    def read(self) -> None:
        inspection = inspect_station(self.path)
        self._spec = inspection.spec or self._spec
        self.outdated = inspection.station is None
        if inspection.station:
            self.diagram = draw(inspection.station)
        self.counts = {severity: len(inspection.of(severity)) for severity in Severity}
        found = [each for severity in Severity for each in inspection.of(severity)]
        self.findings = [
            PlacedFinding(line, finding, finding.spot or self._place(finding.key))
            for line, finding in found[:MAX_LISTED]
        ]

    def _place(self, key: Key) -> Point | None:
        """Where the file puts the element, or failing that where it was last drawn."""
        with suppress(LookupError, ValueError):
            if self._spec and (place := _written_place(self._spec, key)):
                return place
        crossings = self.diagram.crossings if self.diagram else ()
        return next((c.road.box.centre for c in crossings if key[:2] == ("crossings", c.id)), None)


def _written_place(spec: StationSpec, key: Key) -> Point | None:
    """Where the file puts an element.

    Raises LookupError for an element that is not there, and ValueError for a bad place.
    """
    match key[:2]:
        case ("sections", str(name)):
            return Box.spanning(*parse_path(_first(spec.sections[name].path))[:2]).centre
        case ("platforms", str(name)):
            return Box.spanning(*parse_path(spec.platforms[name].area)).centre
        case ("points" | "derailers" | "signals" | "texts" as table, name):
            return parse_spot(_first(getattr(spec, table)[name].at))
        case ("routes", int(index)):
            return parse_spot(spec.signals[spec.routes[index].signal].at)
    return None


def _first(places: str | list[str]) -> str:
    return places if isinstance(places, str) else places[0]


class FileWatch(QObject):
    """Notices that a file has been saved, by polling its path.

    QFileSystemWatcher loses a file that an editor replaces. Polling also serves links, network
    drives and folders that go and come back.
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
