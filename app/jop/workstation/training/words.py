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


def pedestrians_lines(feed: Feed, counts: Iterable[Waiting]) -> list[str]:
    """Blind users are named only where there have been some."""
    lines = []
    for count in (each for each in counts if each.people or not each.blind):
        who = tr("{crossing}, blind users") if count.blind else tr("{crossing}, pedestrians")
        text = tr("{who}: {people} came, {waited} had to wait, longest {time}; waiting now {now}")
        lines.append(
            text.format(
                who=who.format(crossing=feed.label(count.crossing)),
                people=count.people,
                waited=count.waited,
                time=span(count.longest),
                now=count.now,
            )
        )
    return lines
