"""Copies of a running simulation, kept in memory and never written anywhere."""

import pickle
from collections.abc import Iterable
from io import BytesIO
from typing import Any, Generic, TypeVar

from jop.station.model import Station

_Original = TypeVar("_Original")


class Copier(Generic[_Original]):
    """`deepcopy` would not do: it leaves a bound `list.append` bound to the original list."""

    def __init__(self, station: Station, constants: Iterable[object]) -> None:
        """The station and the `constants` are shared by all copies."""
        tables = (station.sections, station.points, station.signals, station.lines)
        parts = (part for t in (*tables, station.routes, station.crossings) for part in t.values())
        self._shared = {id(each): each for each in (station, *station.runs, *parts, *constants)}

    def freeze(self, original: _Original) -> bytes:
        shared, file = self._shared, BytesIO()

        class Pickler(pickle.Pickler):
            def persistent_id(self, obj: Any) -> int | None:
                return id(obj) if id(obj) in shared else None

        Pickler(file).dump(original)
        return file.getvalue()

    def thaw(self, frozen: bytes) -> _Original:
        shared = self._shared

        class Unpickler(pickle.Unpickler):
            def persistent_load(self, pid: Any) -> object:
                return shared[pid]

        copy: _Original = Unpickler(BytesIO(frozen)).load()
        return copy
