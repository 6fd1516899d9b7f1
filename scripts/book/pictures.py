"""Lists every picture of the manual by the scene that takes it, and writes their files."""

from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from jop.paths import DOCS

from . import animation, dispatcher, first_minutes, training, tutorial
from .frames import Shot, encode, look_alike
from .studio import newcomer
from .symbols import symbol_names, symbols

IMAGES = DOCS / "images"
SYMBOLS = "symbols"
BOTH = "cs", "en"


class Scene(NamedTuple):
    play: Callable[[str], Iterator[Shot]]
    names: Sequence[str]
    languages: Sequence[str]
    folder: str = ""
    """Under docs/images; by default the language's."""
    suffix: str = ".png"

    def file(self, name: str, language: str) -> Path:
        return IMAGES / (self.folder or language) / f"{name}{self.suffix}"


SCENES = (
    Scene(first_minutes.first_minutes, first_minutes.PICTURES, BOTH),
    Scene(dispatcher.papers, dispatcher.PAPERS, BOTH),
    Scene(dispatcher.commands, dispatcher.COMMANDS, BOTH),
    Scene(training.choices, training.CHOICES, BOTH),
    Scene(training.trainee, training.TRAINEE, BOTH),
    Scene(training.instructor, training.INSTRUCTOR, ["en"]),
    Scene(training.classroom, training.CLASSROOM, ["en"]),
    Scene(tutorial.tutorial, tutorial.PICTURES, ["en"]),
    Scene(animation.animation, animation.PICTURES, ["en"], suffix=".gif"),
)


def names_of_pictures() -> list[str]:
    return [*(name for scene in SCENES for name in scene.names), SYMBOLS]


def files_of_pictures() -> list[Path]:
    scenes = (*SCENES, _legend())
    return [s.file(name, language) for s in scenes for language in s.languages for name in s.names]


def make(names: Collection[str], only_in: str | None = None) -> Iterator[Path]:
    """Makes the pictures, and yields the files that have changed. Raises SceneError."""
    legend = _legend()
    wanted = {*names, *(legend.names if SYMBOLS in names else ())}
    for scene in (*SCENES, legend):
        for language in scene.languages if wanted & set(scene.names) else ():
            if only_in in (None, language):
                yield from _shoot(scene, language, wanted)
    for file in sorted(set(IMAGES.glob("*/*")) - set(files_of_pictures())):
        file.unlink()
        yield file


def _shoot(scene: Scene, language: str, wanted: Collection[str]) -> Iterator[Path]:
    """Takes all of a scene's pictures, so that each is the same whichever others are asked for."""
    with newcomer(language):
        shots = {name: take() for name, take in scene.play(language)}
    for name in (each for each in scene.names if each in wanted):
        file, content = scene.file(name, language), encode(shots[name], scene.suffix)
        if not (file.exists() and look_alike(file.read_bytes(), content)):
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(content)
            yield file


def _legend() -> Scene:
    return Scene(symbols, symbol_names(), ["cs"], SYMBOLS)
