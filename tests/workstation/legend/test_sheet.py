"""A crossing's states, seen in one still frame, without colour and from afar."""

from itertools import combinations, product

import numpy as np
import pytest
from PySide6.QtGui import QImage

from jop.workstation.application import application
from jop.workstation.legend.samples import SymbolSamples
from jop.workstation.legend.sheet import crossing_sheet, still

CELL = 8
"""Pixels, as Lipová has on the smallest screen."""
BLUR = 4
"""Pixels that run into one. The eye tells about 0.6 mm, or three pixels, from two metres."""
PLAINLY = 60
"""Of 255 levels of grey."""
DETAILS = {
    "Closed on the emergency panel",
    "Closed at the local control box",
    "Track excluded by VOP",
    "Annulment: a leaving train gives no Stůj",
    "Barriers up",
    "Barriers moving (blinks)",
    "Barriers down",
    "Closed ends: another crossing follows",
    "Positive signal of a road crossing",
}
"""What is added to a state, as against the states themselves."""


def from_afar(scene, lit):
    image = still(scene, lit=lit, cell=CELL).convertToFormat(QImage.Format.Format_Grayscale8)
    rows = np.array(image.constBits()).reshape(image.height(), -1)[:, : image.width()]
    return np.lib.stride_tricks.sliding_window_view(rows, (BLUR, BLUR)).mean(axis=(2, 3))


def cells_apart(one, other):
    """The area, in cells, over which the two most alike frames differ plainly."""
    pixels = min((abs(a - b) > PLAINLY).sum() for a, b in product(one, other))
    return pixels / (CELL * CELL * 1.5)


@pytest.fixture
def frames(palette):
    application()
    scenes = SymbolSamples().crossings()
    return {name: [from_afar(scenes[name], lit) for lit in (True, False)] for name in scenes}


def test_each_state_differs_plainly_from_every_other_in_either_phase(frames):
    apart = {pair: cells_apart(*map(frames.get, pair)) for pair in combinations(frames, 2)}
    states = {pair: cells for pair, cells in apart.items() if not DETAILS & set(pair)}
    assert len(states) == 55
    assert {pair: cells for pair, cells in states.items() if cells < 3} == {}
    assert {pair: cells for pair, cells in apart.items() if cells < 0.5} == {}


def test_the_road_alone_tells_the_state(frames):
    roads = {
        name: [frame[:, : int(4.4 * CELL)] for frame in phases]
        for name, phases in frames.items()
        if name not in DETAILS
    }
    apart = {pair: cells_apart(*map(roads.get, pair)) for pair in combinations(roads, 2)}
    assert {pair: cells for pair, cells in apart.items() if cells < 1.5} == {}


def test_stuj_is_as_bright_in_one_phase_as_in_the_other(frames):
    lit, dark = (frame.sum() for frame in frames["Stůj, until the approach time has run (blinks)"])
    assert dark == pytest.approx(lit, rel=0.1)
    assert dark > 1.5 * frames["Open"][0].sum()


def test_the_sheet_has_colour_unless_it_is_asked_for_in_grey():
    application()
    assert (crossing_sheet().allGray(), crossing_sheet(grey=True).allGray()) == (False, True)
