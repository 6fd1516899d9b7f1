"""Nouzové otevření never outlasts the desk that holds it."""

import pytest
from tests.backend.test_recovery import restart

from jop.protocol.field import PanelButton
from jop.protocol.terms import STATION, CrossingSignal


@pytest.mark.parametrize("ending", ["gone", "gives up control", "greets again", "restart"])
def test_the_button_springs_back(room, ending):
    holder, watcher = room.start().desk(), room.desk("host", "observer")
    holder.ask(PanelButton("VZPK2", "close", True))
    holder.ask(PanelButton("VZPK2", "open", True))
    watcher.until(lambda: watcher.states["VZPK2"].panel.opened)
    match ending:
        case "gone":
            holder.close()
        case "gives up control":
            holder.order("MP", STATION)
        case "greets again":
            holder._sequence -= 1
        case "restart":
            holder.freeze()
            restart(room, watcher)
    crossing = watcher.until(lambda: not watcher.states["VZPK2"].panel.opened).states["VZPK2"]
    assert crossing.signal is CrossingSignal.STUJ
    assert crossing.panel.closed and crossing.panel.openings == 1
