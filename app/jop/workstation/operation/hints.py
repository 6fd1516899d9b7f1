"""The line that says what the mouse does now. It never counts on a middle button."""

from jop.protocol.diagram import SignalShape
from jop.workstation.feed import Feed
from jop.workstation.language import tr, worded
from jop.workstation.operation.modes import InMenu, Mode, Selecting, Writing, destination


def hint(feed: Feed, mode: Mode, element: str) -> str:
    """`element` is the one under the cursor, or empty."""
    if feed.trouble:
        meanwhile = tr("No commands are taken meanwhile.")
        return f"{worded(feed.trouble.text)}. {worded(feed.trouble.advice)} {meanwhile}"
    if not feed.live:
        return tr("Connecting…")
    match mode:
        case InMenu():
            return tr("Click an item, or use ↑ ↓ and Enter. Right click or Esc closes the menu.")
        case Writing():
            return tr("Type the text and press Enter. Esc leaves it as it was.")
        case Selecting():
            return _selecting(feed, mode, element)
    return _idle(feed, element)


def _idle(feed: Feed, element: str) -> str:
    if feed.recorded:
        return tr("This is a record and takes no commands. Click an element for its STAV?.")
    if feed.confirming:
        return tr("Read the list, type asdf and press Enter; Esc aborts. The diagram still works.")
    if not feed.in_control:
        return tr("This desk only watches. To take control, click the station's box and choose DP.")
    shape = feed.shape(element)
    if shape is None:
        return _first_steps(feed)
    uses = [tr("click opens the menu")]
    if isinstance(shape, SignalShape) and (shape.main or shape.shunting):
        uses = [
            tr("click starts a train route") if shape.main else tr("click starts a shunting route"),
            tr("Shift+click a shunting route") if shape.main and shape.shunting else "",
            tr("Ctrl+click opens the menu"),
        ]
    return f"{shape.label}: {' · '.join(filter(None, uses))}"


def _first_steps(feed: Feed) -> str:
    signals = feed.diagram.signals if feed.diagram else ()
    if not any(signal.main or signal.shunting for signal in signals):
        return tr("This station has no routes. Click an element for its menu; F12 is the legend.")
    return tr(
        "To set a route, click a signal (a triangle), then the track where the route is to end."
        " Ctrl+click opens any element's menu; F12 is the legend."
    )


def _selecting(feed: Feed, mode: Selecting, element: str) -> str:
    start = " → ".join(feed.label(part) for part in (mode.signal, *mode.via))
    if end := destination(feed.diagram, mode.signal, element):
        step = tr("click to end the route on {end}").format(end=feed.label(end))
    else:
        step = tr("now click the track where the route is to end")
    others = tr("Shift+click sets a via point · right click or Esc cancels")
    return f"{mode.command} {start}: {step} · {others}"
