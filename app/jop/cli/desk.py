"""Opens a desk: on a simulated station of its own (`jop`), or on running backends."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from jop.errors import InputError
from jop.link.launch import BackendProcess
from jop.workstation.defaults import default
from jop.workstation.display import WITHOUT_A_DISPLAY, require_display

if TYPE_CHECKING:
    from jop.link.keys import Credentials


def open_desk(station: str | None, lang: str | None) -> None:
    require_display()
    # The backend starts first, so that it gets ready while this process loads Qt.
    with BackendProcess(station or default("station")) as backend:
        start_qt()
        show_desk([backend.endpoint()], None, lang)


def start_qt() -> None:
    try:
        from jop.workstation.application import application
    except ImportError as error:
        cause = f"The desk needs Qt and a display, and Qt cannot be loaded: {error}"
        raise InputError(f"{cause}\n{WITHOUT_A_DISPLAY}") from None
    application()


def show_desk(
    endpoints: Sequence[str], credentials: "Credentials | None", lang: str | None
) -> None:
    from jop.link.connection import Connection
    from jop.workstation.application import run_desk
    from jop.workstation.link_feed import LinkFeed

    run_desk([LinkFeed(Connection(endpoint, credentials)) for endpoint in endpoints], lang)
