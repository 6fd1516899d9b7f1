"""Finds a station file and reads it."""

import tomllib
from pathlib import Path

import msgspec

from jop.errors import InputError
from jop.paths import CONFIG
from jop.station.build import build_station
from jop.station.findings import PlanError
from jop.station.format import StationSpec
from jop.station.model import Station
from jop.text import fold, read_text


def bundled_stations() -> dict[str, Path]:
    return {path.stem: path for path in sorted((CONFIG / "stations").glob("*.toml"))}


def find_station(name: str, folder: Path = Path()) -> Path:
    """The file of a bundled station, or of a path taken from `folder`."""
    bundled = bundled_stations()
    if fold(name) in bundled:
        return bundled[fold(name)]
    if (folder / name).is_file():
        return folder / name
    cause = f"no such file, and no bundled station of that name ({', '.join(bundled)})"
    raise InputError.at(folder / name, None, cause)


def load_station(path: Path) -> Station:
    """A station that may be started. Raises InputError for any other file."""
    try:
        return build_station(msgspec.convert(tomllib.loads(read_text(path)), StationSpec))
    except (tomllib.TOMLDecodeError, msgspec.ValidationError, PlanError) as error:
        raise InputError.at(path, None, str(error)) from None
