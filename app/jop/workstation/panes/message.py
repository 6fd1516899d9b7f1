"""The line that tells what became of the last command."""

from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Answer
from jop.protocol.obstacles import Obstacle
from jop.protocol.terms import Result
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.widgets import fill, label, row, set_tone
from jop.workstation.wording import obstacles_text, time_of_day


def verdicts() -> dict[Result, str]:
    return {
        Result.DONE: tr("DONE"),
        Result.PENDING: tr("TO CONFIRM"),
        Result.REFUSED: tr("REFUSED"),
    }


class MessageLine(QWidget):
    def __init__(self, feed: Feed) -> None:
        super().__init__()
        self._feed = feed
        self.obstacles: tuple[Obstacle, ...] = ()
        """Those that the text spells out."""
        self.verdict, self.text = label(), label(wrap=True)
        self.verdict.setFixedHeight(22)
        self.verdict.hide()
        # Room for a second line, so that most refusals do not move the diagram.
        self.text.setMinimumHeight(2 * self.fontMetrics().height())
        self.text.setAccessibleName(self.tr("Last message"))
        fill(self, row(self.verdict, self.text, grow=1), 8, 1)

    def report(self, what: str, answer: Answer) -> None:
        """A pending command's conditions are left to its pane, which keeps them live."""
        obstacles = () if answer.result is Result.PENDING else answer.obstacles
        words = obstacles_text(self._feed, obstacles, "; ")
        self.remark(f"{what}: {words}" if words else what, "notable" if words else "")
        self.obstacles = obstacles
        self.verdict.setText(verdicts()[answer.result])
        set_tone(self.verdict, answer.result.value)
        self.verdict.show()

    def remark(self, text: str, tone: str = "notable") -> None:
        stamp = time_of_day(self._feed, self._feed.clock.now) if self._feed.snapshot else ""
        self.obstacles = ()
        self.verdict.clear()
        self.verdict.hide()
        self.text.setText(f"{stamp}  {text}".strip())
        set_tone(self.text, tone)
