"""The sound files, measured as they are heard: in a loop."""

import numpy as np
import pytest
from scripts.make_sounds import compose
from tests.workstation.sound.hearing import beats_a_second, loudness, pitch, read_wave, share

from jop.workstation.sound.sounds import Sound


def looped(sound):
    return np.tile(read_wave(sound.file), 4)


@pytest.mark.parametrize(("sound", "rate"), [(Sound.STUJ, 1.5), (Sound.VOLNO, 8)])
def test_beats_have_their_exact_rate_at_1_khz(sound, rate):
    assert beats_a_second(looped(sound)) == rate
    assert pitch(looped(sound)) == pytest.approx(1000, abs=10)


@pytest.mark.parametrize("other", [Sound.PROMPT, Sound.CHIME, Sound.STUJ, Sound.VOLNO])
def test_the_alarm_is_far_louder_than_any_other_sound_and_shares_no_pitch(other):
    assert loudness(looped(Sound.ALARM)) > 4 * loudness(looped(other))
    assert share(looped(Sound.ALARM), pitch(looped(other))) < 0.01


def test_the_files_are_what_the_script_makes():
    composed = compose()
    for sound in Sound:
        assert np.allclose(read_wave(sound.file), composed[sound], atol=1e-4)
