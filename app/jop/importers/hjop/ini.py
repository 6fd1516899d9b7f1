"""The container of a panel: INI text in which every value remembers its line."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from jop.errors import InputError
from jop.text import read_text

MAX_BYTES = 1024 * 1024

_INTEGER = re.compile(r"[-+]?[0-9]{1,10}")


@dataclass
class Group:
    """What stands under one `[name]`. Keys are matched in any letter case."""

    path: Path
    name: str
    line: int
    values: dict[str, tuple[int, str]] = field(default_factory=dict)

    def error(self, key: str, cause: str) -> InputError:
        line, _ = self.values.get(key.lower(), (self.line, ""))
        return InputError.at(self.path, line, f"[{self.name}] {key}: {cause}")

    def text(self, key: str) -> str:
        return self.values.get(key.lower(), (0, ""))[1]

    def number(self, key: str, default: int | None = None, among: range | None = None) -> int:
        text = self.text(key)
        if not text and default is not None:
            return default
        if not _INTEGER.fullmatch(text):
            raise self.error(key, f'"{text[:20]}" is not a whole number' if text else "is missing")
        if among and int(text) not in among:
            raise self.error(key, f"{text} is not from {among[0]} to {among[-1]}")
        return int(text)

    def records(self, key: str, *widths: int) -> list[tuple[int, ...]]:
        """A list of fixed-width numbers with nothing between them."""
        text, size = self.text(key), sum(widths)
        record = re.compile("".join(f"([0-9]{{{n}}}|[0]*-[0-9]+)" for n in widths))
        found = [record.fullmatch(text, n, n + size) for n in range(0, len(text), size)]
        if len(text) % size or not all(found):
            raise self.error(key, f"is not a list of records of {size} digits each")
        return [tuple(map(_signed, match.groups())) for match in found if match]


def _signed(digits: str) -> int:
    """hJOP pads a negative number with zeros on either side of its sign."""
    return int(digits[max(digits.find("-"), 0) :])


def read_groups(path: Path) -> dict[str, Group]:
    """By name in lower case. Of two groups or keys with one name the first counts, as in hJOP."""
    groups: dict[str, Group] = {}
    group = None
    for number, raw in enumerate(read_text(path, MAX_BYTES).split("\n"), 1):
        line = "".join(filter(str.isprintable, " ".join(raw.split())))
        key, equals, value = (part.strip() for part in line.partition("="))
        if line.startswith("[") and line.endswith("]"):
            group = Group(path, line[1:-1].strip(), number)
            groups.setdefault(group.name.lower(), group)
        elif not line or line.startswith((";", "#")):
            continue
        elif group and equals:
            group.values.setdefault(key.lower(), (number, value))
        else:
            cause = "is neither a [group] nor a key=value in one; is this an hJOP panel?"
            raise InputError.at(path, number, f'"{line[:30]}" {cause}')
    return groups
