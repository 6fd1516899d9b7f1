"""The form in which the dispatcher makes any call, slot by slot."""

import re
from collections.abc import Iterator
from datetime import datetime, time, timedelta

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from jop.dates import MILLISECOND, local
from jop.protocol.actions import MAX_NUMBER
from jop.protocol.calls import ABOUT_A_TRAIN, ABOUT_EQUIPMENT, DISPATCHERS_PHRASES, Phrase, Say
from jop.protocol.terms import MINUTE, STATION, Millis
from jop.wording.naming import is_derailer
from jop.workstation.dispatching.speech import DEPARTURES, Speech
from jop.workstation.feed import Feed
from jop.workstation.language import worded
from jop.workstation.widgets import (
    column,
    combo_box,
    fill,
    label,
    line_edit,
    push_button,
    row,
    set_choices,
)

WIDTH = 460
WITH_TIME = (*DEPARTURES, Phrase.ACCEPT)
WITHOUT_NEIGHBOUR = (Phrase.FAULT, Phrase.INFORMATION_FAILED)

_TIME = re.compile(r"([01]?\d|2[0-3])[:.,]?([0-5]\d)(?::([0-5]\d))?", re.ASCII)


def station_time(feed: Feed, text: str) -> Millis | None:
    """Turns H:MM into the nearest such time on the station's clock, if the clock has one."""
    if not (match := _TIME.fullmatch(text.strip())):
        return None
    hour, minute, second = (int(part or 0) for part in match.groups())
    today = datetime.combine(feed.date_of(feed.clock.now), time(hour, minute, second))
    dates = (local(today + timedelta(days=days)) for days in (-1, 0, 1))
    times = ((date - local(feed.clock.origin)) // MILLISECOND for date in dates)
    nearest = min(times, key=lambda each: abs(each - feed.clock.now))
    return max(0, nearest) if nearest > -MINUTE else None


class CallForm(QDialog):
    """Shows the slots of the chosen phrase, and the wording as it will be said.

    In an exam every slot must be filled, since the backend would fill an empty one rightly.
    """

    said = Signal(object)

    def __init__(self, feed: Feed, speech: Speech, parent: QWidget) -> None:
        super().__init__(parent)
        self._feed, self._speech = feed, speech
        self._say: Say | None = None
        phrases = ((worded(phrase.text), phrase.value) for phrase in DISPATCHERS_PHRASES)
        self.phrase = combo_box(self.tr("Message"), phrases)
        self.train = line_edit(self.tr("Train"))
        self.element, self.line = combo_box(self.tr("Element")), combo_box(self.tr("Neighbour"))
        self.time = line_edit(self.tr("Departure"), "H:MM")
        self.wording, self.problem = label(tone="strong", wrap=True), label(tone="notable")
        self.wording.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.wording.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.say_button = push_button(self.tr("Say it"), self._speak)
        self.say_button.setDefault(True)
        self._slots = QFormLayout()
        for field in (self.phrase, self.train, self.element, self.line, self.time):
            self._slots.addRow(field.accessibleName(), field)
        buttons = row(
            QWidget(), self.say_button, push_button(self.tr("Cancel"), self.reject), grow=0
        )
        fill(self, column(self._slots, self.wording, self.problem, buttons, grow=1, gap=8), 12, 10)
        self.setMinimumWidth(WIDTH)
        self.phrase.currentIndexChanged.connect(self._lay_slots)
        for box in (self.element, self.line):
            box.currentIndexChanged.connect(self._review)
        for text in (self.train, self.time):
            text.textChanged.connect(self._review)

    def begin(self, phrase: Phrase) -> None:
        """Empties the form for a new call."""
        feed = self._feed
        self.setWindowTitle(self.tr("Call – {station}").format(station=feed.name))
        lines = feed.diagram.lines if feed.diagram else ()
        set_choices(self.line, [("", ""), *((line.label, line.id) for line in lines)])
        self.train.clear()
        self.time.clear()
        self.phrase.setCurrentIndex(DISPATCHERS_PHRASES.index(phrase))
        self._lay_slots()
        self.phrase.setFocus()

    @property
    def _phrase(self) -> Phrase:
        return Phrase(self.phrase.currentData())

    def _lay_slots(self) -> None:
        phrase = self._phrase
        self._slots.setRowVisible(self.train, phrase not in ABOUT_EQUIPMENT)
        self._slots.setRowVisible(self.element, phrase in ABOUT_EQUIPMENT)
        self._slots.setRowVisible(self.line, phrase not in WITHOUT_NEIGHBOUR)
        self._slots.setRowVisible(self.time, phrase in WITH_TIME)
        # What is understood may be a neighbour's call, by the neighbour's name.
        self.train.setMaxLength(100 if phrase is Phrase.UNDERSTOOD else MAX_NUMBER)
        set_choices(self.element, [("", ""), *self._elements(phrase)])
        self._review()

    def _elements(self, phrase: Phrase) -> Iterator[tuple[str, str]]:
        if (diagram := self._feed.diagram) is None:
            return
        yield from ((crossing.label, crossing.id) for crossing in diagram.crossings)
        if phrase is Phrase.FAULT:
            for kind, shapes in (
                (self.tr("signal"), diagram.signals),
                (self.tr("points"), diagram.points),
                (self.tr("section"), diagram.sections),
                (self.tr("line"), diagram.lines),
            ):
                for shape in shapes:
                    named = self.tr("derailer") if is_derailer(self._feed, shape.id) else kind
                    yield f"{shape.label} ({named})", shape.id
            yield self.tr("the interlocking"), STATION

    def _review(self) -> None:
        feed, phrase = self._feed, self._phrase
        is_equipment = phrase in ABOUT_EQUIPMENT
        subject = (self.element.currentData() or "") if is_equipment else self.train.text().strip()
        line = "" if phrase in WITHOUT_NEIGHBOUR else self.line.currentData() or ""
        typed = self.time.text().strip() if phrase in WITH_TIME else ""
        say = Say(phrase, subject, line, station_time(feed, typed))
        problem = self._problem(say, typed)
        self._say = None if problem else say
        self.wording.setText(self._speech.foretell(feed, say))
        self.problem.setText(problem)
        self.say_button.setEnabled(not problem)

    def _problem(self, say: Say, typed: str) -> str:
        is_strict = self._feed.in_exam and say.phrase in ABOUT_A_TRAIN
        if not say.subject and say.phrase in ABOUT_EQUIPMENT:
            return self.tr("Choose the element.")
        if not say.subject and say.phrase in ABOUT_A_TRAIN:
            return self.tr("Give the train's number.")
        if not say.line and is_strict:
            return self.tr("Choose the neighbour.")
        if say.time is None and _TIME.fullmatch(typed):
            return self.tr("That time is long past.")
        if say.time is None and (typed or (is_strict and say.phrase in WITH_TIME)):
            return self.tr("Give the time as H:MM.")
        return ""

    def _speak(self) -> None:
        if self._say:
            self.said.emit(self._say)
            self.accept()
