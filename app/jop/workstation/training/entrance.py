"""The list of exercises as a program's first window."""

import signal

from jop.workstation.defaults import default
from jop.workstation.language import use_language
from jop.workstation.settings import SettingsFile
from jop.workstation.training.chooser import Chooser
from jop.workstation.training.school import School
from jop.workstation.widgets import shrink_to_screen


def choose(school: School) -> None:
    """Returns once the window has closed, with the school's choice made or not."""
    language = school.language or SettingsFile().values.language or default("language")
    use_language(language)
    # No Python runs while the list waits, so its own handler would never hear Ctrl+C.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    shrink_to_screen(chooser := Chooser(school, language))
    chooser.exec()
