"""The instructor's window and the timetable, on a real backend."""

from jop.protocol.actions import FaultFamily
from jop.protocol.messages import Advance
from jop.workstation.training.extension import TrainingExtension


def column_of(table, place):
    return [table.item(line, place).text() for line in range(table.rowCount())]


def test_the_instructor_works_faults_trains_people_and_the_clock(gui):
    feed, training = gui.view.feed, gui.desk.window.findChild(TrainingExtension)
    training.instruct.trigger()
    desk = training.instructors[feed]
    gui.wait(10_000)

    def push(button):
        for page in map(desk.tabs.widget, range(desk.tabs.count())):
            if page.isAncestorOf(button):
                desk.tabs.setCurrentWidget(page)
        gui.settle()
        gui.input.push(button)

    push(desk.faults.inject)
    assert column_of(desk.faults.table, 1) == ["lamp A1"]
    assert gui.read("VZPK2", "health") == "degraded"
    push(desk.faults.repair_all)
    assert feed.backstage.faults == ()

    desk.rates.rates[FaultFamily.SOUND].setValue(60)
    push(desk.rates.apply)
    push(desk.trains.add)
    gui.wait(170_000)
    assert {part.split()[0] for _, part in feed.backstage.faults} == {"sound"}
    desk.trains.table.selectRow(0)
    push(desk.trains.orders["Hold"])
    assert column_of(desk.trains.table, 3) == ["standing, held"]
    before = feed.trains["9001"].direction
    push(desk.trains.orders["Reverse"])
    assert feed.trains["9001"].direction is not before
    push(desk.trains.orders["Remove"])
    assert not feed.trains and not desk.trains.orders["Hold"].isEnabled()

    desk.people.neighbours["Citice"].click()
    push(desk.people.transmit)
    assert "DONE" in desk.message.verdict.text() and feed.backstage.worked == ("Citice",)

    assert desk.clock.slider.value() == 180 and not desk.clock.rewind.isEnabled()
    desk.clock.slider.setValue(30)
    push(desk.clock.rewind)
    assert (feed.clock.now, feed.backstage.faults, list(feed.trains)) == (30_000, (), ["9001"])
    assert not desk.people.neighbours["Citice"].isChecked()


def test_the_timetable_shows_the_trains_and_the_pedestrians(room, open_desk, qtbot):
    window = open_desk(room.start(traffic=True).endpoint).window
    feed, training = window.current.feed, window.findChild(TrainingExtension)
    training.dock.show()
    qtbot.waitUntil(lambda: feed.live, timeout=30_000)
    feed.send(Advance(40_000), print)
    qtbot.waitUntil(lambda: bool(feed.trains), timeout=30_000)
    table, first = training.timetable.table, feed.training.trains[0]
    assert table.rowCount() == len(feed.training.trains) > 1
    assert column_of(table, 0)[0].endswith(first.number)
    assert column_of(table, 5)[0] == f"{feed.date_of(first.departure):%H:%M}"
    assert column_of(table, 7)[0] == "on the diagram"
    assert column_of(training.timetable.people, 0)[0] == "VZPK2"
    height = window.current.height()
    training.dock.close()
    qtbot.waitUntil(lambda: window.current.height() > height + 100)
