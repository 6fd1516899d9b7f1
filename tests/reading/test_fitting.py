"""Misfits are worded alike, whichever kind of file they are in."""

import json

import pytest

from jop.backend.users import read_users, users_file
from jop.errors import InputError
from jop.link.keys import KeyFile, new_key, read_json
from jop.training.exercises.load import find_exercise, load_exercise
from jop.workstation.settings import SettingsFile


def exercise(folder, head):
    file = folder / "own.toml"
    file.write_text(f"{head}\n" + find_exercise("vop").read_text("utf-8"), "utf-8")
    return file


def test_an_exercise_lists_each_misfit_with_its_line_and_fix(tmp_path):
    head = [
        "faults = { lamps = 1, sound = -1 }",
        'pedestrians = "true"',
        "timetable = 3",
        "trains_for = []",
    ]
    with pytest.raises(InputError) as caught:
        load_exercise(exercise(tmp_path, "\n".join(head)))
    expected = [
        (1, "unknown key `lamps`; did you mean `lamp`?"),
        (1, "`sound` must be a number from 0 to "),
        (2, '`pedestrians` must be true or false, not "true"; write true'),
        (3, "`timetable` must be true or false or text in quotes, not 3"),
        (4, "`trains_for` must be text in quotes, not a list of 0"),
    ]
    for mistake, (line, cause) in zip(caught.value.mistakes, expected, strict=True):
        assert (mistake.line, mistake.cause[: len(cause)]) == (line, cause)


@pytest.mark.parametrize(
    ("goals", "cause"),
    [
        ("[]", "`goals` must be a list of 1 to 200 entries, not a list of 0"),
        (f'[{{ en = "{"x" * 5001}" }}]', "0 to 5000 characters, not a text of 5001 characters"),
    ],
    ids=["list", "text"],
)
def test_a_length_out_of_bounds_is_named(tmp_path, goals, cause):
    file = tmp_path / "own.toml"
    file.write_text(f"goals = {goals}", "utf-8")
    with pytest.raises(InputError, match=cause):
        load_exercise(file)


def test_a_whole_number_with_no_bounds_may_be_large(tmp_path):
    assert load_exercise(exercise(tmp_path, f"seed = {2**62}")).seed == 2**62


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"version": 1, "old": 0, "language": "de"}', 'must be one of "cs", "en", not "de"'),
        ('{"version": 1, "language": null, "zoom": {"A": 0}}', "above 0 up to 100, not 0"),
        ('{"version": null}', "`version` must be a whole number, not null"),
        ("[]", "the file must be a table, not a list of 0"),
        ('{"version": 1, "docks": "?"}', "base64"),
        ('{"version": 1', "truncated"),
    ],
)
def test_broken_settings_say_why(tmp_path, text, cause):
    file = tmp_path / "settings.json"
    file.write_text(text, "utf-8")
    assert cause in SettingsFile(file).problem


def test_a_broken_list_of_users_says_why():
    user = {"name": "a", "role": "boss", "key": new_key().public}
    users_file().write_text(json.dumps({"version": 1, "users": [user]}), "utf-8")
    with pytest.raises(InputError, match=r'`role` must be one of "observer", .* not "boss"'):
        read_users()


@pytest.mark.parametrize("alone", [False, True])
def test_a_damaged_secret_is_not_quoted(tmp_path, alone):
    key, file = new_key(), tmp_path / "a.key"
    damaged = {"version": 1, "public": key.public, "secret": key.secret[:-1]}
    file.write_text(json.dumps(damaged["secret"] if alone else damaged), "utf-8")
    with pytest.raises(InputError, match="not a text of 39 characters") as caught:
        read_json(file, KeyFile, "a key file")
    assert key.secret[:10] not in str(caught.value)
