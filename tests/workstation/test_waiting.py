from threading import Event

import pytest
from PySide6.QtCore import QTimer

from jop.errors import InputError
from jop.workstation.waiting import waited_for


def test_the_desk_s_timers_run_while_work_is_waited_for(qapp):
    ticked = Event()
    QTimer.singleShot(0, ticked.set)
    assert waited_for(lambda: ticked.wait(30)) is True


def test_the_work_s_error_reaches_the_caller(qapp):
    def fail():
        raise InputError("broken")

    with pytest.raises(InputError, match="broken"):
        waited_for(fail)
