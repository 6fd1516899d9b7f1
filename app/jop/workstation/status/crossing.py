"""STAV? of a crossing: why it is closed, since when, what ends that, and why Volno is barred."""

from collections.abc import Iterator

from jop.protocol.states import Cause, CrossingState, PanelState
from jop.protocol.terms import CrossingSignal, Health
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.status import words
from jop.workstation.status.fact import Fact
from jop.workstation.wording import obstacles_text, remaining, span, time_of_day, track_text


def crossing_facts(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    yield from _stuj(feed, state)
    yield Fact("volno-bars", tr("Volno is barred"), obstacles_text(feed, state.volno_bars))
    yield from _exceptions(feed, state)
    yield from _equipment(state)
    if state.panel:
        yield from _panel(state.panel)


def _stuj(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    signal = words.crossing_signals()[state.signal]
    yield Fact("signal", tr("Signal"), signal, state.signal is CrossingSignal.STUJ)
    if state.since is not None:
        lasted = span(feed.clock.now - state.since)
        yield Fact("since", tr("Stůj since"), f"{time_of_day(feed, state.since)} ({lasted})")
        run = words.answers()[state.warning_time_run]
        yield Fact("warning-time", tr("Approach time has run"), run)
    for number, cause in enumerate(state.causes, 1):
        caption = tr("Cause {number}").format(number=number)
        yield Fact(f"cause-{number}", caption, _cause_text(feed, cause), notable=True)


def _cause_text(feed: Feed, cause: Cause) -> str:
    what = worded(cause.kind.text).format(element=feed.label(cause.element))
    circumstances = [
        track_text(cause.track, cause.direction),
        tr("since {time}").format(time=time_of_day(feed, cause.since)),
    ]
    if cause.postponed_until is not None:
        left = remaining(feed, cause.postponed_until)
        circumstances.append(tr("postponed, {left}").format(left=left))
    if cause.excluded:
        circumstances.append(tr("gives no Stůj under VOP"))
    ending = tr("Ended by {advice}.").format(advice=worded(cause.kind.advice))
    return f"{what} ({'; '.join(filter(None, circumstances))}).\n{ending}"


def _exceptions(feed: Feed, state: CrossingState) -> Iterator[Fact]:
    if state.opened:
        yield Fact("opened", tr("Emergency opening"), tr("Stůj is suspended"), notable=True)
    yield Fact("excluded", tr("Tracks under VOP"), ", ".join(state.excluded), notable=True)
    yield Fact("annulment", tr("Annulled sections"), ", ".join(map(feed.label, state.annulled)))


def _equipment(state: CrossingState) -> Iterator[Fact]:
    health = words.healths()[state.health]
    yield Fact("health", tr("Equipment"), health, state.health is not Health.OK)
    yield Fact("failed", tr("Failed parts"), ", ".join(map(words.part, state.failed)), notable=True)
    if state.barriers is not None:
        yield Fact("barriers", tr("Barriers"), words.barriers()[state.barriers])
    if state.positive is not None:
        yield Fact("positive", tr("Positive signal"), words.lamps()[state.positive])
    yield Fact("beat", tr("Acoustic signal"), words.crossing_signals()[state.beat])
    yield Fact("sources", tr("Sound sources"), ", ".join(state.sources))
    yield Fact("info", tr("Passenger information"), words.informations()[state.info])
    if state.announcement:
        yield Fact("announcement", tr("Announcement of the siding"), words.answers()[True])


def _panel(panel: PanelState) -> Iterator[Fact]:
    buttons = {
        tr("Uzavření is pushed in"): panel.closed,
        tr("Nouzové otevření is held"): panel.opened,
    }
    pressed = "\n".join(text for text, down in buttons.items() if down)
    yield Fact("panel-lamp", tr("Emergency panel's lamp"), words.lamps()[panel.lamp])
    yield Fact("panel-buttons", tr("Emergency panel"), pressed, notable=True)
    yield Fact("panel-count", tr("Emergency openings counted"), str(panel.openings))
