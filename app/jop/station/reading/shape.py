"""Fits parsed TOML to the station format, and finds every key and value that does not fit."""

import json
import re
from collections.abc import Iterable
from difflib import get_close_matches
from math import isfinite
from typing import Any, NamedTuple, TypeGuard

import msgspec
from msgspec import inspect

from jop.station.findings import Finding, Key
from jop.station.format import FORMAT, StationSpec

MAX_MISFITS = 1000
"""Keys and values that do not fit, after which the rest of the file is not looked at."""

_UNFIT = object()
_DISPENSABLE = ("signals", "derailers", "platforms", "crossings")
"""The track still joins up without an element of these tables."""
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:[.,][0-9]{1,9})?")
_PAIR = re.compile(r"(-?\d+[.,]\d+),(-?\d+[.,]\d+)")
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


class Fitted(NamedTuple):
    spec: StationSpec | None
    findings: list[Finding]
    left_out: list[Key]
    """What did not fit, and is not in `spec`. With any, it is not the station that was meant."""


class _Flood(Exception):
    """There are more than MAX_MISFITS."""


def fit(data: dict[str, Any]) -> Fitted:
    """The station as far as it can be made out: a misspelt key is read as the nearest right one."""
    version = data.get("format")
    if type(version) is int and version != FORMAT:
        newer = version > FORMAT
        cause = f"format {version} is {'newer than' if newer else 'not'} this jop's format {FORMAT}"
        fix = "update jop" if newer else f"write {FORMAT}"
        return Fitted(None, [Finding(("format",), cause, fix)], [])
    fitter = _Fitter()
    try:
        fitted = fitter.value(data, inspect.type_info(StationSpec), ())
    except _Flood:
        cause = f"the check has stopped at the limit of {MAX_MISFITS} wrong keys and values"
        return Fitted(None, [Finding((), cause, "is it a station file?"), *fitter.findings], [])
    spec = None if fitted is _UNFIT else msgspec.convert(fitted, StationSpec)
    return Fitted(spec, fitter.findings, fitter.left_out)


class _Fitter:
    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self.left_out: list[Key] = []

    def value(self, value: Any, kind: inspect.Type, key: Key) -> Any:
        """The value without stray spaces, or `_UNFIT`."""
        value = value.strip() if isinstance(value, str) else value
        match _option_for(kind, value):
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
        return self._misfit(value, _options(kind), key)

    def _misfit(self, value: Any, options: list[inspect.Type], key: Key) -> Any:
        wanted = " or ".join(map(_describe, options))
        name = next(part for part in reversed(key) if isinstance(part, str))
        cause = f"`{name}` must be {wanted}, not {_show(value)}"
        meant = _meant(options[0], value)
        self._note(key, cause, _fix(options[0], value, meant))
        return meant

    def _note(self, key: Key, cause: str, fix: str) -> None:
        if len(self.findings) == MAX_MISFITS:
            raise _Flood
        self.findings.append(Finding(key, cause, fix))

    def _leave_out(self, fitted: dict[str, Any], name: str, key: Key) -> None:
        del fitted[name]
        self.left_out.append((*key, name))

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
                self._note((*key, name), cause, "rename or remove one of them")
            fitted[name] = self.value(value, kind, (*key, name))
            if fitted[name] is _UNFIT and key[-1] in _DISPENSABLE:
                self._leave_out(fitted, name, key)
        return _UNFIT if _UNFIT in fitted.values() else fitted

    def _table(self, values: dict[str, Any], fields: tuple[inspect.Field, ...], key: Key) -> Any:
        known = {field.encode_name: field for field in fields}
        fitted = {}
        for written, value in values.items():
            name = written if written in known else self._nearest(written, known, key)
            if name == written or (name and name not in values):
                fitted[name] = self.value(value, known[name].type, (*key, written))
                is_needed = known[name].required or name == "points"
                if fitted[name] is _UNFIT and not is_needed:
                    self._leave_out(fitted, name, key)
        missing = [name for name, field in known.items() if field.required and name not in fitted]
        for name in missing:
            cause = f"`{name}` is missing from {'.'.join(map(str, key)) or 'the top of the file'}"
            self._note(key, cause, f"add it: {_describe(known[name].type)}")
        return _UNFIT if missing or _UNFIT in fitted.values() else fitted

    def _nearest(self, written: str, known: Iterable[str], key: Key) -> str | None:
        near = _closest(written, known)
        fix = f"did you mean `{near}`?" if near else f"the keys here are {', '.join(known)}"
        self._note((*key, written), f"unknown key `{written}`", fix)
        return near


def _options(kind: inspect.Type) -> list[inspect.Type]:
    """The types that a value may have. TOML has no None."""
    if isinstance(kind, inspect.UnionType):
        return [each for each in kind.types if type(each) in _PLAIN]
    return [kind]


def _option_for(kind: inspect.Type, value: Any) -> inspect.Type | None:
    for option in _options(kind):
        if type(value) in _PLAIN[type(option)][0]:
            return option
    return None


def _closest(written: str, words: Iterable[str]) -> str | None:
    lower = {word.lower(): word for word in words}
    near = get_close_matches(written[:60].lower(), lower, n=1)
    return lower[near[0]] if near else None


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
    if _has_decimal_commas(kind, value):
        return _rejoined(kind, value)
    if not isinstance(value, str):
        return _UNFIT
    if near := _closest(value, _choices(kind)):
        return near
    if isinstance(kind, inspect.BoolType):
        return {"true": True, "false": False}.get(value.lower(), _UNFIT)
    if isinstance(kind, inspect.IntType | inspect.FloatType) and _NUMBER.fullmatch(value):
        number = json.loads(value.replace(",", "."))
        if type(number) in _PLAIN[type(kind)][0] and _allows(kind, number):
            return number
    return _UNFIT


def _has_decimal_commas(kind: inspect.Type, value: Any) -> TypeGuard[inspect.TupleType]:
    """`[10,642, 11,642]` is good TOML, but for four numbers."""
    return isinstance(kind, inspect.TupleType) and isinstance(value, list) and len(value) > 2


def _rejoined(kind: inspect.TupleType, parts: list[Any]) -> Any:
    if len(parts) > 4 or any(type(part) not in (int, float) or abs(part) > 2**31 for part in parts):
        return _UNFIT
    pair = _PAIR.fullmatch(",".join(map(str, parts)))
    if not pair:
        return _UNFIT
    numbers = [float(text.replace(",", ".")) for text in pair.groups()]
    return numbers if all(map(_allows, kind.item_types, numbers)) else _UNFIT


def _fix(kind: inspect.Type, value: Any, meant: Any) -> str:
    if _has_decimal_commas(kind, value):
        return f"TOML takes no decimal comma: write {[12.345, 12.4] if meant is _UNFIT else meant}"
    if meant is not _UNFIT:
        return f"write {json.dumps(meant)}"
    if isinstance(kind, inspect.ListType) and not isinstance(value, list):
        return "put it in [ ], or head each table with [[ ]]"
    return "correct the value"
