import json

from click.testing import CliRunner

from jop.cli.routes_command import command


def routes(*args):
    return CliRunner().invoke(command, args, catch_exceptions=False).output


def test_the_text_has_a_line_for_each_route(bukovina):
    title, headings, *rows = routes("bukovina").splitlines()
    assert title == "Bukovina, routes: 34"
    assert headings.split() == ["Route", "km/h", "Sections", "Points", "Crossings"]
    assert len(rows) == len(bukovina.routes)
    assert "train S–4K 50 SK V9 V8 B4I 4K 9- 8- VZPK2" in (" ".join(row.split()) for row in rows)


def test_the_json_gives_the_points_run_over():
    assert json.loads(routes("bukovina", "--json"))[1] == {
        "id": "train L–2K",
        "kind": "train",
        "signal": "L",
        "sections": ["LK", "V1", "V4", "2K"],
        "points": {"1": "-", "4/5": "+"},
        "flank": {},
        "speed": 60,
    }


def test_flank_points_are_kept_apart_from_those_run_over():
    guarded = [row for row in json.loads(routes("lipova", "--json")) if row["flank"]]
    assert guarded
    assert all(row["points"].keys().isdisjoint(row["flank"]) for row in guarded)


def test_a_station_with_no_routes_gives_an_empty_table(tmp_path):
    path = tmp_path / "bare.toml"
    path.write_text('format = 1\nname = "B"\nsections.A = { km = [0, 1], path = "0,0 5,0" }\n')
    assert routes(str(path)) == "B, routes: 0\n"
    assert json.loads(routes(str(path), "--json")) == []
