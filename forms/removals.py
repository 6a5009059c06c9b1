"""Records that strike out the one they `replace`. Each carries its target's site and time."""

from marshmallow import fields

from forms.fields import RecordData, RecordName
from forms.form import Form
from i18n import _


class SettlementData(RecordData):
    kept = fields.Nested(RecordName, required=True)


WITHDRAWAL = Form("withdrawal", RecordData(), lambda data: _("Withdrawal"), removes=True)
SETTLEMENT = Form(
    "settlement", SettlementData(), lambda data: _("Conflict settled"), desk_only=True, removes=True
)
