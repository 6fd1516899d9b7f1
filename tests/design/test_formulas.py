from fractions import Fraction

from jop.design import formulas
from jop.design.calculation import calculate
from jop.design.ways import Ways
from jop.station.format import Inputs


def test_annex_b_is_reproduced(bukovina):
    table = calculate(Ways(bukovina), bukovina.crossings["VZPK2"])
    assert (table.d_T, table.t_v, table.t_L) == tuple(map(Fraction, ("14.05", "16.86", "28.86")))
    assert (table.L_z, table.t_ks) == (703, 520)
    printed = (158.5, 158.5, 156, 280)
    assert all(abs(ours - theirs) < 0.4 for ours, theirs in zip(table.t_k, printed, strict=True))
    assert [(row.L_p, row.L_ps, row.t_zv, row.t_n, row.shorter) for row in table.routes[:9]] == [
        (481, 703, 13, 28, (18,)),
        (401, 703, 21, 28, (17,)),
        (401, 403, 0, 28, (17,)),
        (481, 703, 13, 28, (18,)),
        (401, 703, 21, 0, ()),
        *[(321, None, 0, 28, ())] * 3,
        (321, None, 0, 4, ()),
    ]


def test_each_turn_between_barriers_adds_three_seconds():
    assert formulas.clearing_time(Inputs(d_p=11.05, turns=2)) == Fraction("22.86")


def test_an_approach_that_is_too_short_has_a_negative_postponement():
    assert formulas.postponement(480, 481, 60) == -1
