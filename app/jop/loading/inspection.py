"""Reads a station file to the end, and gathers all that is wrong with it."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from jop.design.checks import check_crossings
from jop.design.plan import check_plan
from jop.design.proposal import has_no_table, propose
from jop.errors import InputError
from jop.loading.partial_checks import check_broken_file
from jop.station.build import build_station
from jop.station.drawing import drawing_findings
from jop.station.drawing.platforms import read_areas
from jop.station.drawing.sheet import Sheet
from jop.station.findings import Finding, Located, PastLimit, PlanError, Severity, warning
from jop.station.format import StationSpec
from jop.station.model import Station
from jop.station.reading.locate import Locator
from jop.station.reading.shape import fit
from jop.station.reading.syntax import parse
from jop.text import read_text

MAX_LISTED = 200
"""Findings in one message, the gravest first."""


@dataclass(frozen=True)
class Inspection:
    path: Path
    findings: list[Located]
    """In the order of the file."""
    spec: StationSpec | None = None
    station: Station | None = None
    """What could be built, to look at. Only `require` says whether it may be used."""

    def of(self, *severities: Severity) -> list[Located]:
        return [each for each in self.findings if each.finding.severity in severities]

    def report(self, *severities: Severity) -> str:
        """A line for each finding of these severities, in the form that editors can jump to."""
        found = [each for severity in severities for each in self.of(severity)]
        lines = [each.text(self.path) for each in _in_order(found[:MAX_LISTED])]
        if len(found) > MAX_LISTED:
            lines.append(f"{self.path}: and {len(found) - MAX_LISTED} more")
        return "\n".join(lines)

    def require(self, *intolerable: Severity) -> Station:
        """The station; InputError if it has findings of these severities."""
        if self.station is None or self.of(*intolerable):
            raise InputError(self.report(*intolerable))
        return self.station


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Sweeping a plan again and again while it grows would make large stations load slowly."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@_collector_paused()
def inspect_station(path: Path, *, advice: bool = True) -> Inspection:
    """Never raises. Without `advice` it skips the plan's and the drawing's slips, to be quick."""
    try:
        data, text, slips = parse(read_text(path))
    except InputError as error:
        return Inspection(path, [_unreadable(path, error)])
    if data is None:
        return Inspection(path, slips)
    legible, findings, left_out = fit(data)
    spec, station = None if left_out else legible, None
    if spec:
        findings += _unreadable_places(spec)
        try:
            station = _build(spec, findings)
        except PlanError as error:
            findings += error.findings
            advice = advice and not isinstance(error, PastLimit)
    if station:
        findings += check_crossings(station)
        findings += _advice(station) if advice else ()
    elif legible and advice:
        findings += check_broken_file(legible, left_out)
    if not advice:
        findings = [each for each in findings if each.severity is not Severity.WARNING]
    locator = Locator(text if findings else "")
    located = (Located(locator.line_of(each.key), each) for each in dict.fromkeys(findings))
    return Inspection(path, _in_order([*slips, *located]), spec, station)


def _build(spec: StationSpec, findings: list[Finding]) -> Station:
    blank = [name for name, crossing in spec.crossings.items() if has_no_table(crossing)]
    for name in blank:
        cause = f"{name} has no approved table, so it runs on the proposed one"
        fix = "have the output of `jop table --propose` approved, and put it in the file"
        findings.append(warning(("crossings", name), "TS 3.9", cause, fix))
    return build_station(propose(spec, blank) if blank else spec)


def _advice(station: Station) -> list[Finding]:
    return [*check_plan(station), *drawing_findings(station)]


def _unreadable_places(spec: StationSpec) -> list[Finding]:
    """The drawing's errors, without the cost of placing its labels."""
    sheet = Sheet()
    read_areas(spec.platforms, sheet)
    for n, text in enumerate(spec.texts):
        sheet.read_spot(("texts", n, "at"), text.at)
    if spec.office is not None:
        sheet.read_spot(("office",), spec.office)
    return sheet.findings


def _unreadable(path: Path, error: InputError) -> Located:
    line, cause = str(error).removeprefix(str(path)).split(": ", 1)
    return Located(int(line[1:]) if line else None, Finding((), f"the file {cause}"))


def _in_order(findings: Iterable[Located]) -> list[Located]:
    return sorted(findings, key=lambda each: each.line or 0)
