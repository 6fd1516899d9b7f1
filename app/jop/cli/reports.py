"""Prints the result of an exercise or a shift, as text or as JSON."""

from collections.abc import Iterator
from datetime import datetime

from jop.language import current_language, msg, template
from jop.protocol.papers import LogRow, Stage
from jop.protocol.terms import DAY, MINUTE, CrossingKind, Millis
from jop.protocol.training import FULL_SCORE, Assessment, Finding
from jop.station.drawing import draw
from jop.station.model import Station
from jop.wording.results import clause_text, reason_text
from jop.wording.source import DiagramSource, Source

_STUJ = template("{crossing}: Stůj for {minutes} min{waiting}")
_WARNED = template("{crossing}: warning for {minutes} min{waiting}")


def result_json(assessment: Assessment) -> dict[str, object]:
    findings = [
        {
            "at": finding.at,
            "time": _elapsed(finding.at),
            "points": finding.points,
            "category": finding.category,
            "reason": finding.reason,
            "text": finding.worded("en"),
            "clause": finding.clause,
            "element": finding.element,
        }
        for finding in assessment.findings
    ]
    return {"score": assessment.score, "passed": assessment.passed, "findings": findings}


def shift_json(
    assessment: Assessment, trains: list[LogRow], station: str, start: Millis
) -> dict[str, object]:
    """`start` is the time of day at which the shift began."""
    incidents = [
        {
            "at": incident.at,
            "time": _time_of_day(start, incident.at),
            "kind": incident.kind,
            "element": incident.element,
            "train": incident.train,
            "other": incident.other or None,
            "text": str(incident),
        }
        for incident in assessment.incidents
    ]
    rows = [
        {
            "number": row.number,
            "station": station,
            "from": row.origin or None,
            "to": _went_to(row) or None,
            "track": row.track or None,
            "arrived": _time_of_day(start, row.arrived),
            "departed": _time_of_day(start, row.departed),
            "delay": row.delay,
        }
        for row in trains
    ]
    return result_json(assessment) | {"incidents": incidents, "trains": rows}


def result_lines(assessment: Assessment, station: Station) -> Iterator[str]:
    source = DiagramSource(draw(station), datetime.now())
    for each in assessment.findings:
        yield f"{_elapsed(each.at)} {-each.points:4}  {_finding(source, each)}"
    yield verdict(assessment)


def shift_lines(
    assessment: Assessment, trains: list[LogRow], station: Station, start: Millis
) -> Iterator[str]:
    for row in trains:
        times = (_time_of_day(start, at) or "" for at in (row.arrived, row.departed))
        way = f"{row.origin or msg('starts')} – {_went_to(row) or msg('ends')}"
        late = f"+{row.delay} min" if row.delay else ""
        yield "{:>8}  {:<28} {:>3}  {:8}  {:8}  {}".format(
            row.number, way, row.track, *times, late
        ).rstrip()
    if summary := assessment.shift:
        yield msg(
            "Trains: {trains}, of which {punctual} at most 5 minutes late",
            trains=summary.trains,
            punctual=summary.punctual,
        )
        yield msg("Incidents: {count}", count=len(assessment.incidents))
        for crossing, time in summary.stuj.items():
            people = [each for each in assessment.pedestrians if each.crossing == crossing]
            waited, total = sum(e.waited for e in people), sum(e.total for e in people)
            waiting = (
                msg(
                    "; {waited} people waited {minutes} min in all",
                    waited=waited,
                    minutes=total // MINUTE,
                )
                if people
                else ""
            )
            is_road = station.crossings[crossing].spec.kind is CrossingKind.ROAD
            yield msg(
                _WARNED if is_road else _STUJ,
                crossing=crossing,
                minutes=time // MINUTE,
                waiting=waiting,
            )
    yield from result_lines(assessment, station)


def verdict(assessment: Assessment) -> str:
    outcome = msg("passed") if assessment.passed else msg("failed")
    return msg(
        "{exercise}: {outcome}, {score} of {full_score}",
        exercise=msg("shift") if assessment.shift else assessment.exercise,
        outcome=outcome,
        score=assessment.score,
        full_score=FULL_SCORE,
    )


def _finding(source: Source, finding: Finding) -> str:
    """In Czech as the window words it, and in English as the JSON does."""
    if current_language() == "cs":
        return f"{reason_text(finding, 'cs', source)} [{clause_text(finding)}]"
    return f"{finding.worded('en')} [{finding.clause}]"


def _went_to(row: LogRow) -> str:
    return row.place if row.stage in (Stage.LEAVING, Stage.GONE) else row.destination


def _elapsed(at: Millis) -> str:
    minutes, seconds = divmod(at // 1000, 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def _time_of_day(start: Millis, at: Millis | None) -> str | None:
    return None if at is None else _elapsed((start + at) % DAY).zfill(8)
