"""Each kept forecast beside what came."""

from dataclasses import dataclass
from datetime import timedelta

from forms.signs import FORM as SIGN_FORM
from i18n import Text
from server import clock
from server.journal.entries import standing_at
from server.rivers.forecasts.lookup import CATEGORIES, CM_IN
from server.rivers.forecasts.outlook import crest_near
from server.rivers.models import Forecast
from server.rivers.series import MEASURES, Point, series

# A crest may come this much later than was forecast and still be the same flood.
_LATE = timedelta(hours=12)


@dataclass(frozen=True)
class Verified:
    forecast: Forecast
    highest: Point | None
    worst_sign: Text | None
    # The river may yet rise further.
    open: bool

    @property
    def headline(self) -> Text:
        made = self.forecast
        if made.issued is not None and made.stage_unit:
            return crest_near(made.issued, made.stage_unit)
        return CATEGORIES[str(made.category)]

    @property
    def unit(self) -> str:
        return self.forecast.stage_unit or "cm"

    @property
    def came(self) -> float | None:
        return self.highest.value / CM_IN[self.unit] if self.highest else None


def verified(forecast: Forecast) -> Verified:
    made_at = forecast.made_at
    end = max(forecast.crest_at or made_at, made_at) + _LATE
    counting = standing_at(forecast.site, made_at, end).counting
    highest = max(series(counting, MEASURES["river"]).points, key=lambda p: p.value, default=None)
    signs = [entry.data for entry in counting if entry.kind == "sign"]
    worst = SIGN_FORM.describe(max(signs, key=SIGN_FORM.size)) if signs else None
    return Verified(forecast, highest, worst, clock.now() < end)
