"""Reading BMKG's bulletins, in whichever form they come."""

from server.tsunami.bulletins.bulletin import Bulletin, Kind, Unreadable, Wave, Weather, Zone
from server.tsunami.bulletins.reading import MAX_BYTES, read_bulletins, read_bytes

__all__ = [
    "MAX_BYTES",
    "Bulletin",
    "Kind",
    "Unreadable",
    "Wave",
    "Weather",
    "Zone",
    "read_bulletins",
    "read_bytes",
]
