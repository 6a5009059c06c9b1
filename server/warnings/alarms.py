"""Receiving: from a sign to the officers' alert."""

from sqlalchemy import select

from server import clock
from server.database import db
from server.warnings import areas, rules
from server.warnings.hazards import SOURCES, Sign
from server.warnings.models import Alarm
from server.warnings.officers import alert_officers


def report(sign: Sign) -> None:
    """Call it in the transaction that changes the evidence, up or down. A repeat does nothing."""
    alarm = db.session.scalar(select(Alarm).filter_by(source=sign.source, key=sign.key))
    if alarm is None and not sign.level.raised:
        return
    before = alarm.memory if alarm else None
    alarm = alarm or Alarm(source=sign.source, key=sign.key)
    _keep(sign, alarm, rules.remember(sign, before))
    live = clock.now() - sign.at <= rules.HISTORY_AFTER
    if live and rules.is_rise(sign, before, SOURCES[sign.source].hold):
        alert_officers(sign.alert, sign.hazard)


def _keep(sign: Sign, alarm: Alarm, memory: rules.Memory) -> None:
    watching = [area.id for area in areas.watching(sign.source, sign.key)]
    alarm.area_ids = watching if sign.area_ids is None else sorted(sign.area_ids)
    alarm.hazard, alarm.level, alarm.as_of = sign.hazard, sign.level, sign.at
    alarm.what, alarm.alert, alarm.doubt = sign.what, sign.alert, sign.doubt
    alarm.reached = {level: at.isoformat() for level, at in memory.reached.items()}
    db.session.add(alarm)
