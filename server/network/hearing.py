"""From the bytes that a receiver heard to records."""

from datetime import datetime, timedelta

from sqlalchemy import delete, select

from forms.form import Data
from forms.measurement import MOST
from i18n import Problem, _
from server import clock
from server.database import db, writing
from server.journal.entries import standing_at
from server.journal.intake import Delivery, accept, server_record
from server.journal.models import Road
from server.network import frames
from server.network.kinds import record_kind
from server.network.models import HeardFrame, Sensor
from server.network.screening import Counter, Dial, Fate, Sample, Verdict
from server.rivers import alerts
from server.rivers.series import MEASURES
from server.rivers.stations import points_between, station_at
from server.rivers.status import HOUR
from server.sites.models import Site
from server.warnings.officers import alert_officers
from sync.record import AUTOMATIC, Entry, Name

KEPT_FOR = timedelta(days=90)
# A repeater passes a frame on within moments, and a copy must not vouch for its original.
_ECHO = timedelta(seconds=5)
_LONGEST_RAIN_PERIOD = timedelta(days=31)


def hear(burst: bytes, at: datetime) -> None:
    """Keep all of it, and count what can be believed."""
    with writing():
        db.session.execute(delete(HeardFrame).where(HeardFrame.heard_at < at - KEPT_FOR))
        for raw in frames.split(burst):
            heard = HeardFrame(heard_at=at, raw=raw, fate=Fate.UNREADABLE)
            db.session.add(heard)
            try:
                frame = frames.decode(raw)
            except Problem:
                continue
            heard.address, heard.value, heard.fate = frame.address, frame.value, Fate.UNKNOWN
            if sensor := db.session.scalar(select(Sensor).filter_by(address=frame.address)):
                judge(sensor, heard)


def frames_from(sensor: Sensor, fate: Fate) -> list[HeardFrame]:
    query = select(HeardFrame).filter_by(address=sensor.address, fate=fate)
    return list(db.session.scalars(query.order_by(HeardFrame.id)))


def judge(sensor: Sensor, frame: HeardFrame) -> None:
    sensor.heard_at, site = frame.heard_at, sensor.site
    if site is None:
        frame.fate = Fate.IGNORED
        return
    if _is_echo(frame):
        frame.fate = Fate.REPEAT
        return
    rules, new = _rules(sensor, site), _sample(frame)
    for held in frames_from(sensor, Fate.HELD):
        held.fate = Fate.CORRUPT
        if rules.borne_out(last := _believed(sensor), _sample(held), new):
            _apply(rules.after_all(last, _sample(held)), held, sensor, site)
    if verdict := rules.at_once(_believed(sensor), new):
        _apply(verdict, frame, sensor, site)
    else:
        _hold(frame, sensor, site)


def _apply(verdict: Verdict, frame: HeardFrame, sensor: Sensor, site: Site) -> None:
    at, since = frame.heard_at, sensor.believed_at
    frame.fate = verdict.fate
    if site.kind in MEASURES:
        _record(site, at, {MEASURES[site.kind].unit: verdict.amount})
    elif since and at <= since:
        return  # A period cannot be empty. The next frame's count includes these tips.
    elif since and verdict.amount is not None:
        _record(site, at, {"since": _rain_since(since, at), "mm": verdict.amount})
    elif verdict.fate is Fate.LOST:
        text = _("The rain counter of {code} jumped. That rain is not counted.", code=site.code)
        alert_officers(text)
    sensor.believed_value, sensor.believed_at = verdict.believed, at


def _hold(frame: HeardFrame, sensor: Sensor, site: Site) -> None:
    """Meanwhile the gauge counts as unread, so that its last calm value cannot pass for now."""
    at, since = frame.heard_at, sensor.believed_at
    frame.fate = Fate.HELD
    if site.kind in MEASURES:
        _record(site, at, {"missing": True})
        _tell_of_danger(site, at, _level(sensor, _sample(frame).value))
    elif since and since < at:
        _record(site, at, {"since": _rain_since(since, at), "missing": True})


def _tell_of_danger(site: Site, at: datetime, value: float) -> None:
    """A flood may carry the sensor off before it can send another frame."""
    measure = MEASURES[site.kind]
    held = Entry(
        Name(AUTOMATIC, 0),
        measure.kind,
        site.code,
        at,
        {measure.unit: value},
        fingerprint="",
        person=None,
        effective_at=at,
    )
    before = [point.entry for point in points_between(site, at - 2 * HOUR, at)[-1:]]
    worst = alerts.worst_alone([*before, held], site.kind, site)
    fresh = clock.now() - at < HOUR
    if worst and fresh and worst.level.rank > station_at(site).status.level.rank:
        alerts.tell_officers(worst, site.kind, site, _("One radio frame, not yet confirmed."))


def _record(site: Site, at: datetime, data: Data) -> None:
    """A value that was borne out takes the place of the gap that was noted while it was held."""
    ours = (e for e in standing_at(site, at, at).counting if e.name.device == AUTOMATIC)
    gap = next((entry.name for entry in ours if entry.data.get("missing")), None)
    record = server_record(AUTOMATIC, record_kind(site), site.code, at, data, gap)
    accept([record], Delivery(Road.AUTOMATIC, None))


def _rules(sensor: Sensor, site: Site) -> Counter | Dial:
    if site.kind not in MEASURES:
        return Counter(sensor.scale)
    step = max(MEASURES[site.kind].tolerance, 1.5 * abs(sensor.scale))
    return Dial(lambda value: _level(sensor, value), step)


def _level(sensor: Sensor, value: int) -> float:
    return min(max(value * sensor.scale + sensor.offset, 0), MOST)


def _rain_since(since: datetime, at: datetime) -> str:
    return max(since, at - _LONGEST_RAIN_PERIOD).isoformat()


def _is_echo(frame: HeardFrame) -> bool:
    same = select(HeardFrame.id).filter_by(address=frame.address, value=frame.value)
    just_before = HeardFrame.id < frame.id, HeardFrame.heard_at >= frame.heard_at - _ECHO
    original = same.where(*just_before, HeardFrame.fate != Fate.REPEAT)
    return db.session.scalar(original.limit(1)) is not None


def _believed(sensor: Sensor) -> Sample | None:
    at, value = sensor.believed_at, sensor.believed_value
    return None if at is None or value is None else Sample(at, value)


def _sample(frame: HeardFrame) -> Sample:
    return Sample(frame.heard_at, frames.decode(frame.raw).value)
