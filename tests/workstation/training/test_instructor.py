"""The instructor's window, on a real backend."""

from jop.protocol.actions import AddTrain, FaultFamily
from jop.protocol.terms import Direction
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


def test_the_instructor_fails_signals_and_lines_and_reforms_trains(gui):
    feed, training = gui.view.feed, gui.desk.window.findChild(TrainingExtension)
    training.instruct.trigger()
    faults, page = training.instructors[feed].faults, training.instructors[feed].formations

    def push(button):
        button.click()
        gui.wait(1000)

    for element, part in (("L", "lamp"), ("Citice", "crossing on the line")):
        faults.element.setCurrentText(element)
        faults.part.setCurrentText(part)
        push(faults.inject)
    assert set(feed.backstage.faults) == {("L", "lamp"), ("Citice", "crossing")}

    gui.act(AddTrain("1", "1K", Direction.L, length=80))
    page.rear.setText("2")
    push(page.divide)
    assert {n: train.length for n, train in feed.trains.items()} == {"1": 50, "2": 30}
    page.other.setCurrentIndex(page.other.findData("2"))
    push(page.join)
    page.service.setText("3")
    push(page.form)
    assert {n: train.length for n, train in feed.trains.items()} == {"3": 80}
