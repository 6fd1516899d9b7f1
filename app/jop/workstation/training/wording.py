"""Training's values in the desk's language."""

import re
from collections.abc import Iterable
from datetime import datetime
from math import ceil

from msgspec.structs import replace

from jop.protocol.training import (
    FULL_SCORE,
    PUNCTUAL,
    Assessment,
    Attempt,
    Category,
    Finding,
    Reason,
    ShiftSummary,
    Waiting,
)
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.naming import is_road_crossing, track_number
from jop.workstation.wording import incident_text, time_of_day

LONG_SECONDS = 90
"""A longer span is told in minutes."""
MOST_NAMED = 6
"""More trains than this are counted, and not named."""


def mode_text(*, exam: bool, second_try: bool = False) -> str:
    if second_try:
        return tr("Second try")
    return tr("Exam") if exam else tr("Guided")


def seed_text(seed: int | None) -> str:
    return "" if seed is None else tr("seed {seed}").format(seed=seed)


def attempt_mode_text(attempt: Attempt) -> str:
    """An exercise's mode with its seed. A shift has none, but for a second try."""
    if attempt.card.shift and not attempt.second_try:
        return ""
    mode = mode_text(exam=attempt.exam, second_try=attempt.second_try)
    return ", ".join(filter(None, [mode, seed_text(attempt.seed)]))


def who_text(attempt: Attempt) -> str:
    """The trainee, and in an exercise its mode."""
    return " · ".join(filter(None, [attempt_mode_text(attempt), attempt.trainee_name]))


def exam_result_text(attempt: Attempt) -> str:
    """In a second try after an exam, the result that counts."""
    text = tr("The exam's result stands: {verdict}")
    return text.format(verdict=verdict_text(attempt.exam_result)) if attempt.exam_result else ""


def span_text(seconds: int) -> str:
    """A span as one would say it: in seconds, or if it is long in whole minutes."""
    return f"{seconds} s" if seconds <= LONG_SECONDS else f"{(seconds + 30) // 60} min"


def verdict_text(result: Assessment) -> str:
    text = tr("Passed, {score} of {full}") if result.passed else tr("Failed, {score} of {full}")
    return text.format(score=result.score, full=FULL_SCORE)


def failure_text(result: Assessment) -> str:
    """Why the attempt has failed, which a high score does not tell. Empty for a pass."""
    lost = {finding.category for finding in result.findings}
    if Category.SAFETY in lost and result.shift:
        return tr("An unsafe act fails the shift, whatever the score.")
    if Category.SAFETY in lost:
        return tr("An unsafe act fails the exercise, whatever the score.")
    if Category.GOAL in lost:
        return tr("Every goal must be reached to pass.")
    return "" if result.passed else tr("The score is below the pass mark.")


def reason_text(finding: Finding, language: str, feed: Feed | None = None) -> str:
    """A finding in words, with a long time in minutes. The feed tells tracks and road crossings."""
    template = worded(finding.reason.text)
    if feed and is_road_crossing(feed, finding.element):
        template = _at_a_road_crossing().get(finding.reason, template)
    if feed and finding.reason in (Reason.TOO_LONG, Reason.WRONG_TRACK):
        taken, meant = (_track(feed, each) for each in (finding.element, str(finding.detail)))
        finding = replace(finding, element=taken, detail=meant)
    return finding.worded(language, template.replace("{seconds} s", span_text(finding.seconds)))


def _track(feed: Feed, name: str) -> str:
    """A track's number, from its section's id or label."""
    sections = feed.diagram.sections if feed.diagram else ()
    named = (each.id for each in sections if name in (each.id, each.label))
    return track_number(feed, next(named, name)) or name


def _at_a_road_crossing() -> dict[Reason, str]:
    return {
        Reason.NEEDLESS_STUJ: tr("{element} gave its warning for {seconds} s with no train moving"),
        Reason.UNWARNED: tr("Train {train} ran over {element} with no warning given"),
        Reason.SHORT_WARNING: tr("Train {train} reached {element} after too short a warning"),
    }


