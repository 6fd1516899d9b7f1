"""The manual in the Help menu."""

import re

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QTextDocument
from PySide6.QtTest import QTest

from jop.paths import DOCS
from jop.workstation import theme
from jop.workstation.interaction.modes import Selecting
from jop.workstation.manual.book import read_page, search
from jop.workstation.manual.extension import ManualExtension
from jop.workstation.manual.pane import ManualPane
from jop.workstation.placing import on_screen
from jop.workstation.window import Menu

Key = Qt.Key


@pytest.fixture
def pane(quiet_desks, qtbot):
    qtbot.addWidget(made := ManualPane("cs"))
    made.resize(320, 400)
    made.show()
    return made


def first_line(pane):
    return pane.browser.toPlainText().splitlines()[0]


def test_it_opens_in_the_desks_language_and_covers_or_moves_nothing(drive):
    gui = drive(lang="cs")
    window, manual = gui.desk.window, gui.desk.window.findChild(ManualExtension)
    places = [on_screen(each) for each in (gui.view.diagram, window.alarms)]
    assert manual.pane is None
    gui.input.press(Key.Key_F1)
    assert first_line(manual.pane) == "Příručka programu jop"
    window.menus[Menu.HELP].actions()[1].trigger()
    gui.settle()
    assert first_line(manual.pane) == "Prvních deset minut"
    assert [on_screen(each) for each in (gui.view.diagram, window.alarms)] == places
    assert not any(place.intersects(on_screen(manual.pane)) for place in places)

    QTest.keyClick(window.windowHandle(), Key.Key_PageDown)
    assert manual.pane.browser.verticalScrollBar().value() and gui.view.diagram.zoom == 1
    QTest.keyClick(window.windowHandle(), Key.Key_F1)
    assert first_line(manual.pane) == "Příručka programu jop"
    QTest.keyClick(window.windowHandle(), Key.Key_Escape)
    assert not manual.pane.isVisible() and gui.view.diagram.hasFocus()

    manual.open_manual()
    manual.pane.window_button.click()
    assert manual.pane.window() is not window and manual.pane.isVisible()


def test_f1_stays_the_middle_button_and_a_confirmation_keeps_the_keyboard(gui):
    manual = gui.desk.window.findChild(ManualExtension)
    gui.input.click("Se1")
    gui.input.press(Key.Key_Escape)
    gui.input.press(Key.Key_F1)
    assert gui.view.controller.mode == Selecting("PC", "Se1") and manual.pane is None

    gui.input.press(Key.Key_Escape)
    gui.input.choose("VZPK2", "UZ")
    gui.input.choose("VZPK2", "ZUZ")
    gui.input.press(Key.Key_F1)
    QTest.mouseClick(manual.pane.browser.viewport(), Qt.MouseButton.LeftButton)
    assert gui.confirm().result == "done"


def test_every_link_leads_to_a_file_and_a_heading():
    for file in (*DOCS.glob("*.md"), *DOCS.parent.glob("*.md")):
        for address in re.findall(r'<a href="([^"]*)"', read_page(file).html):
            url = QUrl.fromLocalFile(file).resolved(QUrl(address))
            if url.isLocalFile():
                target = DOCS / url.toLocalFile()
                assert target.is_file(), f"{file.name}: {address}"
                anchors = [each.anchor for each in read_page(target).sections]
                assert url.fragment() in ("", *anchors), f"{file.name}: {address}"


def test_a_link_goes_to_its_heading_and_back(pane):
    pane.open_page("index")
    pane.browser.anchorClicked.emit(QUrl("operator.cs.md#myš-a-klávesy"))
    at_top = pane.browser.cursorForPosition(pane.browser.rect().topLeft())
    assert at_top.block().text() == "Myš a klávesy"
    pane.contents.aboutToShow.emit()
    assert "Stavění cesty" in [action.text() for action in pane.contents.actions()]
    pane.back.click()
    assert first_line(pane) == "Příručka programu jop"


def test_a_picture_fits_the_pane_and_a_click_shows_it_whole(pane):
    pane.open_page("first-ten-minutes")
    name, kind = "images/cs/first-desk.png", QTextDocument.ResourceType.ImageResource
    assert 0 < pane.browser.document().resource(kind, name).width() < pane.width()
    assert pane.browser.horizontalScrollBar().maximum() == 0
    pane.browser.anchorClicked.emit(QUrl(name))
    assert pane.browser.document().size().width() > 1366


def test_a_resized_pane_fits_its_pictures_again_and_keeps_the_readers_place(pane, qtbot):
    browser, kind = pane.browser, QTextDocument.ResourceType.ImageResource
    browser.open_page(DOCS / "operator.md", "menus")
    for width in (760, 320):
        with qtbot.waitSignal(browser.textChanged):
            pane.resize(width, 400)
        assert width - 80 < browser.document().resource(kind, "images/en/log.png").width() < width
        assert browser.cursorForPosition(QPoint(9, 12)).block().text() == "Menus"


def test_a_link_out_of_the_manual_is_named_and_not_followed(pane, tmp_path):
    (own := tmp_path / "own.md").write_text("# Not the manual")
    pane.open_page("index")
    for link in (QUrl("https://manual.invalid/page"), QUrl.fromLocalFile(own), QUrl("gone.md")):
        pane.browser.anchorClicked.emit(link)
        assert link.toDisplayString() in pane.notice.text() and pane.notice.isVisible()
        assert first_line(pane) == "Příručka programu jop"


def test_the_search_needs_no_accents_and_marks_what_it_has_found(pane):
    assert search("STAVENI cesty", "cs")[0].section.title == "Stavění cesty"
    assert not any(".cs." in hit.page.file.name for hit in search("VZPK", "en"))
    pane.field.setText("zasobnik povelu")
    pane.field.returnPressed.emit()
    link = re.search(r'href="([^"]*)"', pane.browser.toHtml())[1]
    pane.browser.anchorClicked.emit(QUrl(link))
    assert first_line(pane) == "Návod k obsluze"
    assert f'background-color:{theme.ACCENT};">zásobník<' in pane.browser.toHtml()
    pane.browser.search("<b>nic?#%")
    assert "<b>nic?#%" in first_line(pane)
