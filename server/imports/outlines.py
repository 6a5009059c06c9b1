"""Village boundaries and hazard zones. An import replaces all areas of its kind."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from shapely import MultiPolygon

from forms.fields import storable
from i18n import Problem, Text, _, joined
from server.agency.reading import read_name
from server.imports.cells import one_of, optional, required
from server.imports.job import Change, Import, Row, check_size
from server.maps import drawing
from server.maps.areas import VILLAGE, counts_by_kind, place_of, replace_areas
from server.maps.files import Shape, read_shapes
from server.maps.models import MapArea
from server.maps.places import Place, extent
from server.maps.symbols import GRADES, HAZARDS
from server.tables import words_of
from server.tables.sheet import shortened

_HAZARD_LABELS = {name: symbol.label for name, symbol in HAZARDS.items()}
AREA_KINDS = {VILLAGE: _("Village boundaries"), **_HAZARD_LABELS}

# The names that BIG, BPS, Kemendagri, HDX and GADM give these attributes, likeliest first.
_VILLAGE_NAMES = "village desa kelurahan desa_kel nama_desa nmdesa wadmkd adm4_en name_4"
_SUBDISTRICTS = "subdistrict kecamatan nama_kec nmkec wadmkc district adm3_en name_3"
_CODES = "village_code kode_desa kdepum iddesa adm4_pcode code kode"
_NAMES = "nama name namobj"
_GRADE_NAMES = "grade kelas kelas_bhy tingkat kerawanan class"
_NO_HAZARD = ("aman", "tidak rawan", "tidak bahaya", "none", "safe")
_read_grade = one_of(
    GRADES,
    {
        "low": ["rendah", "sangat rendah", "kurang rawan"],
        "medium": ["sedang", "menengah", "moderate"],
        "high": ["tinggi", "sangat tinggi", "sangat rawan"],
    },
)
_read_hazard = one_of(
    _HAZARD_LABELS,
    {
        "flood": ["banjir"],
        "flash_flood": ["banjir bandang"],
        "landslide": ["longsor", "tanah longsor"],
    },
)


@dataclass
class OutlineImport(Import):
    outlines: dict[int, MultiPolygon] = field(default_factory=dict)
    areas: list[MapArea] = field(default_factory=list)
    places: list[Place] = field(default_factory=list)

    @abstractmethod
    def attributes(self) -> Mapping[str, tuple[Text, str]]:
        """Each one's label, and the names that files have for it."""

    @abstractmethod
    def area_from(self, row: Row) -> MapArea | None:
        """Without its outline."""

    def read(self, content: bytes) -> None:
        shapes = read_shapes(content)
        check_size(len(shapes))
        wanted = self.attributes()
        self.headings = {name: label for name, (label, _names) in wanted.items()}
        sources = {name: self._source(name, *wanted[name], shapes) for name in wanted}
        for number, shape in enumerate(shapes, 1):
            cells = {name: storable(shape.attributes.get(s, "")) for name, s in sources.items()}
            self.rows.append(row := Row(number, cells))
            try:
                self.outlines[number] = shape.outline()
            except Problem as problem:
                row.change, row.remark = Change.REFUSED, problem.text

    def take(self, row: Row) -> Change:
        if not (area := self.area_from(row)):
            return Change.SKIPPED
        area.outline = self.outlines[row.number].wkb
        self.areas.append(area)
        self.places.append(place_of(area, str(row.number)))
        return Change.NEW

    def finish(self) -> None:
        for kind, count in counts_by_kind().items():
            if any(area.kind == kind for area in self.areas):
                text = _(
                    "{kind}: replaces the {count} there now.", kind=AREA_KINDS[kind], count=count
                )
                self.notes.append(text)
        replace_areas(self.areas)

    def picture(self) -> bytes | None:
        if not self.places:
            return None
        picture = drawing.draw_map(
            [self.places], drawing.View.fitting(extent(self.places), 720, 480)
        )
        return drawing.encode(picture, "image/png", "#e9ece4")

    def _source(self, name: str, label: Text, known: str, shapes: Sequence[Shape]) -> str:
        """Which attribute holds this: a guess from its name, which the preview can change."""
        samples = {key: text for s in shapes[::-1] for key, text in s.attributes.items() if text}
        by_words = {words_of(key): key for key in samples}
        guess = next((by_words[w] for w in map(words_of, known.split()) if w in by_words), "")
        options: dict[str, object] = {"": _("None of them")}
        options |= {key: storable(f"{key} ({shortened(text)})") for key, text in samples.items()}
        return self.ask(name, label, {guess: options[guess]} | options)


class Villages(OutlineImport):
    name = "villages"
    title = _("Village boundaries")
    about = _("The ground of the public map. One file holds all the villages.")

    def attributes(self) -> Mapping[str, tuple[Text, str]]:
        return {
            "name": (_("Village"), f"{_VILLAGE_NAMES} {_NAMES}"),
            "subdistrict": (_("Subdistrict"), _SUBDISTRICTS),
            "code": (_("Code"), _CODES),
        }

    def area_from(self, row: Row) -> MapArea:
        return MapArea(
            kind=VILLAGE,
            name=required(row, "name", read_name),
            subdistrict=optional(row, "subdistrict", read_name),
            code=optional(row, "code", read_name),
        )


@dataclass
class HazardZones(OutlineImport):
    name = "hazard_zones"
    title = _("Hazard zones")
    about = _("Shown over the villages. A file replaces the zones of the same hazard.")

    usual_hazard: str = ""

    def attributes(self) -> Mapping[str, tuple[Text, str]]:
        return {
            "name": (_("Name"), f"{_NAMES} {_VILLAGE_NAMES}"),
            "grade": (_("Grade of hazard"), _GRADE_NAMES),
            "hazard": (_("Hazard"), "hazard"),
        }

    def read(self, content: bytes) -> None:
        super().read(content)
        if not all(row.cells["hazard"] for row in self.rows):
            self.usual_hazard = self.ask(
                "zones", _("Zones that name no hazard are"), _HAZARD_LABELS
            )

    def area_from(self, row: Row) -> MapArea | None:
        if words_of(row.cells["grade"]) in _NO_HAZARD:
            return None
        try:
            grade = optional(row, "grade", _read_grade)
        except Problem as problem:
            grade, row.remark = None, joined([problem.text, _("It is drawn with no grade.")], " ")
        hazard = optional(row, "hazard", _read_hazard) or self.usual_hazard
        return MapArea(kind=hazard, name=optional(row, "name", read_name) or "", grade=grade)
