"""The instructor's window, on a real backend."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from jop.protocol.actions import AddTrain, Fault, FaultFamily, Order
from jop.protocol.parts import Part, PartKind
from jop.protocol.terms import Direction, ElementKind
from jop.workstation.training.extension import TrainingExtension
from jop.workstation.training.faults_page import fault_text


def column_of(table, place):
    return [table.item(line, place).text() for line in range(table.rowCount())]


def click_on(desk, element):
    view = desk.picture.view
    QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=view.point_of(element))


def click_item(listing, place):
    middle = listing.visualItemRect(listing.item(place)).center()
    QTest.mouseClick(listing.viewport(), Qt.MouseButton.LeftButton, pos=middle)


def test_each_kind_of_fault_has_words_of_its_own(quiet_desks):
    assert len({fault_text(ElementKind.CROSSING, Part(k).name) for k in PartKind}) == len(PartKind)


def test_a_rewind_is_chosen_by_marks_with_a_preview(gui, qtbot):
    feed, training = gui.view.feed, gui.desk.window.findChild(TrainingExtension)
    gui.wait(20_000)
    gui.act(Fault("S", "lamp", True))
    gui.wait(100_000)
    gui.act(Order("VC", "L", "1K"))
    gui.wait(3_000_000)
    training.instruct.trigger()
    desk = training.instructors[feed]
    clock, slider, picture = desk.clock, desk.clock.slider, desk.picture
    qtbot.waitUntil(lambda: bool(clock.history.entries), timeout=30_000)
    locked = picture.view.look_of("1K")

    clock.back.click()
    assert (slider.value(), clock.caption.text()) == (119, "Just before: VC L → 1K")
    assert "PREVIEW" in picture.banner.text() and picture.view.look_of("1K") != locked
    QTest.keyClick(slider, Qt.Key.Key_Left, Qt.KeyboardModifier.ControlModifier)
    assert slider.value() == 19 and clock.caption.text().endswith("(and 1 more)")
    assert clock.caption.toolTip().count("<div>") == 2
    clock.present.click()
    assert picture.view.look_of("1K") == locked and not clock.rewind.isEnabled()

    QTest.mouseClick(slider, Qt.MouseButton.LeftButton, pos=QPoint(round(slider.x_of(119)) + 3, 9))
    assert "VC L" in gui.view.message.text.text()
    clock.rewind.click()
    gui.settle()
    assert feed.clock.now == 119_000 and "PREVIEW" not in picture.banner.text()
    assert "paused" not in gui.view.message.text.text()
    assert "Rewound" in gui.view.message.text.text() and gui.view.message.verdict.isHidden()

    desk.tabs.setCurrentIndex(2)
    click_on(desk, "2K")
    desk.trains.add.click()
    gui.settle()
    assert feed.trains["9001"].section == "2K"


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

    click_on(desk, "VZPK2")
    click_item(desk.faults.parts, 0)
    gui.settle()
    assert column_of(desk.faults.table, 1) == ["Mast A: channel 1 of the light is dark"]
    assert desk.faults.parts.item(0).checkState() == Qt.CheckState.Checked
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
    gui.settle()
    faults, page = training.instructors[feed].faults, training.instructors[feed].formations

    def push(button):
        button.click()
        gui.wait(1000)

    for name, place in (("Signal L", 0), ("Citice", 1), ("Track 2", 1), ("Track 2", 1)):
        (item,) = faults.elements.findItems(name, Qt.MatchFlag.MatchRecursive)
        faults.elements.setCurrentItem(item)
        faults.parts.setCurrentRow(place)
        QTest.keyClick(faults.parts, Qt.Key.Key_Space)
        gui.settle()
    assert item.parent().text(0) == "Tracks" and not feed.backstage.occupied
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
