"""A station with its papers and people, worked by script."""

from tests.script.harness import Run, bundled

from jop.engine.engine import Engine
from jop.protocol.calls import Call
from jop.protocol.papers import LogRow, Task
from jop.protocol.terms import HOUR
from jop.timetable.reading import read_timetable
from jop.timetable.schedule import Schedule
from jop.traffic.railway import Railway


class Worked(Run):
    """It begins at 8:00. `rows` are those of a timetable whose trains bring no delay."""

    def __init__(self, folder, *rows, station="bukovina"):
        station, file = bundled(station), folder / "own.csv"
        heading = "train,kind,from,arrival,track,departure,to,length"
        file.write_text("\n".join([heading, *rows]), "utf-8")
        timetable = read_timetable(file, station) if rows else ()
        self.railway = Railway(
            Schedule(station, timetable, start=8 * HOUR, punctual=True), 12 * HOUR
        )
        self.steps = []
        self.attach(Engine(station, self.railway.ports))

    def papers(self, kind):
        return [paper for paper in self.engine.papers().values() if isinstance(paper, kind)]

    def row(self, number):
        return next(row for row in self.papers(LogRow) if row.number == number)

    def duties(self):
        due = (task for task in self.papers(Task) if task.at <= self.engine.now)
        return {task.duty.value for task in due if not task.waits_for}

    def heard(self):
        return [
            (call.phrase.value, call.subject) for call in self.events(Call) if not call.outgoing
        ]
