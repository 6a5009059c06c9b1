"""What else happens at a shelter: its opening, requests, receipts and the desk's approvals."""

from marshmallow import fields, validate

from forms.fields import Amount, Count, RecordData, RecordName, Words
from forms.form import Data, Form
from forms.headcount import MOST_PEOPLE
from i18n import Text, _

MOST_GOODS = 100_000_000


class OpeningData(RecordData):
    name = Words(120, required=True, validate=validate.Regexp(r"\s*\S"))
    village = Words(120)
    subdistrict = Words(120)
    directions = Words(500)
    capacity = Count(MOST_PEOPLE, least=1)
    lat = fields.Float(validate=validate.Range(-90, 90))
    lon = fields.Float(validate=validate.Range(-180, 180))


class RequestData(RecordData):
    item = Words(60, required=True)
    # As the coordinator saw it, so that the record reads the same whatever becomes of the item.
    name = Words(200, required=True)
    quantity = Amount(MOST_GOODS, required=True)


class ReceiptData(RecordData):
    # The number of the delivery note.
    delivery = Words(40, required=True)
    # By item, what did not come or came spoiled.
    missing = fields.Dict(Words(60), Amount(MOST_GOODS))


class ApprovalData(RecordData):
    of = fields.Nested(RecordName, required=True)
    fingerprint = Words(16, required=True)
    approved = fields.Boolean(required=True)


def _describe_receipt(data: Data) -> Text:
    if data.get("missing"):
        return _("Delivery {number} received in part", number=data["delivery"])
    return _("Delivery {number} received", number=data["delivery"])


OPENING = Form(
    "opening",
    OpeningData(),
    lambda data: _("Shelter opened: {name}", name=data["name"]),
    site_kind="shelter",
)
REQUEST = Form(
    "request",
    RequestData(),
    lambda data: _("Request: {quantity} × {name}", quantity=data["quantity"], name=data["name"]),
    site_kind="shelter",
    size=lambda data: data["quantity"],
)
RECEIPT = Form("receipt", ReceiptData(), _describe_receipt, site_kind="shelter")
APPROVAL = Form(
    "approval",
    ApprovalData(),
    lambda data: _("Approved for the public") if data["approved"] else _("Kept from the public"),
    site_kind="shelter",
    desk_only=True,
)
