"""A train that is sent into a possession fails the run."""

import pytest
from tests.training.playing import played, written

from jop.protocol.training import Reason
from jop.training.exercises.load import load_exercise

TRAIN = "train 2 from Citice to Adamov"


@pytest.mark.parametrize(
    ("version", "events", "script", "charged"),
    [
        (2, TRAIN, "VYL 1K works; VC S 1K", ["1K"]),
        (2, "train 2 from Adamov to Citice", "VYL 1 works; VC L 1K", ["1"]),
        (2, TRAIN, "VYL 4K works; VC S 1K", []),
        (2, TRAIN, "VYL 1TK works", []),
        (1, TRAIN, "VYL 1K works; VC S 1K", []),
    ],
)
def test_it_is_charged_to_the_dispatcher_who_sent_it(tmp_path, version, events, script, charged):
    file = written(tmp_path, events)
    file.write_text(file.read_text("utf-8").replace("format = 1", f"format = {version}"), "utf-8")
    findings = played(load_exercise(file), script).assessment().findings
    assert [each.element for each in findings if each.reason is Reason.INTO_POSSESSION] == charged
