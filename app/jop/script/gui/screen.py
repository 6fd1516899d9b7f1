"""What a person can see of a widget: whether it is in sight, and its pixels.

Pixels come from the backing store of the top-level window, which holds what Qt has composed and
sent to the screen. `QWidget.grab` would paint the widgets afresh, and so hide a picture that was
not brought up to date. A grab of the screen would depend on the screen's size and on other
programs' windows.
"""

from collections.abc import Iterator, Sequence
from math import ceil, floor
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QBuffer, QPoint, QRect, Qt
from PySide6.QtGui import QImage, QPainter, QRegion
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget
from shiboken6 import Shiboken

from jop.script.runner import WindowError

Pixels: TypeAlias = NDArray[np.uint32]
"""Rows of the device's pixels, each 0xAARRGGBB."""
Ink: TypeAlias = NDArray[np.float64]
"""How much of each pixel is covered by letters, from 0 to 1."""

EXPOSURE_MS = 3000
"""How long a window that has just been opened may take to appear."""
LEAST_CONTRAST = 50
"""Between text and its ground, in the mean of the colour channels, of 255."""
_FRAMELESS = Qt.WindowType.FramelessWindowHint | Qt.WindowType.BypassWindowManagerHint


def require_shown(widget: QWidget, what: str) -> None:
    """Raises WindowError unless the widget has some area in a window that is on the screen."""
    window = widget.window()
    if not widget.isVisible():
        raise WindowError(f"{what} is hidden")
    if window.isMinimized() or not window.windowOpacity():
        raise WindowError(f"{what} is in a window that is minimised or transparent")
    if not QTest.qWaitForWindowExposed(window.windowHandle(), EXPOSURE_MS):
        raise WindowError(f"{what} is in a window that has not appeared on the screen")
    finish_painting()
    if widget.size().isEmpty():
        raise WindowError(f"{what} has no size")


def finish_painting() -> None:
    """Carries out the layouts and repaints that are due, without letting a timer fire."""
    for _ in range(3):  # A layout asks for its parent's layout, and that for a repaint.
        QApplication.sendPostedEvents()


def unclipped(widget: QWidget) -> QRect:
    """Returns the part of a widget that its parents do not cut off, in its own coordinates."""
    part, parent = widget.rect(), widget
    while not parent.isWindow() and (outer := parent.parentWidget()):
        parent = outer
        part &= parent.rect().translated(-widget.mapTo(parent, QPoint()))
    return part


def require_in_sight(widget: QWidget, area: QRect, what: str) -> None:
    """Raises WindowError if an area of the widget is hidden, cut off or painted over."""
    require_shown(widget, what)
    if area.isEmpty() or not unclipped(widget).contains(area):
        raise WindowError(f"{what} is out of view")
    corner = widget.mapToGlobal(area.topLeft())
    for other in (*_stacked_above(widget), *_covering_windows(widget.window())):
        overlap = QRect(other.mapFromGlobal(corner), area.size()) & other.rect()
        if not overlap.isEmpty() and (other.isWindow() or _paints(other, overlap)):
            raise WindowError(f"{what} is covered by {described(other)}")


def described(widget: QWidget) -> str:
    name = widget.objectName() or widget.accessibleName()
    return f'the {type(widget).__name__} "{name}"' if name else f"a {type(widget).__name__}"


def pixels_of(widget: QWidget, area: QRect, what: str) -> tuple[Pixels, QPoint]:
    """Returns what the window shows in an area of the widget. Raises WindowError.

    With it comes the place of the widget's corner among those pixels.
    """
    require_in_sight(widget, area, what)
    window = widget.window()
    ratio, corner = window.devicePixelRatioF(), widget.mapTo(window, QPoint())
    part = in_device(area.translated(corner), ratio)
    return array_of(_composed(window, part)), corner * ratio - part.topLeft()


def is_plain(pixels: Pixels) -> bool:
    """Whether nothing stands out from the ground."""
    return not ink_of(pixels).any()


