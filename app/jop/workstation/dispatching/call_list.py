"""The list of calls: those that wait for the dispatcher on top, and then the newest first."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeAlias

from PySide6.QtCore import QEvent, QObject, QSize, Qt, Signal
from PySide6.QtGui import QEnterEvent, QKeyEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QToolButton, QWidget

from jop.protocol.calls import Call, Say
from jop.protocol.papers import Duty, Paper, Task
from jop.protocol.terms import Millis
from jop.workstation.dispatching.speech import Speech, party_text
from jop.workstation.dispatching.wording import task_text
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.trains import minute_text
from jop.workstation.widgets import button, column, fill, label, row, scroll_area, set_tone

ANSWER_KEYS = "F3", "Shift+F3"
FORM_KEY = "F4"
LEAST_BUTTON = 50
LEAST_SIZE, FIRST_SIZE = (170, 110), (320, 220)

_Key: TypeAlias = tuple[Feed, str]


class Choice(NamedTuple):
    """A card's button. With nothing to say, it opens the form."""

    text: str
    say: Say | None


class Face(NamedTuple):
    """All that a card shows."""

    heading: str
    words: str
    tone: str
    choices: tuple[Choice, ...] = ()
    element: str = ""
    """What it is about, to be ringed on the diagram."""


class Card(QFrame):
    """One call or one task, with a button for each thing that can be said to it."""

    chosen = Signal(object)
    pointed = Signal(str)
    """Its element while the mouse is over it, and then nothing."""

    def __init__(self, at: Millis, face: Face) -> None:
        super().__init__()
        self.at, self.face = at, face
        self.heading, self.words = label(face.heading, wrap=True), label(face.words, wrap=True)
        self.buttons: list[QToolButton] = []
        for choice in face.choices:
            self.buttons.append(made := button(choice.text))
            made.setMinimumWidth(LEAST_BUTTON)
            made.clicked.connect(partial(self._choose, choice))
        for each in (self.heading, self.words):
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        beside, under = (self.buttons, []) if len(self.buttons) == 1 else ([], self.buttons)
        layout = column(row(self.heading, *beside, grow=0, gap=4), self.words, gap=1)
        if under:
            layout.addLayout(row(*under, gap=4))
        fill(self, layout, 4, 2)

    def show_link(self, *, live: bool) -> None:
        is_past = self.face.tone == "dim"
        set_tone(self.heading, self.face.tone if live else "stale")
        set_tone(self.words, "stale" if not live else "" if is_past else "strong")
        for each in self.buttons:
            each.setEnabled(live)

    def show_keys(self, keys: Sequence[str]) -> None:
        for place, each in enumerate(self.buttons):
            text = self.face.choices[place].text
            key = keys[place].replace("Shift+", "⇧") if place < len(keys) else ""
            each.setText(f"{text} ({key})" if key else text)

    def enterEvent(self, _event: QEnterEvent) -> None:
        self.pointed.emit(self.face.element)

    def leaveEvent(self, _event: QEvent) -> None:
        self.pointed.emit("")

    def _choose(self, choice: Choice) -> None:
        self.chosen.emit(choice.say)


