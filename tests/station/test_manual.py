"""Keeps the pages for station authors true."""

import json
import re
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner
from msgspec import inspect

from jop.cli.main import jop_command
from jop.loading.inspection import inspect_station
from jop.station.format import StationSpec

ROOT = Path(__file__).parents[2]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def tables(kind, path):
    """Every table of the format under its dotted name, with whether each key is required."""
    if isinstance(kind, inspect.StructType):
        yield path, {field.encode_name: field.required for field in kind.fields}
        for field in kind.fields:
            yield from tables(field.type, f"{path}.{field.encode_name}".lstrip("."))
    for inner in getattr(kind, "types", ()):
        yield from tables(inner, path)
    if inner := getattr(kind, "item_type", None) or getattr(kind, "value_type", None):
        yield from tables(inner, path)


def test_the_reference_has_every_key_and_no_other():
    documented = {}
    for heading, body in re.findall(r"^##+ (.*)\n((?:(?!##).*\n)*)", page("station-file.md"), re.M):
        if heading.startswith(("`", "The top")):
            rows = re.findall(r"^\| `(\w+)` \|([^|]*)\|", body, re.M)
            name = heading.strip("`") if heading.startswith("`") else ""
            documented[name] = {key: not default.strip() for key, default in rows}
    assert documented == dict(tables(inspect.type_info(StationSpec), ""))


def test_the_published_schema_is_the_one_that_jop_prints():
    printed = CliRunner().invoke(jop_command, ["schema", "station"]).stdout
    assert json.loads(page("schema/station.json")) == json.loads(printed)


def test_every_clause_that_is_checked_is_in_the_list_of_rules():
    code = "".join(p.read_text("utf-8") for p in (ROOT / "app/jop/design").rglob("*.py"))
    checked = set(re.findall(r'"((?:TS3?|LET) (?:annex B|[\dB.]*\d))"', code))
    assert checked == set(re.findall(r"^\| ((?:TS|LET)[^|]*) \|", page("crossing-table.md"), re.M))


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", page("station-tutorial.md"), re.S)


def test_each_step_of_the_tutorial_leaves_a_sound_station(tmp_path):
    path, steps, clauses = tmp_path / "javorek.toml", blocks("toml"), []
    for count in range(2, len(steps) + 1):
        path.write_text("\n".join(steps[:count]), encoding="utf-8")
        clauses.append([(f.severity, f.clause) for _, f in inspect_station(path).findings])
    assert clauses == [[], [], [], [("warning", "TS 3.9")]]
    table = CliRunner().invoke(jop_command, ["table", str(path), "--propose"]).stdout
    path.write_text("\n".join([*steps[:-1], table]), encoding="utf-8")
    assert inspect_station(path).findings == []


def test_the_station_of_the_tutorial_runs_its_script(tmp_path):
    (tmp_path / "javorek.toml").write_text("\n".join(blocks("toml")), encoding="utf-8")
    (tmp_path / "arrival.jop").write_text(blocks("jop")[0], encoding="utf-8")
    command = [sys.executable, "-m", "jop", "run", "arrival.jop"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
