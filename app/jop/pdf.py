"""Prints HTML to a PDF of A4 pages. It needs a QGuiApplication, but no display."""

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from PySide6.QtGui import QFont, QPageLayout, QPageSize, QPdfWriter, QTextDocument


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
