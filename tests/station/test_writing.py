"""A station that is written reads back as the same station."""

import pytest
from msgspec.structs import replace

from jop.loading import bundled_stations, load_station
from jop.station.format import TextSpec, Times
from jop.station.writing import station_text


@pytest.mark.parametrize("name", bundled_stations())
def test_a_written_station_reads_back_the_same(tmp_path, name):
    spec = replace(
        load_station(bundled_stations()[name]).spec,
        times=Times(throw=2.5),
        texts=[TextSpec(at="1,1", text='a "b" \\ \x7f ž')],
    )
    file = tmp_path / "written.toml"
    file.write_text(station_text(spec, {(): ["two\nlines"]}), "utf-8")
    assert load_station(file).spec == spec
