"""The scenes of the trainee's and the instructor's pages."""

from collections.abc import Iterator

from PySide6.QtCore import QPoint, QTimer

from jop.protocol.actions import Conduct, Fault, Order, SwitchSetter
from jop.protocol.messages import Advance
from jop.protocol.shifts import Shift
from jop.protocol.terms import HOUR, MINUTE, STATION
from jop.training.exercises.load import find_exercise
from jop.workstation.training.chooser import ExerciseChooser
from jop.workstation.training.class_table import ClassTable
from jop.workstation.training.instructor_window import InstructorWindow
from jop.workstation.training.panes import GuidePane
from jop.workstation.training.result import ResultWindow
from jop.workstation.training.shift_dialog import ShiftDialog

from .first_minutes import run_until
from .frames import Shot
from .studio import Studio, exercise, picture_of, require, shift

CHOICES = "exercises", "new-shift"
TRAINEE = "guide", "mistake", "result", "model-answer"
INSTRUCTOR = "instructor", "rewind"
CLASSROOM = ("class",)
NAME = {"cs": "Účastník 1", "en": "Trainee 1"}
WINDOW = 1280, 700


def choices(language: str) -> Iterator[Shot]:
    with Studio(language, exercise("first-route", "")) as studio:
        studio.press("Ctrl+N")
        dialog = studio.find(ShiftDialog)
        dialog.seed.setValue(1)
        yield "new-shift", lambda: picture_of(dialog)
        dialog.reject()
        studio.press("Ctrl+E")
        yield "exercises", lambda: picture_of(studio.find(ExerciseChooser))


def trainee(language: str) -> Iterator[Shot]:
    """The first exercise, with its train taken onto the wrong track."""
    with Studio(language, exercise("first-route", NAME[language])) as studio:
        studio.catalogue.current = find_exercise("first-route")
        guide = studio.find(GuidePane)
        studio.input.push(guide.begin)
        studio.wait(15)
        yield "guide", studio.picture
        studio.give(Order("VC", "L", "4K"))
        studio.wait(8)
        yield "mistake", lambda: studio.picture(studio.view, guide)
        studio.wait(110)
        studio.give(Order("VC", "L4", "1TK"))
        studio.wait(200)
        if not require(studio.feed.attempt, "an exercise runs").result:
            studio.send(Conduct("finish"))
        result = studio.find(ResultWindow)
        studio.until(result.save.isEnabled)
        result.findings.setCurrentRow(0)
        yield "result", lambda: picture_of(result, WINDOW)
        result.tabs.setCurrentIndex(1)
        model = studio.until(lambda: result.model)
        studio.until(model.steps.count)
        model.steps.setCurrentRow(model.steps.count() - 1)
        yield "model-answer", lambda: picture_of(result)


def instructor(language: str) -> Iterator[Shot]:
    with Studio(language, shift("lipova", Shift(5 * HOUR + 45 * MINUTE))) as studio:
        studio.send(SwitchSetter(True))
        run_until(studio, lambda: studio.feed.clock.now >= 8 * MINUTE, 30, HOUR)
        for action in (Order("UZ", "VZPK3B"), Fault("L1", "lamp", True)):
            studio.send(action)
            studio.wait(170)
        studio.press("Ctrl+I")
        window = studio.find(InstructorWindow)
        studio.until(lambda: window.clock.history.entries)
        window.picture.picked.emit("VZPK3A")
        yield "instructor", lambda: picture_of(window, WINDOW)
        for _ in range(3):
            window.clock.back.click()
        yield (
            "rewind",
            lambda: picture_of(window).crop(
                (0, 0, WINDOW[0], window.tabs.mapTo(window, QPoint()).y())
            ),
        )


def classroom(language: str) -> Iterator[Shot]:
    names = "first-route", "lamp-fault", "uz-and-zuz"
    backends = (exercise(name, f"Trainee {n}") for n, name in enumerate(names, 1))
    with Studio(language, *backends) as studio:
        studio.send(Advance(15_000), Order("VC", "L", "1K"), Advance(2 * MINUTE))
        studio.send(Advance(90_000), to=1)
        studio.send(Order("MP", STATION), Advance(MINUTE), Conduct("finish"), to=2)
        table = studio.find(ClassTable)
        studio.until(lambda: not any(each.isActive() for each in table.findChildren(QTimer)))
        yield "class", lambda: studio.picture(table)
