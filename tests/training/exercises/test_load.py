"""Users' own exercises, sound and broken."""

import random
import re
from contextlib import suppress
from pathlib import Path

import pytest
from tests.released.commands import RELEASE
from tests.training.playing import played, written

from jop.errors import InputError
from jop.protocol.training import Message, Text
from jop.training.exercises.load import exercise_files, find_exercise, load_exercise

VARIED = find_exercise("vop").read_text("utf-8")
SOUND = (RELEASE / "exercises" / "vop.toml").read_text("utf-8").replace("format = 1", "format = 2")


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("format = 2", "format = 3", "format 3 is newer than this jop's format 2; update jop"),
        ('station = "bukovina"', 'station = "nowhere"', "no such file"),
        ("level = 2", "level = 9", "`level` must be a whole number from 1 to 3, not 9"),
        ("level = 2", "levle = 2", "unknown key `levle`; did you mean `level`?"),
        ("level = 2", 'start = "25:00"', "not a time of day"),
        ("level = 2", 'timetable = "none.csv"', "cannot be read"),
        ('duration = "12m"', "duration = 12m", 'a time needs quotes; write "12m"'),
        ('duration = "12m"', "duration = 1,5 min", 'a time needs quotes; write "1,5 min"'),
        ("level = 2", "start = 8:00", 'a time needs quotes; write "8:00"'),
        ('duration = "12m"', 'duration = "soon"', "is not a time"),
        ('duration = "12m"', 'duration = "25h"', "from 1s to 24h"),
        ("VC L2a 1TK\nuntil", "VC L2b 1TK\nuntil", "did you mean"),
        ("VC L2a 1TK\nuntil", "occupy 1K\nuntil", "only an operator's actions"),
        ('"fail B4I detection"', '"UZ VZPK2"', "only what happens in the field"),
        ('when = "1TK train 4705"', 'when = "train 4705 left"', "cannot wait for `left`"),
        ('when = "1TK train 4705"', 'when = "done UZ VZPK2"', "only a documented command"),
        ('when = "train 4705 left for Citice"', 'when = "VZPK2 signal green"', "a value of signal"),
        (
            'when = "train 4705 left for Citice"',
            'when = "time 5s and"',
            "more than the statement takes",
        ),
        ('element = "B4I"', 'element = "B9"', "not an element of Bukovina"),
        ("points = 40", 'points = "many"', "`points` must be a whole number from 0 to 100"),
    ],
)
def test_a_broken_exercise_is_refused_with_its_line_and_cause(tmp_path, right, wrong, cause):
    file = tmp_path / "broken.toml"
    file.write_text(SOUND.replace(right, wrong, 1), "utf-8")
    with pytest.raises(InputError) as refusal:
        load_exercise(file)
    line = SOUND.count("\n", 0, SOUND.index(right)) + 1
    assert str(refusal.value).startswith(f"{file}:{line}: ")
    assert cause in str(refusal.value)


def test_a_mutated_exercise_is_read_or_refused(tmp_path):
    file, dice, refused = tmp_path / "mutant.toml", random.Random(1), 0
    for _ in range(40):
        words = SOUND.split(" ")
        words[dice.randrange(len(words))] = dice.choice([*words, "", '"', "[", "\n", "not"])
        file.write_text(" ".join(words), "utf-8")
        refused += 1
        with suppress(InputError):
            assert load_exercise(file).goals
            refused -= 1
    assert 0 < refused < 40


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1250"])
def test_an_exercise_reads_the_same_however_it_was_saved(tmp_path, encoding):
    file = tmp_path / "vop.toml"
    file.write_text(SOUND, "utf-8")
    plain = load_exercise(file).card
    file.write_bytes(SOUND.replace("\n", "\r\n").encode(encoding))
    assert load_exercise(file).card == plain


def test_own_exercises_are_listed_after_the_bundled_ones(jop_home):
    (jop_home / "exercises").mkdir()
    file = written(jop_home / "exercises")
    names = list(exercise_files())
    assert (names[0], names[-1]) == ("first-route", "own")
    assert find_exercise("OWN") == find_exercise(str(file)) == file
    assert load_exercise(file).card.title.of("cs") == "Own"


def test_an_event_waits_for_its_condition_and_then_its_time(tmp_path):
    file = written(tmp_path, "until VZPK2 signal stuj; wait 5s; occupy 1K", "1K occupancy occupied")
    event = '[[events]]\nwhen = "VZPK2 signal stuj or time 9m"\nafter = "2s"\nen = "Hello"\n'
    file.write_text(file.read_text("utf-8") + event, "utf-8")
    run = played(load_exercise(file), "wait 60.5s; UZ VZPK2")
    assert run.attempt().messages == (Message(63_000, Text(en="Hello")),)
    assert (run.attempt().goals, run.over) == ((66_000,), True)


def test_the_manual_s_example_works(tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "exercises.md").read_text("utf-8")
    text, _ = re.findall(r"```toml\n(.*?)```", manual, re.DOTALL)
    (tmp_path / "example.toml").write_text(text, "utf-8")
    assert played(load_exercise(tmp_path / "example.toml")).assessment().score == 100
