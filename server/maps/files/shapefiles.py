import codecs
import struct
import warnings
from collections.abc import Mapping
from io import BytesIO

import shapefile  # type: ignore[import-untyped]

from i18n import _
from server.maps.files.shapes import Shape
from server.maps.files.systems import system_described
from server.maps.projections import unchanged
from server.tables.sheet import text_of, unreadable

# Otherwise it logs every ring that is wound the wrong way, which it puts right by itself.
shapefile.VERBOSE = False


def read_shapefile(parts: Mapping[str, bytes]) -> list[Shape]:
    """`parts` are its files, by their endings."""
    if "dbf" not in parts:
        raise unreadable(_("The shapefile's .dbf file, which holds the names, is not in the zip."))
    wkt = parts.get("prj", b"").decode("utf-8-sig", "replace").strip()
    system = system_described(wkt) if wkt else unchanged
    files = {ending: BytesIO(parts[ending]) for ending in ("shp", "shx", "dbf") if ending in parts}
    try:
        with warnings.catch_warnings(action="ignore"):
            # Latin-1 keeps every byte, so that each text can be decoded by itself.
            reader = shapefile.Reader(encoding="latin-1", **files)
            records = reader.iterRecords(deleted_as_None=True)
            pairs = list(zip(reader.iterShapes(), records, strict=True))
        encoding = _declared(parts.get("cpg", b""))
        return [
            Shape(
                {k: _text(v, encoding) for k, v in record.as_dict().items() if v is not None},
                shape.__geo_interface__ if shape and shape.points else None,
                system,
            )
            for shape, record in pairs
            if record is not None
        ]
    except _DAMAGE:
        raise unreadable(_("The shapefile is damaged. Export it again.")) from None


_DAMAGE = (
    shapefile.ShapefileException,
    shapefile.GeoJSON_Error,
    shapefile.RingSamplingError,
    struct.error,
    ValueError,
    LookupError,
    OverflowError,
    MemoryError,
)


def _declared(cpg: bytes) -> str:
    try:
        name = cpg.decode("ascii").strip().removeprefix("ANSI ")
        b"a".decode(name, "replace")
    except (ValueError, LookupError):
        return "utf-8"
    return codecs.lookup(name).name


def _text(value: object, encoding: str) -> str:
    if not isinstance(value, str):
        return text_of(value) if isinstance(value, float) else str(value)
    try:
        return value.encode("latin-1").decode(encoding).strip()
    except UnicodeError:
        return value.encode("latin-1").decode("cp1252", "replace").strip()
