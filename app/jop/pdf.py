"""Prints HTML to a PDF of A4 pages. It needs a QGuiApplication, but no display."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QFont, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument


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
