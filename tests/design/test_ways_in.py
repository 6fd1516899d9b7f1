"""Tables that hold for one way in, variant or speed, and not for all that can be set."""

import re

import pytest
from tests.design.test_checks import messages
from tests.station.edits import edited, findings_in, text_of

from jop.design.formulas import transmitter_times
from jop.loading import load_station
from jop.station.format import Inputs

DUBI_ROW = re.search(r'\[\[[^\n]*\nlabel = "A2".*?\n\n', text_of("bukovina"), re.S)[0]
SHORTER = 'shorter = [{ t_ns = 18, free = ["4K"] }'
LOOP = """
format = 1
name = "Smyčka"
speed = 50
[sections]
A = { km = [0.0, 0.5], path = "0,0 5,0", line = "X" }
B = { km = [0.5, 0.6], path = ["5,0 12,0", "7,0 11,4 12,4"], line = "X" }
C1 = { km = [0.6, 1.0], path = "12,0 20,0", line = "X" }
C2 = { km = [0.6, 1.0], path = "12,4 20,4", line = "X" }
D = { km = [1.0, 1.1], path = ["20,0 27,0", "20,4 21,4 25,0"], line = "X" }
E = { km = [1.1, 2.3], path = "27,0 40,0", line = "X" }
[points]
1 = { at = "7,0" }
2 = { at = "25,0" }
[crossings.P]
kind = "road"
km = 1.2
tracks = { 1 = { section = "E" } }
inputs = { d_p = 9, d_s = 22, V_s = 5 }
"""


def safety(path):
    return [(text, line) for text, line in findings_in(path) if ": safety: " in text]


def written(tmp_path, text):
    (tmp_path / "station.toml").write_text(text, encoding="utf-8")
    return tmp_path / "station.toml"


@pytest.mark.parametrize(("free", "is_sound"), [('"LK"', False), ('"LK", "DLK", "DTK"', True)])
def test_a_shorter_delay_names_the_sections_of_every_branch(tmp_path, free, is_sound):
    shorter = f'{SHORTER}, {{ t_ns = 0, free = ["4K", "V5", "V4", "V1", {free}] }}'
    path = edited(tmp_path, "bukovina", (DUBI_ROW, ""), (SHORTER, shorter))
    if is_sound:
        assert safety(path) == []
    else:
        ((text, line),) = safety(path)
        assert "11 s too soon for train L4–1TK with a movement from DLK [LET 9]" in text
        assert line.startswith("shorter")


def test_a_shunting_rows_shorter_delay_holds_on_every_branch_too(tmp_path):
    row = 'kind = "shunt"\nfrom = "L4"\n'
    shorter = 'shorter = [{ t_ns = 0, free = ["4K", "V5", "DLK", "DTK"] }]\n'
    path = edited(tmp_path, "bukovina", (row, row + shorter))
    assert "with a movement from V4" in messages(path, "safety", "LET 9")


def test_a_postponement_holds_for_a_variant_that_joins_the_start_farther_in(tmp_path):
    old = 'after = "S", speed = 60, approach_km = 25.240, L_p = 481, t_zvs = 3'
    fast = [(f'"{end}"], speed = 50', f'"{end}"]') for end in ("89,13 91,15",)]
    assert safety(edited(tmp_path, "lipova", (old, old.replace("zvs = 3", "zvs = 1")), *fast)) == []
    ((text, _),) = safety(edited(tmp_path, "lipova", *fast))
    assert "too late for train S1–OTK with a movement from V13" in text


def test_an_approach_with_no_route_is_entered_on_every_branch(tmp_path):
    row = '{{ track = "1", direction = "{}", speed = 50, approach_km = {}, t_ns = 0 }}'
    volno = ", ".join(f'{{ section = "{name}" }}' for name in ("D", "C1", "C2"))

    def table(start):
        rows = f"{row.format('L', start)}, {row.format('S', 2.3)}"
        return written(tmp_path, f"{LOOP}t_L = 34.32\nvolno = [{volno}]\napproaches = [{rows}]")

    assert "a train from A can reach track 1 after only 7 s" in messages(
        table(0.6), "safety", "TS 3.3"
    )
    assert safety(table(0.5)) == []
    proposed = load_station(written(tmp_path, LOOP)).crossings["P"].spec.approaches
    assert proposed[0].approach_km == 0.5


@pytest.mark.parametrize(
    ("name", "changes", "needed"),
    [
        ("bukovina", [("t_ks = 520", "t_ks = 394"), ("t_rc = 300", "L_z = 0")], 520),
        ("bukovina", [("t_ks = 520", "t_ks = 466"), ("t_rc = 300", "L_z = 403")], 520),
        (
            "lipova",
            [
                ("t_ks = 556", "t_ks = 400"),
                ("\n\n[crossings.VZPK3B.tr", "\nL_z = 0\n[crossings.VZPK3B.tr"),
            ],
            556,
        ),
        (
            "dolany",
            [("radio = true", "radio = true\nt_ks = 394"), ("d_p =", "L_z = 0\nd_p =")],
            525,
        ),
    ],
)
def test_t_ks_holds_for_the_longest_approach_whatever_l_z_says(tmp_path, name, changes, needed):
    path = edited(tmp_path, name, *changes)
    assert f"may need {needed} s" in messages(path, "safety", "TS 3.7")


def test_t_ks_holds_for_rows_that_give_no_start(tmp_path):
    text = re.sub(r"(?m)^(approach_km|t_zvs) = .*\n", "", text_of("bukovina"))
    path = written(tmp_path, text.replace("t_ks = 520", "t_ks = 394"))
    assert "may need 520 s" in messages(path, "safety", "TS 3.7")


def test_a_long_crossing_holds_a_transmitters_command_for_a_pedestrians_t_l_and_more(tmp_path):
    assert transmitter_times(Inputs(d_p=40)) == (108, 132)
    # 3.6 × (47 + 3) / 3 + 12 = 72 s, whatever vehicle the crossing is calculated for.
    assert transmitter_times(Inputs(d_p=47, d_s=22, V_s=5)) == (132, 192)
    long = LOOP.replace("d_p = 9", "d_p = 47")
    assert load_station(written(tmp_path, long)).crossings["P"].spec.transmitter == 162
    path = written(tmp_path, f"{long}t_L = 61.68")
    assert "120 s, not 132 to 192 s" in messages(path, "warning", "TS3 2.14")
