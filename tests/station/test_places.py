"""The Czech forms of the names of a station and its neighbours."""

import pytest
from tests.station.edits import edited

from jop.errors import InputError
from jop.loading import bundled_stations, load_station
from jop.station.format import PlaceSpec

LHOTA = 'Lhota = { from = "ze Lhoty", at = "ve Lhotě", to = "do Lhoty" }'


@pytest.mark.parametrize("name", bundled_stations())
def test_a_bundled_station_declines_itself_and_each_neighbour(name):
    station = load_station(bundled_stations()[name])
    assert station.spec.places.keys() == {station.name, *station.lines}
    assert all(each.from_ and each.at and each.to for each in station.spec.places.values())


def test_a_form_may_be_left_out(tmp_path):
    file = edited(tmp_path, "dolany", (LHOTA, '[places."Lhota"]\nfrom = "ze Lhoty"'))
    assert load_station(file).spec.places["Lhota"] == PlaceSpec(from_="ze Lhoty")


@pytest.mark.parametrize(
    ("new", "words"),
    [
        ('lhota = { at = "ve Lhotě" }', "lhota is neither .* one of Dolany, Horky, Lhota"),
        ('Lhota = { at = "ve\\nLhotě" }', "a form of Lhota holds a line break"),
    ],
)
def test_a_wrong_entry_is_an_error_at_its_line(tmp_path, new, words):
    with pytest.raises(InputError, match=f"station.toml:42: error: {words}"):
        load_station(edited(tmp_path, "dolany", (LHOTA, new)))
