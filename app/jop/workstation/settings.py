"""What the desk remembers between runs, in `settings.json` among the user's data."""

from itertools import count
from pathlib import Path
from typing import Annotated, Literal, TypeAlias, TypeVar

import msgspec

from jop.errors import InputError
from jop.files import make_folder_for, write_file
from jop.paths import user_data
from jop.text import read_text

VERSION = 1
MAX_BYTES = 256 * 1024

Language: TypeAlias = Literal["cs", "en"]
Palette: TypeAlias = Literal["standard", "colour-blind"]
_Struct = TypeVar("_Struct", bound=msgspec.Struct)


class Settings(msgspec.Struct):
    """The content of the file."""

    version: int = VERSION
    language: Language | None = None
    palette: Palette = "standard"
    geometry: bytes = b""
    docks: bytes = b""
    """Qt's record of its own docks, from an earlier release. The desk carries it over."""
    open_docks: dict[str, bool] = {}
    """Of the docks that the user has opened or closed, by name."""
    dock_windows: dict[str, bytes] = {}
    """The geometry of each dock that has a window of its own."""
    shelves: dict[str, Annotated[float, msgspec.Meta(gt=0, le=1)]] = {}
    """The share of the window that a shelf has been dragged to."""
    zoom: dict[str, Annotated[float, msgspec.Meta(gt=0, le=100)]] = {}
    """The diagram's zoom, by the station's name."""
    floating: dict[str, bytes] = {}
    """The geometry of each station that has a window of its own."""


class SettingsFile:
    """Loads and saves the settings.

    A file that cannot be understood is set aside or left alone, and `problem` says which.
    """

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or user_data() / "settings.json"
        self.values = Settings()
        self.problem = ""
        self._writable = True
        try:
            self._load()
        except InputError as error:
            self._set_aside(str(error))

    def save(self) -> None:
        if not self._writable:
            return
        try:
            make_folder_for(self.path)
            write_file(self.path, msgspec.json.format(msgspec.json.encode(self.values)))
        except InputError as error:
            self.problem = str(error)

    def _load(self) -> None:
        if not self.path.exists():
            return
        text = read_text(self.path, MAX_BYTES)
        version = self._decode(text, _Versioned).version
        if version > VERSION:
            self._writable = False
            self.problem = f"{self.path}: version {version} is newer than this program; left as is"
        else:
            self.values = self._decode(text, Settings)

    def _decode(self, text: str, kind: type[_Struct]) -> _Struct:
        try:
            return msgspec.json.decode(text, type=kind)
        except (msgspec.DecodeError, RecursionError) as error:
            from jop.reading.fitting import explain_json  # Late, to keep the start quick.

            raise InputError.at(self.path, None, explain_json(text, kind, error)) from None

    def _set_aside(self, cause: str) -> None:
        names = (self.path.with_suffix(f".broken-{number}.json") for number in count(1))
        try:
            kept = self.path.rename(next(name for name in names if not name.exists()))
            self.problem = f"{cause}; kept as {kept.name}"
        except OSError:
            self._writable = False
            self.problem = f"{cause}; left as is"


class _Versioned(msgspec.Struct):
    version: int
