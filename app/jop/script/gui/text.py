"""Holds a widget's text against the window's pixels, scrolling where it must.

The text is set here in the widget's font, apart from the code that paints the desk, and compared
with the pixels letter by letter. So text that is missing, stale, cut short, too faint or painted
over raises WindowError.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QImage, QPainter, QRegion
from PySide6.QtWidgets import (
    QAbstractItemView,
    QLabel,
    QListWidgetItem,
    QTableWidgetItem,
    QWidget,
)

from jop.script.gui import screen
from jop.script.gui.mouse import scroll_to
from jop.script.gui.screen import Ink, Pixels, array_of, in_device, ink_of
from jop.script.runner import WindowError

_INK_TOLERANCE = 0.6
"""Smoothing changes a pixel's ink by less than this; a different letter changes some by more."""
_ITEM_MARGINS = (6, 5, 4, 3, 7, 8, 9)
"""What a style may leave beside an item's text, the likeliest first."""


class Text(NamedTuple):
    """Words as they should look."""

    words: str
    font: QFont
    flags: int = Qt.AlignmentFlag.AlignCenter.value
    margins: Sequence[int] = (0,)
    """The room that may be left at both sides, which decides where lines break."""

    def fits(self, size: QSize) -> bool:
        needed = QFontMetrics(self.font).boundingRect(QRect(QPoint(), size), self.flags, self.words)
        return needed.width() <= size.width() + 1 and needed.height() <= size.height() + 1

    def is_in(self, pixels: Pixels, size: QSize, part: QRect, ratio: float) -> bool:
        """Whether the pixels show that part of the text, set in a box of that size, and no more."""
        seen = ink_of(pixels)
        return any(_alike(seen, self._set(size, part, ratio, each)) for each in self.margins)

    def _set(self, size: QSize, part: QRect, ratio: float, margin: int) -> Ink:
        image = QImage(in_device(part, ratio).size(), QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(ratio)
        image.fill(Qt.GlobalColor.black)
        with QPainter(image) as painter:
            painter.setFont(self.font)
            painter.setPen(Qt.GlobalColor.white)
            box = QRect(-part.topLeft(), size).adjusted(margin, 0, -margin, 0)
            painter.drawText(box, self.flags, self.words)
        return ink_of(array_of(image))


def read_label(label: QLabel, what: str, *, whole: bool = True) -> str:
    """Returns a label's text, once it is found in the pixels. With `whole`, it must all fit."""
    screen.require_shown(label, what)
    flags = label.alignment().value | Qt.TextFlag.TextExpandTabs.value
    flags |= Qt.TextFlag.TextWordWrap.value if label.wordWrap() else 0
    text = Text(label.text(), label.font(), flags)
    require_text(label, label.contentsRect, text, what, whole=whole)
    return text.words


def read_item(view: QAbstractItemView, item: QListWidgetItem | QTableWidgetItem, what: str) -> str:
    """Returns the text of an item of a list or a table, once it is found in the pixels."""
    index = view.indexFromItem(item)  # type: ignore[attr-defined]  # Both widgets have it.
    flags = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextWordWrap.value
    text = Text(item.text(), view.font(), flags, _ITEM_MARGINS)
    require_text(view.viewport(), lambda: view.visualRect(index), text, what)
    return text.words


def require_text(
    widget: QWidget, box: Callable[[], QRect], text: Text, what: str, *, whole: bool = True
) -> None:
    """Checks that a box of the widget shows the text. `box` follows the scrolling."""
    screen.require_shown(widget, what)
    if whole and not text.fits(box().size()):
        raise WindowError(f"{what} has no room for {_cited(text.words)}")
    for part in _scroll_through(widget, box, what):
        pixels, _ = screen.pixels_of(widget, part.translated(box().topLeft()), what)
        if not text.is_in(pixels, box().size(), part, widget.devicePixelRatioF()):
            found = "is blank" if screen.is_plain(pixels) else "shows something else"
            raise WindowError(f"{what} {found} where {_cited(text.words)} should be painted")


def _scroll_through(widget: QWidget, box: Callable[[], QRect], what: str) -> Iterator[QRect]:
    """Brings a box into view part by part, and yields each part in the box's coordinates."""
    if box().isEmpty():
        raise WindowError(f"{what} has no size")
    unseen = QRegion(QRect(QPoint(), box().size()))
    while not unseen.isEmpty():
        following = unseen[0]  # type: ignore[index]  # The stub lacks a region's rectangles.
        scroll_to(widget, lambda part=following: part.translated(box().topLeft()), what)  # type: ignore[misc]
        part = (box() & screen.unclipped(widget)).translated(-box().topLeft())
        if not unseen.intersects(part):
            raise WindowError(f"{what} is out of view")
        yield part
        unseen -= QRegion(part)


def _cited(words: str) -> str:
    return f'"{" ".join(words.split())}"' if words else "nothing"


def _alike(seen: Ink, wanted: Ink) -> bool:
    """Whether two pictures hold the same letters, wherever they begin.

    The outermost pixels are left out, since rounding decides on which side of an edge they fall.
    """
    height, width = min(seen.shape[0], wanted.shape[0]), min(seen.shape[1], wanted.shape[1])
    seen, wanted = seen[:height, :width], wanted[:height, :width]
    (y0, x0), (y1, x1) = _beginning(seen), _beginning(wanted)
    near = (0, -1, 1)
    for dy, dx in product({y0 - y1 + n for n in near} | {0}, [x0 - x1 + n for n in near]):
        difference = np.abs(seen - np.roll(wanted, (dy, dx), (0, 1)))
        if not (difference[1:-1, 1:-1] > _INK_TOLERANCE).any():
            return True
    return False


def _beginning(ink: Ink) -> tuple[int, int]:
    """Returns the first row and the first column that hold a letter."""
    inked = ink > 0.4
    return int(inked.any(axis=1).argmax()), int(inked.any(axis=0).argmax())
