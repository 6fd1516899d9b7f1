"""What goes back to the safe side when the station loses its field, a desk or its own process."""

from jop.interlocking import indications, orders, signals
from jop.interlocking.alarms import set_alarm
from jop.interlocking.site import Site
from jop.protocol.actions import DONE, Control, Operator, Order
from jop.protocol.events import Acted, Indicated, Outcome
from jop.protocol.field import BoxButton, PanelButton
from jop.protocol.obstacles import Why
from jop.protocol.states import PENDING, AlarmKind
from jop.protocol.terms import STATION, Aspect

FIELD_LINK = Operator("field link", "@field")
"""Who is on record for the signals that a break in the link to the field has put to stop."""

SPRING = Operator("spring", "@panel")
"""Who is on record for releasing the emergency opening button of a simulated panel."""

NO_DESK = Operator("nobody in control", "@control")
"""Who is on record for what has ended because no desk controls the station."""

_PERMISSIVE = (Aspect.PROCEED, Aspect.SHUNT, Aspect.CALLING_ON)


def restart(site: Site) -> None:
    """Takes away what permits a movement, or is about to. Locks and causes of Stůj stay."""
    _abort_pending(site)
    for signal in site.signals:
        signals.put_to_stop(site, signal)
    site.stack.change(STATION, queued=())
    site.control.put(STATION, Control())
    end_emergency_working(site)
    set_journal_status(site, works=True)
    release_opening_buttons(site)


def set_journal_status(site: Site, *, works: bool) -> None:
    """Raises or ends the journal's alarm. Documented commands are refused while it has failed."""
    site.whole.change(STATION, journal_failed=not works)
    set_alarm(site, STATION, AlarmKind.JOURNAL, not works)


def stop_signals(site: Site) -> None:
    """Puts to stop the signals that permit a movement, or have an emergency route.

    It is done as the field goes and again as it comes back: emergency aspects need no detection,
    so nothing else would keep them from lighting unattended once the link is there.
    """
    for signal in site.signals:
        locking = site.locking_from(signal)
        if site.signals[signal].aspect in _PERMISSIVE or (locking and locking.emergency):
            signals.put_to_stop(site, signal)
            site.events.append(Acted(Order("STUJ", signal), FIELD_LINK, DONE))


def release_desk(site: Site) -> None:
    """Ends what the controlling desk was holding: its pending command, and a simulated panel."""
    _abort_pending(site)
    if site.whole[STATION].simulated:
        _release_panels(site)


def emergency_working(site: Site) -> dict[Order, Why]:
    """Gives the order that ends each PN and NOT> in force, with the word that it has ended."""
    lit = (Order("STUJ", name) for name in site.signals if site.signals[name].calling_on)
    opened = (Order("NOT<", name) for name in site.crossings if site.crossings[name].opened)
    return dict.fromkeys(lit, Why.CALLING_ON_ENDED) | dict.fromkeys(opened, Why.OPENING_ENDED)


def end_emergency_working(site: Site) -> None:
    """Puts PN out and ends NOT>, because nobody is left in control to watch over them (ours)."""
    for order in emergency_working(site):
        orders.HANDLERS[order.name].carry_out(site, order)
        site.events.append(Acted(order, NO_DESK, DONE))


def release_opening_buttons(site: Site) -> None:
    """Releases each emergency opening button, because whoever holds it can no longer be heard.

    DNO: Nouzové otevření is sprung, so it must not outlast the hand on it. So is the box's.
    """
    _release_panels(site)
    for crossing in site.equipment:
        if site.equipment[crossing].box_opened:
            _spring_back(site, BoxButton(crossing, "open", pressed=False))


def _release_panels(site: Site) -> None:
    for crossing in site.equipment:
        if site.equipment[crossing].panel_opened:
            _spring_back(site, PanelButton(crossing, "open", pressed=False))


def _spring_back(site: Site, release: PanelButton | BoxButton) -> None:
    if site.whole[STATION].simulated:
        site.events.append(Acted(release, SPRING, DONE))
    site.events.append(Indicated(release))
    indications.take(site, release)


def _abort_pending(site: Site) -> None:
    if pending := site.pending.get(PENDING):
        orders.withdraw(site, pending, Outcome.ABORTED)
