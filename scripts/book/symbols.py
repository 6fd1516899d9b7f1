"""The legend's symbols, each as a picture of its own. One that blinks has both its phases."""

import re
from collections.abc import Iterator
from functools import partial

from PIL import Image

from jop.workstation import theme
from jop.workstation.diagram.scene import Scene
from jop.workstation.language import use_language
from jop.workstation.legend.samples import SymbolSamples
from jop.workstation.legend.sheet import still
from jop.workstation.manual.book import folded

from .frames import Shot
from .studio import to_pillow


def symbol_names() -> list[str]:
    """Their files' names, in the legend's order. It leaves the desk's language English."""
    use_language("en")
    groups = SymbolSamples().groups().items()
    return [f"{_words(title, 1)}-{_words(each, 7)}" for title, group in groups for each in group]


def symbols(language: str) -> Iterator[Shot]:
    names = symbol_names()
    use_language(language)
    scenes = (scene for group in SymbolSamples().groups().values() for scene in group.values())
    for name, scene in zip(names, scenes, strict=True):
        yield name, partial(_picture, scene)


def _picture(scene: Scene) -> Image.Image:
    lit, dark = (to_pillow(still(scene, lit=phase)) for phase in (True, False))
    if lit == dark:
        return lit
    both = Image.new("RGB", (lit.width, 2 * lit.height + 1), theme.RULE)
    both.paste(lit)
    both.paste(dark, (0, lit.height + 1))
    return both


def _words(text: str, most: int) -> str:
    words = re.findall(r"[a-z0-9]+", folded(text).replace("'", ""))
    return "-".join([word for word in words if word not in ("a", "the")][:most])
