"""Bundled stations with a few words changed."""

from jop.loading import find_station
from jop.loading.inspection import inspect_station


def text_of(name):
    return find_station(name).read_text(encoding="utf-8")


def edited(folder, name, *changes):
    """The file with the first occurrence of each old text replaced."""
    text = text_of(name)
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    path = folder / "station.toml"
    path.write_text(text, encoding="utf-8")
    return path


def findings_in(path):
    """Each finding as its message and the line of the file that it points at."""
    lines = path.read_text(encoding="utf-8").split("\n")
    return [
        (str(each.mistake("f")), lines[each.line - 1]) for each in inspect_station(path).findings
    ]


def renamed(tmp_path, station, *pairs):
    """A bundled station's file, with each text replaced wherever it stands."""
    text = text_of(station)
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / "station.toml").write_text(text, "utf-8")
    return tmp_path / "station.toml"
