import json
from typing import Any

from i18n import _
from server.maps.files.shapes import Shape
from server.maps.files.systems import system_named
from server.tables.sheet import text_of, unreadable


def read_geojson(text: str) -> list[Shape]:
    try:
        document = json.loads(text)
        system = system_named((document.get("crs") or {}).get("properties", {}).get("name", "4326"))
        return [
            Shape(_attributes(feature.get("properties") or {}), feature.get("geometry"), system)
            for feature in _features(document)
        ]
    except json.JSONDecodeError as error:
        raise unreadable(
            _("The file is damaged or cut short at line {line}.", line=str(error.lineno))
        ) from None
    except (AttributeError, LookupError, TypeError, ValueError, RecursionError):
        raise unreadable(_("This is JSON, but not GeoJSON.")) from None


def _features(document: Any) -> Any:
    if document["type"] == "FeatureCollection":
        return document["features"]
    if document["type"] == "Feature":
        return [document]
    return [{"geometry": {"type": document["type"], "coordinates": document["coordinates"]}}]


def _attributes(properties: Any) -> dict[str, str]:
    simple = (str, int, float)
    return {name: text_of(v).strip() for name, v in properties.items() if isinstance(v, simple)}
