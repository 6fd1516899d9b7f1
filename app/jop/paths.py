"""Where the bundled files and the user's own data live."""

import os
import sys
from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries these folders inside the package; a checkout has them at its top.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent.parent

CONFIG = _ROOT / "config"
DOCS = _ROOT / "docs"
RESOURCES = _ROOT / "resources"


def user_data() -> Path:
    """The folder for keys, journals, settings and results: `JOP_HOME`, or the platform's own."""
    if home := os.environ.get("JOP_HOME"):
        return Path(home)
    from platformdirs import user_data_path

    return user_data_path("jop", appauthor=False)


def console_python() -> str:
    """This Python, for a child that talks over its standard streams, which pythonw may lack."""
    windowed = Path(sys.executable)
    plain = windowed.with_name(windowed.name.lower().replace("pythonw", "python"))
    return str(plain) if "pythonw" in windowed.name.lower() and plain.exists() else sys.executable
