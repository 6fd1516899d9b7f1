"""The programs that are started and weighed. Each prints a line once it has painted its picture.

    python windows.py bare
    python windows.py desk [ARGUMENTS OF JOP]

Nothing is imported before the program itself would import it.
"""

import sys


def announce() -> None:
    from PySide6.QtCore import QTimer

    # The timer runs after the flush to the screen.
    QTimer.singleShot(0, lambda: print("painted", flush=True))


def bare() -> None:
    from PySide6.QtWidgets import QApplication, QWidget

    class Window(QWidget):
        def paintEvent(self, _event: object) -> None:
            announce()

    app, window = QApplication([]), Window()
    window.show()
    app.exec()


def watch_the_diagram() -> None:
    from PySide6.QtGui import QPaintEvent

    from jop.workstation.diagram.view import DiagramView

    paint, told = DiagramView.paintEvent, False

    def paint_and_tell(view: DiagramView, event: QPaintEvent) -> None:
        nonlocal told
        paint(view, event)
        if not told and view.live and view.diagram.shapes:
            told = True
            announce()

    DiagramView.paintEvent = paint_and_tell  # type: ignore[method-assign, assignment]


def desk() -> None:
    """`jop` itself, but for the watch."""
    import jop.cli.desk
    from jop.cli.main import main

    start_qt = jop.cli.desk.start_qt

    def start_and_watch() -> None:
        start_qt()
        watch_the_diagram()

    jop.cli.desk.start_qt = start_and_watch
    main()


if __name__ == "__main__":
    {"bare": bare, "desk": desk}[sys.argv.pop(1)]()
