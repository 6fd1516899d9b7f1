"""What may happen to a station next. Each move takes the bench and a source of randomness."""

from itertools import islice, pairwise

from tests.properties import rest

from jop.protocol import actions, field
from jop.protocol.actions import AddTrain, Fault, Occupy, Order
from jop.protocol.commands import COMMANDS, Takes
from jop.protocol.parts import part_named
from jop.protocol.states import PENDING
from jop.protocol.terms import STATION, Aspect, Direction, Lock, Result
from jop.simulation.lookout import permits

MAX_TRAINS = 4
_ROUTE_KINDS = {"VC": "train", "PN": "train", "PC": "shunt", "PP": "shunt"}


def play(bench, move, random):
    """A move, and then the day's work goes on, so that trains keep crossing whatever is drawn."""
    move(bench, random)
    if not bench.world.trains or random.random() < 0.2:
        add_train(bench, random)
    for chance, chore in ((0.9, dispatch), (0.2, transmit), (0.2, mend), (0.3, tidy)):
        if random.random() < chance:
            chore(bench, random)
    bench.wait(random.choice((0, 500, 3_000, 8_000, 20_000, 40_000)))


def _give(bench, order, random):
    """A documented command is confirmed at once or later, aborted, or left standing."""
    if PENDING in bench.states and random.random() < 0.7:
        random.choice((bench.confirm, bench.abort))()
    if bench.act(order).result is not Result.PENDING:
        return
    fate = random.choice(("now", "now", "delayed", "delayed", "abort", "leave"))
    if fate == "delayed":
        bench.wait(random.choice((5_000, 35_000)))
    if fate != "leave":
        (bench.abort if fate == "abort" else bench.confirm)()


def _from_menu(bench, element, random):
    if not (menu := bench.states[element].menu):
        return
    item, end = random.choice(menu), None
    if kind := _ROUTE_KINDS.get(item.name):
        ends = [route.end for route in bench.station.routes_from[element] if route.kind == kind]
        end = random.choice([*ends, None])
    text = random.choice(("", "work")) if COMMANDS[item.name].takes is Takes.TEXT else ""
    order = Order(item.name, element, end, track=item.track, direction=item.direction, text=text)
    _give(bench, order, random)


def any_command(bench, random):
    _from_menu(bench, random.choice(list(bench.station.kinds)), random)


def crossing_command(bench, random):
    _from_menu(bench, random.choice(list(bench.station.crossings)), random)


def meddle(bench, random):
    """A command on something that a route holds."""
    station, states = bench.station, bench.states
    held = [name for name in station.signals if states[name].route is not Lock.NONE] * 3
    held += [name for name in station.sections if states[name].lock is not Lock.NONE]
    held += [name for name in station.points if states[name].locked]
    if held:
        _from_menu(bench, random.choice(held), random)


def ambush(bench, random):
    """Catches a train inside its route, perhaps holds it there, and works what lies around it."""
    ground = bench.ground
    for _ in range(12):
        journeys = ((t, bench.engine.judge.journey(t)) for t in bench.world.trains.values())
        if inside := [(train, each) for train, each in journeys if each.signal and train.speed]:
            break
        bench.wait(5_000)
    else:
        return
    train, journey = random.choice(inside)
    way = [*(bench.station.runs[run] for run in train.runs[:-1]), *ground.way_of(train)]
    is_held = random.random() < 0.5
    bench.act(actions.HoldTrain(train.plan.number, is_held))
    _work_around(bench, journey.signal, way, random)
    if is_held:
        bench.wait(random.choice((10_000, 190_000, 190_000)))
        bench.act(actions.HoldTrain(train.plan.number, False))


