"""Searches a station round by round, and gathers what has been covered and found."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias

from jop.errors import InputError
from jop.language import msg
from jop.loading import load_station
from jop.station.model import Station
from jop.verify.bounds import DEFAULT, Round
from jop.verify.counterexample import Counterexample, counterexample
from jop.verify.scenes import EVERYWHERE, Focus, scenes
from jop.verify.search import Finding, Outcome, shortest_of_each_sort
from jop.verify.workers import Job, searching

Until: TypeAlias = Literal["scene", "round", "end"]
"""After a finding, the search goes on to the end of its scene, of its round, or of all rounds."""

_CANDIDATES = 10
"""How many of the shortest findings are stripped, to see which then is the shortest."""


@dataclass
class Tally:
    """How much of a round has been searched."""

    bounds: Round
    scenes: int
    searched: int = 0
    runs: int = 0
    states: int = 0


@dataclass
class Verification:
    station: Station
    focus: Focus
    tallies: list[Tally]
    driven: set[str] = field(default_factory=set)
    counterexamples: list[Counterexample] = field(default_factory=list)
    """The shortest comes first."""
    interrupted: bool = False

    def add(self, tally: Tally, outcome: Outcome) -> None:
        tally.searched += 1
        tally.runs += outcome.runs
        tally.states += outcome.states
        self.driven |= outcome.driven

    @property
    def undriven(self) -> list[str]:
        """The routes that were to be searched, and that no train has entered."""
        if self.counterexamples or self.interrupted or self.focus.crossings:
            return []
        return [
            name for name in self.focus.routes or self.station.routes if name not in self.driven
        ]


def verify(
    file: Path,
    rounds: Sequence[Round] = DEFAULT,
    focus: Focus = EVERYWHERE,
    *,
    until: Until = "round",
    processes: int = 1,
    on_progress: Callable[[Tally], None] = lambda tally: None,
) -> Verification:
    """Searches the station in a file, which may have safety findings.

    The result does not depend on the number of processes. After Ctrl-C it is what has been found.
    """
    station = load_station(file, unchecked=True)
    tallies = [Tally(each, len(scenes(station, each, focus))) for each in rounds]
    result, findings = Verification(station, focus, tallies), list[Finding]()
    if not any(tally.scenes for tally in tallies) and focus != EVERYWHERE:
        raise InputError(msg("{station} has no path within these options", station=station.name))
    try:
        with searching(processes) as search:
            for tally in tallies:
                for outcome in search(
                    [Job(file, tally.bounds, focus, n) for n in range(tally.scenes)]
                ):
                    result.add(tally, outcome)
                    findings += outcome.findings
                    on_progress(tally)
                    if findings and until == "scene":
                        break
                if findings and until != "end":
                    break
    except KeyboardInterrupt:
        result.interrupted = True
    findings = shortest_of_each_sort(findings)
    if until == "end":
        result.counterexamples = _distinct(counterexample(station, each) for each in findings)
    else:
        found = (counterexample(station, each) for each in findings[:_CANDIDATES])
        result.counterexamples = _distinct(found)[:1]
    return result


def _distinct(found: Iterable[Counterexample]) -> list[Counterexample]:
    """Keeps the shortest of those that end alike and use the same kinds of statement."""
    kept: dict[object, Counterexample] = {}
    for each in sorted(found, key=lambda each: (len(each.statements), each.incident.at)):
        verbs = frozenset(statement.split()[0] for statement in each.statements)
        kept.setdefault((each.incident.kind, each.incident.element, verbs), each)
    return list(kept.values())
