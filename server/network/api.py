"""Readings from loggers that can reach the server."""

import hashlib
import json
from functools import wraps
from typing import Any, cast

from flask import request
from marshmallow import Schema, fields, validate
from sqlalchemy import select

from i18n import Code, Problem, _
from server import clock
from server.accounts.keys import token_hash
from server.database import db, writing
from server.journal.intake import Delivery, accept
from server.journal.models import Road
from server.network.kinds import record_kind
from server.network.models import Sensor
from server.sites.models import Site
from server.web.access import View, with_rule
from server.web.api import ApiBlueprint, ErrorDetail, RequestBody
from server.web.language import language
from sync.envelope import read_record
from sync.record import AUTOMATIC, Record

api = ApiBlueprint("readings", __name__, "Automatic gauges")


class ReadingsRequest(RequestBody):
    readings = fields.List(
        fields.Dict(),
        required=True,
        validate=validate.Length(max=500),
        metadata={"description": "Each has `at`, and `mm`, `cm` or `missing`; rain also `since`"},
    )


class RejectedReading(ErrorDetail):
    index = fields.Integer(required=True)


class ReadingsReply(Schema):
    added = fields.Integer(required=True)
    rejected = fields.List(fields.Nested(RejectedReading), required=True)


def needs_sensor_token(view: View) -> View:
    """The view gets the sensor, and its site."""

    @wraps(view)
    def guarded(*arguments: Any) -> Any:
        token = (request.authorization and request.authorization.token) or ""
        sensor = db.session.scalar(select(Sensor).filter_by(token_hash=token_hash(token)))
        if sensor is None:
            raise Problem(_("No automatic gauge has this token."), Code.UNKNOWN_TOKEN)
        return view(*arguments, sensor=sensor, site=sensor.site)

    return with_rule(cast(View, guarded), "token")


@api.operation("POST", "/readings")
@needs_sensor_token
@api.exchanges(body=ReadingsRequest, reply=ReadingsReply)
def post_readings(asked: dict[str, Any], sensor: Sensor, site: Site) -> dict[str, Any]:
    """Store an automatic gauge's readings. Sending one again changes nothing."""
    with writing():
        sensor.heard_at = clock.now()
        records = [_as_record(reading, site) for reading in asked["readings"]]
        receipts = accept(records, Delivery(Road.AUTOMATIC, None))
    return {
        "added": len({r.entry.id for r in receipts if r.new and not r.fault}),
        "rejected": [
            {"index": index, "code": fault.code, "message": fault.text.render(language())}
            for index, receipt in enumerate(receipts)
            if (fault := receipt.fault)
        ],
    }


def _as_record(reading: dict[str, Any], site: Site) -> Record:
    """Named after what it says, as a logger keeps no count of its own."""
    digest = hashlib.sha256(json.dumps([site.code, reading], sort_keys=True).encode()).digest()
    envelope = {
        "seq": 1 + int.from_bytes(digest[:6], "big"),
        "kind": record_kind(site),
        "site": site.code,
        "at": reading.get("at"),
        "data": {name: value for name, value in reading.items() if name != "at"},
    }
    return read_record(envelope, AUTOMATIC)[0]
