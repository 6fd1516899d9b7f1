"""An exam tells only the situation, and varies with its seed.

`JOP_COACH_SEEDS` has each combination of values played, and not only one.
"""

import json
import os
import re

import pytest
from click.testing import CliRunner
from tests.training.playing import bundled, lost

from jop.cli import serve_command, train_command
from jop.errors import InputError
from jop.paths import CONFIG
from jop.protocol.commands import COMMANDS
from jop.reading.toml_file import TomlFile
from jop.script.headless import HeadlessDriver
from jop.training import saves
from jop.training.exercise_run import ExerciseRun
from jop.training.exercises import variation
from jop.training.exercises.load import EXERCISE_FILE, find_exercise, load_exercise
from jop.training.exercises.play import play

FILES = sorted((CONFIG / "exercises").glob("*.toml"))
each_file = pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)


@each_file
def test_the_model_answer_passes_whatever_the_seed_chooses(file):
    tables = TomlFile(file, EXERCISE_FILE).spec.vary
    seeds = {variation.rows_for(tables, seed): seed for seed in range(500)}
    assert len(seeds) > 1 and variation.rows_for(tables, None) not in seeds
    is_wide = "JOP_COACH_SEEDS" in os.environ
    for rows in seeds if is_wide else variation.rows_with_each_value(tables)[-1:]:
        exercise = load_exercise(file, seed=seeds[rows])
        assert lost(play(exercise, exercise.solution)) == [], rows


@each_file
def test_an_exam_names_no_command(file):
    card = ExerciseRun(bundled(file.stem), exam=True).attempt().card
    texts = " ".join(f"{text.cs} {text.en}" for text in (card.title, card.briefing, *card.goals))
    commands = {name.strip("<>+-") for name in COMMANDS} - {"V"}
    assert not {*commands, "Op", "Uzavření", "rozkaz"} & set(re.findall(r"\w+", texts))


def test_a_seed_changes_more_than_times_where_the_file_allows():
    def drawn(*tables):
        return {variation.rows_for(tables, seed) for seed in range(50)}

    times = {"comes": ["10s", "2m"], "clock": ["8:03", "8:03:30"]}
    assert drawn({"track": [1, 4, 1]}, times) == {(1, 0), (1, 1)}
    assert drawn(times) == {(1,)}
    assert drawn({"track": [1]}) == {(0,)}


def test_a_seed_always_chooses_the_same():
    exercise = load_exercise(find_exercise("first-route"), seed=7)
    assert exercise.card.goals[0].en == "Receive train 4705 on track 4"
    assert ExerciseRun(exercise, exam=True).attempt().seed == 7
    assert bundled("first-route").card.goals[0].en == "Receive train 4701 on track 1"


def test_a_varied_exam_is_saved_with_its_seed_and_resumes_exactly(tmp_path):
    run = ExerciseRun(load_exercise(find_exercise("vop"), seed=7), exam=True)
    HeadlessDriver(run.engine).wait(30_000)
    assert json.loads(run.engine.take_memory()["exercise.attempt/memory"])["seed"] == 7
    file = saves.Saver(run, tmp_path / "exam.jopsave").save()
    saved = saves.read_saved(file)
    resumed = ExerciseRun(saves.exercise_of(saved, tmp_path), exam=saved.head.exam)
    saves.resume(resumed, saved, file)
    for each in (run, resumed):
        each.engine.advance(200_000)
    assert resumed.attempt() == run.attempt() and resumed.engine.states == run.engine.states


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("sound = [2, 4]", "sound = [2]", "`sound` has 1 values and `failed` has 2"),
        ("sound = [2, 4]", "train = [2, 4]", "`train` is in an earlier table too"),
        ("sound = [2, 4]", "spare = [1, 2]\nsound = [2, 4]", "`spare` is not used"),
        ("sound = [2, 4]", "sound = 2", "`sound` must be a list"),
        ('after = "{clear}"', 'after = "{claer}"', "{claer} is in no [[vary]] table"),
        ('"{train}" = "{sound}K"', '"{train}" = "V1"', "not the section of a track"),
        ('do = "VOP< VZPK2 {failed}"', 'do = "wait 5s"', "`do` takes one command"),
        ('do = "VOP< VZPK2 {failed}"', 'do = "occupy 1K"', "only an operator's actions"),
        ('lost = "done repair', 'lost = "dune repair', "dune"),
    ],
)
def test_a_wrong_variation_is_refused_with_its_line_and_cause(tmp_path, right, wrong, cause):
    sound, file = find_exercise("vop").read_text("utf-8"), tmp_path / "broken.toml"
    file.write_text(sound.replace(right, wrong, 1), "utf-8")
    with pytest.raises(InputError) as refusal:
        load_exercise(file)
    line = sound.count("\n", 0, sound.index(right)) + 1
    assert str(refusal.value).startswith(f"{file}:{line}: ") and cause in str(refusal.value)


def test_a_wrong_value_is_found_though_it_is_not_the_one_chosen(tmp_path):
    sound, file = find_exercise("first-route").read_text("utf-8"), tmp_path / "broken.toml"
    file.write_text(sound.replace("track = [1, 4]", "track = [1, 9]"), "utf-8")
    with pytest.raises(InputError, match="9K"):
        load_exercise(file)


def test_the_command_line_varies_only_an_exam_that_is_given_a_seed(tmp_path):
    script = tmp_path / "play.jop"
    script.write_text("VC L 1K\nVC L1 1TK\n", "utf-8")

    def status(command, *args):
        return CliRunner().invoke(command.command, args).exit_code

    played = "first-route", "--play", str(script)
    assert status(train_command, *played) == status(train_command, *played, "--exam") == 0
    assert status(train_command, *played, "--exam", "--seed", "7") == 1
    assert status(train_command, "first-route", "--solution", "--exam", "--seed", "7") == 0
    assert status(train_command, *played, "--seed", "7") == 2
    assert status(train_command, *played, "--exam", "--seed", "soon") == 2
    assert status(serve_command, "bukovina", "--seed", "7") == 2
