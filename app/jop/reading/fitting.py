"""Fits parsed data to a msgspec struct, and words each key and value that does not fit.

msgspec stops at the first misfit, and describes it in a programmer's terms. This module walks the
struct's type itself, so that a user is told of the others too, each with its key and a fix.
"""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from math import inf
from typing import Any, Generic, NamedTuple, TypeGuard, TypeVar

import msgspec
from msgspec import inspect

from jop.language import msg, template
from jop.reading.findings import Finding, Key
from jop.text import MAX_BYTES

MAX_MISFITS = 1000
"""Keys and values that do not fit, after which the rest of the file is not looked at."""

_Spec = TypeVar("_Spec")

_UNFIT = object()
_LARGEST = 2**31
"""The limit on the size of a float for which the struct sets no bounds."""
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:[.,][0-9]{1,9})?")
_PAIR = re.compile(r"(-?\d+[.,]\d+),(-?\d+[.,]\d+)")
_PLAIN: dict[type[inspect.Type], tuple[tuple[type, ...], str]] = {
    inspect.StrType: ((str,), template("text in quotes")),
    inspect.BytesType: ((str,), template("text in quotes")),
    inspect.BoolType: ((bool,), template("true or false")),
    inspect.IntType: ((int,), template("a whole number")),
    inspect.FloatType: ((int, float), template("a number")),
    inspect.ListType: ((list,), template("a list in [ ]")),
    inspect.VarTupleType: ((list,), template("a list in [ ]")),
    inspect.TupleType: ((list,), template("two numbers in [ ]")),
    inspect.DictType: ((dict,), template("a table")),
    inspect.StructType: ((dict,), template("a table")),
    inspect.EnumType: ((str,), ""),
    inspect.LiteralType: ((str, int), ""),
}
"""For each of msgspec's kinds, the parsed types that can fit it, and what users call it."""


@dataclass(frozen=True)
class FileFormat(Generic[_Spec]):
    """A kind of file: the struct that it must fit, and how to read on past a mistake in it."""

    spec: type[_Spec]
    name: str = template("such a file")
    version: int = 1
    """The value of its key `format`."""
    max_bytes: int = MAX_BYTES
    trims: bool = False
    """Whether spaces around names and texts are dropped."""
    times_are_text: bool = False
    """Whether a span of time is written as `"5m"`, so that a bare `5m` lacks its quotes."""
    flat_tables: tuple[str, ...] = ()
    """Tables whose entries have no tables under them."""
    dispensable: tuple[str, ...] = ()
    """Tables from which an entry that does not fit is left out, so that the rest can be checked."""
    essential: tuple[str, ...] = ()
    """Optional keys that are not left out when they do not fit: the rest depends on them."""
    oldest: int | None = None
    """The earliest version that fits the same struct, if not just `version` does."""


class Fitted(NamedTuple, Generic[_Spec]):
    spec: _Spec | None
    """The data as far as it can be made out. With any findings it is a guess, fit for checking."""
    findings: list[Finding]
    left_out: list[Key]
    """The keys that did not fit, and are not in `spec`."""


class _Flood(Exception):
    """There are more than MAX_MISFITS."""


def fit(data: Any, file_format: FileFormat[_Spec]) -> Fitted[_Spec]:
    """Converts the data to the format's struct. A misspelt key is read as the nearest right one."""
    fitter = _Fitter(file_format)
    fitted = fitter.whole(data)
    spec = None if fitted is _UNFIT else msgspec.convert(fitted, file_format.spec)
    return Fitted(spec, fitter.findings, fitter.left_out)


def first_misfit(data: Any, spec: type, error: Exception) -> str:
    """Says why msgspec has refused the data, in the words of `fit` where that finds a cause."""
    fitter = _Fitter(FileFormat(spec))
    fitter.whole(data)
    return next((each.cause for each in fitter.findings), str(error))


def explain_json(text: str, spec: type, error: Exception) -> str:
    """Says why msgspec has refused a JSON text: its first misfit, or else its broken syntax."""
    try:
        return first_misfit(msgspec.json.decode(text), spec, error)
    except (msgspec.DecodeError, RecursionError):
        return str(error)


