"""Still pictures of the legend's samples, for the manual and for judging them without colour."""

from math import ceil

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QImage, QPainter

from jop.workstation import theme
from jop.workstation.diagram.camera import Scale
from jop.workstation.diagram.painter import paint_scene
from jop.workstation.diagram.scene import Scene
from jop.workstation.legend.samples import Entries, SymbolSamples

_CELL = 12
_CAPTION = 190
"""The width of a caption, in pixels."""
_GAP = 10


def still(scene: Scene, *, lit: bool = True, cell: float = _CELL) -> QImage:
    """A sample in one phase of the blink."""
    bounds = scene.diagram.bounds
    size = Scale(cell).size_of(bounds)
    image = QImage(*size, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        paint_scene(painter, scene, Scale.centred(cell, bounds.centre, *size), image.rect(), lit)
    return image


def sheet_of(entries: Entries, phases: tuple[bool, ...] = (True,), columns: int = 2) -> QImage:
    """Samples in a table, each in the given phases of the blink and with its caption."""
    stills = {
        caption: [still(scene, lit=lit) for lit in phases] for caption, scene in entries.items()
    }
    across = max(each[0].width() for each in stills.values()) + _GAP
    down = max(each[0].height() for each in stills.values()) + _GAP
    width, rows = across * len(phases) + _CAPTION + _GAP, ceil(len(stills) / columns)
    sheet = QImage(width * columns + _GAP, down * rows + _GAP, QImage.Format.Format_RGB32)
    sheet.fill(theme.PANEL)
    flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
    with QPainter(sheet) as painter:
        painter.setFont(theme.font(13))
        painter.setPen(theme.LIGHT_GREY)
        for n, (caption, images) in enumerate(stills.items()):
            left, top = _GAP + n // rows * width, _GAP + n % rows * down
            for image in images:
                painter.drawImage(left, top + (down - _GAP - image.height()) // 2, image)
                left += across
            painter.drawText(QRect(left, top, _CAPTION, down - _GAP), flags, caption)
    return sheet


def crossing_sheet(*, grey: bool = False) -> QImage:
    """Each state of a crossing in both phases of the blink, in the language in use."""
    sheet = sheet_of(SymbolSamples().crossings(), (True, False))
    return sheet.convertToFormat(QImage.Format.Format_Grayscale8) if grey else sheet
