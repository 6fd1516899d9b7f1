"""The findings of an exercise or a shift in words."""

import re

from msgspec.structs import replace

from jop.language import msg, worded
from jop.protocol.training import Finding, Reason
from jop.wording.naming import is_road_crossing, track_number
from jop.wording.source import Source

LONG_SECONDS = 90
"""A longer span is told in minutes."""


def span_text(seconds: int) -> str:
    """A span as one would say it: in seconds, or if it is long in whole minutes."""
    return f"{seconds} s" if seconds <= LONG_SECONDS else f"{(seconds + 30) // 60} min"


def reason_text(finding: Finding, language: str, source: Source | None = None) -> str:
    """A finding in words, with a long time in minutes. A source tells tracks and road crossings."""
    form = worded(finding.reason.text)
    if source and is_road_crossing(source, finding.element):
        form = _at_a_road_crossing().get(finding.reason, form)
    if source and finding.reason in (Reason.TOO_LONG, Reason.WRONG_TRACK):
        taken, meant = (_track(source, each) for each in (finding.element, str(finding.detail)))
        finding = replace(finding, element=taken, detail=meant)
    return finding.worded(language, form.replace("{seconds} s", span_text(finding.seconds)))


def _track(source: Source, name: str) -> str:
    """A track's number, from its section's id or label."""
    sections = source.diagram.sections if source.diagram else ()
    named = (each.id for each in sections if name in (each.id, each.label))
    return track_number(source, next(named, name)) or name


def _at_a_road_crossing() -> dict[Reason, str]:
    return {
        Reason.NEEDLESS_STUJ: msg(
            "{element} gave its warning for {seconds} s with no train moving"
        ),
        Reason.UNWARNED: msg("Train {train} ran over {element} with no warning given"),
        Reason.SHORT_WARNING: msg("Train {train} reached {element} after too short a warning"),
    }


def clause_text(finding: Finding) -> str:
    """A finding's clause, with the document's public name in place of its short one."""
    grounds = {
        "briefing": msg("briefing"),
        "timetable": msg("timetable"),
        "calls": msg("calls"),
        "incident": msg("incident"),
        "offer and acceptance": msg("offer and acceptance"),
        "order V": msg("order V"),
        "order Op": msg("order Op"),
        "JOP practice": msg("JOP practice"),
        "DNO": msg("note on the emergency panel"),
    }
    documents = {"TS": msg("TS 1/2018-Z, clause {}"), "LET": msg("letter 24 110/2014-O14, item {}")}
    short, _, place = finding.clause.partition(" ")
    if short in documents and re.fullmatch(r"[\d., ]+", place):
        return documents[short].format(place)
    return grounds.get(finding.clause, finding.clause)
