"""The direction of each line, as agreed with the neighbouring station."""

from collections.abc import Iterable, Iterator

from jop.interlocking import open_ways
from jop.interlocking.handler import Handler, unless
from jop.interlocking.memory import Locking
from jop.interlocking.obstacles import locked_by_others
from jop.interlocking.site import Site
from jop.protocol.actions import Order
from jop.protocol.field import NeighbourSays, Word
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.terms import Direction
from jop.station.model import Line, Route, Run


def direction(site: Site, line: Line) -> Direction:
    """Gives the line's direction, which is towards this station until it is first changed."""
    return site.lines[line.id].direction or line.outward.opposite


def is_locked(site: Site, line: Line) -> bool:
    """Whether a vehicle or a route on the line keeps its direction from changing.

    So does a PN with no route that leads onto the line, once the direction is its own.
    """
    if any(site.is_obstructed(s) or site.sections[s].locking for s in line.sections):
        return True
    return any(
        (line, direction(site, line)) in _departures(site, way.signal, way.runs)
        for way in open_ways.in_use(site)
    )


def against_direction(site: Site, signal: str, runs: Iterable[Run]) -> Iterator[Obstacle]:
    """Names each line onto which the runs lead from a signal, and whose direction is not theirs."""
    for line, heading in _departures(site, signal, runs):
        if direction(site, line) is not heading:
            yield Obstacle(Why.LINE_DIRECTION, line.id)


def _departures(site: Site, signal: str, runs: Iterable[Run]) -> Iterator[tuple[Line, Direction]]:
    for run in runs:
        line = site.station.lines.get(site.station.sections[run.section].spec.line or "")
        if line and site.front_of(signal) not in line.sections:
            yield line, _heading(line, run)


def departure_obstacles(site: Site, route: Route, own: Locking | None) -> Iterator[Obstacle]:
    """Names what keeps a route from departing onto its line.

    A departure needs the whole line, and its direction unless the neighbour gives it at once.
    """
    if line := _departs_onto(site, route):
        rest = [section for section in line.sections if section not in route.sections]
        yield from locked_by_others(site, rest, own)
        if any(site.is_obstructed(section) for section in rest):
            yield Obstacle(Why.LINE_OCCUPIED, line.id)
        is_ours = direction(site, line) is _heading(line, route.runs[-1])
        if site.lines[line.id].worked and not is_ours:
            yield Obstacle(Why.LINE_DIRECTION, line.id)


def failed_block(site: Site, route: Route) -> Iterator[Obstacle]:
    """Names the line onto which a route departs, if its block has failed. No signal clears then."""
    line = _departs_onto(site, route)
    if line and site.lines[line.id].failed:
        yield Obstacle(Why.BLOCK_FAILED, line.id)


def take_direction(site: Site, route: Route) -> None:
    """Turns the line's direction for a departure that nothing stands against."""
    line = _departs_onto(site, route)
    if line and not any(departure_obstacles(site, route, None)):
        site.lines.change(line.id, direction=_heading(line, route.runs[-1]))


def hear(site: Site, message: NeighbourSays) -> None:
    """Takes in what the neighbour says."""
    line = site.station.lines[message.line]
    match message.word:
        case Word.ASKS | Word.WITHDRAWS:
            site.lines.change(line.id, asked=message.word is Word.ASKS)
        case Word.WORKED | Word.UNWORKED:
            site.lines.change(line.id, worked=message.word is Word.WORKED)
        case Word.GIVES if site.lines[line.id].asking and not is_locked(site, line):
            site.lines.change(line.id, direction=line.outward)


def agree(site: Site, name: str) -> None:
    """Settles a request for the direction, and forgets one that has been met.

    While nobody works the neighbour, whoever asks gets a free line at once.
    """
    line, known = site.station.lines[name], site.lines[name]
    is_ours = direction(site, line) is line.outward
    if known.asking if is_ours else known.asked:
        site.lines.change(name, **{"asking" if is_ours else "asked": False})
    elif (known.asking or known.asked) and not (known.worked or is_locked(site, line)):
        site.lines.change(name, direction=direction(site, line).opposite)


def _departs_onto(site: Site, route: Route) -> Line | None:
    line = site.station.lines[route.line] if route.line else None
    return line if line and site.front_of(route.signal) not in line.sections else None


def _heading(line: Line, run: Run) -> Direction:
    return line.outward if line.entry else run.direction


def _not_free(site: Site, order: Order) -> Iterator[Obstacle]:
    if is_locked(site, site.station.lines[order.element]):
        yield Obstacle(Why.LINE_OCCUPIED, order.element)


def _ours_already(site: Site, order: Order) -> Why | None:
    line = site.station.lines[order.element]
    needless = direction(site, line) is line.outward or site.lines[line.id].asking
    return unless(not needless, Why.NO_CHANGE)


def _give(site: Site, order: Order) -> None:
    line = site.station.lines[order.element]
    site.lines.change(line.id, direction=line.outward.opposite)


def _nobody_asks(site: Site, order: Order) -> Why | None:
    known = site.lines[order.element]
    return unless(known.asking or known.asked, Why.NOT_ASKED)


HANDLERS = {
    "ZTS": Handler(
        lambda site, order: site.lines.change(order.element, asking=True), _not_free, _ours_already
    ),
    "UTS": Handler(
        _give, _not_free, lambda site, order: unless(site.lines[order.element].asked, Why.NOT_ASKED)
    ),
    "OTS": Handler(
        lambda site, order: site.lines.change(order.element, asking=False, asked=False),
        withheld=_nobody_asks,
    ),
}
