"""The palettes, as people without red or green cones see them."""

from itertools import combinations

import numpy as np
import pytest
from tests.workstation.diagram.stage import Stage, colours_of

from jop.protocol.terms import Aspect, Lock, Occupancy
from jop.workstation import theme
from jop.workstation.application import application

# Machado, Oliveira and Fernandes (2009), at full severity, in linear RGB.
EYES = {
    "normal": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
}
XYZ = np.array([[0.434, 0.376, 0.190], [0.213, 0.715, 0.072], [0.018, 0.109, 0.873]])
"""From linear RGB, relative to white."""
RIVALS = [
    ("GROUND", "REST", "OCCUPIED", "TRAIN", "SHUNT", "EMERGENCY", "NO_LINK"),
    ("REST", "CLOSED", "OPENED", "DEGRADED", "VOLNO", "NO_LINK"),
    ("REST", "LOCKED", "REQUEST", "SHUNT"),
    ("GROUND", "NOTE", "POSSESSION", "SELECTED_TRAIN", "SELECTED_SHUNT", "SELECTED_EMERGENCY"),
    ("DARK_GREEN", "DARK_RED", "YELLOW", "ORANGE"),
    ("GREEN", "RED", "YELLOW", "DIM", "NO_LINK"),
]
"""Colours that can stand in one another's place: on track, roads, arrows, grounds and widgets."""


def seen(name, eye):
    """A colour of the theme in CIELAB."""
    rgb = np.array(list(bytes.fromhex(getattr(theme, name)[1:]))) / 255
    linear = np.where(rgb > 0.04045, ((rgb + 0.055) / 1.055) ** 2.4, rgb / 12.92)
    xyz = XYZ @ np.clip(EYES[eye] @ linear, 0, 1)
    x, y, z = np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116)
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


def confused(eye):
    pairs = (pair for group in RIVALS for pair in combinations(group, 2))
    apart = {(a, b): round(np.linalg.norm(seen(a, eye) - seen(b, eye))) for a, b in pairs}
    return {pair: distance for pair, distance in apart.items() if distance < 25}


@pytest.mark.parametrize("palette", ["colour-blind"], indirect=True)
@pytest.mark.parametrize("eye", EYES)
def test_no_two_meanings_are_confused_in_the_colour_blind_palette(palette, eye):
    assert confused(eye) == {}


@pytest.mark.parametrize("eye", ["protanopia", "deuteranopia"])
def test_some_are_in_the_standard_one(eye):
    assert confused(eye)


@pytest.mark.parametrize("palette", ["colour-blind"], indirect=True)
def test_the_diagram_and_the_widgets_take_the_palette(qtbot, palette):
    stage, swaps = Stage(qtbot), theme.PALETTES[palette]
    stage.change("1K", lock=Lock.TRAIN)
    stage.change("3K", occupancy=Occupancy.OCCUPIED)
    stage.change("L", aspect=Aspect.PROCEED)
    stage.view.update_states([], ["LK"])
    painted = colours_of(stage.picture()).keys()
    assert {theme.TRAIN, theme.OCCUPIED, theme.NO_LINK, theme.REST} <= painted & {*swaps.values()}
    assert not painted & {"#ff0000", "#00ff00", "#ff00ff"}
    assert not [old for old in swaps if old in application().styleSheet()]


def test_an_unknown_palette_is_the_standard_one():
    theme.use_palette("sepia")
    assert theme.TRAIN == "#00ff00"
