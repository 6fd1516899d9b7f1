"""Reads a station file to the end, and gathers the findings of its checks."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from jop.design.checks import check_design
from jop.design.checks.inputs import check_road_users
from jop.design.checks.plan import check_plan
from jop.design.proposal import has_no_table, propose
from jop.errors import InputError
from jop.language import current_language, msg, template
from jop.loading.partial_checks import check_broken_file
from jop.reading.findings import (
    Finding,
    Key,
    Located,
    Severity,
    in_file_order,
    list_mistakes,
    warning,
)
from jop.reading.fitting import FileFormat
from jop.reading.toml_file import TomlFile
from jop.station.build import build_station
from jop.station.drawing import drawing_findings, unreadable_places
from jop.station.errors import PastLimit, PlanError
from jop.station.format import FORMAT, StationSpec
from jop.station.model import Station

STATION_FILE = FileFormat(
    StationSpec,
    template("a station file"),
    FORMAT,
    trims=True,
    flat_tables=("sections", "points", "derailers", "signals", "platforms", "places"),
    # The track still joins up without one of these elements, but not without its points.
    dispensable=("signals", "derailers", "platforms", "crossings", "places"),
    essential=("points",),
)


@dataclass(frozen=True)
class Inspection:
    """The result of reading and checking a station file."""

    path: Path
    findings: list[Located]
    """Sorted by line."""
    spec: StationSpec | None = None
    station: Station | None = None
    """The station if it could be built, even an unsafe one. Use `require` to get a sound one."""

    is_written: Callable[[Key], bool] = lambda key: False
    """Whether the file gives a key, and does not leave it to its default."""
    language: str = field(default_factory=current_language)
    """That of the findings."""

    def of(self, *severities: Severity) -> list[Located]:
        return [each for each in self.findings if each.finding.severity in severities]

    def report(self, *severities: Severity) -> str:
        """A line for each finding of these severities, in the form that editors can jump to."""
        return str(self.refusal(*severities))

    def refusal(self, *severities: Severity) -> InputError:
        """The error that lists these findings. If it is cut short, later severities go first."""
        found = [each for severity in severities for each in self.of(severity)]
        return InputError(*list_mistakes(self.path, found))

    def require(self, *intolerable: Severity) -> Station:
        """Returns the station, or raises InputError if it has findings of these severities."""
        if self.station is None or self.of(*intolerable):
            raise self.refusal(*intolerable)
        return self.station


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Pauses the garbage collector, whose sweeps of a growing plan make large ones load slowly."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


@_collector_paused()
def inspect_station(path: Path, *, advice: bool = True) -> Inspection:
    """Reads and checks a station file. What is wrong with it is returned, not raised.

    Without `advice` it is quicker: it gives no warnings, and skips the partial checks.
    """
    try:
        file = TomlFile(path, STATION_FILE)
    except InputError as error:
        return Inspection(
            path, [Located(error.line, Finding((), msg("the file {cause}", cause=error.cause)))]
        )
    findings = list(file.misfits)
    spec, station = None if file.left_out else file.spec, None
    if spec:
        findings += unreadable_places(spec)
        try:
            station = _build(spec, findings)
        except PlanError as error:
            findings += error.findings
            advice = advice and not isinstance(error, PastLimit)
    if station:
        findings += check_design(station)
        findings += _advice(station, file) if advice else ()
    elif file.spec and advice:
        findings += check_broken_file(file.spec, file.left_out)
    if not advice:
        findings = [each for each in findings if each.severity is not Severity.WARNING]
    located = in_file_order([*file.slips, *file.locate(findings)])
    return Inspection(path, located, spec, station, file.has)


def _build(spec: StationSpec, findings: list[Finding]) -> Station:
    blank = [name for name, crossing in spec.crossings.items() if has_no_table(crossing)]
    for name in blank:
        cause = msg("{name} has no approved table, so it runs on the proposed one", name=name)
        fix = msg("have the output of `jop table --propose` approved, and put it in the file")
        findings.append(warning(("crossings", name), "TS 3.9", cause, fix))
    return build_station(propose(spec, blank) if blank else spec)


def _advice(station: Station, file: TomlFile[StationSpec]) -> list[Finding]:
    return [
        *check_plan(station),
        *check_road_users(station.spec, file.has),
        *drawing_findings(station),
    ]
