"""What people fill in: one module for each kind of record."""

from forms import headcount, rain, removals, stand_down
from forms.form import Form

FORMS: dict[str, Form] = {
    form.kind: form
    for form in (
        headcount.FORM,
        rain.FORM,
        stand_down.FORM,
        removals.WITHDRAWAL,
        removals.SETTLEMENT,
    )
}
