"""Bulletins as JSON, for the command line and the database."""

from dataclasses import asdict
from datetime import datetime
from typing import Any

from server.tsunami.bulletins.bulletin import Bulletin, Kind, Wave, Weather, Zone
from server.tsunami.bulletins.spelling import LEVEL_WORDS, read_level

_TIMES = ("issued", "origin_time", "eta", "at", "starts", "ends")


def to_json(bulletin: Bulletin) -> dict[str, Any]:
    written = asdict(bulletin, dict_factory=_with_written_times)
    for zone, fields in zip(bulletin.zones, written["zones"], strict=True):
        fields.update(name=zone.name, level=LEVEL_WORDS.get(zone.level, [None])[0])
    return written


def from_json(written: dict[str, Any]) -> Bulletin:
    fields = _with_read_times(written)
    fields["kind"], fields["unread"] = Kind(written["kind"]), tuple(written["unread"])
    fields["zones"] = tuple(
        Zone(zone["province"], zone["segment"], read_level(zone["level"] or ""), zone["eta"])
        for zone in map(_with_read_times, written["zones"])
    )
    fields["waves"] = tuple(Wave(**_with_read_times(wave)) for wave in written["waves"])
    if weather := written["weather"]:
        rings = tuple(tuple(map(tuple, ring)) for ring in weather["polygons"])
        frozen: dict[str, Any] = {"polygons": rings, "replaces": tuple(weather["replaces"])}
        fields["weather"] = Weather(**_with_read_times(weather) | frozen)
    return Bulletin(**fields)


def _with_written_times(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: v.isoformat() if isinstance(v, datetime) else v for name, v in fields}


def _with_read_times(fields: dict[str, Any]) -> dict[str, Any]:
    return fields | {n: datetime.fromisoformat(fields[n]) for n in _TIMES if fields.get(n)}