def too_late(bench, random):
    """Waits until a train can no longer stop at its signal, and then works what lies behind it."""
    station, ground = bench.station, bench.ground
    for _ in range(30):
        for train in bench.world.trains.values():
            *_, last = way = list(ground.way_of(train))
            room = sum(run.length for run in way) - train.head_at(bench.engine.now)
            if last.signal and train.speed**2 / (2 * train.plan.braking) > 1.7 * room:
                behind = ground.way_from(station.signals[last.signal].behind, shunting=False)
                return _work_around(bench, last.signal, list(behind), random)
        bench.wait(2_000)
    return None


def _work_around(bench, signal, way, random):
    sections = {run.section for run in way}
    points = [name for name, each in bench.station.points.items() if sections & {*each.sections}]
    crossings = [name for run in way for name, *_ in bench.ground.axes.get(run.id, ())]
    for elements in ([signal], [signal], sorted(sections), points, crossings):
        if elements and random.random() < 0.7:
            _from_menu(bench, random.choice(elements), random)


def hound(bench, random):
    """Follows one train for a minute or two, and keeps disturbing what lies on its way."""
    if not bench.world.trains:
        return
    number, station = random.choice(list(bench.world.trains)), bench.station
    for _ in range(16):
        if (train := bench.world.trains.get(number)) is None:
            return
        way = list(islice(_onward(bench, bench.ground.head_run(train)), 25))
        sections = list(dict.fromkeys(run.section for run in way))
        passed = bench.engine.judge.journey(train).signal
        signals = [name for name in (passed, *(run.signal for run in way)) if name][:3]
        points = [blade.points for run in way for _, blade in run.exits if blade]
        crossings = [name for run in way for name, *_ in bench.ground.axes.get(run.id, ())]
        match random.choice(("signal",) * 3 + ("route",) * 3 + ("other", "other", "field", "hold")):
            case "signal" if signals:
                _from_menu(bench, random.choice(signals), random)
            case "route":
                random.choice((dispatch, call_on, any_route))(bench, random)
            case "other":
                kinds = [each for each in (sections, points, crossings, crossings) if each]
                _from_menu(bench, random.choice(random.choice(kinds)), random)
            case "field" if random.random() < 0.7:
                _phantom_over(bench, sections[random.randrange(len(sections)) :], random)
            case "field":
                random.choice((black_out, fail, mend, restart, press_button))(bench, random)
            case "hold":
                bench.act(actions.HoldTrain(number, not train.held))
        if station.crossings:
            bench.act(field.Transmitter(random.choice(crossings or list(station.crossings))))
        bench.wait(random.choice((0, 1_000, 4_000, 6_000, 12_000, 12_000, 60_000)))


def throw_points(bench, random):
    """By choice those with a vehicle on them."""
    points, states = bench.station.points, bench.states
    occupied = [n for n in points if any(states[s].occupancy != "free" for s in points[n].sections)]
    for name in occupied or [random.choice(list(points))]:
        _give(bench, Order(random.choice(("S+", "S-", "S+", "S-", "NS+", "NS-")), name), random)


def any_route(bench, random):
    if routes := list(bench.station.routes.values()):
        _set_route(bench, random.choice(routes), random)


def stack(bench, random):
    bench.command("VZ", STATION)
    for _ in range(random.randint(1, 3)):
        random.choice((any_route, dispatch))(bench, random)
    bench.command("PV", STATION)


def _set_route(bench, route, random, emergency=0.12):
    name, end = "VC" if route.kind == "train" else "PC", route.end
    if random.random() < emergency:
        name = {"VC": "PN", "PC": "PP"}[name]
        end = None if name == "PN" and random.random() < 0.3 else end
    _give(bench, Order(name, route.signal, end), random)


