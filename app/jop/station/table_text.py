"""Writes a crossing as the TOML of a station file, a row of its table to a line."""

import json
import re

import msgspec

from jop.station.format import CrossingSpec

_FIRST = ("label", "kind", "from", "to", "after", "track", "direction")


def crossing_text(name: str, crossing: CrossingSpec) -> str:
    head = f"crossings.{_key(name)}"
    fields = msgspec.to_builtins(crossing)
    tables = {key: fields.pop(key) for key in ("inputs", "tracks")}
    lines = [f"[{head}]", *(_entry(key, value) for key, value in fields.items())]
    lines += ["", f"[{head}.inputs]", *(_entry(*each) for each in tables["inputs"].items())]
    for track, keys in tables["tracks"].items():
        lines += ["", f"[{head}.tracks.{_key(track)}]", *(_entry(*each) for each in keys.items())]
    return "\n".join(lines) + "\n"


def _entry(key: str, value: object) -> str:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "\n".join([f"{key} = [", *(f"    {_value(row)}," for row in value), "]"])
    return f"{key} = {_value(value)}"


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _value(key)


def _value(value: object) -> str:
    if isinstance(value, dict):
        keys = dict.fromkeys([*(key for key in _FIRST if key in value), *value])
        return "{ " + ", ".join(f"{key} = {_value(value[key])}" for key in keys) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_value, value)) + "]"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return json.dumps(value, ensure_ascii=False)
