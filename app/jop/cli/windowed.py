"""`jopw`: jop with no console, for Windows. What it would have printed on failing, it shows."""

import io
import sys
import traceback

from jop.cli.main import main as console_main


def main() -> None:
    sys.stdout = sys.stdout or io.StringIO()
    if sys.stderr is not None:
        console_main()
    sys.stderr = said = io.StringIO()
    try:
        console_main()
    except SystemExit as end:
        if end.code:
            _show(said.getvalue())
        raise
    except Exception:
        _show(traceback.format_exc())
        raise


def _show(text: str) -> None:
    """Shows a message without Qt, which may be what has failed."""
    if sys.platform == "win32":
        import ctypes

        error_icon = 0x10
        ctypes.windll.user32.MessageBoxW(None, text[-4000:], "jop", error_icon)
