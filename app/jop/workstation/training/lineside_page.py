"""The instructor's page for what people do by the track: boxes, obstacles and keys."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeAlias

from PySide6.QtWidgets import QWidget

from jop.protocol.actions import Obstruct, Stimulus, TakeKey
from jop.protocol.diagram import Diagram
from jop.protocol.field import BoxButton
from jop.protocol.parts import DETECTOR, KEY
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.training.instructor_pages import InstructorPage, Send
from jop.workstation.widgets import column, fill, label, push_button, row, scroll_area

Fitting: TypeAlias = tuple[str, dict[str, Stimulus]]
"""A piece of equipment: its heading, and what can be done to it by the text of each button."""


def fittings(diagram: Diagram) -> Iterator[Fitting]:
    """Lists the station's local control boxes, obstacle detectors and mechanical crossings."""
    for crossing in diagram.crossings:
        if crossing.local_box:
            press: Callable[..., Stimulus] = partial(BoxButton, crossing.id)
            yield (
                tr("Local control box of {element}").format(element=crossing.label),
                {
                    tr("Close"): press("close", True),
                    tr("End closing"): press("close", False),
                    tr("Open"): press("open", True),
                    tr("End opening"): press("open", False),
                    tr("Test"): press("test", True),
                },
            )
    for name, parts in diagram.parts.items():
        element = diagram.label_of(name)
        if DETECTOR.name in parts:
            yield (
                tr("Obstacle on {element}").format(element=element),
                {tr("Leave one"): Obstruct(name, True), tr("Clear it"): Obstruct(name, False)},
            )
        if KEY.name in parts:
            yield (
                tr("Key of the mechanical crossing in {element}").format(element=element),
                {tr("Take it"): TakeKey(name, True), tr("Return it"): TakeKey(name, False)},
            )


class LinesidePage(InstructorPage):
    """Plays the maintainer at a box, and the users of a crossing."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        parts: list[QWidget] = []
        for heading, stimuli in fittings(self._diagram):
            buttons = (
                push_button(text, partial(send, f"{heading}: {text}", stimulus))
                for text, stimulus in stimuli.items()
            )
            fill(line := QWidget(), row(*buttons))
            parts += label(heading, "strong"), line
        fill(self, column(scroll_area(self.tr("Lineside"), *parts)), 8, 8)
