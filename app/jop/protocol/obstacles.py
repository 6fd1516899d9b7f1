"""Why something cannot be done. One type serves refusals, warnings and unmet conditions."""

from enum import StrEnum

from jop.protocol.terms import Millis, Value, Worded


class Effect(StrEnum):
    BLOCKS = "blocks"
    CONFIRM = "confirm"
    WARNS = "warns"


class Why(Worded):
    """A kind of obstacle, with its English wording."""

    UNKNOWN_COMMAND = "unknown-command", "There is no command {detail} for {element}"
    UNKNOWN_ELEMENT = "unknown-element", "The station has no {element}"
    UNKNOWN_TRACK = "unknown-track", "{element} does not cross a track {detail}"
    NEEDS_DIRECTION = "needs-direction", "Track {detail} of {element} needs a direction, L or S"
    NOT_EQUIPPED = "not-equipped", "{element} is not equipped for this"
    NO_CHANGE = "no-change", "{element} is in that state already"
    INTERLOCKING_FAILED = "interlocking-failed", "The interlocking has failed"
    NO_RECORD = "no-record", "The journal cannot be written"
    NOT_SIMULATED = "not-simulated", "The station is not simulated"
    NO_RIGHT = "no-right", "The operator's role does not allow this"
    NO_CONTROL = "no-control", "This desk does not control the station"
    CONTROL_HELD = "control-held", "{detail} controls the station, and must first give it up by MP"
    TOO_LATE = "too-late", "The command was held up on its way, and has not been carried out"
    NO_LINK = "no-link", "There is no link to the interlocking"
    BAD_MESSAGE = "bad-message", "The message was refused: {detail}"

    ANOTHER_PENDING = "another-pending", "{detail} at {element} still awaits confirmation"
    NOTHING_PENDING = "nothing-pending", "No command of this desk awaits confirmation"
    LIST_CHANGED = "list-changed", "The unmet conditions have changed; read them again"

    STACK_FULL = "stack-full", "The command stack is full"
    STACK_EMPTY = "stack-empty", "The command stack is empty"
    STACK_CHANGED = "stack-changed", "The command stack no longer has that route in that place"

    NO_SUCH_ROUTE = "no-such-route", "No such route leads from {element} to {detail}"
    NO_ROUTE = "no-route", "No route is set from {element}"
    ROUTE_SET = "route-set", "The route from {element} to {detail} is locked"
    ROUTE_ENTERED = "route-entered", "A movement has entered the route from {element}"
    ROUTE_RELEASING = "route-releasing", "{element} is being released"
    CANCEL_STOPPED = "cancel-stopped", "RC has stopped, because section {element} turned occupied"
    RELEASE_WAITS = (
        "release-waits",
        "A movement may rely on the route from {element}, so its release waits",
    )
    EMERGENCY_LOCK = "emergency-lock", "{element} has an emergency lock, which only RNZ releases"
    WITHOUT_ROUTE = "without-route", "No route is locked behind {element}"
    OCCUPIED = "occupied", "Section {element} is occupied"
    UNDETECTED = "undetected", "It is not known whether section {element} is free"
    STILL_MOVING = "still-moving", "The movement that has run onto {element} may not have stopped"
    SECTION_LOCKED = "section-locked", "Section {element} is locked in the route from {detail}"
    SECTION_NOT_LOCKED = "section-not-locked", "Section {element} is not locked"
    POINTS_LOCKED = "points-locked", "Points {element} are locked in the route from {detail}"
    POINTS_UNLOCKED = "points-unlocked", "Points {element} are not locked"
    POINTS_CLAMPED = "points-clamped", "Points {element} are locked by ZAV"
    POINTS_OCCUPIED = "points-occupied", "Points {element} lie in occupied section {detail}"
    POINTS_LOST = "points-lost", "Points {element} are not detected"
    POINTS_WRONG = "points-wrong", "Points {element} are not at {detail}"
    SIGNAL_LOCKED = "signal-locked", "Signal {element} is locked at stop"
    SIGNAL_DARK = "signal-dark", "Signal {element} is dark"
    SIGNAL_CLEAR = "signal-clear", "Signal {element} is not at stop"
    CALLING_ON = "calling-on", "The calling-on aspect is commanded at {element}"
    CALLING_ON_WAY = "calling-on-way", "{element} is kept for the movement on PN from {detail}"
    WAY_LAPSES = (
        "way-lapses",
        "If the train takes over {detail} s to reach {element}, a route can be set against it",
    )
    CALLING_ON_ENDED = "calling-on-ended", "PN at {element} has been put out"
    NO_CALLING_ON = "no-calling-on", "The calling-on aspect is not lit at {element}"
    LINE_OCCUPIED = "line-occupied", "The line to {element} is not free"
    LINE_DIRECTION = "line-direction", "{element} has not given the line direction"
    BLOCK_FAILED = "block-failed", "The line block to {element} has failed"
    NOT_ASKED = "not-asked", "Nobody has asked for the direction of the line to {element}"
    NOTE = "note", "Note on {element}: {detail}"
    POSSESSION = "possession", "Possession of {element}: {detail}"

    CROSSING_FAULT = "crossing-fault", "{element} is in the fault state"
    CROSSING_EXCLUDED = "crossing-excluded", "Track {detail} of {element} is under VOP"
    CROSSING_OPENED = "crossing-opened", "{element} is under emergency opening"
    OPENING_ENDED = "opening-ended", "The emergency opening of {element} has been ended"
    INFORMATION_FAILED = "information-failed", "Passenger information at {element} has failed"
    CROSSING_ANNULLED = "crossing-annulled", "Track {detail} of {element} is in annulment"
    AREA_NOT_FREE = "area-not-free", "The area of {element} is not detected free"
    KEY_NOT_LOCKED = (
        "key-not-locked",
        "Mechanical crossing {detail} in section {element} is not detected locked",
    )
    SIGNAL_DELAY = "signal-delay", "The signal delay for {element} has not run out"
    WALKING_TIME = "walking-time", "Passengers still have time to walk over {element}"
    NO_WARNING = "no-warning", "{element} has not given Stůj for its whole warning time"
    STUJ_GIVEN = "stuj-given", "{element} has a cause of Stůj"
    STUJ_ON_TRACK = "stuj-on-track", "{element} has a cause of Stůj on track {detail}"
    NO_TRANSMITTER = "no-transmitter", "No transmitter command has come in time"
    AFTER_CALLING_ON = "after-calling-on", "The calling-on aspect was given at {element}"
    AFTER_EMERGENCY_SHUNT = (
        "after-emergency-shunt",
        "ZUZ has not been given since the emergency shunting route",
    )

    NO_SUCH_TRAIN = "no-such-train", "There is no train {element}"
    TRAIN_MOVING = "train-moving", "Train {element} is moving"
    TRAIN_EXISTS = "train-exists", "Train {element} is running already"
    TRAIN_DOES_NOT_FIT = "train-does-not-fit", "There is no room for train {element} on {detail}"
    TRAIN_WRECKED = "train-wrecked", "Train {element} has had an accident, and cannot move"
    TRAINS_APART = "trains-apart", "Trains {element} and {detail} do not stand next to each other"
    TRAIN_LENGTH = "train-length", "Train {element} would be shorter than 5 m, or over 1,000 m"
    TRAIN_COMING = "train-coming", "Train {element} is running towards {detail}"
    TRAIN_ELSEWHERE = "train-elsewhere", "Train {element} is elsewhere, on {detail}"
    TRAIN_TOO_LONG = "train-too-long", "Train {element} is longer than {detail}"
    BAD_NUMBER = "bad-number", "A train's number is one word of up to 12 characters"
    NO_SUCH_CALL = "no-such-call", "No call awaits that answer"
    NO_NEIGHBOUR = "no-neighbour", "It is not known which neighbour to call about {element}"
    STILL_LOCKED = "still-locked", "{element} is still in use for another route"
    NOT_HERE = "not-here", "Train {element} is not here yet"
    NO_WAY = "no-way", "Train {element} would be in the way of another, or has no track yet"
    NEEDS_DISPATCHER = "needs-dispatcher", "{detail} at {element} is for the dispatcher to give"
    OVERRULED = "overruled", "You have put {element} to stop, so the train is yours"
    WRONG_TRACK = "wrong-track", "The route from {element} does not lead to the booked track"
    WRONG_LINE = "wrong-line", "The route from {element} leads onto the wrong line"
    INTO_POSSESSION = "into-possession", "The route from {element} leads into a possession"
    RUN_OVER = "run-over", "The shift or the exercise is over"
    TASK_DUE = "task-due", "There is something to do now"
    NOT_SAVED = "not-saved", "It could not be saved: {detail}"
    NO_NUMBER = "no-number", "There is no train number on {element}"


class Obstacle(Value, frozen=True):
    why: Why
    element: str = ""
    detail: str = ""
    effect: Effect = Effect.BLOCKS
    until: Millis | None = None
    """When it will pass by itself, so that a desk can count down."""

    def __str__(self) -> str:
        return self.why.text.format(element=self.element, detail=self.detail)
