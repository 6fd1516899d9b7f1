"""Tables of typed entries, in which an engine keeps its state.

A `Store` can copy its tables and put such a copy back, which serves for rewinding, and can turn
the entries into rows of JSON and back, which serves for the journal. Whatever else the owner of a
table holds is an index or a cache, which it can derive from the entries again.
"""

from collections.abc import ItemsView, Iterator, Mapping, ValuesView
from typing import Any, Generic, TypeAlias, TypeVar

import msgspec
from msgspec.structs import replace

Entry = TypeVar("Entry", bound=msgspec.Struct)

Memory: TypeAlias = dict[str, dict[str, Any]]
"""A copy of the entries of several tables, by the table's name and the entry's key."""

Rows: TypeAlias = dict[str, bytes]
"""Entries as JSON, each under `table/key`."""


class Table(Generic[Entry]):
    """Immutable entries by key. A key with no entry reads as `blank`, if there is one."""

    def __init__(self, kind: type[Entry], blank: Entry | None = None) -> None:
        self.kind = kind
        self._blank = blank
        self._entries: dict[str, Entry] = {}
        self._changed: set[str] = set()

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def __getitem__(self, key: str) -> Entry:
        return self._entries.get(key) or self._blank or self._entries[key]

    def get(self, key: str | None) -> Entry | None:
        return self._entries.get(key or "")

    def values(self) -> ValuesView[Entry]:
        return self._entries.values()

    def items(self) -> ItemsView[str, Entry]:
        return self._entries.items()

    def put(self, key: str, entry: Entry | None) -> None:
        """Sets an entry, or removes it if it is None or blank."""
        if entry is None or entry == self._blank:
            self._entries.pop(key, None)
        else:
            self._entries[key] = entry
        self._changed.add(key)

    def change(self, key: str, **fields: Any) -> None:
        self.put(key, replace(self[key], **fields))

    def copy(self) -> dict[str, Entry]:
        """The entries as they are now. Later changes to the table leave the copy alone."""
        return self._entries.copy()

    def restore(self, entries: Mapping[str, Entry]) -> None:
        self._entries = dict(entries)

    def take_changed(self) -> Mapping[str, Entry | None]:
        """The entries that may have changed since the last call, with None for one removed."""
        if not self._changed:
            return {}
        changed, self._changed = self._changed, set()
        return {key: self._entries.get(key) for key in changed}


class MutableTable(Table[Entry]):
    """Entries that are changed in place. Get one through `edit` to change it."""

    def edit(self, key: str) -> Entry:
        self._changed.add(key)
        return self._entries[key]

    def copy(self) -> dict[str, Entry]:
        return self._cloned(self._entries)

    def restore(self, entries: Mapping[str, Entry]) -> None:
        self._entries = self._cloned(entries)

    def _cloned(self, entries: Mapping[str, Entry]) -> dict[str, Entry]:
        encode, decode = msgspec.json.encode, msgspec.json.decode
        return {key: decode(encode(entry), type=self.kind) for key, entry in entries.items()}


class Record(MutableTable[Entry]):
    """One small mutable struct, which its owner holds and changes at will.

    Restoring sets the fields of that same struct. A copy that lacks it leaves it as it is.
    """

    _KEY = "memory"

    def __init__(self, value: Entry) -> None:
        super().__init__(type(value))
        self._entries[self._KEY] = value

    def restore(self, entries: Mapping[str, Entry]) -> None:
        if saved := self._cloned(entries).get(self._KEY):
            for field in saved.__struct_fields__:
                setattr(self._entries[self._KEY], field, getattr(saved, field))

    def take_changed(self) -> Mapping[str, Entry | None]:
        return self._entries


class Store:
    """Several tables by name. The names are stored in journals, and so must stay."""

    def __init__(self, tables: Mapping[str, Table[Any]]) -> None:
        self.tables = dict(tables)

    def copy(self) -> Memory:
        return {name: table.copy() for name, table in self.tables.items()}

    def restore(self, memory: Memory) -> None:
        for name, table in self.tables.items():
            table.restore(memory.get(name, {}))

    def rows(self) -> Rows:
        return encode(self.copy())

    def take_changed(self) -> Rows:
        """The rows that may have changed since the last call. One that is gone is empty."""
        return {
            f"{name}/{key}": msgspec.json.encode(entry) if entry else b""
            for name, table in self.tables.items()
            for key, entry in table.take_changed().items()
        }

    def decode(self, rows: Mapping[str, bytes | msgspec.Raw]) -> Memory:
        """The entries in those rows that belong to its tables. Raises msgspec.DecodeError."""
        memory: Memory = {name: {} for name in self.tables}
        for row, data in rows.items():
            name, _, key = row.partition("/")
            if data and name in self.tables:
                memory[name][key] = msgspec.json.decode(data, type=self.tables[name].kind)
        return memory


def encode(memory: Memory) -> Rows:
    return {
        f"{name}/{key}": msgspec.json.encode(entry)
        for name, entries in memory.items()
        for key, entry in entries.items()
    }


def apply_rows(rows: Rows, changed: Mapping[str, bytes]) -> None:
    """Brings `rows` up to date with those that have changed, of which an empty one is gone."""
    for row, data in changed.items():
        if data:
            rows[row] = data
        else:
            rows.pop(row, None)
