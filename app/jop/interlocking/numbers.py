"""Train numbers: reported by the field, stepped from detection, or entered by hand.

Where the field reports a train, its number follows those reports. Any other number steps along the
routes and the track as sections turn occupied and free. No lock or aspect depends on a number.
"""

from collections.abc import Iterator

from jop.interlocking.handler import Handler
from jop.interlocking.site import Site
from jop.protocol.actions import MAX_NUMBER, Order
from jop.protocol.field import TrainAnnounced, TrainSeen
from jop.protocol.obstacles import Effect, Obstacle, Why
from jop.protocol.states import NumberState, TrainState, number_id, train_id
from jop.protocol.terms import Direction
from jop.station.model import Exit, Run

MOST_ANNOUNCED = 20
"""Numbers that are kept for one line. The oldest gives way."""


def section_of(site: Site, number: str) -> str | None:
    """Finds where a train is, by the field's report or else by its number."""
    known = site.trains.get(train_id(number)) or site.numbers.get(number_id(number))
    return known.section if known else None


def describe(site: Site, seen: TrainSeen) -> None:
    """Takes the field's report of a train. It replaces the number that was stepped for that."""
    key, own = train_id(seen.number), number_id(seen.number)
    before, stepped = site.trains.get(key), site.numbers.get(own)
    if seen.section is None:
        site.trains.put(key, None)
        return
    is_merged = stepped is not None and (before is None or stepped.section == seen.section)
    if is_merged:
        site.numbers.put(own, None)
    train = TrainState(
        id=key,
        number=seen.number,
        section=seen.section,
        direction=seen.direction,
        km=seen.km,
        standing=seen.standing,
        length=seen.length,
        unlabelled=before is not None and before.unlabelled and not is_merged,
    )
    site.trains.put(key, train)


def announce(site: Site, announced: TrainAnnounced) -> None:
    """Keeps a number for the next train that comes in on a line."""
    others = (each for each in site.announced[announced.line].numbers if each != announced.number)
    site.announced.change(announced.line, numbers=(*others, announced.number)[-MOST_ANNOUNCED:])


def step(site: Site, section: str) -> None:
    """Moves a number onto a section that has turned occupied, or off one that has turned free."""
    if not (site.numbers or site.announced):
        return
    if site.turns_occupied(section) and not _on(site, section):
        _step_onto(site, section)
    elif site.turns_free(section):
        for each in _on(site, section):
            _step_off(site, each)


def _on(site: Site, section: str) -> list[NumberState]:
    return [each for each in site.numbers.values() if each.section == section]


def _step_onto(site: Site, section: str) -> None:
    for behind, direction in _ways_into(site, section):
        if found := _on(site, behind):
            site.numbers.change(found[0].id, section=section, direction=direction)
            return
    line = site.station.lines.get(site.station.sections[section].spec.line or "")
    if not (line and line.entry and line.entry.section == section):
        return
    is_leaving = any(site.is_occupied(behind) for behind, _ in _ways_into(site, section))
    if (numbers := site.announced[line.id].numbers) and not is_leaving:
        site.announced.change(line.id, numbers=numbers[1:])
        _put(site, numbers[0], section, line.entry.direction)


def _step_off(site: Site, label: NumberState) -> None:
    """Keeps a number with its vehicles. It stays if nothing shows where they have gone."""
    ways = sorted(_ways_into(site, label.section), key=lambda way: way[1] is label.direction)
    for beside, inward in ways:
        if site.is_occupied(beside) and not _on(site, beside):
            site.numbers.change(label.id, section=beside, direction=inward.opposite)
            return
    line = site.station.lines.get(site.station.sections[label.section].spec.line or "")
    if line and line.entry and line.entry.section == label.section:
        site.numbers.put(label.id, None)


def _ways_into(site: Site, section: str) -> Iterator[tuple[str, Direction]]:
    """Lists the sections from which a movement can have come, each with its direction.

    Those of a route that holds the section come first. Track with no detection is looked through.
    """
    if locking := site.locking_on(section):
        route = site.route_of(locking)
        before = (site.front_of(route.signal), *route.sections[: route.sections.index(section)])
        yield from ((name, route.runs[0].direction) for name in reversed(before) if name)
        return
    trail, seen = list(site.station.sections[section].runs), set[Run]()
    while trail:
        for run, setting in trail.pop().exits:
            if run.section == section or run in seen or not _is_set(site, Exit(run, setting)):
                continue
            seen.add(run)
            yield run.section, run.back.direction
            if not site.is_detected(run.section):
                trail.append(run)


def _is_set(site: Site, onward: Exit) -> bool:
    """Whether the points may lie for a way into a section, and for its branch within that."""
    run, setting = onward
    is_sprung = setting and site.station.points[setting.points].self_restoring
    if not (is_sprung or site.may_lie(setting)):
        return False
    is_on_branch = len(run.exits) == 1 and run.exits[0].run.section == run.section
    return not is_on_branch or _is_set(site, run.exits[0])


def _put(site: Site, number: str, section: str, direction: Direction | None) -> None:
    key = number_id(number)
    site.numbers.put(key, NumberState(id=key, number=number, section=section, direction=direction))


def _labelled_trains(site: Site, section: str) -> list[TrainState]:
    return [
        each for each in site.trains.values() if each.section == section and not each.unlabelled
    ]


def _delete(site: Site, order: Order) -> None:
    for label in _on(site, order.element):
        site.numbers.put(label.id, None)
    for train in _labelled_trains(site, order.element):
        site.trains.change(train.id, unlabelled=True)


def _enter(site: Site, order: Order) -> None:
    """Puts a number on the section in place of those there, and takes it from where it was."""
    number, section = order.text.strip(), order.element
    there: list[NumberState | TrainState] = [*_on(site, section), *_labelled_trains(site, section)]
    _delete(site, order)
    site.numbers.put(number_id(number), None)
    if reported := site.trains.get(train_id(number)):
        site.trains.change(reported.id, unlabelled=reported.section != section)
    if not reported or reported.section != section:
        _put(site, number, section, there[0].direction if there else None)


def _entry_obstacles(site: Site, order: Order) -> Iterator[Obstacle]:
    words = order.text.split()
    if len(words) != 1 or len(words[0]) > MAX_NUMBER or not words[0].isprintable():
        yield Obstacle(Why.BAD_NUMBER)
    elif (section := section_of(site, words[0])) not in (None, order.element):
        yield Obstacle(Why.TRAIN_ELSEWHERE, words[0], section or "", Effect.WARNS)


def _no_number(site: Site, order: Order) -> Iterator[Obstacle]:
    if not (_on(site, order.element) or _labelled_trains(site, order.element)):
        yield Obstacle(Why.NO_NUMBER, order.element)


HANDLERS = {"CV>": Handler(_enter, _entry_obstacles), "CV<": Handler(_delete, _no_number)}
