"""Finds a station file, and loads it with the checks that it must pass to be started."""

from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from jop.errors import InputError
from jop.files import writing
from jop.language import msg
from jop.loading.inspection import inspect_station
from jop.paths import CONFIG
from jop.reading.findings import Severity
from jop.station.model import Station
from jop.text import fold


def bundled_stations() -> dict[str, Path]:
    return {path.stem: path for path in sorted((CONFIG / "stations").glob("*.toml"))}


def find_station(name: str, folder: Path = Path()) -> Path:
    """The file of a bundled station, or of a path taken from `folder`."""
    bundled = bundled_stations()
    if fold(name) in bundled:
        return bundled[fold(name)]
    with suppress(OSError):  # A name too long for the file system.
        if (folder / name).is_file():
            return folder / name
        if (folder / name).is_dir():
            raise InputError.at(folder / name, None, msg("is a folder, not a station file"))
    cause = msg(
        "no such file, and no bundled station of that name ({bundled})", bundled=", ".join(bundled)
    )
    raise InputError.at(folder / name, None, cause)


def load_station(path: Path, *, unchecked: bool = False) -> Station:
    """Loads a station. Raises InputError if its file has an error or its design is unsafe.

    With `unchecked` an unsafe design is loaded too, so that its danger can be studied.
    """
    intolerable = [Severity.ERROR] if unchecked else [Severity.ERROR, Severity.SAFETY]
    return inspect_station(path, advice=False).require(*intolerable)


def station_from_text(text: str) -> Station:
    """Loads a station file that a journal holds. It ran, even if the rules are now stricter."""
    with writing(msg("the temporary folder")), TemporaryDirectory() as scratch:
        file = Path(scratch) / "recorded-station.toml"
        file.write_text(text, "utf-8")
        return load_station(file, unchecked=True)
