"""From a panel's file to a station's text."""

from pathlib import Path
from typing import NamedTuple

from jop.errors import InputError
from jop.importers.hjop.draft import NoTrack, draft_station
from jop.importers.hjop.notes import Note
from jop.importers.hjop.panel import read_panel
from jop.importers.hjop.writer import station_text
from jop.station.errors import PlanError
from jop.station.format import StationSpec


class Imported(NamedTuple):
    spec: StationSpec
    text: str
    notes: list[Note]


def import_panel(path: Path) -> Imported:
    """Raises InputError."""
    panel = read_panel(path)
    try:
        spec, notes = draft_station(panel, "".join(filter(str.isprintable, path.stem)))
    except NoTrack:
        raise InputError.at(path, None, "the panel is empty: it has no track to import") from None
    except PlanError as error:
        cause = f"cannot be made into a station: {error.findings[0].cause}"
        raise InputError.at(path, None, cause) from None
    notes.sort(key=lambda note: (note.kind, bool(note.key)))
    source = f"the hJOP panel {path.name}, version {panel.version}"
    return Imported(spec, station_text(spec, source, notes), notes)
