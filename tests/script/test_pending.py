"""`expect pending` and `show pending`, with no window."""

from pathlib import Path

import pytest
from tests.script.harness import Run, bundled

from jop.errors import InputError
from jop.loading import find_station, load_station
from jop.script.grammar import read_lines
from jop.script.runner import play

ASKED = "occupy 2K 2aK; PN Lc2 2aK"
WHOLE = "occupied 2aK, signal-delay VZPK2"


def outcome(run, *lines):
    """What the lines print, and their failures."""
    said = []
    statements = read_lines(Path("f"), enumerate(lines, 1), run.engine.station)
    return said, [
        failure.message for failure in play(Path("f"), statements, run.driver, said.append)
    ]


def renamed(tmp_path, old, new):
    """Bukovina, with the section 2aK or the like under another name."""
    text = find_station("bukovina").read_text("utf-8")
    file = tmp_path / "renamed.toml"
    file.write_text(
        text.replace(f'"{old}"', f'"{new}"').replace(f"\n{old} ", f'\n"{new}" '), "utf-8"
    )
    return load_station(file)


def test_show_prints_what_expect_takes():
    run = Run()(ASKED)
    fields = ["command", "conditions", "occupied 2aK", "occupied 2K"]
    said, _ = outcome(run, *(f"show pending {field}" for field in fields))
    assert said == [
        "pending command PN",
        f"pending conditions {WHOLE}",
        "pending occupied 2aK listed",
        "pending occupied 2K unlisted",
    ]
    assert outcome(run, *(f"expect {line}" for line in said)) == ([], [])


@pytest.mark.parametrize(
    "words",
    [
        "PN",
        "occupied 2aK",
        "OCCUPIED 2ak Listed",
        "conditions signal-delay VZPK2, occupied 2aK",
        'conditions signal-delay "VZPK2", occupied 2aK',
        "conditions occupied 2aK signal-delay vzpk2",
    ],
)
def test_other_ways_to_write_it(words):
    assert outcome(Run()(ASKED), f"expect Pending {words}") == ([], [])


def test_a_wrong_expectation_says_what_is_listed():
    lines = ["conditions occupied 2aK", "conditions none", "none", "occupied 2aK unlisted"]
    assert outcome(Run()(ASKED), *(f"expect pending {line}" for line in lines))[1] == [
        f"expected pending conditions occupied 2aK, found {WHOLE}",
        f"expected pending conditions none, found {WHOLE}",
        "expected pending command none, found PN",
        "expected pending occupied 2aK unlisted, found listed",
    ]


def test_asking_about_the_list_does_not_excuse_a_refusal():
    (failure,) = outcome(Run(), "RC L", "expect pending command none")[1]
    assert "`RC L` was refused" in failure


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("expect pendign command PN", "did you mean pending?"),
        ("show pending", "command, conditions or a kind of condition is missing"),
        ("show pending conditons", "did you mean conditions?"),
        ("expect pending command PNN", "is not a command or none; did you mean"),
        ("expect pending ocupied 2K", "did you mean occupied?"),
        ("expect pending occupied", "the element of occupied is missing"),
        ("expect pending occupied 2aKK", "is not an element of Bukovina; did you mean 2aK?"),
        ("expect pending occupied 1 unlisted", "occupied is said of a section, and 1 is points"),
        ("expect pending signal-delay Lc2 unlisted", "said of a crossing, and Lc2 is a signal"),
        ("expect pending occupied 2K yes", "is not listed or unlisted"),
        ("expect pending conditions", "write none, or such as occupied 2K"),
        ("expect pending conditions none occupied 2K", "more than the statement takes"),
        ("expect pending conditions occupied 2K, delay VZPK2", "is not a kind of condition"),
    ],
)
def test_a_misspelling_is_explained(statement, cause):
    with pytest.raises(InputError) as raised:
        read_lines(Path("f"), [(3, statement)], bundled("bukovina"))
    assert str(raised.value).startswith("f:3: ") and cause in str(raised.value)


@pytest.mark.parametrize("name", ["pending", "Pending"])
def test_a_stations_own_element_wins_over_the_keyword(tmp_path, name):
    run = Run(renamed(tmp_path, "2aK", name))("occupy pending")
    assert outcome(run, "show pending occupancy")[0] == [f"{name} occupancy occupied"]


def test_a_name_with_a_space_is_shown_in_quotes(tmp_path):
    run = Run(renamed(tmp_path, "2aK", "2a K"))('occupy "2a K"; PN Lc2 "2a K"')
    (line,), _ = outcome(run, "show pending conditions")
    assert 'occupied "2a K"' in line
    assert outcome(run, f"expect {line}") == ([], [])
