"""Turns an inspected station into its crossing tables, in any format."""

from jop.design.calculation import calculate
from jop.design.cross_section import cross_sections
from jop.design.proposal import propose
from jop.design.ways import Ways
from jop.errors import InputError
from jop.language import msg, speaking
from jop.loading.inspection import Inspection, inspect_station
from jop.reading.findings import Key, Severity
from jop.reports.crossing_table.formats import as_csv, as_json, as_text
from jop.reports.crossing_table.layout import Printout, lay_out
from jop.reports.situation_plan.figures import figures_of
from jop.reports.situation_plan.shapes import SituationPlan, lay_plan
from jop.station.errors import PlanError
from jop.station.writing import crossing_text

FORMATS = ("text", "json", "csv", "pdf")


def render(inspection: Inspection, form: str, *, czech: bool) -> bytes:
    """Writes the tables in a format. An unsafe station is taken too, since they show its fault."""
    inspection.require(Severity.ERROR)
    language = "cs" if czech and form != "json" else "en"
    with speaking(language):
        if inspection.findings and inspection.language != language:
            inspection = inspect_station(inspection.path)
        return _rendered(inspection, form, comma=czech)


def _rendered(inspection: Inspection, form: str, *, comma: bool) -> bytes:
    station = inspection.require(Severity.ERROR)
    ways = Ways(station)
    tables = [calculate(ways, crossing) for crossing in station.crossings.values()]
    if form == "json":
        return as_json(tables, inspection.findings).encode()
    findings = [each.finding for each in inspection.findings]
    printouts = [lay_out(station, table, findings) for table in tables]
    printouts = printouts or [Printout(station.name, [], [msg("The station has no crossings.")])]
    if form == "pdf":
        from jop.reports.crossing_table.pdf import as_pdf

        return as_pdf(printouts, situation_plans(inspection), station.name, comma=comma)
    return (as_csv if form == "csv" else as_text)(printouts, comma=comma).encode()


def situation_plans(inspection: Inspection) -> list[SituationPlan]:
    station = inspection.require(Severity.ERROR)
    ways, beside = Ways(station), cross_sections(station)
    return [
        lay_plan(ways, crossing, beside[name], figures_of(crossing, inspection.is_written))
        for name, crossing in station.crossings.items()
    ]


def proposal_text(inspection: Inspection) -> str:
    """Proposes TOML to replace the file's crossings. Errors in the rows it replaces are ignored."""
    errors = inspection.of(Severity.ERROR)
    if inspection.spec is None or not all(_is_replaced(each.finding.key) for each in errors):
        raise inspection.refusal(Severity.ERROR)
    try:
        crossings = propose(inspection.spec).crossings
    except PlanError as error:
        raise InputError.at(inspection.path, None, str(error)) from None
    return "\n".join(crossing_text(name, crossing) for name, crossing in crossings.items())


def _is_replaced(key: Key) -> bool:
    """Whether the key lies in a part of a crossing that a proposal writes afresh."""
    inside = {*key[2:3], *key[4:5]} if key[:1] == ("crossings",) else set()
    return bool(inside & {"routes", "approaches", "volno", "runaway"})
