"""Running timers, as bars that empty."""

from collections.abc import Iterable

from PySide6.QtWidgets import QFrame, QProgressBar, QSizePolicy

from jop.protocol.states import ElementState, State, Timer
from jop.protocol.terms import Millis
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.widgets import fill, label, row
from jop.workstation.wording import span

MAX_BARS = 4
HEIGHT = 20
STEPS = 200


class TimeBar(QProgressBar):
    def __init__(self) -> None:
        super().__init__(maximum=STEPS)
        self._text = ""
        self.setFixedHeight(HEIGHT)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def text(self) -> str:
        """In place of `format`, which would read a name's `%v` as a field."""
        return self._text

    def show_time(self, caption: str, start: Millis, end: Millis, now: Millis) -> None:
        text = f"{caption} {span(end - now)}"
        if text != self._text:
            self._text = text
            self.setAccessibleName(caption)
            self.setValue(max(0, min(STEPS, STEPS * (end - now) // max(1, end - start))))
            self.update()


class TimerBars(QFrame):
    """The soonest first. It keeps its room when empty, so that the diagram does not jump."""

    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self._feed = feed
        self._running: dict[str, tuple[Timer, ...]] = {}
        self.bars = [TimeBar() for _ in range(MAX_BARS)]
        self._more = label(tone="dim")
        layout = row(*self.bars, self._more)
        for bar in self.bars:
            policy = bar.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            bar.setSizePolicy(policy)
            layout.setStretchFactor(bar, 1)
        fill(self, layout, 8, 2)
        self.setObjectName("ground")
        self.setAccessibleName(self.tr("Running timers"))
        feed.loaded.connect(self._reload)
        feed.changed.connect(self._follow)
        feed.ticked.connect(self._refresh)
        feed.standing_changed.connect(self._refresh)
        self._reload()

    def _reload(self) -> None:
        self._running.clear()
        self._follow(self._feed.states.values())
        self._refresh()

    def _follow(self, states: Iterable[State], _gone: Iterable[str] = ()) -> None:
        for state in states:
            if isinstance(state, ElementState) and state.timers:
                self._running[state.id] = state.timers
            else:
                self._running.pop(state.id, None)

    def _refresh(self) -> None:
        feed = self._feed
        running = [(element, timer) for element, own in self._running.items() for timer in own]
        timers = sorted(running if feed.live else [], key=lambda pair: pair[1].end)
        for bar, (element, timer) in zip(self.bars, timers, strict=False):
            caption = f"{feed.label(element)} · {worded(timer.kind.text)}"
            bar.show_time(caption, timer.start, timer.end, feed.clock.now)
        for index, bar in enumerate(self.bars):
            bar.setVisible(index < len(timers))
        self._more.setText(f"+{len(timers) - MAX_BARS}" if len(timers) > MAX_BARS else "")
