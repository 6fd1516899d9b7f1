"""Shows the manual's pages, and follows their links. It never leaves the bundled files."""

import re
from html import escape
from pathlib import Path

from PySide6.QtCore import QEvent, QRectF, Qt, QTimer, QUrl, QUrlQuery, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QImage,
    QKeyEvent,
    QResizeEvent,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import QTextBrowser

from jop.paths import DOCS
from jop.workstation import theme
from jop.workstation.manual.book import folded, read_page, search

SEARCH = "search"
"""The scheme of the page that lists what a search has found, and the query of a page so reached."""

_WHOLE = "whole"
"""The scheme of a picture that is not to be shrunk."""
_OWN_KEYS = Qt.Key.Key_Home, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown
"""They zoom the diagram unless the manual has the keyboard."""
_MARGIN = 8
_LINK = "#8ab4ff"


class Browser(QTextBrowser):
    """A page, a picture at its full size, a bundled text file, or what a search has found."""

    declined = Signal(str)
    """A link leads out of the manual; its address."""

    def __init__(self, language: str) -> None:
        super().__init__(openLinks=False)
        self._language, self._fitted_to = language, 0
        self._place = 0
        """The block that was at the top when a resizing began."""
        self._refit = QTimer(self, singleShot=True, interval=100)
        self._refit.timeout.connect(self._fit_pictures)
        font = QFont("sans-serif")
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setPixelSize(14)
        self.setFont(font)
        self.document().setDocumentMargin(_MARGIN)
        self.document().setIndentWidth(24)
        self.document().setDefaultStyleSheet(_style_sheet())
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        # A click must not take the keyboard from a command that awaits its confirmation.
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.anchorClicked.connect(self.follow)
        self.sourceChanged.connect(self._mark_words)

    @property
    def page_file(self) -> Path | None:
        """The page that is open, if it is one."""
        file = _bundled(self.source())
        return file if file and file.suffix == ".md" else None

    def follow(self, link: QUrl) -> None:
        url = self.source().resolved(link)
        if url.scheme() == SEARCH or _bundled(url):
            self._fit_pictures()
            self._refit.stop()
            self.setSource(url, QTextDocument.ResourceType.HtmlResource)
        else:
            self.declined.emit(link.toDisplayString())

    def open_page(self, file: Path, anchor: str = "") -> None:
        self.follow(_url(file, anchor))

    def search(self, words: str) -> None:
        url = QUrl(f"{SEARCH}:")
        url.setPath(f"/{words.encode().hex()}")
        self.follow(url)

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        url = self.source().resolved(QUrl(name))
        if kind == QTextDocument.ResourceType.ImageResource.value:
            return self._picture(url)
        if url.scheme() == SEARCH:
            return self._found(bytes.fromhex(url.fileName()).decode())
        if (file := _bundled(url)) is None:
            return None
        self._fitted_to = self._room
        if file.suffix in (".png", ".gif"):
            url.setScheme(_WHOLE)
            return f'<img src="{url.toEncoded().toStdString()}">'
        try:
            if file.suffix == ".md":
                return _for_a_pane(read_page(file).html)
            return f"<pre>{escape(file.read_text('utf-8'))}</pre>"
        except (OSError, UnicodeDecodeError) as error:
            return escape(self.tr("The page cannot be read: {cause}").format(cause=error))

    def event(self, event: QEvent) -> bool:
        is_offer = event.type() == QEvent.Type.ShortcutOverride
        if is_offer and isinstance(event, QKeyEvent) and event.key() in _OWN_KEYS:
            event.accept()
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if not self._refit.isActive():
            blocks, top = range(self.document().blockCount()), self.verticalScrollBar().value()
            self._place = next((n for n in blocks if self._extent(n).bottom() > top + _MARGIN), 0)
        self._refit.start()  # First, since a scroll bar that comes or goes resizes it again.
        super().resizeEvent(event)

    @property
    def _room(self) -> int:
        """The width that a picture may take, even in a list."""
        return max(100, self.viewport().width() - 2 * _MARGIN - 26)

    def _picture(self, url: QUrl) -> QImage:
        if is_whole := url.scheme() == _WHOLE:
            url.setScheme("file")
        if (file := _bundled(url)) is None:
            return QImage()
        image, ratio = QImage(str(file)), self.devicePixelRatioF()
        if image.width() > self._room and not is_whole:
            image = image.convertToFormat(QImage.Format.Format_RGB32).scaledToWidth(
                round(self._room * ratio), Qt.TransformationMode.SmoothTransformation
            )
            image.setDevicePixelRatio(ratio)
        return image

    def _fit_pictures(self) -> None:
        """Loads the page again for a new width, and keeps the reader's place in it."""
        if self._fitted_to in (0, self._room):
            return
        place = self._place  # Loading may resize it again.
        self.reload()
        self.document().size()  # Lays the whole page out, so that the bar has its full range.
        self.verticalScrollBar().setValue(round(self._extent(place).top()) - _MARGIN)

    def _extent(self, block: int) -> QRectF:
        document = self.document()
        return document.documentLayout().blockBoundingRect(document.findBlockByNumber(block))

    def _found(self, words: str) -> str:
        self._fitted_to, entries = 0, []
        for page, section, excerpt in search(words, self._language):
            url, query = _url(page.file, section.anchor), QUrlQuery()
            query.addQueryItem(SEARCH, words.encode().hex())
            url.setQuery(query)
            title = " – ".join(dict.fromkeys((page.title, section.title)))
            link = f'<a href="{url.toEncoded().toStdString()}">{escape(title)}</a>'
            entries.append(f"<p>{link}<br>{escape(excerpt)}</p>")
        nothing = self.tr("Nothing in the manual has all these words: {words}")
        return "".join(entries) or f"<p>{escape(nothing.format(words=words))}</p>"

    def _mark_words(self, url: QUrl) -> None:
        """Marks the words by which a search has led to this page."""
        asked = url.fileName() if url.scheme() == SEARCH else QUrlQuery(url).queryItemValue(SEARCH)
        words = folded(bytes.fromhex(asked).decode()).split()
        text = folded(self.toPlainText()) if words else ""
        cursor, mark = QTextCursor(self.document()), QTextCharFormat()
        mark.setBackground(QColor(theme.ACCENT))
        cursor.beginEditBlock()
        for found in (each for word in words for each in re.finditer(re.escape(word), text)):
            cursor.setPosition(found.start())
            cursor.setPosition(found.end(), QTextCursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(mark)
        cursor.endEditBlock()


def _for_a_pane(html: str) -> str:
    """Makes headings smaller, and each picture a link to itself, since it may be shrunk."""
    html = re.sub(r"(</?h)([1-5])", lambda tag: f"{tag[1]}{int(tag[2]) + 1}", html)
    return re.sub(r'<img src="([^"]*)"[^>]*>', r'<a href="\1">\g<0></a>', html)


def _url(file: Path, anchor: str = "") -> QUrl:
    url = QUrl.fromLocalFile(file)
    if anchor:
        url.setFragment(anchor)
    return url


def _bundled(url: QUrl) -> Path | None:
    """The file that an address names, if it is one of those that jop came with."""
    file = Path(url.toLocalFile())
    is_ours = url.isLocalFile() and file.is_relative_to(DOCS.parent)
    return file if is_ours and file.is_file() else None


def _style_sheet() -> str:
    return f"""
        h3 {{ margin-top: 20px; }}
        h2, h3, h4, strong, code {{ color: {theme.WHITE}; }}
        a {{ color: {_LINK}; }}
        code, pre {{ font-family: "{theme.font_family()}"; font-size: 13px; }}
        pre {{ background: {theme.PANEL}; white-space: pre-wrap; }}
        table {{ border-collapse: collapse; }}
        th {{ background: {theme.RAISED}; text-align: left; }}
        th, td {{ border: 1px solid {theme.RULE}; padding: 3px 5px; }}
    """
