"""Several trainees' stations at one instructor's desk."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from jop.link.connection import Connection
from jop.protocol.actions import Conduct, Fault
from jop.protocol.messages import Advance
from jop.workstation.feed import LinkFeed
from jop.workstation.training.extension import TrainingExtension


def test_each_trainee_has_a_row_that_leads_to_their_station(room, open_desk, qtbot, tmp_path):
    key, desks, feeds = room.key("Marie", "instructor"), [], []
    for name in ("Eva <b>", "Petr"):
        room.start(data=tmp_path / name[0], args=["--exercise", "first-route", "--trainee", name])
        desks.append(room.desk())
        feeds.append(LinkFeed(Connection(room.endpoint, key)))
    eva, petr = desks
    eva.order("RC", "L")
    eva.ask(Fault("S", "lamp", True))
    eva.ask(Advance(20_000))
    window = open_desk(*feeds).window
    training = window.findChild(TrainingExtension)

    def reads(line, *expected):
        def check():
            eva.until(lambda: True)
            table = training.class_table
            assert table and [table.item(line, n).text() for n in (0, *range(2, 8))] == [*expected]

        qtbot.waitUntil(check, timeout=30_000)

    reads(0, "Eva <b>", "9:40, paused", "0/2", "98", "0", "1, unseen 1", "at the desk")
    petr.ask(Conduct("finish"))
    reads(1, "Petr", "ended", "0/2", "Failed, 40 of 100", "0", "0", "at the desk")
    assert training.watchers[feeds[1]].result is None

    table = training.class_table
    place = table.visualItemRect(table.item(1, 1)).center()
    assert table.isVisible() and window.current.feed is feeds[0]
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert window.current.feed is feeds[1]
    assert window.current.top.operator.text().startswith("Marie (instructor) · trainee Petr")
