from jop.protocol.training import Assessment, Category, Finding, Reason, Text
from jop.training.results import past_results, results_file, save_result

MISSED = Finding(5, Reason.GOAL_MISSED, Category.GOAL, 30, "briefing", detail=Text("cíl", "goal"))
FAILED = Assessment("vop", 5, 70, False, (MISSED,), (None, 3))


def test_results_are_kept_for_each_trainee():
    assert past_results() == []
    save_result("Jiří Novák", FAILED)
    save_result("../Eva", Assessment("nup", 9, 100, True), guided=True)
    assert [result.assessment for result in past_results("jiri novak")] == [FAILED]
    assert [result.guided for result in past_results()] == [False, True]


def test_a_line_cut_short_spoils_no_other():
    save_result("Eva", FAILED)
    with results_file().open("ab") as file:
        file.write(b'\n{"format":1,"trainee":"\xc4')
    save_result("Eva", FAILED)
    assert len(past_results("Eva")) == 2
