"""The kinds of alarm, each with its wording and what the dispatcher is to do."""

from jop.protocol.terms import Worded


class AlarmKind(Worded):
    LONG_STUJ = (
        "long-stuj",
        "Stůj has been given for more than {detail} minutes",
        "Open STAV? to see the causes and what ends each.",
    )
    DEGRADED = (
        "degraded",
        "Degraded state",
        "Call the maintainer. Routes are set as usual.",
    )
    FAULT = (
        "fault",
        "Fault state",
        "Call the maintainer. Protect the users by other means before confirming a route.",
    )
    INFORMATION = (
        "info-failed",
        "Passenger information has failed",
        "Announce arriving trains yourself, and tell the infrastructure dispatcher.",
    )
    OBSTACLE = (
        "obstacle",
        "An obstacle is detected on the crossing",
        "Warn the drivers who have passed their signal, and have the crossing cleared.",
    )
    KEY = (
        "key-not-locked",
        "Mechanical crossing {detail} is not detected locked",
        "Have it locked, or protect its users by other means before confirming a route.",
    )
    POINTS_LOST = (
        "points-lost",
        "Points are not detected",
        "Throw them again, and call the maintainer if that does not help.",
    )
    SIGNAL_DARK = (
        "signal-dark",
        "The signal is dark",
        "Call the maintainer. Set routes as usual, and let trains pass it by order V.",
    )
    BLOCK = (
        "block-failed",
        "The line block has failed",
        "Call the maintainer. Offer each train to the neighbour, and send it by order V or PN.",
    )
    INTERLOCKING = (
        "interlocking-failed",
        "The interlocking has failed",
        "Call the maintainer. Work the crossings from the emergency panel.",
    )
    MAINS = (
        "mains-failed",
        "The mains supply has failed",
        "Report it before the battery runs out.",
    )
    FIELD = (
        "field-lost",
        "The link to the field is lost",
        "Call the maintainer. No section counts as free.",
    )
    JOURNAL = (
        "journal-failed",
        "The journal cannot be written",
        "Free some disk space. Documented commands are refused until then.",
    )
    GAP = (
        "record-gap",
        "Something that was in force may be missing",
        "The journal says why. Check UZ, possessions and locks, and give again what is missing.",
    )
    PASSED_AT_STOP = (
        "passed-at-stop",
        "Train {detail} has passed the signal at stop",
        "Stop all movements that it could meet, and speak to the driver.",
    )
    INTRUSION = (
        "intrusion",
        "Section {detail} has turned occupied ahead of the train",
        "Stop the train by radio, and find out what is on the track.",
    )
