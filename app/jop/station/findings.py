"""What can be wrong with a station, tied to the key of its file where it is."""

from enum import StrEnum
from os import PathLike
from typing import NamedTuple, SupportsFloat, TypeAlias

from msgspec import Struct

Key: TypeAlias = tuple[str | int, ...]


class Severity(StrEnum):
    ERROR = "error"
    """The file does not describe a station."""
    SAFETY = "safety"
    """It does, but one that must not be started."""
    WARNING = "warning"


class Finding(Struct, frozen=True):
    key: Key
    cause: str
    fix: str = ""
    severity: Severity = Severity.ERROR
    clause: str = ""
    spot: tuple[float, float] | None = None


class Located(NamedTuple):
    line: int | None
    finding: Finding

    def text(self, file: str | PathLike[str]) -> str:
        """`file:line: severity: cause [clause]; fix`, on one line whatever the file holds."""
        finding = self.finding
        place = f"{file}:{self.line}" if self.line else str(file)
        clause = f" [{finding.clause}]" if finding.clause else ""
        fix = f"; {_brief(finding.fix)}" if finding.fix else ""
        return f"{place}: {finding.severity}: {_brief(finding.cause)}{clause}{fix}"


def unsafe(key: Key, clause: str, cause: str, fix: str) -> Finding:
    return Finding(key, cause, fix, Severity.SAFETY, clause)


def warning(key: Key, clause: str, cause: str, fix: str) -> Finding:
    return Finding(key, cause, fix, Severity.WARNING, clause)


def figure(number: SupportsFloat) -> str:
    """To two decimal places at most."""
    return f"{float(number):.2f}".rstrip("0").removesuffix(".")


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _brief(text: str) -> str:
    return printable(text if len(text) <= 400 else f"{text[:200]}…{text[-200:]}")


class PlanError(Exception):
    """A station cannot be built from its file."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__("; ".join(finding.cause for finding in findings))
        self.findings = findings


class PastLimit(PlanError):
    """It is too large, and no more time is to be spent on it."""
