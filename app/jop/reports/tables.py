"""Turns an inspected station into its crossing tables, in any format."""

from jop.design.proposal import propose
from jop.design.table import calculate
from jop.design.ways import Ways
from jop.errors import InputError
from jop.loading.inspection import Inspection
from jop.reading.findings import Key, Severity
from jop.reports.data import as_json
from jop.reports.plain import as_csv, as_text
from jop.reports.sheet import Sheet, lay_out
from jop.reports.wording import CZECH, NO_CROSSINGS
from jop.station.errors import PlanError
from jop.station.table_text import crossing_text

FORMATS = ("text", "json", "csv", "pdf")


def render(inspection: Inspection, form: str, *, czech: bool) -> bytes:
    """Also for an unsafe station: the table is where its fault can be seen."""
    station = inspection.require(Severity.ERROR)
    ways = Ways(station)
    tables = [calculate(ways, crossing) for crossing in station.crossings.values()]
    if form == "json":
        return as_json(tables, inspection.findings).encode()
    findings = [each.finding for each in inspection.findings]
    sheets = [lay_out(station, table, findings, czech=czech) for table in tables]
    sheets = sheets or [Sheet(station.name, [], [CZECH[NO_CROSSINGS] if czech else NO_CROSSINGS])]
    if form == "pdf":
        from jop.reports.pdf import as_pdf

        return as_pdf(sheets, station.name, comma=czech)
    return (as_csv if form == "csv" else as_text)(sheets, comma=czech).encode()


def proposal_text(inspection: Inspection) -> str:
    """TOML to put in place of the file's crossings. Their old rows may have gone stale."""
    errors = inspection.of(Severity.ERROR)
    if inspection.spec is None or not all(_is_replaced(each.finding.key) for each in errors):
        raise inspection.refusal(Severity.ERROR)
    try:
        crossings = propose(inspection.spec).crossings
    except PlanError as error:
        raise InputError.at(inspection.path, None, str(error)) from None
    return "\n".join(crossing_text(name, crossing) for name, crossing in crossings.items())


def _is_replaced(key: Key) -> bool:
    inside = {*key[2:3], *key[4:5]} if key[:1] == ("crossings",) else set()
    return bool(inside & {"routes", "approaches", "volno", "runaway"})
