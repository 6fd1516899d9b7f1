"""The command stack, in sight for as long as it is in use."""

from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from jop.protocol.states import StationState
from jop.protocol.terms import STATION
from jop.workstation.feed import Feed
from jop.workstation.widgets import fill, label, row, set_tone
from jop.workstation.wording import obstacles_text, target_text


class StackStrip(QFrame):
    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed = feed
        self.setObjectName("edge")
        self.setAccessibleName(self.tr("Command stack"))
        self.mode, self.routes = label(), label(tone="strong")
        self.routes.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        fill(self, row(self.mode, self.routes, grow=1), 4, 2)
        for signal in (feed.changed, feed.standing_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        state = self._feed.states.get(STATION)
        if not isinstance(state, StationState) or not (state.queueing or state.stack):
            self.hide()
            return
        mode = self.tr("VZ – routes go into the stack") if state.queueing else self.tr("Stack")
        self.mode.setText(f"{mode} ({len(state.stack)})")
        set_tone(self.mode, "pending" if self._feed.live else "lost")
        self.routes.setText(self._routes_text(state))
        self.show()

    def _routes_text(self, state: StationState) -> str:
        routes = [f"{order.name} {target_text(self._feed, order)}" for order in state.stack]
        if routes and state.waiting:
            routes[0] += f" ({obstacles_text(self._feed, state.waiting[:1])})"
        return "  ·  ".join(routes) or self.tr("PV sets routes directly again")
