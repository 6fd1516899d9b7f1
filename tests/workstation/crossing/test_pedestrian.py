"""The pedestrian's view: what is painted, what is said, and what is given to the player."""

import pytest
from PySide6.QtCore import Qt

from jop.protocol.field import MastButton, Transmitter
from jop.protocol.states import CrossingState
from jop.protocol.terms import Barriers, CrossingKind, CrossingSignal, Health, Information
from jop.workstation import theme
from jop.workstation.crossing.pedestrian import PedestrianView
from jop.workstation.crossing.scenery import (
    FAR,
    HEAD,
    HEIGHT,
    NEAR,
    WIDTH,
    mast_foot,
    scale_at,
    way,
)
from jop.workstation.sound.player import Player
from jop.workstation.sound.sounds import Sound

pytestmark = pytest.mark.qt_log_ignore("This plugin does not support", extend=True)

STUJ, VOLNO, NONE = CrossingSignal
SOUNDING = {"sources": ("A1", "B1")}


class Onlooker:
    def __init__(self, qtbot, shape):
        self.shape = shape
        self.player = Player()
        self.view = PedestrianView(shape, self.player)
        self.view.scenery.setFixedSize(WIDTH, HEIGHT)
        qtbot.addWidget(self.view)
        self.view.show()

    def give(self, signal=NONE, **fields):
        state = CrossingState(id=self.shape.id, signal=signal, health=Health.OK, **fields)
        self.view.show_state(state)

    def colour(self, x, y):
        return self.view.scenery.grab().toImage().pixelColor(round(x), round(y)).name()

    def lights(self, across=0, down=0):
        """The colour at that place on the head of the near mast, and of the far one."""
        return [
            self.colour(
                mast_foot(y, hand, 0)[0] + across * scale_at(y), y + (HEAD + down) * scale_at(y)
            )
            for y, hand in ((NEAR, 1), (FAR, -1))
        ]


@pytest.fixture
def vzpk(qtbot, diagram):
    fitted = (s for s in diagram.crossings if s.neighbour_masts and s.information)
    return Onlooker(qtbot, next(fitted))


@pytest.fixture
def road(qtbot, diagram):
    return Onlooker(qtbot, next(s for s in diagram.crossings if s.kind is CrossingKind.ROAD))


def test_the_red_figures_flash_in_phase(vzpk):
    vzpk.give(STUJ)
    assert vzpk.lights() == [theme.RED, theme.RED]
    vzpk.view.set_blink(False)
    assert theme.RED not in vzpk.lights()
    vzpk.view.set_blink(True)
    assert vzpk.lights() == [theme.RED, theme.RED]


def test_volno_is_given_by_sound_alone(vzpk):
    vzpk.give()
    dark = vzpk.lights()
    vzpk.give(VOLNO, beat=VOLNO, **SOUNDING)
    assert vzpk.lights() == dark
    assert vzpk.player.sounds == {Sound.VOLNO}
    assert vzpk.view.headline.text().startswith("Volno")


def test_one_failed_channel_dims_a_figure_and_two_put_it_out(vzpk):
    vzpk.give()
    dark, _ = vzpk.lights()
    vzpk.give(STUJ, failed=("lamp A1", "lamp A2", "lamp B2"))
    assert vzpk.lights() == [dark, theme.DARK_RED]
    assert "lamp B2" in vzpk.view.details.text()


def test_a_roads_red_lights_take_turns(road):
    road.give(STUJ, positive=False)
    for on, lit in ((True, -26), (False, 26)):
        road.view.set_blink(on)
        assert road.lights(lit) == [theme.RED, theme.RED]
        assert theme.RED not in road.lights(-lit)


@pytest.mark.parametrize(("positive", "lit"), [(True, [1, 0, 0, 1, 1]), (False, [0] * 5)])
def test_the_positive_signal_flashes_slowly(road, positive, lit):
    road.give(positive=positive)
    seen = []
    for on in (True, False, True, False, True):
        road.view.set_blink(on)
        seen.append(road.lights(down=42) == [theme.POSITIVE] * 2)
    assert seen == lit


@pytest.mark.parametrize("position", Barriers)
def test_only_a_lowered_barrier_lies_across_the_way(road, position):
    road.give(barriers=position)
    colour = road.colour(way(NEAR, -0.4)[0], NEAR - 62)
    assert (colour in (theme.WHITE, theme.DARK_RED)) == (position is Barriers.DOWN)


def test_the_board_announces_a_train_unless_it_has_failed(vzpk):
    vzpk.give()
    blank = vzpk.view.scenery.grab().toImage()
    vzpk.give(info=Information.VISUAL)
    assert vzpk.view.scenery.grab().toImage() != blank
    assert "Spoken" not in vzpk.view.details.text()
    vzpk.give(info=Information.AUDIBLE, announcement=True)
    assert "A train is arriving" in vzpk.view.details.text()
    assert "siding" in vzpk.view.details.text()
    vzpk.give(info=Information.AUDIBLE, failed=("info",))
    assert vzpk.view.scenery.grab().toImage() == blank


def test_the_beat_is_heard_only_while_the_window_is_open(vzpk):
    vzpk.give(STUJ, beat=STUJ, **SOUNDING)
    assert vzpk.player.sounds == {Sound.STUJ}
    vzpk.view.close()
    vzpk.give(VOLNO, beat=VOLNO, **SOUNDING)
    assert not vzpk.player.sounds
    vzpk.view.show()
    assert vzpk.player.sounds == {Sound.VOLNO}


def test_no_beat_is_heard_without_a_source(vzpk):
    vzpk.give(STUJ, beat=STUJ)
    assert not vzpk.player.sounds


def test_without_a_link_volno_is_neither_heard_nor_shown(vzpk):
    vzpk.give(VOLNO, beat=VOLNO, **SOUNDING)
    vzpk.view.set_live(False)
    assert not vzpk.player.sounds
    assert vzpk.view.headline.text().startswith("No link")
    assert not vzpk.view.transmitter.isEnabled()


def test_the_buttons_send_their_stimuli(qtbot, vzpk, road):
    sent = []
    vzpk.view.stimulated.connect(sent.append)
    vzpk.give()
    (mast,) = vzpk.shape.neighbour_masts
    for button in (vzpk.view.transmitter, vzpk.view.mast_buttons[mast]):
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
    assert sent == [Transmitter(vzpk.shape.id, 5), MastButton(vzpk.shape.id, mast)]
    assert not road.view.mast_buttons
