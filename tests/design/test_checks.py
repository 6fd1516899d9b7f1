import pytest
from tests.station.edits import edited, findings_in

from jop.errors import InputError
from jop.loading import bundled_stations, load_station
from jop.loading.inspection import inspect_station

B, L, D = "bukovina", "lipova", "dolany"
FIVE_DELAYS = ", ".join(f'{{ t_ns = {t}, free = ["2K"] }}' for t in (18, 20, 22, 24))
SE5_ROW = 'kind = "shunt"\nfrom = "Se5"\nto = "4K"'
AFTER_DL = 'after = "DL"\nspeed = 50\napproach_km = 11.942'


def route(kind, signal, end, *more):
    keys = ", ".join((f'kind = "{kind}"', f'from = "{signal}"', f'to = "{end}"', *more))
    return f"routes = [{{ {keys} }}]\n[sections]"


def times(setting):
    return f"[times]\n{setting}\n[sections]"


UNSAFE = [
    (B, "t_L = 28.86", "t_L = 28.8", "TS B.3", "the inputs give 28.86"),
    (B, "d_p = 11.05", "d_p = 16", "TS B.3", "the inputs give 34.8"),
    (B, "t_ks = 520", "t_ks = 519", "TS 3.7", "may need 520 s"),
    (B, "t_rc = 300", "t_rc = 299", "TS annex B", "less than 300 s"),
    (B, "t_k = 156", "t_k = 150", "TS annex B", "the inputs give 156.3"),
    (B, "L_p = 481", "L_p = 480", "TS annex B", "needs 481 m"),
    (B, "t_zvs = 13", "t_zvs = 14", "TS annex B", "1 s too late"),
    (B, "t_ns = 28", "t_ns = 27", "TS annex B", "t_n 28 s"),
    (B, "t_ns = 18", "t_ns = 17", "TS annex B", "t_n 18 s"),
    (B, 'free = ["2K"]', 'free = ["4K"]', "TS annex B", "t_n 28 s"),
    (B, "t_ns = 4\n", "t_ns = 0\n", "TS annex B", "t_n 4 s"),
    (B, "approach_km = 11.942", "approach_km = 12.090", "TS annex B", "takes less than t_L"),
    (B, "approach_km = 11.642", "approach_km = 13.048", "TS annex B", "beyond the crossing"),
    (B, 'path = "9,15 15,15"', 'path = "9,15 15,15", detected = false', "TS annex B", "too late"),
    (B, "speed = 60\napproach_km", "speed = 50\napproach_km", "TS annex B", "60 km/h is allowed"),
    (B, "speed = 60\napproach_km", "speed = 100\napproach_km", "TS 2.29", "not for 100 km/h"),
    (B, SE5_ROW, 'kind = "shunt"\nfrom = "L4"', "TS 3.9", "shunt Se5–4K leads over VZPK2"),
    (B, '{ section = "V8", unless = "8+" }, ', "", "LET 10", "add V8 to `runaway`"),
    (B, 'unless = "8+"', 'unless = "8-"', "LET 10", "use 8+"),
    (B, '{ section = "V8", unless = "8+" }', '{ section = "V8", unless = "9+" }', "LET 10", "V8"),
    (B, '{ section = "SK", unless_at_stop = "Se5" },', "", "TS 3.8", "add SK to `volno`"),
    (B, 'unless_at_stop = "Lc2"', 'unless_at_stop = "S2"', "TS3 4.3", "name Lc2"),
    (B, 'unless_diverted_by = "9+"', 'unless_diverted_by = "7+"', "TS3 4.3", "7+ does not lead"),
    (B, 'unless_route_from = ["L4"]', 'unless_route_from = ["S"]', "TS3 4.3", "towards"),
    (B, "[12.343, 12.347]", "[12.339, 12.347]", "TS3 4.3", "2K begins within"),
    (B, 'sections = ["4K"]', "sections = []", "TS3 4.3", "4K begins within 60 m"),
    (B, '{ section = "B2I" }', '{ section = "B2I", exempt = true }', "TS 2.4", "not a siding"),
    (L, 'cover = ["Vk2+"]', "", "TS 3.10", "nothing covers track 7 against movements from 7K"),
    (L, 'cover = ["Vk2+"]', 'cover = ["Vk2-"]', "TS 3.10", "nothing covers track 7"),
    (L, "pre_ring = 17", "pre_ring = 17, lowering = 4", "TS 2.11", "come down in 4 s"),
    (L, "pre_ring = 17", "pre_ring = 0", "TS 2.11", "no warning"),
    (L, 'line = "Javorná"', 'line = "Javorná", speed = 120', "TS annex B", "too late"),
    (D, "limit = [120, 140]", "limit = [120, 60]", "TS 3.6", "make the second part 137"),
    (D, "platform_button = 120", "platform_button = 20", "TS 3.5", "less than t_L"),
    (D, 't_ns = 28, indicators = ["OX1"]', "t_ns = 28", "TS 3.10", "no indicator holds"),
    (D, '["OX1"] }', '["OX1", "OX2"] }', "TS 3.10", "OX2 is no indicator before track 1"),
    (
        D,
        't_ns = 28, indicators = ["OX1"]',
        't_ns = 9, indicators = ["OX1"]',
        "TS annex B",
        "t_n 28",
    ),
    (D, '{ track = "2", direction = "S"', '# { track = "2"', "TS 3.3", "track 2 in direction S"),
    (B, "t_L = 28.86", "t_L = 45", "TS annex B", "t_n 44 s"),
    (L, "t_L = 34.32", "t_L = 40", "LET 10", "add V12 to `runaway`"),
    (D, "t_L = 28.86", "t_L = 40", "TS annex B", "t_n 39 s"),
    (B, "B2I = {", "B2I = { detected = false,", "TS 3.8", "lies on undetected B2I"),
    (B, "V8 = {", "V8 = { detected = false,", "LET 10", "undetected V8"),
    (L, "V15 = {", "V15 = { detected = false,", "LET 10", "V15 can run onto P4127"),
    (D, "V1 = {", "V1 = { detected = false,", "LET 10", "undetected V1"),
    (B, "V4 = {", "V4 = { detected = false,", "TS annex B", "give V4 detection"),
    (B, "\n[sections]", route("train", "S", "V8"), "TS 3.10", "S–V8 ends at no main signal"),
    (L, "\n[sections]", route("train", "L", "V3"), "TS 3.10", "L–V3 ends at no main signal"),
    (L, "\n[sections]", route("train", "S", "SK"), "TS 3.10", "S–SK ends at no main signal"),
    (L, "\n[sections]", route("shunt", "Se2", "V4"), "TS 3.10", "can run onto VZPK3A"),
    (L, "V3 = {", "V3 = { route_end = true,", "TS 3.10", "Se2–V3 ends at no signal"),
    (L, "\n[sections]", route("train", "L", "7aK"), "TS 2.4", "leads over it with no crew"),
    (B, "\n[sections]", route("shunt", "Se5", "4K", "speed = 60"), "TS annex B", "60 km/h"),
    (B, "\n[sections]", times("cancel_train = 0"), "our rule", "from 80 km/h takes 32 s"),
    (L, "\n[sections]", times("cancel_shunt = 3"), "our rule", "from 40 km/h takes 16 s"),
    (L, "\n[sections]", times("nuz = 1"), "our rule", "nuz is 1 s"),
    (B, "\n[sections]", route("train", "S", "4K", "speed = 10"), "TS 3.7", "may need 710 s"),
    (D, '{ section = "HK" }', '{ section = "HK", unless_at_stop = "X73" }', "TS3 4.3", "X73"),
]
DOUBTFUL = [
    (B, 'type = "KLI"', 'type = "KLI"\nlabel = "VZPK4"', "TS 1.4", "name it VZPK"),
    (L, 'type = "ALI"', 'type = "ALI"\nlabel = "VZPK3"', "TS 1.4", "name it VZPK3B"),
    (B, '"KLI"', '"KIL"', "TS B.2", "not a type code"),
    (B, '"KLI"', '"ALI"', "TS B.2", "begin it with R or K"),
    (B, "radio = true", "", "TS B.2", "begin it with A"),
    (B, '"KLI"', '"KZLI"', "TS B.2", "remove the Z"),
    (B, '{ t_ns = 18, free = ["2K"] }', FIVE_DELAYS, "LET 9", "5 signal delays"),
    (B, "approach_km = 11.942", "approach_km = 11.9", "TS annex B", "from km 10.942"),
    (B, 'kind = "calling-on"\nfrom = "Lc2"', 'kind = "shunt"\nfrom = "Lc2"', "TS 3.13", "Lc2"),
    (B, 'area = "34,5 50,5"', 'area = "34,9 50,9"', "TS 3.1", "both sides of platform 1"),
    (L, "pre_ring = 17", "pre_ring = 17, raising = 9", "TS 2.11", "go up in 9 s"),
    (L, "pre_ring = 17", "pre_ring = 10", "TS 2.11", "before the clearing time"),
    (L, "pre_ring = 17", "pre_ring = 25", "TS 2.11", "not down after t_L"),
    (L, "distance = 3.2", "distance = 3", "TS 3.2", "VZPK1 does not name mast B"),
    (L, "distance = 3.2", "distance = 4", "TS 3.2", "not neighbours"),
    (D, "limit = [120, 140]", "", "TS 3.6", "no limit time"),
    (D, "limit = [120, 140]", "limit = [20, 140]", "TS 3.6", "before an indicator shows"),
    (D, "platform_button = 120", "platform_button = 50", "TS 3.5", "too short"),
    (B, "t_L = 28.86", "t_L = 29", "TS annex B", "set L_p = 484"),
    (B, "d_p = 11.05", "d_p = 6", "TS annex B", "no such crossing has less than 9"),
    (B, "V_s = 3", "V_s = 6", "TS annex B", "3 km/h at most"),
    (B, "t_b1 = 6", "t_b1 = 0", "TS annex B", "t_b1 is 0"),
    (B, "d_v = 350", "d_v = 0", "TS annex B", "d_v is 0"),
    (B, "V_v = 20", "V_v = 80", "TS annex B", "40 km/h at most"),
    (L, "d_s = 22\n", "", "TS annex B", "P4127 states no vehicle"),
    (B, "radio = true", "radio = true\ntransmitter = 2", "TS 3.8", "not 108 to 132 s"),
    (L, "t_A = 180", "transmitter = 600", "TS3 2.14", "set transmitter = 120"),
    (B, "radio = true", "radio = true\nlong_stuj = 86400", "TS 3.18", "not after 5 minutes"),
    (B, "radio = true", 'radio = true\nmasts = ["A"]', "TS 2.14", "one mast"),
    (B, "t_ks = 520", "", "TS 3.6", "does not open by itself"),
    (D, "\n[sections]", times("battery = 3600"), "TS 3.21", "less than 8 hours"),
    (B, "\n[sections]", times("cancel_free = 0"), "our rule", "cancel_free is 0 s"),
    (B, "V1 = {", "V1 = { route_end = true,", "TS 3.10", "only its crew"),
    (B, 'sections = ["4K"]', 'sections = ["4K", "SK"]', "TS 3.10", "shunting signal Se5"),
    (B, 'sections = ["4K"]', 'sections = ["4K", "V9"]', "TS 3.10", "between Se5 and the"),
    (D, 'type = "indicator"', 'type = "repeater"', "TS 3.10", "before the repeater X73"),
    (D, 'working = "d3"', 'working = "unstaffed"', "TS 3.10", "before the repeater OX2"),
    (D, 'sections = ["1K"]', 'sections = ["1K", "V1"]', "TS 3.10", "put a repeater"),
    (D, ', indicators = ["X73"]', "", "TS 3.10", "X73 never shows"),
]


