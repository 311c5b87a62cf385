"""A check's web form, from its declaration."""

from typing import Any

from django import forms

from compute.checks.declaration import ParameterDescription

_FIELDS: dict[str, type[forms.Field]] = {"number": forms.FloatField, "integer": forms.IntegerField}


def parameter_field(parameter: ParameterDescription, *, optional: bool = False) -> forms.Field:
    """Ranges are stated here, and enforced by the check itself."""
    bounds = ", ".join(f"{sign} {bound:g}" for sign, bound in parameter.bounds.items())
    default = "" if parameter.default is None else f"Default: {parameter.default}."
    options: dict[str, Any] = {
        "label": f"{parameter.title} ({parameter.unit})" if parameter.unit else parameter.title,
        "help_text": " ".join(filter(None, [parameter.description, bounds and f"Range: {bounds}.", default])),
        "required": parameter.required and not optional,
    }
    if choices := parameter.choices or ((True, False) if parameter.type == "boolean" else ()):
        return forms.ChoiceField(choices=[("", "–"), *((str(each), str(each)) for each in choices)], **options)
    return _FIELDS.get(parameter.type, forms.CharField)(**options)
