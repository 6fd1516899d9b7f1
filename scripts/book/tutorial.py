"""The scenes of the station tutorial, which are made from the blocks on its own page."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from jop.paths import DOCS
from jop.protocol.actions import AddTrain, Order
from jop.protocol.shifts import Shift
from jop.protocol.terms import HOUR
from jop.workstation.language import use_language
from jop.workstation.preview.window import PreviewWindow

from .first_minutes import run_until
from .frames import Shot
from .studio import Studio, picture_of, shift

PICTURES = (
    *("tutorial-track", "tutorial-signals", "tutorial-slip"),
    *("tutorial-platform", "tutorial-vzpk", "tutorial-desk"),
)
SLIP = '"50,9", direction', '"50,11", direction'
SIZE = 1000, 420


def tutorial(language: str) -> Iterator[Shot]:
    page = (DOCS / "station-tutorial.md").read_text("utf-8")
    name, *blocks = re.findall(r"```toml\n(.*?)```", page, re.S)
    track, signals, platform, vzpk = ("\n".join([name, *blocks[:n]]) for n in range(1, 5))
    use_language(language)
    with TemporaryDirectory() as folder:
        file = Path(folder) / "javorek.toml"
        file.write_text(name, "utf-8")
        preview = PreviewWindow(file)
        preview.show()
        for picture, text in zip(
            PICTURES, (track, signals, signals.replace(*SLIP), platform, vzpk), strict=False
        ):
            file.write_text(text, "utf-8")
            preview.reload()
            yield picture, partial(picture_of, preview, SIZE)
        preview.close()
        with Studio(language, shift(str(file), Shift(0))) as studio:
            studio.give(Order("VC", "L", "2K"))
            studio.send(AddTrain("4701", "BTK"))
            run_until(
                studio,
                lambda: "4701" in studio.feed.trains and studio.feed.trains["4701"].section == "V1",
                1,
                HOUR,
            )
            yield "tutorial-desk", lambda: studio.picture(studio.view.diagram)