def messages(path, severity, clause):
    found = (text for text, _ in findings_in(path))
    return " ".join(text for text in found if f": {severity}: " in text and f"[{clause}]" in text)


@pytest.mark.parametrize("name", bundled_stations())
def test_a_bundled_station_has_no_findings(name):
    assert inspect_station(bundled_stations()[name]).findings == []


@pytest.mark.parametrize(("name", "old", "new", "clause", "words"), UNSAFE)
def test_an_unsafe_design_is_found_and_does_not_start(tmp_path, name, old, new, clause, words):
    path = edited(tmp_path, name, (old, new))
    with pytest.raises(InputError) as refusal:
        load_station(path)
    lines = str(refusal.value).splitlines()
    assert any(": safety: " in line and f"[{clause}]" in line and words in line for line in lines)


@pytest.mark.parametrize(("name", "old", "new", "clause", "words"), DOUBTFUL)
def test_a_lesser_rule_gives_a_warning_and_starts(tmp_path, name, old, new, clause, words):
    path = edited(tmp_path, name, (old, new))
    assert words in messages(path, "warning", clause)
    assert load_station(path).crossings


@pytest.mark.parametrize("border_too", [False, True])
def test_the_approach_start_printed_in_annex_b_makes_stuj_too_late(tmp_path, border_too):
    changes = [("approach_km = 13.048", "approach_km = 12.826")] * 3
    if border_too:
        changes += ("12.623, 13.048", "12.623, 12.826"), ("13.048, 14.048", "12.826, 14.048")
    late = [each for each in findings_in(edited(tmp_path, B, *changes)) if "safety" in each[0]]
    assert [line for _, line in late] == ["t_zvs = 13", "t_zvs = 21"]
    assert "Stůj would come 13 s too late: the approach from km 12.826" in late[0][0]
    assert "Stůj would come 16 s too late" in late[1][0]


