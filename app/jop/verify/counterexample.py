"""Turns a run that has ended in an incident into a short script, and replays that."""

from collections.abc import Iterator
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

from jop.engine.engine import Engine
from jop.language import msg, worded
from jop.protocol.field import Transmitter
from jop.protocol.incidents import Incident, IncidentKind
from jop.protocol.terms import Millis, millis
from jop.script.grammar import read_lines
from jop.script.headless import HeadlessDriver
from jop.script.runner import play
from jop.script.spelling import spell, spell_time
from jop.station.model import Station
from jop.verify.moves import Act
from jop.verify.search import Finding
from jop.verify.simulator import Done, Simulator


class Cue(NamedTuple):
    """Acts, and the wait before them."""

    wait: Millis
    acts: tuple[Act, ...]


class Counterexample(NamedTuple):
    incident: Incident
    summary: str
    statements: tuple[str, ...]
    """The last is an `expect`, which fails."""

    def script(self, station: str, *, unchecked: bool) -> str:
        """Writes the script out. `station` is what its first statement is to name."""
        command = "jop run --unchecked" if unchecked else "jop run"
        comment = msg(
            "{summary} Found by `jop verify`; `{command}` fails on the last line.",
            summary=self.summary,
            command=command,
        )
        lines = (*(f"# {line}" for line in wrap(comment, 98)), f"station {station}")
        return "\n".join((*lines, *self.statements, ""))


def counterexample(station: Station, finding: Finding) -> Counterexample:
    """Strips a finding of what it does not need, and checks it with the script runner."""
    history = sorted((*_calls(station, finding), *finding.history), key=lambda done: done.at)
    times = [done.at for done in history]
    waits = (at - before for before, at in zip([times[0], *times], times, strict=False))
    cues = [Cue(wait, done.acts) for wait, done in zip(waits, history, strict=True)]
    simulator = _shortened(station, cues, finding.incident)
    if simulator is None or (incident := simulator.unexcused) is None:
        raise AssertionError(f"The search cannot repeat its finding: {finding}")
    is_first = simulator.judge.incidents[0] == incident
    statements = [*_statements(cues)]
    statements += _waiting(incident.at - sum(cue.wait for cue in cues))
    statements.append(f"expect simulation {'incident' if is_first else 'unexcused'} none")
    _replay(station, statements)
    return Counterexample(incident, _summary(station, incident), tuple(statements))


def _calls(station: Station, finding: Finding) -> Iterator[Done]:
    """Keeps the incident's crossing called all along, as it is in the search."""
    if crossing := station.crossings.get(finding.incident.element):
        period = max(millis(crossing.spec.transmitter * 0.9), 1)
        start = finding.history[0].at
        for at in range(start, max(finding.incident.at, start + 1), period):
            yield Done(at, (Transmitter(crossing.id),))


def _shortened(station: Station, cues: list[Cue], incident: Incident) -> Simulator | None:
    """Simplifies the cues in place while they lead to such an incident, and gives their run."""
    best, index = _leading_to(station, cues, incident), len(cues) - 1
    while best and index >= 0:
        for simpler in _simpler(cues, index):
            if simulator := _leading_to(station, simpler, incident):
                has_lost_a_cue = len(simpler) < len(cues)
                cues[:], best = simpler, simulator
                index = len(cues) if has_lost_a_cue else index
                break
        index -= 1
    return best


def _simpler(cues: list[Cue], index: int) -> Iterator[list[Cue]]:
    """Gives the cues without one of them, and then with a shorter or rounder wait before it."""
    before, cue, after = cues[:index], cues[index], cues[index + 1 :]
    yield [*before, *(Cue(each.wait + cue.wait, each.acts) for each in after[:1]), *after[1:]]
    for wait in (0, cue.wait // 1000 * 1000):
        if wait != cue.wait:
            yield [*before, Cue(wait, cue.acts), *after]


def _leading_to(station: Station, cues: list[Cue], like: Incident) -> Simulator | None:
    """Plays cues. Gives the run if none is refused, and they end in an incident like this one."""
    simulator = Simulator(station)
    for wait, acts in cues:
        simulator.engine.advance(simulator.engine.now + wait)
        if simulator.unexcused or not all(map(simulator.do, acts)):
            return None
    simulator.run_out()
    found = simulator.unexcused
    return simulator if found and (found.kind, found.element) == (like.kind, like.element) else None


def _statements(cues: list[Cue]) -> Iterator[str]:
    for wait, acts in cues:
        yield from _waiting(wait)
        yield from (act if isinstance(act, str) else spell(act) for act in acts)


def _waiting(time: Millis) -> list[str]:
    return [f"wait {spell_time(time)}"] if time else []


def _replay(station: Station, statements: list[str]) -> None:
    """Plays the statements as `jop run` would, and insists that just the last one fails."""
    file = Path("counterexample")
    lines = read_lines(file, enumerate(statements, 1), station)
    failures = play(file, lines, HeadlessDriver(Engine(station, watched=False)))
    if [failure.line for failure in failures] != [len(statements)]:
        raise AssertionError("\n".join(("Not a counterexample:", *statements, *map(str, failures))))


def _summary(station: Station, incident: Incident) -> str:
    what = worded(incident.kind.text, train=incident.train, element=incident.element)
    said = msg("{what} at {time}", what=what, time=spell_time(incident.at))
    if incident.warning is None:
        return f"{said}."
    has = (
        msg("It had")
        if incident.kind is IncidentKind.SHORT_WARNING
        else msg("It could be there in")
    )
    owed = station.crossings[incident.element].spec.t_L
    return msg(
        "{said}. {has} {time}, and t_L is {owed:g}s.",
        said=said,
        has=has,
        time=spell_time(max(incident.warning, 0)),
        owed=owed,
    )
