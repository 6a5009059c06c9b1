"""BMKG's weather warnings, which are true CAP."""

from datetime import timedelta

from i18n import _
from server.tsunami.bulletins import spelling
from server.tsunami.bulletins.bulletin import Bulletin, Kind, Weather, Zone
from server.tsunami.bulletins.documents import Node
from server.tsunami.bulletins.inatews import is_exercise

# CAP lets a warning leave its end open. BMKG's nowcasts look three hours ahead.
_USUAL_SPAN = timedelta(hours=3)


def is_weather(info: Node) -> bool:
    return any(category.text.lower() == "met" for category in info.all("category"))


def read_info(alert: Node, info: Node) -> Bulletin:
    issued = spelling.find_moment(alert["sent"])
    starts = spelling.find_moment(info["onset"] or info["effective"]) or issued
    if not starts:
        raise spelling.unreadable(_("It does not say when it applies."))
    areas = info.all("area")
    written = [polygon.text for area in areas for polygon in area.all("polygon")]
    rings = {text: _ring(text) for text in written}
    # Each reference is `sender,identifier,sent`.
    references = [reference.split(",") for reference in alert["references"].split()]
    return Bulletin(
        Kind.WEATHER,
        "\n".join(filter(None, (info["headline"] or info["event"], info["description"]))),
        exercise=is_exercise(alert),
        retraction=alert["msgtype"].lower() == "cancel",
        issued=issued,
        place=info["headline"] or info["event"],
        zones=tuple(Zone(area["areadesc"]) for area in areas),
        weather=Weather(
            alert["identifier"],
            info["severity"],
            starts,
            spelling.find_moment(info["expires"]) or starts + _USUAL_SPAN,
            tuple(ring for ring in rings.values() if ring),
            tuple(parts[1] for parts in references if len(parts) > 1),
        ),
        unread=tuple(text for text, ring in rings.items() if not ring),
    )


def _ring(text: str) -> tuple[tuple[float, float], ...]:
    points = []
    for pair in text.split():
        lat, lon = spelling.read_position(*pair.partition(",")[::2])
        if lat is None or lon is None:
            return ()
        points.append((lat, lon))
    return tuple(points) if len(set(points)) >= 3 else ()
