"""How things really are on the ground: the plan, the simulated world and the outputs given."""

from collections import defaultdict

from jop.protocol.field import Drive, Show
from jop.protocol.terms import Aspect, SignalType

KMH = 1 / 3.6
PERMISSIVE = {Aspect.PROCEED, Aspect.SHUNT, Aspect.CALLING_ON}
CLOSED = {Aspect.CLOSED, Aspect.CLOSED_FLASHING}


class Ground:
    def __init__(self, station):
        self.station = station
        self.world = None
        self.shown = {name: Show(name, Aspect.STOP) for name in station.signals}
        self.driven = {name: Drive(name) for name in station.crossings}
        self.lit_since = {}
        self.axes = defaultdict(list)
        """For each run, the crossings on it: (name, track, metres along the run)."""
        for name, crossing in station.crossings.items():
            for track in crossing.tracks.values():
                for run in station.sections[track.section].runs:
                    if min(run.km) <= crossing.spec.km < max(run.km):
                        offset = abs(crossing.spec.km - run.km[0]) * 1000
                        self.axes[run.id].append((name, track, offset))

    def obey(self, output, at):
        if isinstance(output, Show):
            self.shown[output.signal] = output
        elif isinstance(output, Drive):
            self.driven[output.crossing] = output
            if output.lights:
                self.lit_since.setdefault(output.crossing, at)
            else:
                self.lit_since.pop(output.crossing, None)

    def head_run(self, train):
        return self.station.runs[train.runs[-1]]

    def sections_under(self, train):
        return {self.station.runs[run].section for run in train.runs}

    def binds(self, signal, shunting):
        """A train takes no notice of shunting signals."""
        return signal and (shunting or self.station.signals[signal].spec.type != SignalType.SHUNT)

    def permits(self, signal, train):
        aspect = self.shown[signal].aspect
        return aspect in PERMISSIVE | CLOSED and (aspect != Aspect.SHUNT or train.plan.shunts)

    def onward(self, run):
        """The run and those that follow it as the blades really lie."""
        while run:
            yield run
            run = next((way for way, blade in run.exits if self._leads(run, blade)), None)

    def up_to_signal(self, run, shunting):
        """As far as a movement may go without another signal; shunting stays off the line."""
        for each in self.onward(run):
            if shunting and self.station.sections[each.section].spec.line:
                return
            yield each
            if self.binds(each.signal, shunting):
                return

    def within_reach(self, train, now, horizon):
        """The crossings that the signals let a train reach, and the least seconds that it needs."""
        seconds, start, limit, shunting = 0, train.head_at(now), train.limit, train.shunting
        for run in self.onward(self.head_run(train)):
            speed = min(self.station.sections[run.section].speed * KMH, limit or 1000)
            for name, track, offset in self.axes.get(run.id, ()):
                if offset > start:
                    yield name, track, seconds + (offset - start) / speed
            seconds, start = seconds + (run.length - start) / speed, 0
            if seconds > horizon:
                return
            if self.binds(run.signal, shunting):
                if not self.permits(run.signal, train):
                    return
                shown = self.shown[run.signal]
                limit, shunting = shown.speed * KMH or limit, shown.aspect == Aspect.SHUNT

    def crossings_under(self, train, now):
        behind_head = -train.head_at(now)
        for n, run in enumerate(reversed(train.runs)):
            behind_head -= self.station.runs[run].length if n else 0
            for name, _, offset in self.axes.get(run, ()):
                if -train.plan.length <= behind_head + offset <= 0:
                    yield name

    def _leads(self, run, blade):
        if blade is None or self.world.position(blade.points) == blade.position:
            return True
        return len(run.exits) == 1 and self.station.points[blade.points].self_restoring
