"""The scenes of the operator's manual."""

from collections.abc import Iterator, Mapping

from PIL import Image, ImageDraw, ImageFont
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from jop.paths import RESOURCES
from jop.protocol.actions import AddTrain, Fault, Order, SwitchSetter
from jop.protocol.shifts import Shift
from jop.protocol.terms import DAY, HOUR, MINUTE, STATION, Direction
from jop.workstation import theme
from jop.workstation.crossing.extension import CrossingWindows, panel_text
from jop.workstation.crossing.pedestrian import PedestrianView
from jop.workstation.dispatching.call_form import CallForm
from jop.workstation.interaction.popups import STATUS

from .first_minutes import answer_calls, run_until
from .frames import Shot
from .studio import Studio, picture_of, require, shift

PAPERS = "screen", "log", "graph", "call-form", "colour-blind"
COMMANDS = (
    *("route-start", "route-set", "refusal", "stack", "menu", "status", "confirmation"),
    *("order", "panel", "pedestrian", "alarms", "no-link"),
)
_BADGE = 13


def papers(language: str) -> Iterator[Shot]:
    """The morning's meet of three trains at Lipová."""
    with Studio(language, shift("lipova", Shift(5 * HOUR + 45 * MINUTE))) as studio:
        view, docks = studio.view, studio.window.workspace.docks
        studio.send(SwitchSetter(True))
        run_until(studio, lambda: studio.feed.clock.now >= 24 * MINUTE, 20, HOUR)
        studio.wait(50)
        places: dict[QWidget, tuple[float, float]] = {
            view.top: (0.52, 0.5),
            view.diagram: (0.1, 0.2),
            view.bars: (0.9, 0.4),
        }
        places |= {docks["calls"]: (0.45, 0.04), docks["train log"]: (0.63, 0.1)}
        places |= {docks["alarms"]: (0.5, 0.5)}
        yield "screen", lambda: _numbered(studio, places)
        yield "log", lambda: studio.picture(docks["train log"])
        studio.press("Ctrl+G")
        yield "graph", lambda: studio.picture(docks["train log"])
        answer_calls(studio)
        studio.press("F4")
        yield "call-form", lambda: picture_of(studio.find(CallForm))
        studio.desk.switch_palette("colour-blind")
        studio.settle()
        yield "colour-blind", lambda: picture_of(studio.desk.window.current.diagram)
        studio.desk.switch_palette("standard")


def commands(language: str) -> Iterator[Shot]:
    """A quiet half hour of the night, in which all that happens is the scene's own doing."""
    with Studio(language, shift("lipova", Shift(HOUR + 20 * MINUTE))) as studio:
        view, user = studio.view, studio.input
        yield from _routes(studio)
        studio.send(AddTrain("5412", "3K", Direction.S, departure=DAY), Order("UZ", "VZPK3A"))
        studio.wait(45)
        view.message.remark("")
        user.click("VZPK3A")
        for _ in range(5):
            user.press(Qt.Key.Key_Down)
        yield "menu", lambda: studio.picture("VZPK3A", "3K", view.controller.menu, margin=40)
        user.press(Qt.Key.Key_Escape)
        user.choose("VZPK3A", STATUS)
        yield "status", lambda: picture_of(view.status, (720, 280))
        view.status.close()
        studio.give(Order("ZUZ", "VZPK3A"))
        studio.wait(6)
        yield "confirmation", studio.picture
        user.press(Qt.Key.Key_Escape)
        user.choose("S3", "V")
        yield "order", lambda: studio.picture("S3", view.controller.form, margin=50)
        user.press(Qt.Key.Key_Escape)
        yield from _crossing_windows(studio)
        studio.wait(260)
        studio.press("F5")
        studio.send(Fault("L1", "lamp", True))
        studio.wait(5)
        yield "alarms", lambda: studio.picture(studio.window.alarms)
        studio.lose_link()
        yield "no-link", studio.picture


def _routes(studio: Studio) -> Iterator[Shot]:
    view = studio.view
    studio.input.click("L")
    yield "route-start", lambda: studio.picture(view.diagram, view.bars)
    studio.input.click("2K")
    studio.wait(12)
    yield "route-set", lambda: studio.picture(view.diagram, view.bars)
    studio.give(Order("VC", "S", "2K"))
    yield "refusal", lambda: studio.picture(view.bars)
    studio.send(Order("VZ", STATION), Order("VC", "S", "2K"), Order("VC", "L5", "HTK"))
    studio.input.choose(STATION, "EZ")
    editor = require(view.controller.stack_editor, "EZ opens the stack's editor")
    yield "stack", lambda: picture_of(editor)
    editor.close()
    studio.send(*[Order("ZZ", STATION)] * 2, Order("PV", STATION), Order("RC", "L"))
    studio.wait(10)


def _crossing_windows(studio: Studio) -> Iterator[Shot]:
    windows = studio.find(CrossingWindows)
    studio.input.choose("VZPK3A", panel_text())
    panel = require(windows.panel, "the menu opens the emergency panel")
    yield "panel", lambda: picture_of(panel, (900, 660))
    panel.close()
    windows.open_pedestrian(next(each for each in windows.crossings if each.id == "VZPK3A"))
    pedestrian = studio.find(PedestrianView)
    yield "pedestrian", lambda: picture_of(pedestrian, (640, 420))
    pedestrian.close()


def _numbered(studio: Studio, parts: Mapping[QWidget, tuple[float, float]]) -> Image.Image:
    """The window with each part numbered, at those shares of its width and height."""
    image = studio.picture()
    pen = ImageDraw.Draw(image)
    font = ImageFont.truetype(RESOURCES / "fonts" / "DejaVuSansMono.ttf", 18)
    for number, (part, (across, down)) in enumerate(parts.items(), 1):
        area = studio.area(part)
        x, y = area.left() + round(area.width() * across), area.top() + round(area.height() * down)
        pen.rectangle((area.left(), area.top(), area.right(), area.bottom()), outline=theme.ORANGE)
        pen.circle((x, y), _BADGE, fill=theme.ORANGE)
        pen.text((x, y), str(number), fill=theme.BLACK, font=font, anchor="mm", stroke_width=0.5)
    return image
