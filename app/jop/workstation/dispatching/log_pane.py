"""One station's papers under the diagram: the train log, the graph and the fault book as tabs."""

from collections.abc import Callable
from enum import IntEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QStackedWidget, QTabBar, QWidget

from jop.errors import InputError
from jop.files import write_file
from jop.protocol.actions import MAX_NOTE, Answer, WriteNote
from jop.protocol.papers import SETTER, LogNote, LogRow
from jop.protocol.states import whereabouts
from jop.protocol.terms import Result
from jop.workstation.dispatching import train_menu
from jop.workstation.dispatching.fault_book import FaultBook
from jop.workstation.dispatching.log_table import NEXT_MARK, LogTable
from jop.workstation.dispatching.wording import summary_text
from jop.workstation.interaction.modes import Selecting
from jop.workstation.panes.station_view import StationView
from jop.workstation.widgets import (
    ask_where_to_save,
    button,
    column,
    fill,
    label,
    line_edit,
    row,
    set_tone,
)

if TYPE_CHECKING:
    from jop.workstation.dispatching.graph import LiveGraph

LEAST_HEIGHT = 85
GAP = 4
SEARCH_WIDTH = 100
NEXT_TRAIN_LETTERS = 62
"""The room that the next train keeps, before the search and the buttons are given any."""


class Page(IntEnum):
    LOG = 0
    GRAPH = 1
    FAULTS = 2