class CallList(QWidget):
    """The calls of all the desk's stations, and the tasks that are not a train's routes.

    Calls that await an answer stand above the tasks, and each in the order of their coming.
    """

    chosen = Signal(object, object)
    """A feed, and what to say there, or None for the form."""
    pointed = Signal(object, str)
    """A feed, and the element of the card under the mouse, if any."""
    form_asked = Signal()
    left = Signal()
    """The keyboard should go back to the diagram."""

    def __init__(self, feeds: Sequence[Feed], language: str, current: Callable[[], Feed]) -> None:
        """`current` gives the station that the operator works in."""
        super().__init__()
        self._feeds, self._current = feeds, current
        self.speech = Speech(language, self._complain)
        self.waiting: dict[_Key, Card] = {}
        self.past: dict[_Key, Card] = {}
        self._tasks: dict[_Key, Task] = {}
        self.title, self.notice = label(tone="strong"), label(tone="notable", wrap=True)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.notice.hide()
        self.form_button = button(self.tr("Call… ({key})").format(key=FORM_KEY))
        self.form_button.clicked.connect(self.form_asked)
        self._waiting_column, self._past_column = column(gap=4), column(gap=2)
        above, below = QWidget(), QWidget()
        fill(above, self._waiting_column)
        fill(below, self._past_column)
        self.area = scroll_area(self.tr("Calls"), above, self.notice, below)
        head = row(self.title, self.form_button, grow=0)
        head.setContentsMargins(4, 2, 4, 2)
        fill(self, column(head, self.area, grow=1))
        self.setMinimumSize(*LEAST_SIZE)
        for feed in feeds:
            _Listener(feed, self)
            self.reload(feed)

    def answer(self, place: int) -> None:
        """Presses a button of the card that has the keys."""
        card = self._first
        if card and place < len(card.buttons):
            card.buttons[place].click()

    def take_keyboard(self) -> None:
        (self._first.buttons[0] if self._first else self.area).setFocus()

    def sizeHint(self) -> QSize:
        return QSize(*FIRST_SIZE)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        focus = self.focusWidget()
        if event.key() == Qt.Key.Key_Escape:
            self.left.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not event.isAutoRepeat():
            if isinstance(focus, QToolButton):
                focus.click()
        else:
            super().keyPressEvent(event)

    def reload(self, feed: Feed) -> None:
        known = (*self.waiting, *self.past, *self._tasks)
        gone = {name for source, name in known if source is feed} - feed.papers.keys()
        self.follow(feed, feed.papers.values(), gone)
        self.show_link(feed)

    def follow(self, feed: Feed, papers: Iterable[Paper], gone: Iterable[str]) -> None:
        for name in gone:
            self._tasks.pop((feed, name), None)
            self._remove((feed, name))
        for paper in sorted(papers, key=lambda paper: paper.id):
            key = feed, paper.id
            if isinstance(paper, Call):
                self._put(key, paper.at, self._call_face(feed, paper))
            elif isinstance(paper, Task) and _is_listed(paper) and not feed.in_exam:
                self._tasks[key] = paper
                if key in self.waiting:
                    self._show_task(key, paper)
        self.tick(feed)
        self.show_keys()

    def tick(self, feed: Feed) -> None:
        """Lists the tasks that have fallen due."""
        for key, task in self._tasks.items():
            if key[0] is feed and _is_due(feed, task) != (key in self.waiting):
                self._show_task(key, task)
                self.show_keys()

    def show_link(self, feed: Feed) -> None:
        for (source, _), card in (*self.waiting.items(), *self.past.items()):
            if source is feed:
                card.show_link(live=feed.live)

    @property
    def _first(self) -> Card | None:
        """The card that has the keys: the current station's first, or the one its hint names."""
        feed = self._current()
        cards = [card for key, card in self.waiting.items() if key[0] is feed and card.buttons]
        call = feed.attempt.hint.call if feed.attempt and feed.attempt.hint else None
        advised = (
            card
            for card in cards
            if call and any(each.say and call.covers(each.say) for each in card.face.choices)
        )
        return next(advised, cards[0] if cards else None)

    def show_keys(self) -> None:
        first, count = self._first, len(self.waiting)
        for card in self.waiting.values():
            card.show_keys(ANSWER_KEYS if card is first else ())
        waits = self.tr("Calls · {count} waiting").format(count=count)
        self.title.setText(waits if count else self.tr("Calls"))

    def _show_task(self, key: _Key, task: Task) -> None:
        feed, say = key[0], task.action
        if not _is_due(feed, task):
            self._remove(key)
            return
        train = self.tr("train {number}").format(number=task.train) if task.train else ""
        heading = self._heading(feed, self.tr("To do"), train)
        choices = (Choice(self.tr("Call"), say),) if isinstance(say, Say) else ()
        face = Face(heading, task_text(feed, task), "notable", choices, task.element)
        self._put(key, task.at, face)

    def _call_face(self, feed: Feed, call: Call) -> Face:
        who = (
            f"{minute_text(feed, call.at)} {'→' if call.outgoing else '←'} {party_text(feed, call)}"
        )
        void = self.tr("void") if call.mistaken else ""
        heading, words = self._heading(feed, who, void), self.speech.words(feed, call)
        if not call.answers:
            return Face(heading, words, "dim", element=call.element)
        if feed.in_exam:
            return Face(
                heading, words, "pending", (Choice(self.tr("Answer…"), None),), call.element
            )
        choices = (Choice(worded(phrase.text), call.answer(phrase)) for phrase in call.replies)
        return Face(heading, words, "pending", tuple(choices), call.element)

    def _heading(self, feed: Feed, *parts: str) -> str:
        return " · ".join(filter(None, [feed.title if len(self._feeds) > 1 else "", *parts]))

    def _put(self, key: _Key, at: Millis, face: Face) -> None:
        known = self.waiting.get(key) or self.past.get(key)
        if known and known.face == face:
            return
        self._remove(key)
        feed, card = key[0], Card(at, face)
        card.chosen.connect(partial(self.chosen.emit, feed))
        card.pointed.connect(partial(self.pointed.emit, feed))
        card.show_link(live=feed.live)
        if face.tone == "dim":
            self._past_column.insertWidget(sum(self._later_than(key, at)), card)
            self.past[key] = card
        else:
            cards = [*self.waiting.items(), (key, card)]
            self.waiting = dict(sorted(cards, key=lambda each: each[0] in self._tasks))
            self._waiting_column.insertWidget(list(self.waiting).index(key), card)
            self.updateGeometry()

    def _later_than(self, key: _Key, at: Millis) -> Iterator[bool]:
        """Tells of each past call whether it is newer. Stations have clocks of their own."""
        feed, name = key
        for (source, other), card in self.past.items():
            yield other > name if source is feed else source.date_of(card.at) > feed.date_of(at)

    def _remove(self, key: _Key) -> None:
        if key in self.waiting:
            self.updateGeometry()
        if card := self.waiting.pop(key, None) or self.past.pop(key, None):
            if any(each.hasFocus() for each in card.buttons):
                self.left.emit()
            if card.underMouse():
                card.pointed.emit("")
            card.hide()
            for layout in (self._waiting_column, self._past_column):
                layout.removeWidget(card)
            card.deleteLater()

    def _complain(self, cause: str) -> None:
        text = self.tr("Your phrase book cannot be used, so the bundled one is: {cause}")
        self.notice.setText(text.format(cause=cause))
        self.notice.show()


class _Listener(QObject):
    """Passes one feed's signals to the list, for as long as the list lives."""

    def __init__(self, feed: Feed, calls: CallList) -> None:
        super().__init__(calls)
        self._feed, self._calls = feed, calls
        feed.loaded.connect(self._reload)
        feed.papers_changed.connect(self._follow)
        feed.ticked.connect(self._tick)
        feed.training_changed.connect(calls.show_keys)
        feed.link_or_control_changed.connect(self._show_link)

    def _reload(self) -> None:
        self._calls.reload(self._feed)

    def _follow(self, papers: Iterable[Paper], gone: Iterable[str]) -> None:
        self._calls.follow(self._feed, papers, gone)

    def _tick(self) -> None:
        self._calls.tick(self._feed)

    def _show_link(self) -> None:
        self._calls.show_link(self._feed)


def _is_listed(task: Task) -> bool:
    """Whether a task is a call to make, or concerns no train. An answer has its call's card."""
    return task.duty is not Duty.ANSWER and (isinstance(task.action, Say) or not task.train)


def _is_due(feed: Feed, task: Task) -> bool:
    return task.at <= feed.clock.now and not task.waits_for
