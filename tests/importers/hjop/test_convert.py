import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tests.importers.hjop.panels import horka, panel
from tests.station.plans import table_of

from jop.design.checks.plan import check_plan
from jop.errors import InputError
from jop.importers.hjop.convert import import_panel
from jop.loading import load_station


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("panels")


@pytest.fixture(scope="module")
def convert(folder):
    """Gives the station as loaded from the written file, and the notes."""

    def run(text, encoding="utf-8"):
        (folder / "panel.opnl").write_bytes(text.encode(encoding))
        imported = import_panel(folder / "panel.opnl")
        (folder / "station.toml").write_text(imported.text, encoding="utf-8")
        station = load_station(folder / "station.toml")
        assert station.spec == imported.spec
        return station, "\n".join(map(str, imported.notes))

    return run


@pytest.mark.parametrize("version", ["1.1", "1.2", "1.3", "2.0"])
def test_every_version_gives_the_same_routes(convert, version):
    station, _ = convert(horka(version))
    assert table_of(station) == {
        "train 300–2": "4 3 2 | 100-",
        "shunt 300–3": "4 3 | 100-",
        "train 301–9": "7 8 9 | 102-",
        "shunt 301–8": "7 8 | 102-",
        "train 302–5": "3 4 5 | 100+",
        "train 302–6": "3 4 6 | 100-",
        "shunt 303–5": "4 5 | 100+",
        "shunt 303–6": "4 6 | 100-",
        "train 304–2": "4 3 2 | 100+",
        "shunt 304–3": "4 3 | 100+",
        "train 305–9": "7 8 9 | 101+ 102+ | 200+",
        "shunt 305–8": "7 8 | 101+ 102+ | 200+",
        "shunt 306–5": "7 5 | 102+ 101+ | 200+",
        "shunt 306–6": "7 6 | 102-",
        "shunt 306–11": "7 11 | 102+ 101- 200-",
        "train 307–5": "8 7 5 | 102+ 101+ | 200+",
        "train 307–6": "8 7 6 | 102-",
        "shunt 308–8": "7 8 | 200- 101- 102+",
    }
    assert station.crossings["400"].tracks.keys() == {"3"}


def test_lines_sidings_and_scenery_come_from_the_drawing(convert):
    station, _ = convert(horka())
    spec = station.spec
    lines = {name: line.sections for name, line in station.lines.items()}
    assert lines == {"Západ": ("1", "2"), "Východ": ("9", "10")}
    assert [name for name, s in spec.signals.items() if s.type == "entry"] == ["302", "307"]
    assert [(n, s.detected, s.number) for n, s in spec.sections.items() if s.siding] == [
        ("11", False, "3")
    ]
    assert [(p.area, p.sections) for p in spec.platforms.values()] == [("19,1 26,1", ["6", "5"])]
    assert (spec.name, spec.office, [t.text for t in spec.texts]) == ("Horka", "22,9", ["pila"])


def test_labels_go_to_the_objects_that_they_suit(convert):
    spec = convert(horka())[0].spec
    elements = spec.signals | spec.points | spec.derailers | spec.crossings
    assert {name: each.label for name, each in elements.items() if each.label} == {
        **{"300": "S2", "302": "L", "303": "Se1", "304": "S1"},
        **{"100": "1", "200": "Vk1", "400": "A"},
    }


def test_a_label_between_two_signals_leaves_the_other_its_own(convert):
    track, sections = "───>─\n\n──>──", "aaa b\n\ncc dd"
    station, _ = convert(panel(track, sections, labels=[("Se5", 0, 1), ("Se6", 0, 3)]))
    assert [signal.spec.label for signal in station.signals.values()] == ["Se5", "Se6"]


def test_a_staircase_becomes_a_diagonal_and_trains_fit(convert):
    station, _ = convert(horka())
    assert station.spec.sections["4"].path == ["11,2 16,2", "13.5,2 15.5,0 16,0"]
    lengths = {name: round(1000 * (s.km[1] - s.km[0])) for name, s in station.spec.sections.items()}
    assert lengths["5"] >= 300
    assert lengths["1"] + lengths["2"] >= 1500


def test_the_file_has_no_finding_and_marks_what_was_assumed(convert, folder):
    station, notes = convert(horka())
    assert list(check_plan(station)) == []
    text = (folder / "station.toml").read_text(encoding="utf-8")
    assert all(word in notes and word in text for word in ("assumed: every km", "the speed"))
    assert re.search(r"# assumed: .*every time\n\[crossings.400\]", text)


