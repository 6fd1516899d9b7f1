"""The window with one station's journal and its documented commands."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget

from jop.workstation.feed import Feed
from jop.workstation.record.listing import Listing

FIRST_SIZE = 1320, 640


class JournalWindow(QTabWidget):
    def __init__(self, feed: Feed, parent: QWidget) -> None:
        super().__init__(parent, documentMode=True)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setWindowTitle(self.tr("Journal – {name}").format(name=feed.name))
        self.everything = Listing(feed, documented=False)
        self.documented = Listing(feed, documented=True)
        self.addTab(self.everything, self.tr("Journal"))
        self.addTab(self.documented, self.tr("Documented commands"))
        self.tabBar().setDrawBase(False)
        self.tabBar().setAccessibleName(self.windowTitle())
        self.resize(*FIRST_SIZE)
