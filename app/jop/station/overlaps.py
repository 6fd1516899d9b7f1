"""Finds where a section reaches past a signal, into the next one (TS 3.12, LET 14)."""

from collections.abc import Iterator
from typing import NamedTuple

from jop.language import msg
from jop.reading.findings import Finding, figure
from jop.station.format import CrossingSpec
from jop.station.model import Plan, Run


class Overlap(NamedTuple):
    """The first metres behind a signal, on which a vehicle occupies the section in front too."""

    signal: str
    rear: str
    """The section in front of the signal."""
    length: float

    def spans(self, crossing: CrossingSpec, axis: float) -> bool:
        """Whether it reaches over all of a crossing whose axis is that far past the signal."""
        edges = (abs(km - crossing.km) * 1000 for km in crossing.edges or ())
        return self.length >= round(axis + max(edges, default=crossing.inputs.s_p / 2), 3)


def overlaps(plan: Plan) -> dict[Run, Overlap]:
    """The overlaps, each by the run at whose start it lies."""
    return {
        signal.behind: Overlap(name, signal.front.section, signal.spec.overlap)
        for name, signal in plan.signals.items()
        if signal.spec.overlap and signal.front and signal.behind
    }


def check_overlaps(plan: Plan) -> Iterator[Finding]:
    """Finds overlaps that cannot be built. TS 3.12: each route must keep a section of its own."""
    for name, signal in plan.signals.items():
        if not signal.spec.overlap:
            continue
        key, front, behind = ("signals", name, "overlap"), signal.front, signal.behind
        sections = {run.section for run in (front, behind) if run}
        if not behind or sum(plan.sections[each].spec.detected for each in sections) < 2:
            cause = msg("{name} does not stand between two detected sections", name=name)
            yield Finding(key, cause, msg("remove `overlap`"))
        elif signal.spec.overlap >= behind.length:
            cause = msg(
                "the plain track of {section} ends {length} m past {name}",
                section=behind.section,
                length=figure(behind.length),
                name=name,
            )
            yield Finding(key, cause, msg("make the overlap shorter"))
