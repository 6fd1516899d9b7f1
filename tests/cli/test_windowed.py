import sys

import pytest

from jop.cli import windowed


def test_with_no_console_a_failed_start_is_shown(monkeypatch):
    shown = []
    monkeypatch.setattr(windowed, "_show", shown.append)
    monkeypatch.setattr(sys, "argv", ["jopw", "check", "%nowhere%*"])
    for stream in ("stdout", "stderr"):
        monkeypatch.setattr(sys, stream, None)
    with pytest.raises(SystemExit, match="2"):
        windowed.main()
    assert "%nowhere%*" in shown[0]
