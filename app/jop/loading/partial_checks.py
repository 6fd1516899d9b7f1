"""Checks what it can of a file that gives no station, so that one error does not hide the rest."""

from collections.abc import Iterator

from msgspec.structs import replace

from jop.design.checks.plan import check_track
from jop.reading.findings import Finding, Key
from jop.station.drawing import drawing_findings
from jop.station.errors import PlanError
from jop.station.format import StationSpec
from jop.station.model import Station
from jop.station.names import check_names
from jop.station.topology import build_plan


def check_broken_file(spec: StationSpec, left_out: list[Key]) -> list[Finding]:
    """Checks the names, track and drawing of a file that has errors.

    Findings about an element with a key in `left_out` are dropped: they may only follow from that.
    """
    damaged = {key[:2] for key in left_out}
    absent = {str(key[1]) for key in left_out if len(key) == 2}
    found = [*check_names(spec, absent), *_track_findings(spec)]
    return [each for each in found if each.key[:2] not in damaged]


def _track_findings(spec: StationSpec) -> Iterator[Finding]:
    """Checks the track and drawing, if need be without misplaced signals."""
    try:
        plan = build_plan(spec)
    except PlanError as error:
        yield from error.findings
        misplaced = {each.key[1] for each in error.findings if each.key[0] == "signals"}
        if misplaced:
            rest = {name: each for name, each in spec.signals.items() if name not in misplaced}
            yield from _track_findings(replace(spec, signals=rest))
        return
    yield from check_track(plan)
    yield from drawing_findings(Station(**vars(plan), routes={}, crossings={}))
