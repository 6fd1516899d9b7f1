"""Training's values in the desk's language."""

from collections.abc import Iterable
from datetime import datetime
from math import ceil

from jop.protocol.training import (
    FULL_SCORE,
    PUNCTUAL,
    Assessment,
    Attempt,
    Category,
    Measure,
    ShiftSummary,
    Waiting,
)
from jop.wording.naming import name_with_kind
from jop.wording.results import clause_text as clause_text
from jop.wording.results import reason_text as reason_text
from jop.wording.results import span_text as span_text
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.wording import incident_text, time_of_day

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
        tr("Emergency measures"): [_measure_text(feed, each) for each in result.measures],
        tr("Time of Stůj"): stuj,
        tr("Pedestrians"): pedestrians_lines(feed, result.pedestrians),
    }
    return {heading: texts for heading, texts in lines.items() if texts}


def _measure_text(feed: Feed, measure: Measure) -> str:
    what = measure.command or tr("Emergency opening from the panel")
    text = f"{time_of_day(feed, measure.at)} {what}, {name_with_kind(feed, measure.element)}"
    return text if measure.needed else tr("{measure}: there was no need").format(measure=text)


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