class _Fitter:
    def __init__(self, file_format: FileFormat[Any]) -> None:
        self._format = file_format
        self.findings: list[Finding] = []
        self.left_out: list[Key] = []

    def whole(self, data: Any) -> Any:
        try:
            return self.value(data, inspect.type_info(self._format.spec), ())
        except _Flood:
            cause = msg(
                "the check has stopped at the limit of {max_misfits} wrong keys and values",
                max_misfits=MAX_MISFITS,
            )
            self.findings.insert(
                0, Finding((), cause, msg("is it {kind}?", kind=msg(self._format.name)))
            )
            return _UNFIT

    def value(self, value: Any, kind: inspect.Type, key: Key) -> Any:
        """Returns the value, or what was plainly meant by it, or `_UNFIT`."""
        if isinstance(value, str):
            value = value.strip() if self._format.trims else str(value)
        if value is None and isinstance(kind, inspect.UnionType) and kind.includes_none:
            return None
        match chosen := _option_for(kind, value):
            case _ if chosen is None or not _allows(chosen, value):
                return self._misfit(value, _options(kind), key)
            case inspect.StructType():
                return self._table(value, chosen, key)
            case inspect.DictType():
                return self._named(value, chosen, key)
            case inspect.ListType(item_type=item) | inspect.VarTupleType(item_type=item):
                return self._list(value, [item] * len(value), key)
            case inspect.TupleType(item_types=items):
                return self._list(value, items, key)
        return value

    def _misfit(self, value: Any, options: list[inspect.Type], key: Key) -> Any:
        wanted = msg(" or ").join(map(_describe, options))
        name = next(
            (f"`{part}`" for part in reversed(key) if isinstance(part, str)), msg("the file")
        )
        # Text that is merely malformed is not quoted: it may be a secret key.
        is_text = isinstance(value, str) and (not key or isinstance(options[0], inspect.StrType))
        found = msg("a text of {count} characters", count=len(value)) if is_text else show(value)
        meant = _meant(options[0], value)
        self._note(
            key,
            msg("{name} must be {wanted}, not {found}", name=name, wanted=wanted, found=found),
            _fix(options[0], value, meant),
        )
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

    def _named(self, values: dict[str, Any], kind: inspect.DictType, key: Key) -> Any:
        """Fits a table whose keys are names: the user's own, or some of a fixed set."""
        fitted, choices = {}, _choices(kind.key_type)
        for written, value in values.items():
            name = written.strip() if self._format.trims else written
            if choices and name not in choices:
                self._nearest(name, choices, key)
                continue
            if name in fitted:
                cause = msg("the name {name} is repeated, with spaces around it", name=name)
                self._note((*key, name), cause, msg("rename or remove one of them"))
            fitted[name] = self.value(value, kind.value_type, (*key, name))
            if fitted[name] is _UNFIT and key[-1] in self._format.dispensable:
                self._leave_out(fitted, name, key)
        return _UNFIT if _UNFIT in fitted.values() else fitted

    def _table(self, values: dict[str, Any], kind: inspect.StructType, key: Key) -> Any:
        """Fits a table whose keys are the fields of a struct."""
        known = {field.encode_name: field for field in kind.fields}
        fitted = {}
        for written, value in values.items():
            if written not in known and not kind.forbid_unknown_fields:
                continue
            name = written if written in known else self._nearest(written, known, key)
            if name == written or (name and name not in values):
                fitted[name] = self.value(value, known[name].type, (*key, written))
                is_needed = known[name].required or name in self._format.essential
                if fitted[name] is _UNFIT and not is_needed:
                    self._leave_out(fitted, name, key)
        missing = [name for name, field in known.items() if field.required and name not in fitted]
        for name in missing:
            cause = msg(
                "`{name}` is missing from {place}",
                name=name,
                place=".".join(map(str, key)) or msg("the top of the file"),
            )
            self._note(key, cause, msg("add it: {wanted}", wanted=_describe(known[name].type)))
        return _UNFIT if missing or _UNFIT in fitted.values() else fitted

    def _nearest(self, written: str, known: Iterable[str], key: Key) -> str | None:
        near = _closest(written, known)
        fix = (
            msg("did you mean `{near}`?", near=near)
            if near
            else msg("the keys here are {known}", known=", ".join(known))
        )
        self._note((*key, written), msg("unknown key `{written}`", written=written), fix)
        return near


