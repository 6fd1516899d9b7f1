from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from jop.workstation.language import use_language
from jop.workstation.legend.window import Legend, Swatch, SymbolLegend


def test_no_two_meanings_look_the_same(qtbot):
    legend = SymbolLegend()
    qtbot.addWidget(legend)
    phases = []
    for on in (True, False):
        legend.set_blink(on)
        images = [swatch.grab().toImage() for swatch in legend.findChildren(Swatch)]
        phases.append([bytes(image.constBits()) for image in images])
    assert len(set(zip(*phases, strict=True))) == len(phases[0]) > 50


def test_it_speaks_czech(qtbot):
    use_language("cs")
    try:
        legend = SymbolLegend()
    finally:
        use_language("en")
    qtbot.addWidget(legend)
    assert "Nouzové otevření" in [label.text() for label in legend.findChildren(QLabel)]


def test_escape_closes_it(gui, qtbot):
    gui.input.press(Qt.Key.Key_F12)
    legend = gui.desk.window.findChild(Legend)
    assert legend.isVisible()
    qtbot.keyClick(legend.focusWidget() or legend, Qt.Key.Key_Escape)
    assert not legend.isVisible()