@pytest.mark.parametrize(("diverging_is_plus", "level"), [(0, "+"), (1, "-")])
def test_plus_keeps_its_leg_in_a_diagonal_ladder(convert, diverging_is_plus, level):
    text = panel(">─b──]\n  └b──]\n   └──]", " aabbb\n  aaccc\n   addd")
    station, _ = convert(text.replace("\nP=0\n", f"\nP={diverging_is_plus}\n"))
    other = "-" if level == "+" else "+"
    assert table_of(station) == {
        "shunt 300–2": f"1 2 | 100{level}",
        "shunt 300–3": f"1 3 | 100{other} 101{level}",
        "shunt 300–4": f"1 4 | 100{other} 101{other}",
    }


def test_points_lie_wholly_in_their_own_section(convert):
    station, _ = convert(panel("──b─b──\n  │ │", "aabcdee\n  b d"))
    assert [points.sections for points in station.points.values()] == [("2",), ("4",)]


def test_scissors_keep_the_heading_over_the_diamond(convert):
    track = "─>─b─d──]\n   └V┘\n   ┌A┐\n─>─a─c──]"
    station, _ = convert(panel(track, "a ccccccc\n   ccc\n   ddd\nb ddddddd"))
    assert table_of(station)["shunt 300–4"] == "3 4 | 100- 103- | 101+ 102+"
    assert len(station.routes) == 4


def test_a_sideways_diamond_joins_opposite_arms(convert):
    station, _ = convert(panel(">─┐┌─]\n  }{\n>─┘└─]", " aacdd\n  ee\n bbfgg"))
    assert table_of(station) == {"shunt 300–7": "1 5 6 7", "shunt 301–4": "2 5 3 4"}


def test_points_toe_to_toe_are_a_double_slip(convert):
    station, _ = convert(panel(">─┐\n>─cb──]\n   └──]", " aa\n aaaabb\n   accc"))
    assert sorted(table_of(station).values()) == [
        "1 2 | 100+ 101+",
        "1 2 | 100- 101+",
        "1 3 | 100+ 101-",
        "1 3 | 100- 101-",
    ]


def test_a_marked_section_ends_shunting_routes(convert):
    station, _ = convert(panel("─>────]", "a bb???", ends="b"))
    assert table_of(station) == {"shunt 300–2": "2", "shunt 300–U2": "2 U2"}


def test_a_line_with_block_signals_joins_two_areas(convert):
    track, sections = "[──▶─◀──◀──▶──▶─◀──]", " aa b cc dd ee f gg"
    text = panel(track, sections, numbers={"a": "1", "g": "1"}, ends="aceg", second_area_from=10)
    arrows = "[Uv0]\nX=6\nY=2\n[Uv1]\nX=12\nY=2\n"
    station, notes = convert(text.replace("H=20", "H=20\nUv=2") + arrows)
    assert station.lines["Horka–Dolina"].sections == ("3", "4", "5")
    assert [s.id for s in station.signals.values() if s.spec.type == "entry"] == ["301", "304"]
    assert "signals.302: a block signal" in notes


def test_a_siding_off_the_line_is_not_the_line(convert):
    station, notes = convert(panel("────b───▶──]\n    └─]", "aaabbbcc ee\n    bd"))
    assert station.lines["Trať"].sections == ("1", "2", "3")
    assert station.spec.sections["4"].siding
    assert "points.100: on the open line" in notes


def test_a_crossing_at_the_edge_of_the_panel_gets_its_approach(convert):
    station, _ = convert(panel("─x────────────▶──]", "aaaaaaaaaaaaaa bb"))
    assert station.spec.crossings["400"].km - station.spec.sections["1"].km[0] >= 0.8


def test_a_crossing_that_cannot_be_made_safe_is_left_out(convert):
    station, notes = convert(panel("╌╌╌╌╌x╌╌▶──]", "aaaaaaaa bb"))
    assert not station.crossings
    assert "left out: crossing 400, because" in notes


def test_no_train_route_runs_into_a_stub(convert):
    station, _ = convert(panel("───▶─b──◀──▶\n     └]", "aaa bbbb cc\n     b", numbers={"c": "1"}))
    assert [route.end for route in station.routes_from["300"]] == ["3"]


