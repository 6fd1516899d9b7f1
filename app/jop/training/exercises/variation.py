"""Varies an exercise for an exam: chooses values by a seed, and puts them in for each `{name}`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import Any, TypeAlias

import msgspec

from jop.language import msg
from jop.reading.findings import Key
from jop.training.exercises.format import ExerciseSpec, Variation

Rows: TypeAlias = tuple[int, ...]
"""For each `[[vary]]` table, the place in its lists of the values that are taken."""

_PLACE = re.compile(r"\{(\w+)\}")
_TIME = re.compile(r"([\d.]+(ms|s|m|h))+|\d+(:\d\d)+")
_FIXED = ("vary", "station")


def sizes(tables: Sequence[Variation]) -> list[int]:
    return [len(next(iter(table.values()))) for table in tables]


def rows_for(tables: Sequence[Variation], seed: int | None) -> Rows:
    """Chooses by the seed; with none, the first values. Saved exams rely on the choice staying.

    A seed's choice differs from the first values in more than times, or failing that in those.
    """
    if seed is None:
        return (0,) * len(tables)
    random = Random(f"exam {seed}")
    wanted = _departures(tables, in_times=False) or _departures(tables, in_times=True)
    while True:
        rows = tuple(int(random.random() * size) for size in sizes(tables))
        if not wanted or not wanted.isdisjoint(enumerate(rows)):
            return rows


def rows_with_each_value(tables: Sequence[Variation]) -> list[Rows]:
    """The fewest choices among which every value occurs."""
    counts = sizes(tables)
    return [tuple(n % size for size in counts) for n in range(max(counts, default=1))]


def mistakes_in(spec: ExerciseSpec) -> Iterator[tuple[Key, str]]:
    """Finds what is wrong with the `[[vary]]` tables and their use, each with its key."""
    names: list[str] = []
    for n, table in enumerate(spec.vary):
        if not table:
            yield (
                ("vary", n),
                msg('vary: the table is empty; write such as train = ["4701", "4703"]'),
            )
        for name, values in table.items():
            first, others = next(iter(table.items()))
            if name in names:
                yield ("vary", n, name), msg("vary: `{name}` is in an earlier table too", name=name)
            elif not values:
                yield ("vary", n, name), msg("vary: `{name}` has no value", name=name)
            elif len(values) != len(others):
                counts = msg(
                    "`{name}` has {count} values and `{first}` has {other_count}",
                    name=name,
                    count=len(values),
                    first=first,
                    other_count=len(others),
                )
                yield (
                    ("vary", n, name),
                    msg("vary: {counts}; the lists of one table go together", counts=counts),
                )
            names.append(name)
    used = [(key, name) for key, text in _texts(_data(spec), ()) for name in _PLACE.findall(text)]
    for key, name in used if names else ():
        if name not in names:
            yield (
                key,
                msg(
                    "{{{name}}} is in no [[vary]] table; they have {names}",
                    name=name,
                    names=", ".join(names),
                ),
            )
    for n, table in enumerate(spec.vary):
        for name in sorted(table.keys() - {name for _, name in used}):
            yield (
                ("vary", n, name),
                msg("vary: `{name}` is not used; write {{{name}}} for its value", name=name),
            )


def varied(spec: ExerciseSpec, rows: Rows) -> ExerciseSpec:
    """Puts the values in. In a file with no `[[vary]]`, braces are ordinary characters."""
    if not spec.vary:
        return spec
    chosen = zip(spec.vary, rows, strict=True)
    values = {name: str(each[row]) for table, row in chosen for name, each in table.items()}
    return msgspec.convert(msgspec.to_builtins(spec) | _filled(_data(spec), values), ExerciseSpec)


def _departures(tables: Sequence[Variation], *, in_times: bool) -> set[tuple[int, int]]:
    """Each table and row with another value than the first: a time, or else anything but one."""
    return {
        (n, row)
        for n, table in enumerate(tables)
        for values in table.values()
        for row, value in enumerate(values)
        if value != values[0] and bool(_TIME.fullmatch(str(value))) == in_times
    }


def _data(spec: ExerciseSpec) -> dict[str, Any]:
    return {key: value for key, value in msgspec.to_builtins(spec).items() if key not in _FIXED}


def _texts(data: object, key: Key) -> Iterator[tuple[Key, str]]:
    if isinstance(data, str):
        yield key, data
    elif isinstance(data, list | tuple):
        for n, each in enumerate(data):
            yield from _texts(each, (*key, n))
    elif isinstance(data, dict):
        for name, each in data.items():
            yield (*key, name), name
            yield from _texts(each, (*key, name))


def _filled(data: Any, values: Mapping[str, str]) -> Any:
    if isinstance(data, str):
        return _PLACE.sub(lambda place: values[place[1]], data)
    if isinstance(data, list | tuple):
        return [_filled(each, values) for each in data]
    if isinstance(data, dict):
        return {_filled(name, values): _filled(each, values) for name, each in data.items()}
    return data
