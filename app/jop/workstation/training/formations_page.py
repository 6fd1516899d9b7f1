"""The instructor's page for standing trains: joining, dividing, and forming the next service."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSpinBox, QWidget

from jop.protocol.actions import (
    LONGEST_TRAIN,
    MAX_NUMBER,
    SHORTEST_TRAIN,
    AddTrain,
    DivideTrain,
    JoinTrains,
)
from jop.workstation.feed import Feed
from jop.workstation.training.instructor_pages import InstructorPage, Send
from jop.workstation.widgets import column, combo_box, fill, label, push_button, row, set_choices
from jop.workstation.wording import length_text


class FormationsPage(InstructorPage):
    """Plays the shunting crew for the chosen train."""

    def __init__(self, feed: Feed, send: Send) -> None:
        super().__init__(feed, send)
        self.train, self.other = combo_box(self.tr("Train")), combo_box(self.tr("The other train"))
        self.rear = self._number_field(self.tr("Number of the rear part"))
        self.length = QSpinBox(minimum=SHORTEST_TRAIN, maximum=LONGEST_TRAIN, value=30, suffix=" m")
        self.length.setAccessibleName(self.tr("Length of the rear part"))
        self.service = self._number_field(self.tr("Number of the next service"))
        self.destination = self._elements(self.tr("To"), (line.id for line in self._diagram.lines))
        self.destination.addItem("–", None)
        self.shunts = QCheckBox(self.tr("Shunts"))
        self.join = push_button(self.tr("Join"), self._join)
        self.divide = push_button(self.tr("Divide"), self._divide)
        self.form = push_button(self.tr("Form it"), self._form)
        self._choices: list[tuple[str, str]] = []
        self._lay_out()
        for field in (self.rear, self.service):
            field.textChanged.connect(self._enable)
        for box in (self.train, self.other):
            box.currentIndexChanged.connect(self._enable)
        feed.ticked.connect(self._show)
        self._show()
        self._enable()

    def _number_field(self, name: str) -> QLineEdit:
        field = QLineEdit(maxLength=MAX_NUMBER, placeholderText=name)
        field.setAccessibleName(name)
        return field

    def _lay_out(self) -> None:
        to = label(self.tr("To"), "dim")
        parts = (
            row(label(self.tr("Standing train"), "strong"), self.train, grow=1),
            label(self.tr("Couple the train next to it onto it"), "dim"),
            row(self.other, self.join, grow=0),
            label(self.tr("Leave its rear part behind"), "dim"),
            row(self.rear, self.length, self.divide, grow=0),
            label(self.tr("Form the next service of its vehicles"), "dim"),
            row(self.service, to, self.destination, self.shunts, self.form, grow=0),
        )
        fill(self, column(*parts, QWidget(), grow=len(parts), gap=8), 8, 8)

    def _show(self) -> None:
        choices = [
            (" · ".join(filter(None, [n, self._feed.label(each.section), length_text(each)])), n)
            for n, each in sorted(self._feed.trains.items())
            if each.standing
        ]
        if choices != self._choices:
            self._choices = choices
            self._offer(self.train, 0)
            self._offer(self.other, len(choices) - 1)

    def _offer(self, box: QComboBox, otherwise: int) -> None:
        """Lists the standing trains anew. The choice is kept while its train stands."""
        chosen = box.currentData()
        set_choices(box, self._choices)
        box.setCurrentIndex(kept if (kept := box.findData(chosen)) >= 0 else otherwise)

    def _enable(self) -> None:
        train, other = self.train.currentData(), self.other.currentData()
        self.join.setEnabled(bool(train and other and train != other))
        self.divide.setEnabled(bool(train and self.rear.text().strip()))
        self.form.setEnabled(bool(train and self.service.text().strip()))

    def _join(self) -> None:
        order = JoinTrains(self.train.currentData(), self.other.currentData())
        self._send(f"{self.join.text()}: {order.number} + {order.other}", order)

    def _divide(self) -> None:
        order = DivideTrain(self.train.currentData(), self.rear.text().strip(), self.length.value())
        self._send(f"{self.divide.text()}: {order.number}", order)

    def _form(self) -> None:
        plan = AddTrain(
            self.service.text().strip(),
            origin="",
            destination=self.destination.currentData(),
            shunts=self.shunts.isChecked(),
            vehicles=self.train.currentData(),
        )
        self._send(self.tr("New train {train}").format(train=plan.number), plan)
