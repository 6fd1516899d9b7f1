"""The train log's table: a row for each train, with the notes between them."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent

from jop.protocol.papers import OVER, Duty, LogNote, LogRow, Paper, Remark, Stage, Task
from jop.text import fold
from jop.workstation import theme
from jop.workstation.dispatching import wording
from jop.workstation.dispatching.outlook import next_train
from jop.workstation.dispatching.table import ROW_HEIGHT, Cell, Column, PaperModel, PaperTable
from jop.workstation.dispatching.wording import LogCells
from jop.workstation.feed import Feed
from jop.workstation.language import tr
from jop.workstation.trains import minute_text, train_text

NEXT_MARK = "▶"
AUTOMATIC_MARK = "A"
HANDED_OVER_MARK = "!"
INSTEAD = "→"
LONGEST_NAME, LONGEST_STAGE = 16, 34

LEAST_TASK = 52
"""The letters that the task keeps, before any detail is given room."""

_MAIN = {
    **{"mark": 2, "train": 8, "origin": 4, "destination": 4, "track": 3},
    **dict.fromkeys(("booked_arrival", "arrived", "booked_departure", "departed"), 5),
    **{"delay": 3, "when": 5, "task": 0},
}
_DETAILS = {"where": 22, "orders": 4, "expected": 5, "announced": 5, "length": 3}
"""With their letters. Each is shown, in this order, if a row has it and there is room."""
_FIELDS = (*_MAIN, *_DETAILS)
_SETTERS_DUTIES = (Duty.ENTRY, Duty.DEPARTURE, Duty.SHUNT, Duty.ASK_FOR_LINE)


def _columns() -> list[Column]:
    marks = tr("{next} is the next train; {automatic} has its routes set automatically")
    own = {"mark": "", "track": wording.headings().booked_track}
    headings = wording.headings()._asdict() | own | {"when": tr("When"), "task": tr("To do")}
    meanings = wording.full_headings()._asdict() | {
        "mark": marks.format(next=NEXT_MARK, automatic=AUTOMATIC_MARK),
        "track": tr("Booked track → actual track, if that is another"),
    }
    letters = _MAIN | _DETAILS
    return [Column(headings[field], letters[field], meanings.get(field, "")) for field in _FIELDS]


def column_of(field: str) -> int:
    """The place in the table of one of `LogCells`, or of `mark`, `when` or `task`."""
    return _FIELDS.index(field)


class LogTable(PaperTable[LogRow | LogNote]):
    """One station's log. It keeps the present in view until the user scrolls away from it."""

    outlook_changed = Signal()
    """`next_train` or `following` may have changed."""

    def __init__(self, feed: Feed) -> None:
        super().__init__(tr("Train log"), PaperModel(_columns(), self._word))
        self.feed = feed
        self.following = True
        self.next_train: LogRow | None = None
        self._current: dict[str, LogRow] = {}
        """The trains that are still to come or to leave."""
        self._due: set[str] = set()
        self._sought: list[str] = []
        self._details: set[str] = set()
        """Those that some row has had."""
        self._widths: dict[str, int] = {}
        self._trainee = ""
        self._present = 0
        """The top row while it follows."""
        self.rows.rowsInserted.connect(self._span_note)
        self.verticalScrollBar().actionTriggered.connect(self._on_scrolled)
        feed.loaded.connect(self._reload)
        feed.papers_changed.connect(self._follow)
        feed.ticked.connect(self._tick)
        feed.link_or_control_changed.connect(self._reword)
        feed.training_changed.connect(self._follow_trainee)
        self._reload()

    def search(self, text: str) -> None:
        """Shows only the rows that hold each of the words, whatever their case and accents."""
        self._sought = fold(text).split()
        self._sift(range(self.rows.rowCount()))
        self._keep_up()

    def go_to_present(self) -> None:
        self.following = True
        self.clearSelection()
        self._keep_up()
        self.outlook_changed.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.verticalScrollBar().value()
        super().keyPressEvent(event)
        if self.verticalScrollBar().value() != before:
            self._on_scrolled()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_room()
        self._keep_up()

    def _share_room(self) -> None:
        """Shows the main columns and the details that fit. The task takes what is left."""
        is_exam, header = self.feed.in_exam, self.horizontalHeader()
        wide = "where" if is_exam else "task"
        shown = [field for field in _MAIN if not (is_exam and field in ("when", "task"))]
        room = self.viewport().width() - sum(self._widths[field] for field in shown)
        room -= 0 if is_exam else self.width_of(LEAST_TASK)
        for field in (field for field in _DETAILS if field in self._details):
            if self._widths[field] <= room or field == wide:
                shown.append(field)
                room -= self._widths[field]
        header.setStretchLastSection(False)
        for place, field in enumerate(_FIELDS):
            self.setColumnHidden(place, field not in shown)
            mode = header.ResizeMode.Stretch if field == wide else header.ResizeMode.Fixed
            header.setSectionResizeMode(place, mode)
            if field != wide:
                self.setColumnWidth(place, self._widths[field])

    def _reload(self) -> None:
        feed = self.feed
        names = (len(line.label) for line in (feed.diagram.lines if feed.diagram else ()))
        letters = min(LONGEST_NAME, max(names, default=0))
        where = min(LONGEST_STAGE, wording.longest_stage(feed))
        own = {"origin": letters, "destination": letters, "where": where}
        self._widths = {
            field: self.width_of(max(own.get(field, column.letters), len(column.heading)))
            for field, column in zip(_FIELDS, self.rows.columns, strict=True)
        }
        self._details = {"where"}
        self._follow(feed.papers.values(), self.rows.papers.keys() - feed.papers.keys())
        self._share_room()
        self._reword()

    def _follow(self, papers: Iterable[Paper], gone: Iterable[str]) -> None:
        changed = [paper for paper in papers if isinstance(paper, LogRow | LogNote)]
        gone = [key for key in gone if key in self.rows.papers]
        if not (changed or gone):
            return
        for key in (*gone, *(paper.id for paper in changed)):
            self._current.pop(key, None)
        rows = [paper for paper in changed if isinstance(paper, LogRow)]
        self._make_room_for(rows)
        self._current |= {row.id: row for row in rows if row.stage not in OVER or row.task}
        self.take(changed, gone)
        if self._sought:
            self._sift(self.rows.line_of(paper.id) for paper in changed)
        self._tick()
        self._keep_up()

    def _make_room_for(self, rows: Sequence[LogRow]) -> None:
        """Adds the columns that the rows are the first to fill, and widens those that they must."""
        details = {f for f in _DETAILS.keys() - self._details if any(getattr(r, f) for r in rows)}
        longest = {
            "train": max((len(train_text(row)) for row in rows), default=0),
            "track": max((len(self._track_text(row)) for row in rows), default=0),
        }
        needed = {field: self.width_of(min(LONGEST_NAME, n)) for field, n in longest.items()}
        wider = {field: width for field, width in needed.items() if width > self._widths[field]}
        if details or wider:
            self._details |= details
            self._widths |= wider
            self._share_room()

    def _tick(self) -> None:
        """Marks the tasks that have fallen due, and the next train."""
        rows = self._current.values()
        due = {row.id for row in rows if self._is_due(row)}
        former, self.next_train = self.next_train, next_train(rows, self.feed.clock.now)
        changed, self._due = due ^ self._due, due
        if changed or former != self.next_train:
            self.rows.reword(changed | {row.id for row in (former, self.next_train) if row})
            self._keep_up()
            self.outlook_changed.emit()

    def _reword(self) -> None:
        self.rows.reword_all()
        self.outlook_changed.emit()

    def _follow_trainee(self) -> None:
        """Signs the notes anew once it is known who is on duty."""
        name = self.feed.attempt.trainee_name if self.feed.attempt else ""
        if name != self._trainee:
            self._trainee = name
            self.rows.reword_all()

    def _task_of(self, row: LogRow) -> Task | None:
        return None if self.feed.in_exam else row.task

    def _is_due(self, row: LogRow) -> bool:
        """Whether the dispatcher can and should do something for the train now."""
        if row.misrouted and not self.feed.in_exam:
            return True
        task = self._task_of(row)
        if task and task.is_stuck and row.stage not in (Stage.PLANNED, Stage.HELD):
            return row.stage is Stage.ANNOUNCED or task.at <= self.feed.clock.now
        is_automatic = row.automatic and not row.handed_over
        if task is None or task.waits_for or (is_automatic and task.duty in _SETTERS_DUTIES):
            return False
        return task.at <= self.feed.clock.now

    def _keep_up(self) -> None:
        """Scrolls to the first train that is not over, or as near as keeps the next in view.

        A task that is due goes before that. A row that the user is working with is not moved.
        """
        if not self.following or self._sought or (self.hasFocus() and self.chosen):
            return
        rows, room = self.rows, max(1, self.viewport().height() // ROW_HEIGHT)
        first = min(map(rows.line_of, self._current), default=rows.rowCount())
        upcoming = rows.line_of(self.next_train.id) if self.next_train else first
        upcoming = min(map(rows.line_of, self._due), default=upcoming)
        top = min(upcoming, max(first - 1, upcoming - room + 2))
        self.scroll_to_line(max(0, min(top, rows.rowCount() - 1)))
        self._present = self.verticalScrollBar().value()

    def _on_scrolled(self) -> None:
        if not self._sought:
            self.following = self.verticalScrollBar().sliderPosition() == self._present
            self.outlook_changed.emit()

    def _sift(self, lines: Iterable[int]) -> None:
        for line in lines:
            cells = self.rows.cells(line) if self._sought else ()
            text = fold(" ".join(cell.text for cell in cells))
            self.setRowHidden(line, not all(word in text for word in self._sought))

    def _span_note(self, _parent: QModelIndex, line: int) -> None:
        if isinstance(self.rows.paper_at(line), LogNote):
            self.setSpan(line, 1, 1, len(self.rows.columns) - 1)

    def _word(self, paper: LogRow | LogNote) -> Sequence[Cell]:
        cells = self._train_cells(paper) if isinstance(paper, LogRow) else self._note_cells(paper)
        return cells if self.feed.live else [Cell(cell.text, theme.NO_LINK) for cell in cells]

    def _note_cells(self, note: LogNote) -> list[Cell]:
        text = f"{minute_text(self.feed, note.at)}  {wording.note_text(self.feed, note)}"
        is_incident = note.remark is Remark.INCIDENT
        look = (theme.WHITE, theme.DARK_RED) if is_incident else (theme.TURQUOISE, "")
        return [Cell("", *look), Cell(text, *look)]

    def _train_cells(self, row: LogRow) -> list[Cell]:
        is_next = self.next_train is not None and self.next_train.id == row.id
        ink = theme.GREY if row.stage is Stage.PLANNED else theme.WHITE
        ink = theme.MID_GREY if row.stage in OVER else ink
        ground = theme.RAISED if is_next else ""
        marks = (NEXT_MARK if is_next else " ") + AUTOMATIC_MARK * row.automatic
        texts = wording.cells_of(self.feed, row)
        cells = {field: Cell(text, ink, ground) for field, text in texts._asdict().items()}
        track = self._track_text(row)
        cells["track"] = Cell(track, theme.YELLOW if INSTEAD in track else ink, ground)
        if row.delay > 0:
            cells["delay"] = Cell(texts.delay, theme.YELLOW, ground)
        cells["orders"] = cells["orders"]._replace(tip=wording.orders_text(self.feed, row))
        task = self._task_of(row)
        when = minute_text(self.feed, task.at if task else None)
        what = "" if self.feed.in_exam else wording.advice_text(self.feed, row)
        if self._is_due(row):
            ink, ground, when = theme.BLACK, theme.YELLOW, tr("NOW")
        mark = Cell(marks, ink, ground)
        train = mark._replace(text=train_text(row))
        if row.handed_over:
            reason = "" if self.feed.in_exam else wording.reason_text(self.feed, row.handed_over)
            why = tr("TAKE OVER: {reason}").format(reason=reason)
            mark = Cell(marks[0] + HANDED_OVER_MARK, theme.BLACK, theme.ORANGE, why)
            train, what = mark._replace(text=train.text), f"{what} · {why}" if what else why
        cells["mark"], cells["train"] = mark, train._replace(tip=_details_text(texts))
        cells["when"], cells["task"] = Cell(when, ink, ground), Cell(what, ink, ground)
        return [cells[field] for field in _FIELDS]

    def _track_text(self, row: LogRow) -> str:
        """The booked track, and any other that the train is on or, but in an exam, bound for."""
        booked, taken = row.booked_track, row.track or ("" if self.feed.in_exam else row.bound_for)
        is_other = booked and taken and not row.shunts and taken not in booked.split()
        return f"{booked}{INSTEAD}{taken}" if is_other else booked or row.track


def _details_text(texts: LogCells) -> str:
    """All the details of a train, since a narrow table has no columns for them."""
    meanings = wording.full_headings()._asdict()
    details = ((meanings[field], getattr(texts, field)) for field in _DETAILS)
    return " · ".join([texts.train, *(f"{meaning}: {text}" for meaning, text in details if text)])
