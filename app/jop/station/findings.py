"""What can be wrong with a station, tied to the key of its file where it is."""

from enum import StrEnum
from typing import TypeAlias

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


class PlanError(Exception):
    """A station cannot be built from its file."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__("; ".join(finding.cause for finding in findings))
        self.findings = findings
