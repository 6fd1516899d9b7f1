"""The bundled settings. Reading them imports nothing heavy, since the backend waits for them."""

import tomllib
from functools import cache
from typing import Literal

from jop.paths import CONFIG
from jop.text import read_text


@cache
def default(key: Literal["station", "language"]) -> str:
    return str(tomllib.loads(read_text(CONFIG / "settings.toml"))[key])