def dispatch(bench, random, emergency=0.12):
    """Clears the first signal at stop in front of each train, in either order with the next."""
    ground = bench.ground
    for train in list(bench.world.trains.values()):
        runs = _onward(bench, ground.head_run(train))
        bound = (run.signal for run in runs if ground.binds(run, shunting=train.shunting))
        signal = next((it for it in bound if not permits(train, bench.world.shown(it))), None)
        if signal is None:
            continue
        if bench.states[signal].route in (Lock.TRAIN, Lock.SHUNT) and random.random() < 0.8:
            _give(bench, Order("DN", signal), random)
            continue
        routes = bench.station.routes_from[signal]
        routes = [route for route in routes if train.plan.shunts or route.kind == "train"]
        chain = [_towards_crossings(bench, routes, random)] if routes else []
        if chain and chain[0].next_signal and random.random() < 0.5:
            onward = bench.station.routes_from[chain[0].next_signal]
            chain += [_towards_crossings(bench, onward, random)] if onward else []
            random.shuffle(chain)
        for route in chain:
            _set_route(bench, route, random, emergency)


def _onward(bench, run):
    while run:
        yield run
        run = bench.engine.field.trains.lookout.following(run)


def _towards_crossings(bench, routes, random):
    passings = bench.station.passings
    weights = [1 + sum(1 if p.track.exempt else 6 for p in passings[route.id]) for route in routes]
    return random.choices(routes, weights)[0]


def call_on(bench, random):
    dispatch(bench, random, emergency=1)


def add_train(bench, random):
    """From a line, or put down on a track, though never in front of a route or a lit PN."""
    station, states, world = bench.station, bench.states, bench.world
    if len(world.trains) + sum(len(n.waiting) for n in world.neighbours.values()) >= MAX_TRAINS:
        return
    tracks = [
        name
        for name, section in station.sections.items()
        if (section.spec.number and states[name].lock is Lock.NONE)
        if not any(run.signal and _is_set(states[run.signal]) for run in section.runs)
    ]
    origin = random.choice(tracks if tracks and random.random() < 0.35 else list(station.lines))
    train = AddTrain(
        str(len(bench.log)),
        origin,
        direction=random.choice(list(Direction)),
        length=random.choice((15, 45, 100, 300) if origin in station.lines else (15, 45)),
        speed=random.choice((40, 80, 160)),
        acceleration=random.choice((0.4, 2, 2)),
        braking=random.choice((0.3, 0.5, 2, 2)),
        stops=random.random() < 0.4,
        dwell=random.choice((0, 30_000)),
        shunts=random.random() < 0.5,
    )
    bench.act(train)


def _is_set(signal):
    return signal.end is not None or signal.aspect is Aspect.CALLING_ON


def instruct_driver(bench, random):
    if not bench.world.trains:
        return
    number = random.choice(list(bench.world.trains))
    orders = (
        *[actions.ReverseTrain(number)] * 3,
        actions.HoldTrain(number, True),
        actions.HoldTrain(number, False),
        actions.WrittenOrder(number),
        actions.RemoveTrain(number),
    )
    bench.act(random.choice(orders))


def false_occupancy(bench, random):
    """As often as not, in a route."""
    sections = list(bench.station.sections)
    locked = [name for name in sections if bench.states[name].lock is not Lock.NONE]
    section = random.choice(random.choice((sections, locked or sections)))
    bench.act(Occupy(section, True))
    if random.random() < 0.6:
        bench.wait(random.choice((0, 2_000, 15_000)))
        bench.act(Occupy(section, False))


def phantom(bench, random):
    """False occupancy that moves as a vehicle would, for part of the way."""
    run = random.choice(bench.station.runs)
    _phantom_over(bench, list(dict.fromkeys(each.section for each in _onward(bench, run))), random)


def _phantom_over(bench, way, random):
    bench.act(Occupy(way[0], True))
    for behind, ahead in pairwise(way[: random.randint(1, 6)]):
        bench.act(Occupy(ahead, True))
        bench.wait(random.choice((0, 3_000)))
        bench.act(Occupy(behind, False))
        way = [ahead]
    if random.random() < 0.5:
        bench.act(Occupy(way[0], False))


