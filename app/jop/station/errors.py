"""The errors raised when a station cannot be built from what its file says."""

from jop.reading.findings import Finding


class PlanError(Exception):
    """A station cannot be built from its file; `findings` say why."""

    def __init__(self, findings: list[Finding]) -> None:
        super().__init__("; ".join(finding.cause for finding in findings))
        self.findings = findings


class PastLimit(PlanError):
    """The plan is past a limit of size, so the remaining checks are skipped to save time."""
