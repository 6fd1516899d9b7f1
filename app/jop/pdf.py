"""Prints HTML to a PDF of A4 pages. It needs a QGuiApplication, but no display."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QFont,
    QFontMetrics,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)


class PdfDocument(QTextDocument):
    """A text document that is laid out for the page. Give it its HTML, then call `to_bytes`."""

    def __init__(self, title: str, font: QFont, *, dpi: int, margin_mm: float) -> None:
        super().__init__()
        self._buffer = QBuffer()
        self._buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        self._writer = writer = QPdfWriter(self._buffer)
        writer.setTitle(title)
        writer.setCreator("jop")
        writer.setResolution(dpi)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF(*[margin_mm] * 4), QPageLayout.Unit.Millimeter)
        self.documentLayout().setPaintDevice(writer)
        self.setPageSize(QSizeF(writer.width(), writer.height()))
        self.setDefaultFont(font)

    def to_bytes(self) -> bytes:
        self.print_(self._writer)
        return bytes(self._buffer.data().data())

    def keep_foot_free(self) -> None:
        """Shortens the pages by the room that `to_numbered_bytes` writes in."""
        foot = 2 * QFontMetrics(self.defaultFont()).height()
        self.setPageSize(QSizeF(self._writer.width(), self._writer.height() - foot))

    def to_numbered_bytes(self, footer: str) -> bytes:
        """Prints with that text and the page's number at the foot of each page."""
        writer, page = self._writer, QRectF(QPointF(), self.pageSize())
        foot = writer.height() - page.height()
        below, count = QRectF(0, page.height(), page.width(), foot), self.pageCount()
        with QPainter(writer) as painter:
            for index in range(count):
                if index:
                    writer.newPage()
                painter.save()
                painter.translate(0, -index * page.height())
                self._draw_in_black(painter, page.translated(0, index * page.height()))
                painter.restore()
                painter.setFont(self.defaultFont())
                place = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
                painter.drawText(below, place, f"{footer} · {index + 1}/{count}")
        return bytes(self._buffer.data().data())

    def _draw_in_black(self, painter: QPainter, part: QRectF) -> None:
        """As `drawContents`, which would take the text's colour from the desk's dark palette."""
        context = QAbstractTextDocumentLayout.PaintContext()
        context.clip, context.palette = part, QPalette(Qt.GlobalColor.white)
        painter.setClipRect(part)
        self.documentLayout().draw(painter, context)

    def parts_to_bytes(self, parts: Iterable[str | Callable[[QPainter], None]]) -> bytes:
        """Prints HTML and drawings, each from a new page. A drawing's unit is the millimetre."""
        writer, painter, started = self._writer, QPainter(self._writer), False
        for part in parts:
            if isinstance(part, str):
                self.setHtml(part)
            for page in range(self.pageCount() if isinstance(part, str) else 1):
                if started:
                    writer.newPage()
                started = True
                painter.save()
                if isinstance(part, str):
                    top = page * writer.height()
                    painter.translate(0, -top)
                    self.drawContents(painter, QRectF(0, top, writer.width(), writer.height()))
                else:
                    painter.setFont(self.defaultFont())
                    painter.scale(writer.resolution() / 25.4, writer.resolution() / 25.4)
                    part(painter)
                painter.restore()
        painter.end()
        return bytes(self._buffer.data().data())
