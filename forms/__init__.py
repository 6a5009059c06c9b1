"""What people fill in. A module here declares a kind of record by defining a `Form`."""

from importlib import import_module
from pkgutil import iter_modules

from forms.form import Form

FORMS: dict[str, Form] = {
    value.kind: value
    for module in iter_modules(__path__)
    for value in vars(import_module(f"forms.{module.name}")).values()
    if isinstance(value, Form)
}