def test_a_signal_inside_a_section_moves_to_its_end_or_divides_it(convert):
    station, notes = convert(panel("──>───", "aa abb"))
    assert station.signals["300"].at == (3.5, 0)
    assert "signals.300: moved from 2,0" in notes
    station, notes = convert(panel("─" * 9 + ">" + "─" * 9, "a" * 9 + " " + "a" * 9))
    assert table_of(station) == {"shunt 300–1/300": "1/300"}
    assert "divided off by signal 300" in notes


def test_pieces_with_one_block_are_one_section(convert):
    station, _ = convert(panel("──  ──", "aa  bb").replace("B=2", "B=1"))
    assert station.spec.sections["1"].path == ["-0.5,0 1.5,0", "3.5,0 5.5,0"]


@pytest.mark.parametrize(
    ("track", "sections", "note"),
    [
        ("──│", "aab", "track ends against a cell that does not continue it, at 1,0"),
        ("─V─", "aaa", "left out: half a diamond at 1,0"),
        ("── >", "aa", "left out: signal 300, which is not on a track"),
        ("─▶>─", "a  b", "left out: signal 301, right beside one like it"),
        ("─b─", "a a", "sections.1: [V0] lies in it"),
        ("──", "??", "no block number of their own: U0"),
    ],
)
def test_oddities_are_reported(convert, track, sections, note):
    assert note in convert(panel(track, sections))[1]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
def test_encoding_letter_case_and_spaces_do_not_matter(convert, encoding):
    untidy = re.sub(r"^\[?\w+", lambda name: f" {name[0].swapcase()} ", horka(), flags=re.M)
    assert convert(untidy.replace("\n", " \r\n"), encoding)[0].spec == convert(horka())[0].spec


def test_texts_are_data_whatever_they_hold(convert):
    text = 'a=b; #1 "x" \\ %s'
    station, _ = convert(panel("──", "aa", texts=[(text, 0, 3)]))
    assert station.spec.texts[0].text == text


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("ver=2.0", "ver=3.0", r'opnl:2: \[G\] ver: "3.0" is not one of 1.1'),
        ("[G]", "[Q]", r"opnl: has no \[G\] group"),
        ("[G]", "<html>", r'opnl:1: "<html>" is neither'),
        ("U=1", "U=2", r"opnl:7: \[P\] U: is 2, but \[U1\] is missing"),
        ("U=1", "U=999999", r"opnl:7: \[P\] U: 999999 is not from 0 to 5000"),
        ("B=1", "B=x", r'\[U0\] B: "x" is not a whole number'),
        ("S=000", "S=00", r"\[U0\] S: is not a list of records of 8 digits"),
        ("U=1", "U=0", "the panel is empty"),
        ("W=99", "W=" + "9" * 2**20, "larger than the limit"),
    ],
    ids=range(9),
)
def test_a_broken_panel_is_refused_with_its_place(convert, old, new, message):
    with pytest.raises(InputError, match=message):
        convert(panel("──", "aa").replace(old, new))


_VALUES = st.sampled_from(["", "-1", "0", "1", "2", "3", "5", "14", "31", "999", "x", "1e9", "٣"])


@settings(max_examples=120, derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(st.integers(0, 10**4), st.integers(0, 3), _VALUES), max_size=4))
def test_a_mutated_panel_gives_a_station_or_a_clear_error(convert, folder, mutations):
    lines = horka().splitlines()
    for place, kind, value in mutations:
        n = place % len(lines)
        line, cut = lines[n], place % (len(lines[n]) + 1)
        lines[n] = (
            "",
            f"{line.partition('=')[0]}={value}",
            line[:cut] + value + line[cut + len(value) :],
            lines[n - 7],
        )[kind]
    try:
        assert convert("\n".join(lines))[0].sections
    except InputError as error:
        assert str(error).startswith(str(folder / "panel.opnl"))


@settings(max_examples=120, derandomize=True, deadline=None, database=None)
@given(st.text("────│┌┘┐└╌[]VA{}abcdk▶◀><x ", min_size=27, max_size=27), st.randoms())
def test_any_drawing_gives_a_station_that_loads(convert, cells, random):
    letters = "".join(" " if mark in " ▶◀><" else random.choice("aabc?") for mark in cells)
    track, sections = (f"{s[:9]} \n{s[9:18]} \n{s[18:]} \n\n" for s in (cells, letters))
    assert "26" in convert(panel(track + "─", sections + "z"))[0].sections
