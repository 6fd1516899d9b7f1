"""What is measured, against what, and how far apart the two may be."""

from typing import NamedTuple


class Figure(NamedTuple):
    module: str
    """Has a function of the figure's name, which takes a scratch folder and the effort."""
    unit: str
    limit: float | None = None
    """Of the ratio. A figure without one is given for information."""
    reads_proc: bool = False


class Reading(NamedTuple):
    value: float
    baseline: float
    note: str = ""

    @property
    def ratio(self) -> float:
        return self.value / self.baseline


FIGURES = {
    "round_trip": Figure("latency", "ms", 2),
    "click_to_paint": Figure("clicking", "ms", 3),
    "repaint": Figure("painting", "ms", 0.5),
    "start": Figure("processes", "s", 2.5),
    "memory": Figure("processes", "MiB", 2, reads_proc=True),
    "idle_cpu": Figure("processes", "core", 0.01, reads_proc=True),
    "event_cost": Figure("scaling", "µs", 1.2),
    "snapshot": Figure("scaling", "µs", 2),
    "route_derivation": Figure("scaling", "s", 15),
    "simulation": Figure("day", "s", 0.00004),
    "redraw": Figure("painting", "ms", 1),
    "recorded_event": Figure("scaling", "µs"),
    "seek": Figure("day", "ms"),
}
