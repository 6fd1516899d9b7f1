"""Makes the README's picture of the desk, by working Lipová through its window.

python scripts/screenshot.py
"""

import os
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from jop.loading import find_station
from jop.protocol.actions import AddTrain, Order
from jop.protocol.terms import Direction, Result, millis
from jop.script.gui.driver import GuiDriver

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "images" / "desk.png"
SIZE = 1600, 900
OPERATOR = "vypravci"
ALL_DAY = millis(24 * 3600)

SCENE = (
    Order("UZ", "VZPK3B"),
    AddTrain("84210", "4K", Direction.L, length=300, departure=ALL_DAY),
    AddTrain("5412", "5K", Direction.S, departure=ALL_DAY),
    millis(270),
    Order("VC", "L", "3K"),
    Order("VC", "S", "2K"),
    AddTrain("5407", "OTK", Direction.L),
    AddTrain("1652", "JTK", Direction.S),
    AddTrain("7216", "HTK", Direction.S),
    millis(36),
)


def main() -> None:
    os.environ |= {"QT_QPA_PLATFORM": "offscreen", "JOP_SOUND": "off", "LOGNAME": OPERATOR}
    with TemporaryDirectory() as home:
        os.environ["JOP_HOME"] = home
        take_picture()


def take_picture() -> None:
    with closing(GuiDriver(find_station("lipova"), None, "cs")) as driver:
        window = driver.desk.window
        window.resize(*SIZE)
        for step in SCENE:
            if isinstance(step, int):
                driver.wait(step)
            elif (answer := driver.act(step)).result is Result.REFUSED:
                raise SystemExit(f"{step}: {'; '.join(map(str, answer.obstacles))}")
        # The picture is of a desk with sound, which the machine that makes it may not have.
        window.alarms.show_sound(available=True)
        window.blinked.emit(True)
        driver.screenshot(PICTURE)


if __name__ == "__main__":
    main()
