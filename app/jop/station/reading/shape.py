"""Fits parsed TOML to the station format, and finds every key and value that does not fit."""

import json
import re
from collections.abc import Iterable
from difflib import get_close_matches
from math import isfinite
from typing import Any

import msgspec
from msgspec import inspect

from jop.station.findings import Finding, Key
from jop.station.format import FORMAT, StationSpec

_UNFIT = object()
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:[.,][0-9]{1,9})?")
_PLAIN: dict[type[inspect.Type], tuple[tuple[type, ...], str]] = {
    inspect.StrType: ((str,), "text in quotes"),
    inspect.BoolType: ((bool,), "true or false"),
    inspect.IntType: ((int,), "a whole number"),
    inspect.FloatType: ((int, float), "a number"),
    inspect.ListType: ((list,), "a list in [ ]"),
    inspect.TupleType: ((list,), "two numbers in [ ]"),
    inspect.DictType: ((dict,), "a table"),
    inspect.StructType: ((dict,), "a table"),
    inspect.EnumType: ((str,), ""),
    inspect.LiteralType: ((str,), ""),
}


def fit(data: dict[str, Any]) -> tuple[StationSpec | None, list[Finding]]:
    """The station as far as it can be made out: a misspelt key is read as the nearest right one."""
    version = data.get("format")
    if type(version) is int and version != FORMAT:
        newer = version > FORMAT
        cause = f"format {version} is {'newer than' if newer else 'not'} this jop's format {FORMAT}"
        return None, [Finding(("format",), cause, "update jop" if newer else f"write {FORMAT}")]
    fitter = _Fitter()
    fitted = fitter.value(data, inspect.type_info(StationSpec), ())
    return None if fitted is _UNFIT else msgspec.convert(fitted, StationSpec), fitter.findings


class _Fitter:
    def __init__(self) -> None:
        self.findings: list[Finding] = []

    def value(self, value: Any, kind: inspect.Type, key: Key) -> Any:
        """The value without stray spaces, or `_UNFIT`."""
        options = kind.types if isinstance(kind, inspect.UnionType) else (kind,)
        options = tuple(each for each in options if type(each) in _PLAIN)
        value = value.strip() if isinstance(value, str) else value
        match next((each for each in options if type(value) in _PLAIN[type(each)][0]), None):
            case inspect.StructType(fields=fields):
                return self._table(value, fields, key)
            case inspect.DictType(value_type=item):
                return self._named(value, item, key)
            case inspect.ListType(item_type=item):
                return self._list(value, [item] * len(value), key)
            case inspect.TupleType(item_types=items) if len(items) == len(value):
                return self._list(value, items, key)
            case inspect.TupleType() | None:
                pass
            case chosen if _allows(chosen, value):
                return value
        wanted = " or ".join(map(_describe, options))
        name = next(part for part in reversed(key) if isinstance(part, str))
        cause = f"`{name}` must be {wanted}, not {_show(value)}"
        meant = _meant(options[0], value)
        fix = _fix(options[0], value) if meant is _UNFIT else f"write {json.dumps(meant)}"
        self.findings.append(Finding(key, cause, fix))
        return meant

    def _list(self, values: list[Any], kinds: Iterable[inspect.Type], key: Key) -> Any:
        pairs = enumerate(zip(values, kinds, strict=True))
        fitted = [self.value(value, kind, (*key, n)) for n, (value, kind) in pairs]
        return _UNFIT if _UNFIT in fitted else fitted

    def _named(self, values: dict[str, Any], kind: inspect.Type, key: Key) -> Any:
        fitted = {}
        for written, value in values.items():
            name = written.strip()
            if name in fitted:
                cause = f"the name {name} is repeated, with spaces around it"
                self.findings.append(Finding((*key, name), cause, "rename or remove one of them"))
            fitted[name] = self.value(value, kind, (*key, name))
        return _UNFIT if _UNFIT in fitted.values() else fitted

    def _table(self, values: dict[str, Any], fields: tuple[inspect.Field, ...], key: Key) -> Any:
        known = {field.encode_name: field for field in fields}
        fitted = {}
        for written, value in values.items():
            name = written if written in known else self._nearest(written, known, key)
            if name == written or (name and name not in values):
                fitted[name] = self.value(value, known[name].type, (*key, written))
        missing = [name for name, field in known.items() if field.required and name not in fitted]
        for name in missing:
            cause = f"`{name}` is missing from {'.'.join(map(str, key)) or 'the top of the file'}"
            self.findings.append(Finding(key, cause, f"add it: {_describe(known[name].type)}"))
        return _UNFIT if missing or _UNFIT in fitted.values() else fitted

    def _nearest(self, written: str, known: Iterable[str], key: Key) -> str | None:
        # Suggestions are slow, and past a few hundred findings nobody reads them.
        lower = {name.lower(): name for name in known} if len(self.findings) < 500 else {}
        near = [lower[name] for name in get_close_matches(written[:60].lower(), lower, n=1)]
        fix = f"did you mean `{near[0]}`?" if near else f"the keys here are {', '.join(known)}"
        self.findings.append(Finding((*key, written), f"unknown key `{written}`", fix))
        return near[0] if near else None