class LogPane(QWidget):
    """The three pages under one bar, which names the next train. It gives no order of its own."""

    call_asked = Signal(object)
    switch_asked = Signal(object)

    def __init__(self, view: StationView) -> None:
        super().__init__()
        self._view, self._feed = view, view.feed
        self.table, self.faults = LogTable(view.feed), FaultBook(view.feed)
        self.graph: LiveGraph | None = None
        self.tabs, self._pages = QTabBar(drawBase=False, expanding=False), QStackedWidget()
        self.tabs.setObjectName("papers")
        self.tabs.setAccessibleName(self.tr("Pages of the train log"))
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.tabs.setUsesScrollButtons(False)
        titles = self.tr("Train log"), self.tr("Graph"), self.tr("Fault book")
        for title, page in zip(titles, (self.table, QWidget(), self.faults), strict=True):
            self.tabs.addTab(title)
            self._pages.addWidget(page)
        self.next_train = label()
        self.note = line_edit(self.tr("Note"), self.tr("A note for the log; Enter writes it"))
        self.note.setMaxLength(MAX_NOTE)
        self.note.hide()
        self.search = line_edit(self.tr("Search"), self.tr("Search"))
        self.search.setFixedWidth(SEARCH_WIDTH)
        self.present_button = button(self.tr("Now"), self.tr("Back to the present"))
        self.train_button, self.note_button = button(self.tr("Train")), button(self.tr("Note"))
        self.setter_button = button("", self.tr("Automatic route setting"))
        self.save_button = button(self.tr("Save"))
        self.more_button = button("…", self.tr("More"))
        self.menu = QMenu(self)
        self._lay_out()
        self._connect()
        self._show_outlook()
        self._show_setter()
        self._count_faults()

    def turn_to(self, page: Page) -> None:
        """Shows a page, and gives it the keyboard."""
        self.tabs.setCurrentIndex(page)
        if page is Page.LOG and not self.table.chosen and (train := self.table.next_train):
            self.table.selectRow(self.table.rows.line_of(train.id))
        if shown := self._pages.currentWidget():
            shown.setFocus()

    def ring(self, element: str) -> None:
        """Rings an element; with none, what is chosen here, or else an exercise's hint."""
        attempt, mode = self._feed.attempt, self._view.controller.mode
        hint = attempt.hint if attempt else None
        is_begun = hint and isinstance(mode, Selecting) and mode.signal == hint.element
        hinted = ((is_begun and hint.then) or hint.element) if hint else None
        self._view.diagram.set_pointer(element or self._chosen_element() or hinted)

    def begin_search(self) -> None:
        self.search.show()
        self.search.setFocus()
        self.search.selectAll()

    def begin_note(self) -> None:
        self._show_note(True)
        self.note.setFocus()

    def ask_to_save(self, suffix: str) -> None:
        feed, stem = self._feed, self.tr("train-log", "the name of a file")
        name = f"{stem}-{feed.date_of(feed.clock.now):%Y-%m-%d}.{suffix}"
        kind, save = f"{suffix.upper()} (*.{suffix})", partial(self.save_to, suffix)
        ask_where_to_save(self, self.tr("Save the train log"), kind, name, save)

    def save_to(self, suffix: str, path: str) -> None:
        from jop.workstation.dispatching.export import as_csv, as_pdf

        try:
            write_file(Path(path), (as_pdf if suffix == "pdf" else as_csv)(self._feed))
        except InputError as error:
            self._view.message.remark(str(error))
        else:
            self._view.message.remark(self.tr("Saved as {file}").format(file=path), "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Esc leaves the note or the search, and gives the keyboard back to the diagram."""
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
            return
        self._leave()
        self._show_note(False)
        self.search.clear()
        self.table.go_to_present()
        self._share_room()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_room()

    def eventFilter(self, _table: QObject, event: QEvent) -> bool:
        """Rings what is chosen only while its table has the keyboard."""
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self._point()
        return False

    def _lay_out(self) -> None:
        for each in (self.next_train, self.note):
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        buttons = self.train_button, self.note_button, self.setter_button, self.save_button
        middle = row(self.next_train, self.note)
        bar = row(
            self.tabs,
            middle,
            self.present_button,
            self.search,
            *buttons,
            self.more_button,
            grow=1,
            gap=GAP,
        )
        bar.setContentsMargins(0, 1, 4, 1)
        fill(self, column(bar, self._pages, grow=1))
        self.setMinimumHeight(LEAST_HEIGHT)

    def _share_room(self) -> None:
        """Gives the next train its room first. What then does not fit goes into a menu."""
        buttons = self.train_button, self.note_button, self.setter_button, self.save_button
        taken = SEARCH_WIDTH + sum(each.sizeHint().width() + GAP for each in (self.tabs, *buttons))
        wanted = self.next_train.fontMetrics().horizontalAdvance("0" * NEXT_TRAIN_LETTERS)
        fits = taken + wanted <= self.width()
        for each in buttons:
            each.setVisible(fits)
        self.setter_button.setVisible(fits or train_menu.is_setter_on(self._feed))
        self.search.setVisible(fits or self.search.hasFocus() or bool(self.search.text()))
        self.more_button.setVisible(not fits)

    def _connect(self) -> None:
        table, feed = self.table, self._feed
        self.tabs.currentChanged.connect(self._show_page)
        self.search.textChanged.connect(self._search)
        self.search.returnPressed.connect(table.setFocus)
        self.note.returnPressed.connect(self._write_note)
        self.note_button.clicked.connect(self.begin_note)
        self.present_button.clicked.connect(table.go_to_present)
        for opener, add_items in (
            (self.train_button, self._add_train_items),
            (self.setter_button, self._add_setter_items),
            (self.save_button, self._add_save_items),
            (self.more_button, self._add_more_items),
        ):
            opener.clicked.connect(partial(self._open_under, opener, add_items))
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        table.customContextMenuRequested.connect(self._open_at_row)
        table.activated.connect(self._open_at_row)
        for each in (table, self.faults.table):
            each.selectionModel().selectionChanged.connect(self._point)
            each.installEventFilter(self)
        table.outlook_changed.connect(self._show_outlook)
        self.faults.call_asked.connect(self.call_asked)
        self.faults.changed.connect(self._count_faults)
        for signal in (feed.papers_changed, feed.link_or_control_changed, feed.training_changed):
            signal.connect(self._show_setter)

    def _show_page(self, page: int) -> None:
        if page == Page.GRAPH and self.graph is None:
            from jop.workstation.dispatching.graph import LiveGraph

            self.graph, holder = LiveGraph(self._feed), self._pages.widget(page)
            assert holder is not None
            fill(holder, column(self.graph))
            holder.setFocusProxy(self.graph)
        self._pages.setCurrentIndex(page)

    def _search(self, text: str) -> None:
        if text:
            self.tabs.setCurrentIndex(Page.LOG)
        self.table.search(text)

    def _show_outlook(self) -> None:
        feed, train = self._feed, self.table.next_train
        text = (
            f"{NEXT_MARK} {summary_text(feed, train)}"
            if train
            else self.tr("No train has been announced")
        )
        if feed.snapshot and not feed.papers:
            text = self.tr("This interlocking keeps no train log")
        self.next_train.setText(f" {text}" if feed.snapshot else "")
        set_tone(self.next_train, "stale" if not feed.live else "strong" if train else "dim")
        self.present_button.setVisible(not self.table.following)

    def _show_setter(self) -> None:
        feed = self._feed
        is_on = train_menu.is_setter_on(feed)
        self.setter_button.setText(self.tr("Auto: ON") if is_on else self.tr("Auto: off"))
        set_tone(self.setter_button, "chosen" if is_on and feed.live else "")
        is_kept = feed.commandable and SETTER in feed.papers
        self.setter_button.setEnabled(is_kept and not feed.in_exam)
        for each in (self.train_button, self.note_button):
            each.setEnabled(is_kept)
        self._share_room()

    def _count_faults(self) -> None:
        title, count = self.tr("Fault book"), len(self.faults.lasting)
        self.tabs.setTabText(Page.FAULTS, f"{title} ({count})" if count else title)

    def _show_note(self, shown: bool) -> None:
        self.note.setVisible(shown)
        self.next_train.setVisible(not shown)

    def _write_note(self) -> None:
        if text := self.note.text().strip():
            self._feed.send(WriteNote(text), partial(self._on_noted, text))
        self._leave()
        self._show_note(False)

    def _on_noted(self, text: str, answer: Answer) -> None:
        """Reports the answer. A note that was refused stays in its field for another try."""
        self._view.message.report(self.tr("Note"), answer)
        if answer.result is Result.DONE and self.note.text().strip() == text:
            self.note.clear()

    def _leave(self) -> None:
        self._view.activateWindow()
        self._view.setFocus()

    def _open_under(self, opener: QWidget, add_items: Callable[[], None]) -> None:
        opener = opener if opener.isVisible() else self.more_button
        self._open(opener.mapToGlobal(opener.rect().bottomLeft()), add_items)

    def _open_at_row(self) -> None:
        table = self.table
        if isinstance(table.chosen, LogRow):
            line = table.rows.line_of(table.chosen.id)
            corner = table.visualRect(table.rows.index(line, 2)).bottomLeft()
            self._open(table.viewport().mapToGlobal(corner), self._add_train_items)

    def _open(self, place: QPoint, add_items: Callable[[], None]) -> None:
        self.menu.clear()
        add_items()
        if not self.menu.isEmpty():
            self.menu.popup(place)

    def _add_train_items(self) -> None:
        train = self.table.chosen or self.table.next_train
        if not isinstance(train, LogRow):
            self._view.message.remark(self.tr("Choose a train in the log first."))
            return
        self.menu.addAction(summary_text(self._feed, train).replace("&", "&&")).setEnabled(False)
        self.menu.addSeparator()
        train_menu.add_calls(self.menu, self._feed, train, self.call_asked.emit)
        if not self._feed.in_exam:
            self.menu.addSeparator()
            train_menu.add_switches(self.menu, train.number, self.switch_asked.emit)

    def _add_setter_items(self) -> None:
        train_menu.add_switches(self.menu, "", self.switch_asked.emit)

    def _add_more_items(self) -> None:
        """Lists the search and the buttons that have no room. Each opens its own menu here."""
        self.menu.addAction(self.tr("Search"), self.begin_search)
        for each in (self.train_button, self.note_button, self.setter_button, self.save_button):
            action = self.menu.addAction(each.text())
            action.setEnabled(each.isEnabled())
            action.triggered.connect(each.click, Qt.ConnectionType.QueuedConnection)

    def _add_save_items(self) -> None:
        self.menu.addAction(self.tr("As CSV…"), lambda: self.ask_to_save("csv"))
        self.menu.addAction(self.tr("As PDF…"), lambda: self.ask_to_save("pdf"))

    def _point(self) -> None:
        self.ring("")

    def _chosen_element(self) -> str:
        """The element of the chosen fault, note or train's task, or else where that train is."""
        feed, faults = self._feed, self.faults.table
        if faults.hasFocus() and faults.chosen:
            return faults.chosen.element
        paper = self.table.chosen if self.table.hasFocus() else None
        if paper is None or isinstance(paper, LogNote):
            return paper.element if paper else ""
        if paper.task and feed.shape(paper.task.element) and not feed.in_exam:
            return paper.task.element
        state = whereabouts(feed.states, paper.number)
        return state.section if state and paper.actual else ""
