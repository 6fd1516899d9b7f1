"""Training's values in the desk's language."""

import re
from collections.abc import Iterable

from jop.protocol.training import FULL_SCORE, Assessment, Category, Finding, Waiting
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.wording import duration_text


def mode_text(*, exam: bool) -> str:
    return tr("Exam") if exam else tr("Guided")


def verdict_text(result: Assessment) -> str:
    text = tr("Passed, {score} of {full}") if result.passed else tr("Failed, {score} of {full}")
    return text.format(score=result.score, full=FULL_SCORE)


def failure_text(result: Assessment) -> str:
    """Why the attempt has failed, which a high score does not tell. Empty for a pass."""
    lost = {finding.category for finding in result.findings}
    if Category.SAFETY in lost:
        return tr("An unsafe act fails the exercise, whatever the score.")
    if Category.GOAL in lost:
        return tr("Every goal must be reached to pass.")
    return "" if result.passed else tr("The score is below the pass mark.")


def reason_text(finding: Finding, language: str) -> str:
    return finding.worded(language, worded(finding.reason.text))


def clause_text(finding: Finding) -> str:
    """A finding's clause, with the document's public name in place of its short one."""
    grounds = {
        "briefing": tr("briefing"),
        "timetable": tr("timetable"),
        "JOP practice": tr("JOP practice"),
        "DNO": tr("note on the emergency panel"),
    }
    documents = {"TS": tr("TS 1/2018-Z, clause {}"), "LET": tr("letter 24 110/2014-O14, item {}")}
    short, _, place = finding.clause.partition(" ")
    if short in documents and re.fullmatch(r"[\d., ]+", place):
        return documents[short].format(place)
    return grounds.get(finding.clause, finding.clause)


def written_order_text(train: str) -> str:
    return tr("Written order to {train}").format(train=train)


def worth_naming(counts: Iterable[Waiting]) -> list[Waiting]:
    """The counts to show: that of blind users is left out where none has come."""
    return [count for count in counts if count.people or not count.blind]


def people_text(feed: Feed, count: Waiting) -> str:
    crossing = feed.label(count.crossing)
    return tr("{crossing}, blind users").format(crossing=crossing) if count.blind else crossing


def pedestrians_lines(feed: Feed, counts: Iterable[Waiting]) -> list[str]:
    text = tr("{who}: {waited} of {people} people had to wait, {time} at most")
    return [
        text.format(
            who=people_text(feed, count),
            waited=count.waited,
            people=count.people,
            time=duration_text(count.longest),
        )
        for count in counts
        if count.people
    ]
