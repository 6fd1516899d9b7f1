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
        _Pickler(file := BytesIO(), self._shared).dump(original)
        return file.getvalue()

    def thaw(self, frozen: bytes) -> _Original:
        copy: _Original = _Unpickler(BytesIO(frozen), self._shared).load()
        return copy


class _Pickler(pickle.Pickler):
    def __init__(self, file: BytesIO, shared: dict[int, object]) -> None:
        super().__init__(file)
        self._shared = shared

    def persistent_id(self, obj: Any) -> int | None:
        return id(obj) if id(obj) in self._shared else None


class _Unpickler(pickle.Unpickler):
    def __init__(self, file: BytesIO, shared: dict[int, object]) -> None:
        super().__init__(file)
        self._shared = shared

    def persistent_load(self, pid: Any) -> object:
        return self._shared[pid]
