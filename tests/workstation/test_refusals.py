"""Refusals, announcements and STAV? in words, from the states of a real interlocking."""

import pytest
from msgspec.structs import replace
from tests.interlocking.bench import REFUSED
from tests.script.harness import Run

from jop.protocol.actions import SIMULATION, Order
from jop.protocol.events import Acted
from jop.protocol.messages import Clock
from jop.protocol.obstacles import Obstacle, Why
from jop.protocol.papers import Duty, LogNote, LogRow, Remark, Task
from jop.protocol.states import PENDING
from jop.station.drawing import draw
from jop.wording.naming import name_with_kind
from jop.workstation.dispatching.wording import note_text, task_text
from jop.workstation.feed import Feed
from jop.workstation.language import use_language
from jop.workstation.refusals import refusal_text
from jop.workstation.status import facts_of
from jop.workstation.trains import journey
from jop.workstation.wording import obstacle_text

pytestmark = pytest.mark.usefixtures("quiet_desks")


class RunFeed(Feed):
    """Shows a run as it stands."""

    diagram = None

    def __init__(self, run):
        super().__init__("run")
        self.live, self.diagram, self.states = True, draw(run.engine.station), run.engine.states
        self.clock = Clock(run.engine.now, self.clock.origin)


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (
            "PN L 1K; confirm; STUJ L; VC L 2K",
            "Sections LK, V1 are locked in the route from L – remedy: RNZ L",
        ),
        (
            "PN L 1K; confirm; VC L 2K",
            "Sections LK, V1 are locked in the route from L – remedy: STUJ, then RNZ L",
        ),
        (
            "VC L 1K; S- 1",
            "Points 1 are locked in the route from L – remedy: the passage, or RC L",
        ),
        (
            "VC L 1K; RC L; VC L 2K",
            "Sections LK, V1 are locked in the route from L – remedy: wait (0:05 left)",
        ),
        ("occupy V1 V4; VC L 2K", "Sections V1, V4 are occupied"),
        ("ZAV> 1; VC L 2K", "Points 1 are locked by ZAV – remedy: ZAV< 1"),
        ("MP; VC L 2K", "This desk does not control the station – remedy: DP"),
    ],
)
def test_a_refusal_names_each_cause_once_with_what_removes_it(script, words):
    run = Run()(f"{script}; {REFUSED}")
    assert refusal_text(RunFeed(run), run.events(Acted)[-1].answer.obstacles) == words


@pytest.mark.parametrize("language", ["en", "cs"])
def test_every_kind_of_obstacle_can_be_worded_alone_and_merged(language):
    use_language(language)
    feed = RunFeed(Run()("VC L 1K"))
    for why in Why:
        for elements in (["V1"], ["V1", "{x}"]):
            text = refusal_text(feed, [Obstacle(why, element, "L") for element in elements])
            assert text and "{" not in text.replace("{x}", "")


def test_czech_calls_each_kind_of_element_by_its_name():
    use_language("cs")
    feed = RunFeed(Run("lipova"))
    names = [name_with_kind(feed, each) for each in ("Vk3", "5K", "V13", "L")]
    assert names == ["Výkolejka Vk3", "Kolej 5", "Úsek V13", "Návěstidlo L"]
    assert obstacle_text(feed, Obstacle(Why.POINTS_LOST, "Vk3")).startswith("Výkolejka Vk3")
    too_long = Obstacle(Why.TRAIN_TOO_LONG, "7", "5K")
    assert obstacle_text(feed, too_long) == "Vlak 7 je delší než kolej 5"
    moving = Obstacle(Why.TRAIN_MOVING, "7")
    task = Task(Duty.ENTRY, 0, Order("VC", "L", "5K"), "L", "5K", "7", moving)
    assert task_text(feed, task) == "Postavte cestu od L na kolej 5, až vlak zastaví"


def test_the_log_signs_what_the_simulation_has_done_in_the_desks_language():
    use_language("cs")
    note = LogNote(id="1", at=0, remark=Remark.POSSESSION_ENDED, element="6K", name=SIMULATION.name)
    assert note_text(RunFeed(Run()), note) == "Výluka (kolej 6) skončila (simulace)"


def test_a_trains_journey_names_its_ends_its_track_and_its_times():
    feed = RunFeed(Run()("train 7 on 2K L length 85"))
    row = LogRow(id="7", number="7", at=0, kind="Os", origin="Adamov", destination="Citice")
    row = replace(row, booked_track="1", track="2", booked_departure=0, delay=3)
    feed.papers = {row.id: row}
    leaves = f"dep. {feed.date_of(0):%H:%M}, +3 min"
    assert journey(feed, "7") == ["Os 7, 85 m", "Adamov → Citice", "booked track 1, now 2", leaves]


def facts(run, element):
    return {fact.field: fact.text for fact in facts_of(RunFeed(run), element)}


def test_stav_tells_how_long_rnz_waits():
    run = Run()("VC L 1K; occupy ATK; STUJ L; PN L 1K; abort; wait 1m")
    assert facts(run, "L")["kept-until"].endswith("(2:00 left)")
    assert facts(run("RNZ L; confirm; wait 1m"), "L")["kept-until"].endswith("(1:00 left)")
    assert "kept-until" not in facts(run("wait 1m"), "L")


def test_the_limit_time_is_named_in_the_list_of_vds_and_with_the_cause():
    run = Run("olsany")
    (name,) = run.engine.station.crossings
    run(f"request {name} 1; VDS>")
    (condition,) = run[PENDING].conditions
    assert obstacle_text(RunFeed(run), condition).endswith("(the limit time is going to end it)")
    assert "limit time" not in facts(run, name)["cause-1"]
    assert "Otherwise the limit time ends it" in facts(run("confirm"), name)["cause-1"]
