"""Findings: what a check has found wrong in a file, at which key, how grave, and how to mend it."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple, SupportsFloat, TypeAlias

from msgspec import Struct

from jop.errors import Mistake
from jop.language import Figure, msg, template

Key: TypeAlias = tuple[str | int, ...]
"""The names and list indexes that lead from the top of a file to a value."""

MAX_LISTED = 200
"""The most findings in one message."""


class Severity(StrEnum):
    ERROR = template("error")
    """The file cannot be used."""
    SAFETY = template("safety")
    """The file describes a station that is unsafe, and must not be started."""
    WARNING = template("warning")


class Finding(Struct, frozen=True):
    key: Key
    cause: str
    fix: str = ""
    severity: Severity = Severity.ERROR
    clause: str = ""
    """Of the standard that the rule comes from."""
    spot: tuple[float, float] | None = None
    """Where it is on a station's grid."""


class Located(NamedTuple):
    """A finding with its line in the file."""

    line: int | None
    finding: Finding

    def mistake(self, file: Path) -> Mistake:
        """The finding as users read it: `cause [clause]; fix`, cut short and on one line."""
        finding = self.finding
        clause = f" [{msg(finding.clause)}]" if finding.clause else ""
        fix = f"; {_brief(finding.fix)}" if finding.fix else ""
        return Mistake(file, self.line, f"{_brief(finding.cause)}{clause}{fix}", finding.severity)


def in_file_order(findings: Iterable[Located]) -> list[Located]:
    return sorted(findings, key=lambda each: each.line or 0)


def list_mistakes(file: Path, findings: Sequence[Located]) -> list[Mistake]:
    """The first MAX_LISTED findings, sorted by line, and then a count of those left off."""
    listed = [each.mistake(file) for each in in_file_order(findings[:MAX_LISTED])]
    if len(findings) > MAX_LISTED:
        listed.append(
            Mistake(file, None, msg("and {count} more", count=len(findings) - MAX_LISTED))
        )
    return listed


def unsafe(key: Key, clause: str, cause: str, fix: str) -> Finding:
    return Finding(key, cause, fix, Severity.SAFETY, clause)


def warning(key: Key, clause: str, cause: str, fix: str) -> Finding:
    return Finding(key, cause, fix, Severity.WARNING, clause)


def figure(number: SupportsFloat) -> str:
    """The number as text, to two decimal places at most."""
    return Figure(f"{float(number):.2f}".rstrip("0").removesuffix("."))


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _brief(text: str) -> str:
    return printable(text if len(text) <= 400 else f"{text[:200]}…{text[-200:]}")