def _options(kind: inspect.Type) -> list[inspect.Type]:
    """The types that a value may have, other than None."""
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


def _choices(kind: inspect.Type) -> list[Any]:
    if isinstance(kind, inspect.EnumType):
        return [member.value for member in kind.cls]
    return list(kind.values) if isinstance(kind, inspect.LiteralType) else []


def _allows(kind: inspect.Type, value: Any) -> bool:
    """Whether a value of the right type is also within the bounds that the struct sets."""
    match kind:
        case inspect.FloatType(ge=None, gt=None, le=None):
            return bool(abs(value) < _LARGEST)
        case inspect.IntType() | inspect.FloatType():
            return _within(value, kind.ge, kind.le) and (kind.gt is None or value > kind.gt)
        case inspect.StrType(pattern=str(pattern)) if not re.search(pattern, value):
            return False
        case inspect.StrType() | inspect.ListType():
            return _within(len(value), kind.min_length, kind.max_length)
        case inspect.TupleType():
            return len(value) == len(kind.item_types)
    return not _choices(kind) or value in _choices(kind)


def _within(number: float, least: float | None, most: float | None) -> bool:
    return (-inf if least is None else least) <= number <= (inf if most is None else most)


def _describe(kind: inspect.Type) -> str:
    """Words what a value must be, such as `a number from 0 to 100`."""
    if isinstance(kind, inspect.UnionType):
        return _describe(kind.types[0])
    if choices := _choices(kind):
        return msg("one of ") * (len(choices) > 1) + ", ".join(map(show, choices))
    plain = msg(_PLAIN[type(kind)][1])
    match kind:
        case inspect.IntType() | inspect.FloatType():
            bounds = {
                msg("from"): kind.ge,
                msg("above"): kind.gt,
                msg("up to") if kind.ge is None else msg("to"): kind.le,
            }
            return plain + "".join(f" {word} {n}" for word, n in bounds.items() if n is not None)
        case inspect.StrType(pattern=str()):
            return msg("a text of the proper form")
        case inspect.StrType(min_length=least, max_length=int(most)):
            return msg("a text of {least} to {most} characters", least=least or 0, most=most)
        case inspect.ListType(min_length=least, max_length=int(most)):
            return msg("a list of {least} to {most} entries", least=least or 0, most=most)
    return plain


def show(value: Any) -> str:
    """Quotes a user's value in a message, briefly."""
    if value is None:
        return "null"
    if isinstance(value, dict | list):
        return (
            msg("a table")
            if isinstance(value, dict)
            else msg("a list of {count}", count=len(value))
        )
    if isinstance(value, int) and abs(value) > 2**64:
        return msg("so huge a number")
    return f'"{value[:60]}"' if isinstance(value, str) else str(value).lower()


def _meant(kind: inspect.Type, value: Any) -> Any:
    """The value that the user plainly meant, or `_UNFIT`."""
    if isinstance(kind, inspect.StrType) and type(value) in (int, float):
        return show(value) if _allows(kind, show(value)) else _UNFIT
    if _has_decimal_commas(kind, value):
        return _rejoined(kind, value)
    if not isinstance(value, str):
        return _UNFIT
    if near := _closest(value, (each for each in _choices(kind) if isinstance(each, str))):
        return near
    if isinstance(kind, inspect.BoolType):
        return {"true": True, "false": False}.get(value.lower(), _UNFIT)
    if isinstance(kind, inspect.IntType | inspect.FloatType) and _NUMBER.fullmatch(value):
        number = json.loads(value.replace(",", "."))
        if type(number) in _PLAIN[type(kind)][0] and _allows(kind, number):
            return number
    return _UNFIT


def _has_decimal_commas(kind: inspect.Type, value: Any) -> TypeGuard[inspect.TupleType]:
    """Whether a pair has more than two numbers, as TOML reads `[10,642, 11,642]`."""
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
        return msg(
            "TOML takes no decimal comma: write {right}",
            right=[12.345, 12.4] if meant is _UNFIT else meant,
        )
    if meant is not _UNFIT:
        return msg("write {right}", right=json.dumps(meant))
    if isinstance(kind, inspect.ListType) and not isinstance(value, list):
        return msg("put it in [ ], or head each table with [[ ]]")
    return msg("correct the value")