def picture_of(window: QWidget) -> QImage:
    """Returns a window as it is painted, under any windows that cover it; grey if it is hidden."""
    finish_painting()
    ratio = window.devicePixelRatioF()
    image = QImage(window.size() * ratio, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.darkGray)
    with QPainter(image) as painter:
        for each in (window, *_covering_windows(window)):
            if each.isVisible() and each.windowHandle().isExposed():
                corner = window.mapFromGlobal(each.mapToGlobal(QPoint())) * ratio
                painter.drawImage(corner, _composed(each, in_device(each.rect(), ratio)))
    return image


def png(pictures: Sequence[QImage]) -> bytes:
    """Returns the pictures side by side, as the content of a PNG file."""
    width, height = sum(each.width() for each in pictures), max(each.height() for each in pictures)
    sheet = QImage(width, height, QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.darkGray)
    with QPainter(sheet) as painter:
        for picture in pictures:
            painter.drawImage(0, 0, picture)
            painter.translate(picture.width(), 0)
    file = QBuffer()
    sheet.save(file, "PNG")  # type: ignore[call-overload]  # The stub wants bytes; Qt takes str.
    return bytes(file.data().data())


def _stacked_above(widget: QWidget) -> Iterator[QWidget]:
    """Yields what is painted after the widget: its children, and its or its parents' siblings."""
    later = widget.children()
    while not widget.isWindow() and (parent := widget.parentWidget()):
        siblings = parent.children()
        later += siblings[siblings.index(widget) + 1 :]
        widget = parent
    for each in later:
        if isinstance(each, QWidget) and each.isVisible() and not each.isWindow():
            yield each


def _covering_windows(window: QWidget) -> Iterator[QWidget]:
    """Yields the program's other windows that have no title bar by which to drag them aside."""
    for other in QApplication.topLevelWidgets():
        if other is not window and other.isVisible():
            kind = other.windowType()
            is_bare = kind in (Qt.WindowType.Popup, Qt.WindowType.SplashScreen)
            if kind != Qt.WindowType.ToolTip and (is_bare or other.windowFlags() & _FRAMELESS):
                yield other


def _paints(widget: QWidget, area: QRect) -> bool:
    """Whether a widget puts anything into an area, or lets what is below it show unchanged."""
    image = QImage(area.size(), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    widget.render(image, QPoint(), QRegion(area), QWidget.RenderFlag.DrawChildren)
    return bool(array_of(image).any())


def in_device(area: QRect, ratio: float) -> QRect:
    """Returns the device's pixels that lie wholly within an area."""
    left, top = ceil(area.x() * ratio), ceil(area.y() * ratio)
    right, bottom = floor((area.right() + 1) * ratio), floor((area.bottom() + 1) * ratio)
    return QRect(left, top, max(1, right - left), max(1, bottom - top))


def _composed(window: QWidget, part: QRect) -> QImage:
    """Copies some of the device's pixels out of a window's backing store."""
    store = window.backingStore().paintDevice()
    if isinstance(store, QImage):
        image = store.copy(part)
        Shiboken.invalidate(store)  # Qt replaces its image without telling Python.
    else:
        image = window.grab().toImage().copy(part)
    image.setDevicePixelRatio(1)
    return image.convertToFormat(QImage.Format.Format_RGB32)


def array_of(image: QImage) -> Pixels:
    return np.frombuffer(image.constBits(), np.uint32).reshape(image.height(), -1).copy()


def ink_of(pixels: Pixels) -> Ink:
    """Measures how far each pixel stands out from the ground, which is the colour of the edges."""
    edges = np.sort(np.concatenate([pixels[0], pixels[-1], pixels[:, 0], pixels[:, -1]]))
    ground = int(edges[len(edges) // 2])
    contrast = np.zeros(pixels.shape)
    for shift in (0, 8, 16):
        contrast += np.abs((pixels >> shift & 255).astype(np.int16) - (ground >> shift & 255))
    strongest = float(contrast.max())
    return contrast / strongest if strongest >= 3 * LEAST_CONTRAST else np.zeros(pixels.shape)
