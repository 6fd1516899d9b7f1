"""Places with no interlocking, where crossing indicators tell the driver (TS 3.4–3.6, 3.10c)."""

import pytest
from tests.interlocking.bench import after, changed
from tests.script.harness import Run


def place(working="d3", **crossing):
    return Run(changed("dolany", working=working, crossings={"VZPK": crossing}))


def test_type_r_waits_for_the_drivers_request():
    run = Run("dolany")("occupy 1K; wait 10m; expect VZPK signal none; request VZPK 1")
    run(f"expect VZPK signal stuj; {after(28, 'OX1 aspect', 'open', 'closed')}")
    run("expect OX2 aspect open; expect X73 aspect open")


@pytest.mark.parametrize("working", ["d3", "radio-block"])
def test_the_limit_time_drops_the_aspect_and_then_stuj(working):
    run = place(working, limit=[100, 150])("request VZPK 1")
    run(after(100, "OX1 aspect", "closed", "open"))
    run(after(150, "VZPK signal", "stuj", "none"))


def test_the_platform_button_holds_stuj_for_the_tables_time():
    run = place(platform_button=200, limit=None)
    run(f"button VZPK 1; {after(200, 'VZPK signal', 'stuj', 'none')}")


def test_the_limit_time_ends_the_platform_buttons_stuj_too():
    run = place(platform_button=600, limit=[100, 150])("button VZPK 1")
    run(after(100, "OX1 aspect", "closed", "open"))
    run(after(150, "VZPK signal", "stuj", "none"))


@pytest.mark.parametrize(
    "loss", ["NUP VZPK 1; confirm", "fail VZPK lamp A1; fail VZPK lamp A2", "fail interlocking"]
)
def test_closed_is_dropped_at_once(loss):
    run = Run("dolany")("request VZPK 1; wait 28s; expect OX1 aspect closed")
    run(f"{loss}; expect OX1 aspect open")


def test_a_closed_indicator_refuses_not_and_vop():
    run = Run("dolany")("request VZPK 1; wait 28s; NOT> VZPK; expect command result refused")
    run("VOP> VZPK 1; expect command result refused")


def test_the_white_light_flashes_while_information_has_failed():
    run = place(information=True)("occupy HK; expect X73 aspect closed; expect VZPK info visual")
    run("fail VZPK info; expect X73 aspect closed-flashing")


def test_a_train_in_front_of_an_open_repeater_does_not_bar_volno():
    Run("dolany")("occupy 1K 2K; transmitter VZPK; expect VZPK signal volno")


def test_the_limit_time_ends_the_stuj_of_a_train_that_stays_in_the_approach():
    run = place(limit=[100, 150])("occupy HK")
    run(after(100, "X73 aspect", "closed", "open"))
    run(after(150, "VZPK signal", "stuj", "none"))


def test_no_indicator_closes_on_the_panels_stuj_under_not():
    run = place(panel=True)("NOT> VZPK; confirm; panel VZPK close; request VZPK 1; wait 1m")
    run("expect VZPK signal stuj; expect OX1 aspect open; NOT< VZPK; expect OX1 aspect closed")


def test_after_nup_the_driver_in_the_approach_gets_the_indicator_back_by_asking():
    run = Run("dolany")("occupy HK; NUP VZPK 1; confirm; expect X73 aspect open")
    assert [cause.indicator_dropped for cause in run["VZPK"].causes] == [True]
    run("expect VZPK signal stuj; request VZPK 1 L; expect X73 aspect closed")
    run("move HK V1 B1 1K; expect VZPK signal none")
