import pytest
from tests.script.harness import bundled

from jop.protocol.parts import INFORMATION, Part, PartKind, part_named


@pytest.mark.parametrize("station", ["lipova", "bukovina", "dolany"])
def test_the_name_of_each_part_of_a_station_reads_back(station):
    station = bundled(station)
    names = [name for element in station.kinds for name in station.parts(element)]
    assert {"lamp A1", "sound B2", "receiver", "detection", "interlocking", "mains"} <= set(names)
    assert [part_named(name).name for name in names] == names


@pytest.mark.parametrize("mast", ["A", "A1", "u stavědla"])
def test_a_masts_name_is_not_confused_with_its_channel(mast):
    part = part_named(f"lamp {mast}1")
    assert part == Part(PartKind.LAMP, mast, 1)
    assert part.twin.name == f"lamp {mast}2"
    assert part.twin.twin == part


def test_a_part_on_no_mast_has_no_twin():
    assert (INFORMATION.name, INFORMATION.twin) == ("info", None)
