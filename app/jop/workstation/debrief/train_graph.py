"""The time–distance graph: how the trains ran, against their plan."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot, inf, nan
from typing import NamedTuple

import pyqtgraph as pg  # type: ignore[import-untyped]
from PySide6.QtCore import Qt

from jop.protocol.terms import Millis
from jop.protocol.training import TrainPath
from jop.workstation.debrief.plot import AXIS_HEIGHT, REACH_PIXELS, Inks, Plot
from jop.workstation.feed import Feed

_NAME_PIXELS = 45
_NAME_HEIGHT = 16


class GraphLine(NamedTuple):
    """One line of the graph: a train's run or its plan, as times with their km."""

    number: str
    points: Sequence[tuple[Millis, float]]
    planned: bool


class TrainGraph(Plot):
    """The plot of km against time, with runs solid and plans dashed."""

    def __init__(self, feed: Feed, inks: Inks | None = None) -> None:
        super().__init__(feed, inks)
        self.plan: Sequence[TrainPath] = ()
        self.paths: list[GraphLine] = []
        """The paths that are in view."""
        self._km_a_pixel = 1.0
        self.setAccessibleName(self.tr("Time–distance graph"))
        self.setMinimumHeight(95)

    def draw(self) -> None:
        paths = [GraphLine(path.number, path.points, True) for path in self.plan if path.points]
        for run in self.history.traces.runs:
            still_there = [] if run.over else [(self.history.end, run.points[-1][1])]
            paths.append(GraphLine(run.number, [*run.points, *still_there], False))
        self._lay_axis([km for path in paths for _, km in path.points])
        self.paths = [
            path
            for path in paths
            if path.points[0][0] <= self.until and path.points[-1][0] >= self.since
        ]
        inks, dashed = self.inks, Qt.PenStyle.DashLine
        self._draw_paths(pg.mkPen(inks.plan, width=inks.weight, style=dashed), planned=True)
        self._draw_paths(pg.mkPen(inks.run, width=1.5 * inks.weight), planned=False)
        self._name_trains()

    def describe(self, time: Millis, height: float) -> str:
        path = min(self.paths, key=lambda path: self._distance(path, time, height), default=None)
        if path is None or self._distance(path, time, height) > REACH_PIXELS:
            return ""
        text = self.tr("Train {number}, plan") if path.planned else self.tr("Train {number}")
        return f"{self.clock(time)}  {text.format(number=path.number)}, {self._km(height)}"

    def _km(self, km: float) -> str:
        return f"km {km:.1f}".replace(".", self.tr(".", "the decimal separator"))

    def _lay_axis(self, kms: Sequence[float]) -> None:
        crossings = self.feed.diagram.crossings if self.feed.diagram else ()
        kms = [*kms, *(crossing.km for crossing in crossings)] or [0]
        low, high = min(kms), max(*kms, min(kms) + 0.2)
        self._km_a_pixel = (high - low) / max(1, self.height() - AXIS_HEIGHT - 2 * _NAME_HEIGHT)
        margin = _NAME_HEIGHT * self._km_a_pixel
        self.box.setYRange(low - margin, high + margin, padding=0)
        ticks: list[tuple[float, str]] = []
        named = ((crossing.km, crossing.label[:14]) for crossing in crossings)
        for km, name in (*named, (low, self._km(low)), (high, self._km(high))):
            if all(abs(km - other) > 13 * self._km_a_pixel for other, _ in ticks):
                ticks.append((km, name))
        self.left.setTicks([ticks])
        for crossing in crossings:
            self.put(pg.InfiniteLine(crossing.km, angle=0, pen=self.inks.rule))

    def _draw_paths(self, pen: object, *, planned: bool) -> None:
        chosen = (path for path in self.paths if path.planned == planned)
        if points := [point for path in chosen for point in (*path.points, (nan, nan))]:
            times, kms = map(list, zip(*points, strict=True))
            self.put(pg.PlotCurveItem(times, kms, pen=pen, connect="finite", antialias=True))

    def _name_trains(self) -> None:
        """Writes each train's number at the start of its line, where there is room."""
        last = {True: -inf, False: -inf}
        for path in (path for path in self.paths if not path.planned):
            time, km = next(point for point in path.points if point[0] >= self.since)
            rises = path.points[-1][1] >= km
            if time - last[rises] > _NAME_PIXELS * self.pixel:
                last[rises] = time
                is_at_edge = time - self.since < _NAME_PIXELS / 2 * self.pixel
                anchor = 0 if is_at_edge else 0.5, 0 if rises else 1
                self.put_text(path.number, self.inks.text, (time, km), anchor)

    def _distance(self, path: GraphLine, time: Millis, km: float) -> float:
        """How many pixels a point is from a path."""
        points = [((t - time) / self.pixel, (k - km) / self._km_a_pixel) for t, k in path.points]
        return min((_from_origin(*a, *b) for a, b in pairwise(points)), default=inf)


def _from_origin(x0: float, y0: float, x1: float, y1: float) -> float:
    dx, dy = x1 - x0, y1 - y0
    along = min(1, max(0, -(x0 * dx + y0 * dy) / (dx * dx + dy * dy or 1)))
    return hypot(x0 + along * dx, y0 + along * dy)