def merit_lines(feed: Feed, result: Assessment) -> list[str]:
    """What was done well, besides the goals."""
    merits = result.merits
    trains = ", ".join(merits.trains)
    if len(merits.trains) > MOST_NAMED:
        trains = tr("{count} in all").format(count=len(merits.trains))
    documented = (name + f" ({n}×)" * (n > 1) for name, n in merits.documented.items())
    alarms = tr("Alarms acknowledged in time: {what}, within {time} at most")
    lines = {
        tr("Trains seen through with no needless waiting: {what}"): trains,
        tr("Routes set, with no command refused: {what}"): merits.routes,
        tr("Documented commands rightly given: {what}"): ", ".join(documented),
        tr("Calls made without a slip: {what}"): merits.calls,
        alarms: merits.alarms,
        tr("No needless Stůj at {what}"): ", ".join(map(feed.label, merits.crossings)),
        tr("Nothing unsafe was done, and no incident caused"): merits.safe,
    }
    time = span_text(max(1, ceil(merits.slowest / 1000)))
    return [text.format(what=what, time=time) for text, what in lines.items() if what]


def clause_text(finding: Finding) -> str:
    """A finding's clause, with the document's public name in place of its short one."""
    grounds = {
        "briefing": tr("briefing"),
        "timetable": tr("timetable"),
        "calls": tr("calls"),
        "incident": tr("incident"),
        "offer and acceptance": tr("offer and acceptance"),
        "order V": tr("order V"),
        "order Op": tr("order Op"),
        "JOP practice": tr("JOP practice"),
        "DNO": tr("note on the emergency panel"),
    }
    documents = {"TS": tr("TS 1/2018-Z, clause {}"), "LET": tr("letter 24 110/2014-O14, item {}")}
    short, _, place = finding.clause.partition(" ")
    if short in documents and re.fullmatch(r"[\d., ]+", place):
        return documents[short].format(place)
    return grounds.get(finding.clause, finding.clause)


def date_text(date: datetime) -> str:
    return f"{date.astimezone():%d.%m.%Y %H:%M}"


def hours_text(feed: Feed, attempt: Attempt) -> str:
    """From when to when a shift lasts, or has lasted."""
    end = attempt.result.ended if attempt.result else attempt.card.duration
    return f"{feed.date_of(0):%H:%M}–{feed.date_of(end):%H:%M}"


def punctuality_text(summary: ShiftSummary) -> str:
    text = tr("{punctual} of {trains}")
    return text.format(punctual=summary.punctual, trains=summary.trains)


def summary_lines(feed: Feed, result: Assessment) -> dict[str, list[str]]:
    """What a shift's summary says besides the score, by heading. Empty for an exercise."""
    if (summary := result.shift) is None:
        return {}
    on_time = tr("Trains at most {minutes} min late: {count}")
    punctuality = [
        on_time.format(minutes=PUNCTUAL, count=punctuality_text(summary)),
        tr("Delay in all: {minutes} min").format(minutes=summary.delay),
    ]
    incidents = [f"{time_of_day(feed, it.at)} {incident_text(feed, it)}" for it in result.incidents]
    stuj = [f"{feed.label(name)}: {span_text(time // 1000)}" for name, time in summary.stuj.items()]
    lines = {
        tr("Punctuality"): punctuality if summary.trains else [tr("No train was due.")],
        tr("Incidents"): incidents or [tr("None.")],
        tr("Time of Stůj"): stuj,
        tr("Pedestrians"): pedestrians_lines(feed, result.pedestrians),
    }
    return {heading: texts for heading, texts in lines.items() if texts}


def people_text(feed: Feed, count: Waiting) -> str:
    crossing = feed.label(count.crossing)
    return tr("{crossing}, blind users").format(crossing=crossing) if count.blind else crossing


def pedestrians_lines(feed: Feed, counts: Iterable[Waiting]) -> list[str]:
    some = tr("{who}: {waited} of {people} had to wait, the longest for {time}")
    nobody = tr("{who}: nobody had to wait ({people} in all)")
    return [
        (some if count.waited else nobody).format(
            who=people_text(feed, count),
            waited=count.waited,
            people=count.people,
            time=span_text(ceil(count.longest / 1000)),
        )
        for count in counts
        if count.people
    ]
