"""The figures from which a situation plan is drawn, each with where it comes from."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from jop.design.formulas import clearing_time
from jop.language import template
from jop.protocol.terms import KMH
from jop.reading.findings import Key
from jop.station.model import Crossing

SIGHT_SPEED = 10
"""The km/h of the vehicle for which sight lines are drawn (TS 3.9)."""
_SPACING = 4.75
"""Metres between tracks, with which annex B's crossing has 3.15 m outside each of its two."""
_LEAST_MARGIN = 2.5


class Source(StrEnum):
    FILE = template("station file")
    DEFAULT = template("default")
    CALCULATED = template("calculated")


class Figure(NamedTuple):
    caption: str
    value: float
    source: Source = Source.DEFAULT
    unit: str = "m"


class Figures(NamedTuple):
    """A station file has no sizes for paving, railings, boards or lights, so those are ours."""

    length: Figure
    width: Figure
    spacing: Figure
    margin: Figure
    sight: Figure
    masts: Figure
    beam: Figure = Figure(template("beam angle of a light"), 60, unit="°")
    mast_offset: Figure = Figure(template("mast from the edge"), 1.1)
    board: Figure = Figure(template("warning board"), 1.6)
    access: Figure = Figure(template("depth of the access"), 3.5)
    railing: Figure = Figure(template("railing on each side"), 4)
    warning_strip: Figure = Figure(template("warning strip"), 0.4)
    guiding_strip: Figure = Figure(template("guiding strip"), 0.8)


def figures_of(crossing: Crossing, is_written: Callable[[Key], bool]) -> Figures:
    """Takes what the file gives. Ours: a user must see as far as a vehicle runs in t_v."""
    spec, key, gaps = crossing.spec, ("crossings", crossing.id), len(crossing.tracks) - 1

    def source(*place: str) -> Source:
        return Source.FILE if is_written((*key, *place)) else Source.DEFAULT

    width = Figure(template("width s_p"), spec.inputs.s_p, source("inputs", "s_p"))
    if spec.edges:
        width = Figure(
            template("width between the edges"),
            abs(spec.edges[1] - spec.edges[0]) * 1000,
            Source.FILE,
        )
    length, spacing = spec.inputs.d_p, Figure(template("between track axes"), _SPACING)
    if length < gaps * _SPACING + 2 * _LEAST_MARGIN:
        spacing = spacing._replace(value=length / (gaps + 1), source=Source.CALCULATED)
    sight = SIGHT_SPEED * KMH * float(clearing_time(spec.inputs))
    return Figures(
        length=Figure(template("length d_p"), length, Source.FILE),
        width=width,
        spacing=spacing,
        margin=Figure(
            template("outer axis to the boundary"),
            (length - gaps * spacing.value) / 2,
            Source.CALCULATED,
        ),
        sight=Figure(template("sight distance, 10 km/h for t_v"), sight, Source.CALCULATED),
        masts=Figure(template("masts"), len(spec.masts), source("masts"), unit=""),
    )