def _choices(kind: inspect.Type) -> list[str]:
    if isinstance(kind, inspect.EnumType):
        return [member.value for member in kind.cls]
    return list(map(str, kind.values)) if isinstance(kind, inspect.LiteralType) else []


def _allows(kind: inspect.Type, value: Any) -> bool:
    if not isinstance(kind, inspect.IntType | inspect.FloatType):
        return not _choices(kind) or value in _choices(kind)
    if kind.ge is None or kind.le is None:
        return abs(value) < 2**31 and isfinite(value)
    return bool(kind.ge <= value <= kind.le)


def _describe(kind: inspect.Type) -> str:
    if isinstance(kind, inspect.UnionType):
        return _describe(kind.types[0])
    if choices := _choices(kind):
        return "one of " + ", ".join(f'"{choice}"' for choice in choices)
    if isinstance(kind, inspect.IntType | inspect.FloatType) and kind.ge is not None:
        return f"{_PLAIN[type(kind)][1]} from {kind.ge} to {kind.le}"
    return _PLAIN[type(kind)][1]


def _show(value: Any) -> str:
    if isinstance(value, dict | list):
        return "a table" if isinstance(value, dict) else f"a list of {len(value)}"
    if isinstance(value, int) and abs(value) > 2**64:
        return "so huge a number"
    return f'"{value[:60]}"' if isinstance(value, str) else str(value).lower()


def _meant(kind: inspect.Type, value: Any) -> Any:
    """The right value where it is plain, or `_UNFIT`."""
    if isinstance(kind, inspect.StrType) and type(value) in (int, float):
        return _show(value)
    if not isinstance(value, str):
        return _UNFIT
    lower = {choice.lower(): choice for choice in _choices(kind)}
    if near := get_close_matches(value[:60].lower(), lower, n=1):
        return lower[near[0]]
    if isinstance(kind, inspect.BoolType):
        return {"true": True, "false": False}.get(value.lower(), _UNFIT)
    if isinstance(kind, inspect.IntType | inspect.FloatType) and _NUMBER.fullmatch(value):
        number = json.loads(value.replace(",", "."))
        if type(number) in _PLAIN[type(kind)][0] and _allows(kind, number):
            return number
    return _UNFIT


def _fix(kind: inspect.Type, value: Any) -> str:
    if isinstance(kind, inspect.TupleType) and isinstance(value, list) and len(value) > 2:
        return "TOML takes no decimal comma: write [12.345, 12.4]"
    if isinstance(kind, inspect.ListType) and not isinstance(value, list):
        return "put it in [ ], or head each table with [[ ]]"
    return "correct the value"
