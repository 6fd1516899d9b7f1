"""Prints the result of an exercise or a shift, as text or as JSON."""

from collections.abc import Iterator

from jop.protocol.papers import LogRow, Stage
from jop.protocol.terms import DAY, MINUTE, Millis
from jop.protocol.training import FULL_SCORE, Assessment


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


def result_lines(assessment: Assessment) -> Iterator[str]:
    for each in assessment.findings:
        yield f"{_elapsed(each.at)} {-each.points:4}  {each.worded('en')} [{each.clause}]"
    yield verdict(assessment)


def shift_lines(assessment: Assessment, trains: list[LogRow], start: Millis) -> Iterator[str]:
    for row in trains:
        times = (_time_of_day(start, at) or "" for at in (row.arrived, row.departed))
        way = f"{row.origin or 'starts'} – {_went_to(row) or 'ends'}"
        late = f"+{row.delay} min" if row.delay else ""
        yield "{:>8}  {:<28} {:>3}  {:8}  {:8}  {}".format(
            row.number, way, row.track, *times, late
        ).rstrip()
    if summary := assessment.shift:
        yield f"Trains: {summary.trains}, of which {summary.punctual} at most 5 minutes late"
        yield f"Incidents: {len(assessment.incidents)}"
        for crossing, time in summary.stuj.items():
            people = [each for each in assessment.pedestrians if each.crossing == crossing]
            waited, total = sum(e.waited for e in people), sum(e.total for e in people)
            waiting = f"; {waited} people waited {total // MINUTE} min in all" if people else ""
            yield f"{crossing}: Stůj for {time // MINUTE} min{waiting}"
    yield from result_lines(assessment)


def verdict(assessment: Assessment) -> str:
    outcome = "passed" if assessment.passed else "failed"
    return f"{assessment.exercise}: {outcome}, {assessment.score} of {FULL_SCORE}"


def _went_to(row: LogRow) -> str:
    return row.place if row.stage in (Stage.LEAVING, Stage.GONE) else row.destination


def _elapsed(at: Millis) -> str:
    minutes, seconds = divmod(at // 1000, 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def _time_of_day(start: Millis, at: Millis | None) -> str | None:
    return None if at is None else _elapsed((start + at) % DAY).zfill(8)
