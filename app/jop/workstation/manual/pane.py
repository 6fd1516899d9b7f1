"""The manual's pane: the browser under a search field and a few buttons."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from jop.workstation.manual.book import edition, read_page
from jop.workstation.manual.browser import Browser
from jop.workstation.widgets import button, column, fill, label, line_edit, row

CONTENTS = "index"


class ManualPane(QWidget):
    close_asked = Signal()
    window_asked = Signal()
    """It should go to a window of its own, or come back from one."""

    def __init__(self, language: str) -> None:
        super().__init__()
        self._language = language
        self.browser, self.contents = Browser(language), QMenu(self)
        self.browser.setAccessibleName(self.tr("Manual"))
        self.field = line_edit(self.tr("Search the manual"), self.tr("Search"))
        self.notice = label(tone="notable", wrap=True)
        self.notice.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.notice.hide()
        self.back, chapters = button("←", self.tr("Back")), button(self.tr("Contents"))
        self.window_button = button(self.tr("Window"), self.tr("To its own window, and back"))
        self.close_button = button("×", self.tr("Close the manual"))
        for each in (self.back, self.window_button, self.close_button):
            each.setToolTip(each.accessibleName())
        chapters.setMenu(self.contents)
        chapters.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        chapters.setStyleSheet("::menu-indicator { image: none; }")
        tools = (self.back, chapters, self.field, self.window_button, self.close_button)
        bar = row(*tools, grow=2, gap=2)
        bar.setContentsMargins(2, 2, 2, 2)
        fill(self, column(bar, self.notice, self.browser, grow=2))
        self.setFocusProxy(self.browser)
        self._connect()

    def open_page(self, name: str) -> None:
        self.browser.open_page(edition(name, self._language))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.close_asked.emit()
        else:
            super().keyPressEvent(event)

    def _connect(self) -> None:
        self.back.setEnabled(False)
        self.back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(self.back.setEnabled)
        self.browser.sourceChanged.connect(self.notice.hide)
        self.browser.declined.connect(self._decline)
        self.contents.aboutToShow.connect(self._list_contents)
        self.field.returnPressed.connect(self._search)
        self.window_button.clicked.connect(self.window_asked)
        self.close_button.clicked.connect(self.close_asked)

    def _search(self) -> None:
        if words := self.field.text().strip():
            self.browser.search(words)

    def _decline(self, address: str) -> None:
        text = self.tr("This link leads out of the manual, and is not opened: {address}")
        self.notice.setText(text.format(address=address))
        self.notice.show()

    def _list_contents(self) -> None:
        """Lists the table of contents, and under it the sections of the page that is open."""
        self.contents.clear()
        self.contents.addAction(self.tr("All chapters"), partial(self.open_page, CONTENTS))
        self.contents.addSeparator()
        if file := self.browser.page_file:
            for section in (each for each in read_page(file).sections if each.level <= 2):
                go = partial(self.browser.open_page, file, section.anchor)
                self.contents.addAction(section.title.replace("&", "&&"), go)