def fail(bench, random):
    """Each kind of element alike, and often both channels of a mast."""
    station = bench.station
    kinds = (station.sections, station.points, station.crossings, station.crossings, [STATION])
    element = random.choice(list(random.choice(kinds)))
    part = random.choice(station.parts(element))
    bench.act(Fault(element, part, True))
    if part[-1] in "12" and random.random() < 0.5:
        bench.act(Fault(element, part[:-1] + random.choice("12"), True))


def black_out(bench, random):
    """A mast loses its light and its sound, perhaps only for a moment."""
    crossing = random.choice(list(bench.station.crossings.values()))
    mast = random.choice(crossing.spec.masts)
    parts = [name for name in crossing.parts if part_named(name).mast == mast]
    for failed in (True, False) if random.random() < 0.7 else (True,):
        for part in parts:
            bench.act(Fault(crossing.id, part, failed))
        bench.wait(random.choice((0, 5_000, 40_000)) * failed)


def transmit(bench, random):
    for crossing in bench.station.crossings:
        bench.act(field.Transmitter(crossing))


def press_button(bench, random):
    crossing = random.choice(list(bench.station.crossings.values()))
    track, direction = random.choice(list(crossing.tracks)), random.choice(list(Direction))
    buttons = (
        field.DriverRequest(crossing.id, track, direction, random.choice(("radio", "button"))),
        field.PanelButton(crossing.id, random.choice(("close", "open")), random.random() < 0.6),
        field.MastButton(crossing.id, random.choice(crossing.spec.masts)),
    )
    bench.act(random.choices(buttons, (3, 3, 1))[0])


def work_lineside(bench, random):
    """The equipment that only some stations have; elsewhere it is refused."""
    station, is_on = bench.station, random.random() < 0.6
    crossing = random.choice(list(station.crossings.values()))
    track, direction = random.choice(list(crossing.tracks)), random.choice(list(Direction))
    keyed = [name for name, each in station.sections.items() if each.spec.mechanical_crossing]
    stimuli = (
        *(field.BoxButton(crossing.id, button, is_on) for button in ("close", "open", "test")),
        field.PanelNup(crossing.id, track, direction),
        field.Transmitter(crossing.id, random.choice(field.TRANSMITTER_COMMANDS)),
        actions.Obstruct(crossing.id, is_on),
        *(actions.TakeKey(section, is_on) for section in keyed),
    )
    bench.act(random.choice(stimuli))


def work_neighbour(bench, random):
    line = random.choice(list(bench.station.lines))
    bench.act(actions.WorkNeighbour(line, random.random() < 0.5))
    _from_menu(bench, line, random)


def long_wait(bench, random):
    """Past the confirmation, NUZ, the alarm, t_ks and the bar of Volno; or the battery's life."""
    is_on_battery = bench.world.flat_at is not None
    bench.wait(
        random.choice((125_000, 185_000, 305_000, 8 * 3_600_000 if is_on_battery else 610_000))
    )


def restart(bench, random):
    bench.restart()


def review(bench, random):
    bench.review()


def mend(bench, random):
    rest.repair(bench)


def tidy(bench, random):
    """What keeps a real station from clogging: stranded trains go on or go, locks are released."""
    for number, train in list(bench.world.trains.items()):
        if train.held:
            bench.act(actions.HoldTrain(number, False))
        elif train.due is None and bench.engine.now - train.time > 60_000:
            bench.act(random.choice((actions.ReverseTrain, actions.RemoveTrain))(number))
    for _ in range(2):
        random.choice(rest.CHORES)(bench)


MOVES = (
    *(any_command, crossing_command, meddle, any_route, stack, dispatch, call_on),
    *(add_train, instruct_driver, transmit, press_button, work_lineside, work_neighbour),
    *(false_occupancy, fail, black_out, hound),
    *(ambush, ambush, too_late, throw_points, phantom, long_wait, restart, review, mend, tidy),
)
