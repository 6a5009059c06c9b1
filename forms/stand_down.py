"""An officer ends the raised status of a gauge that has fallen silent."""

from forms.fields import RecordData
from forms.form import Form
from i18n import _

FORM = Form(
    "stand_down",
    RecordData(),
    lambda data: _("Status ended by an officer"),
    desk_only=True,
)
