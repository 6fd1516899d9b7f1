"""Paints a situation plan on one A4 sheet: two views to scale, the legend and the figures."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from jop.language import msg, template
from jop.reading.findings import printable
from jop.reports.crossing_table.layout import cell_text
from jop.reports.situation_plan.figures import Figure
from jop.reports.situation_plan.pen import STYLES, Pen, Style
from jop.reports.situation_plan.shapes import Kind, Point, Shape, SituationPlan

WIDTH = 186
"""Millimetres between the margins."""
_DETAIL, _OVERVIEW = 125, 50
"""The millimetres of height that each view may take."""
_LINE = 3.6
_NEAR_ONLY = (Kind.BEAM, Kind.BOARD, Kind.LIGHT, Kind.RAILING, Kind.BARRIER, Kind.BOUNDARY)
"""What is too small for the overview."""
_THIN = Style("black", 0.12)
NOTES = (
    template("Tracks are drawn straight, as the points normally lie. Print at 100 %."),
    template(
        "Defaults are not surveyed, so this is no building plan. Sight obstacles are not known."
    ),
)


def scale_for(width: float, height: float, room: float) -> int:
    """The N of the largest usual scale 1:N at which so many metres fit `room` mm of height."""
    scales = (step * int(10**power) for power in count() for step in (100, 200, 250, 500))
    return next(n for n in scales if width * 1000 / n <= WIDTH and height * 1000 / n <= room)


class _View(NamedTuple):
    box: QRectF
    scale: int

    @property
    def reach(self) -> float:
        """The metres shown on each side of the crossing."""
        return self.box.width() / 2 * self.scale / 1000

    def place(self, point: Point) -> Point:
        centre = self.box.center()
        return centre.x() + point[0] * 1000 / self.scale, centre.y() + point[1] * 1000 / self.scale


class Sheet:
    def __init__(self, plan: SituationPlan, title: str, *, comma: bool) -> None:
        self._plan, self._title, self._comma = plan, title, comma

    def __call__(self, painter: QPainter) -> None:
        """Paints the sheet, with a painter whose unit is the millimetre."""
        pen, figures = Pen(painter), self._plan.figures
        pen.text(WIDTH / 2, 4, printable(self._title), size=3.6, align=0.5, bold=True)
        across = figures.length.value + 2 * figures.access.value
        along = figures.width.value + 2 * figures.railing.value + 8
        near = scale_for(along, across, _DETAIL - 4)
        detail = _View(QRectF(0, 11, WIDTH, across * 1000 / near + 4), near)
        far = scale_for(2.1 * figures.sight.value, across, _OVERVIEW - 4)
        overview = _View(
            QRectF(0, detail.box.bottom() + 7, WIDTH, max(across * 1000 / far + 4, 25)), far
        )
        self._view(pen, detail, msg("The crossing"), ())
        self._view(pen, overview, msg("Sight lines and signals"), _NEAR_ONLY)
        self._names(pen, detail)
        self._dimensions(pen, detail)
        self._covering_signals(pen, overview)
        top = overview.box.bottom() + 6
        bottom = max(self._legend(pen, top), self._figures(pen, top))
        for n, note in enumerate(NOTES):
            pen.text(0, bottom + 2 + n * _LINE, msg(note))

    def _number(self, value: float) -> str:
        return cell_text(value, comma=self._comma)

    def _view(self, pen: Pen, view: _View, caption: str, hidden: tuple[Kind, ...]) -> None:
        box = view.box
        pen.text(0, box.top() - 1.5, f"{caption}  1:{view.scale}", size=2.7, bold=True)
        bar = ((WIDTH - 20, box.top() - 2), (WIDTH, box.top() - 2))
        pen.outline(Style("black", 0.7), bar)
        pen.text(WIDTH - 21, box.top() - 1.3, f"{self._number(view.scale / 50)} m", align=1)
        pen.painter.save()
        pen.painter.setClipRect(box)
        for shape in self._plan.shapes:
            is_outside = len(shape.points) == 1 and abs(shape.points[0][0]) > view.reach
            if shape.kind not in hidden and not is_outside:
                pen.shape(shape.kind, [view.place(each) for each in shape.points], shape.facing)
                self._label(pen, view, shape)
        self._sections(pen, view)
        pen.painter.restore()
        pen.frame(box)

    def _label(self, pen: Pen, view: _View, shape: Shape) -> None:
        x, y = view.place(shape.points[0])
        label = printable(shape.label)
        if shape.kind is Kind.SIGNAL:
            beside = y + shape.facing * 1.7 + 0.8
            pen.text(x - shape.facing, beside, label, align=shape.facing > 0, room=25, bold=True)
        elif shape.kind is Kind.DERAILER:
            pen.text(x, y + 2.8, label, align=0.5, room=25, bold=True)
        elif shape.kind is Kind.LIGHT:
            side, hand = (1 if each > 0 else -1 for each in reversed(shape.points[0]))
            offset = hand * (1000 / view.scale + 1)
            pen.text(x + offset, y + side + 0.8, label, align=hand < 0, room=25, bold=True)

    def _names(self, pen: Pen, view: _View) -> None:
        """Names the tracks beside the crossing, and the platforms at its ends."""
        plan = self._plan
        for name, y in plan.tracks.items():
            x, y = view.place((plan.figures.width.value / 2, y))
            pen.text(x + 2, y + 3, f"{msg('track')} {printable(name)}", room=30)
        depth = (plan.figures.length.value + plan.figures.access.value) / 2
        for side, platform in zip((-1, 1), plan.ends, strict=True):
            if platform:
                words = f"{msg('platform')} {printable(platform)}"
                x, y = view.place((-side * (plan.figures.width.value / 2 + 3), side * depth))
                pen.text(x, y + 0.8, words, align=0.5, room=30)

    def _sections(self, pen: Pen, view: _View) -> None:
        """Names each section that has room, clear of the crossing and of the view's ends."""
        for name, y, *ends in self._plan.sections:
            left, right = (min(max(view.place((x, y))[0], 20), WIDTH - 20) for x in ends)
            if right - left > 8:
                middle = (left + right) / 2
                middle = (middle + right) / 2 if abs(middle - WIDTH / 2) < 20 else middle
                at = view.place((0, y))[1] - 0.8
                pen.text(middle, at, printable(name), size=2, align=0.5, room=right - left)

    def _dimensions(self, pen: Pen, view: _View) -> None:
        figures = self._plan.figures
        half, end = figures.width.value / 2, figures.length.value / 2
        x = -half - figures.railing.value - 1
        (left, top), (_, bottom) = view.place((x, -end)), view.place((x, end))
        pen.outline(_THIN, ((left, top), (left, bottom)))
        pen.text(left - 1, (top + bottom) / 2 - 1, self._value(figures.length), align=1)
        (one, y), (other, _) = (view.place((each, end - 1)) for each in (-half, half))
        pen.outline(_THIN, ((one, y), (other, y)))
        pen.text((one + other) / 2, y - 0.7, self._value(figures.width), align=0.5)
        for at, level in ((left, top), (left, bottom), (one, y), (other, y)):
            pen.outline(
                _THIN._replace(width=0.3), ((at - 0.7, level + 0.7), (at + 0.7, level - 0.7))
            )

    def _covering_signals(self, pen: Pen, view: _View) -> None:
        """Gives the name and distance of each track's nearest signal, where it is off the sheet."""
        for y in self._plan.tracks.values():
            for sign in (-1, 1):
                facing = [
                    (abs(shape.points[0][0]), shape.label)
                    for shape in self._plan.shapes
                    if shape.facing == -sign and shape.points[0][1] == y
                    if shape.points[0][0] * sign > 0
                ]
                if facing and min(facing)[0] > view.reach:
                    metres, name = min(facing)
                    words = f"{printable(name)}, {round(metres)} m"
                    words = f"← {words}" if sign < 0 else f"{words} →"
                    x = 1 if sign < 0 else WIDTH - 1
                    pen.text(
                        x, view.place((0, y))[1] - 0.8, words, size=2, align=sign > 0, bold=True
                    )

    def _legend(self, pen: Pen, y: float) -> float:
        pen.text(0, y, msg("Legend"), size=2.7, bold=True)
        for kind in dict.fromkeys(shape.kind for shape in self._plan.shapes):
            y += _LINE
            pen.shape(kind, _sample(kind, y - 0.8), facing=1)
            pen.text(11, y, msg(kind))
        return y + _LINE

    def _figures(self, pen: Pen, y: float) -> float:
        pen.text(72, y, msg("Figures, and where they come from"), size=2.7, bold=True)
        for each in self._used():
            y += _LINE
            pen.text(72, y, msg(each.caption))
            pen.text(145, y, self._value(each), align=1)
            pen.text(150, y, msg(each.source))
        return y + _LINE

    def _used(self) -> Iterator[Figure]:
        figures = self._plan.figures
        unused = [figures.spacing] * (len(self._plan.tracks) == 1)
        if all(shape.kind is not Kind.RAILING for shape in self._plan.shapes):
            unused += figures.railing, figures.warning_strip, figures.guiding_strip
        return (each for each in figures if each not in unused)

    def _value(self, figure: Figure) -> str:
        return f"{self._number(figure.value)}{' ' * (figure.unit == 'm')}{figure.unit}"


def _sample(kind: Kind, y: float) -> tuple[Point, ...]:
    """The points of a shape for the legend."""
    if kind is Kind.SIGNAL:
        return ((3, y - 1.7),)
    if kind in (Kind.LIGHT, Kind.BORDER, Kind.DERAILER):
        return ((4.5, y + 0.8 * (kind is Kind.DERAILER)),)
    if kind is Kind.BEAM:
        return (1, y), (8, y - 1.3), (8, y + 1.3)
    if STYLES[kind].fill:
        return (1, y - 1), (8, y - 1), (8, y + 1), (1, y + 1)
    return (1, y), (8, y)
