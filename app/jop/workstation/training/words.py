"""Training's values in the desk's language."""

from collections.abc import Iterable

from jop.protocol.training import FULL_SCORE, Assessment, Finding, Waiting
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.wording import span


def mode_text(*, exam: bool) -> str:
    return tr("Exam") if exam else tr("Guided")


def verdict_text(result: Assessment) -> str:
    text = tr("Passed, {score} of {full}") if result.passed else tr("Failed, {score} of {full}")
    return text.format(score=result.score, full=FULL_SCORE)


def reason_text(finding: Finding, language: str) -> str:
    return finding.worded(language, worded(finding.reason.text))


def clause_text(finding: Finding) -> str:
    """A standard is cited alike in every language; the other grounds are words."""
    grounds = {
        "briefing": tr("briefing"),
        "timetable": tr("timetable"),
        "JOP practice": tr("JOP practice"),
    }
    return grounds.get(finding.clause, finding.clause)


def written_order_text(train: str) -> str:
    return tr("Written order to {train}").format(train=train)


def worth_naming(counts: Iterable[Waiting]) -> list[Waiting]:
    """Blind users are named only where there have been some."""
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
            time=span(count.longest),
        )
        for count in worth_naming(counts)
    ]