def test_a_crossing_without_its_covering_signals_is_uncovered(tmp_path):

    path = edited(tmp_path, D, ("\nX73 = ", "\n# "), (', indicators = ["X73"]', ""))
    assert "track 1 against movements from HTK" in messages(path, "safety", "TS 3.10")


def test_a_preceding_route_with_no_row_must_be_served_by_the_others(tmp_path):
    only_dubi = ('to = "1TK"\nafter = "L"', 'to = "1TK"\nafter = "DL"')
    short = (AFTER_DL.replace("11.942", "11.642"), AFTER_DL), ("t_zvs = 21", "t_zvs = 0")
    path = edited(tmp_path, B, only_dubi, *short)
    assert not messages(path, "safety", "TS annex B")
    moved = ("11.642, 12.000", "11.950, 12.000"), ("10.642, 11.642", "11.948, 11.950")
    path = edited(tmp_path, B, only_dubi, *short, *moved)
    assert 'add a row with after = "L"' in messages(path, "safety", "TS annex B")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('path = "1,7 13,7"', 'path = "1,7 12,7"', "DTK is not joined to the rest"),
        ('path = "1,7 13,7"', 'path = "1,7 12,7"', "DTK ends at 12,7, just short of DLK"),
        ('Se4 = { at = "66,4", direction = "L"', 'Se4 = { at = "55,4", direction = "S"', "nowhere"),
        (
            "km = [12.400, 12.530]",
            "km = [12.400, 12.510]",
            "6K is at km 12.510 but V8 at km 12.530",
        ),
        ("km = [12.400, 12.530]", "km = [12.600, 12.530]", "do not rise from left to right"),
        ("Lc2 = { at", f'Lc2 = {{ label = "{"x" * 70}", at', "would overlap"),
    ],
)
def test_a_slip_in_the_plan_gives_a_warning_with_its_place(tmp_path, old, new, words):
    found = [each.finding for each in inspect_station(edited(tmp_path, B, (old, new))).findings]
    assert any(words in f.cause and f.severity == "warning" and f.spot for f in found)
