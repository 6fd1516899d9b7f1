"""The README's animation: a route, a train with its Stůj, and a documented command."""

from collections.abc import Iterator

from PIL import Image, ImageDraw, ImageFont
from PySide6.QtCore import Qt

from jop.paths import RESOURCES
from jop.protocol.actions import Order
from jop.protocol.shifts import Shift
from jop.workstation import theme
from jop.workstation.panes.confirmation import SEQUENCE

from .first_minutes import START, VZPK, answer_calls, next_route
from .frames import Shot
from .studio import Studio, shift

PICTURES = ("desk",)
CAPTION_HEIGHT = 44


def animation(language: str) -> Iterator[Shot]:
    frames: list[tuple[Image.Image, int]] = []
    with Studio(language, shift("lipova", Shift(START, opening=True))) as studio:

        def show(caption: str, ms: int) -> None:
            frames.append((_captioned(studio.picture(lit=len(frames) % 2 == 0), caption), ms))

        studio.wait(1)
        answer_calls(studio)
        task = next_route(studio)
        studio.input.click(task.element)
        show("A train is coming. Click a signal…", 1800)
        studio.input.click(task.detail)
        studio.wait(12)
        show("…then a track, and the route locks in green", 2000)
        for _ in range(14):
            studio.wait(6)
            show(f"The crossing {VZPK} gives Stůj by itself, until the train has passed", 450)
        studio.give(Order("UZ", VZPK))
        studio.wait(40)
        show("UZ closes the crossing by hand", 1800)
        studio.give(Order("ZUZ", VZPK))
        for letter in SEQUENCE:
            studio.input.type(letter)
            show("Opening it again is a documented command: read the list, type asdf", 900)
        studio.input.press(Qt.Key.Key_Return)
        studio.wait(2)
        show("It is open again, and the journal has the record", 2200)
    yield "desk", lambda: frames


def _captioned(window: Image.Image, caption: str) -> Image.Image:
    frame = Image.new("RGB", (window.width, window.height + CAPTION_HEIGHT), theme.ACCENT)
    frame.paste(window, (0, CAPTION_HEIGHT))
    font = ImageFont.truetype(RESOURCES / "fonts" / "DejaVuSansMono.ttf", 24)
    middle = window.width / 2, CAPTION_HEIGHT / 2
    ImageDraw.Draw(frame).text(middle, caption, fill=theme.WHITE, font=font, anchor="mm")
    return frame
