"""Fields and forms for many records at once."""

from typing import Any, ClassVar

from django import forms

from apps.units.models import Unit
from frontend.actions import Action


class ImportAction(Action):
    page_template = "units/import.html"
    rules: ClassVar[list[str]]
    """What the page says of the file."""

    file = forms.FileField(help_text="A workbook or CSV.", max_length=255)

    def message(self, result: Any) -> str:
        return str(result)


class _UnitPicker(forms.CheckboxSelectMultiple):
    template_name = "units/picker.html"


class UnitsField(forms.ModelMultipleChoiceField):
    """Boxes to tick, with a search and select-all for a long list."""

    widget = _UnitPicker

    def __init__(self, **options: Any) -> None:
        super().__init__(Unit.objects.all(), required=False, **options)

    def narrow(self, **wanted: Any) -> None:
        units: Any = self.queryset
        self.queryset = units.filter(**wanted).select_related("farm")

    def label_from_instance(self, obj: Unit) -> str:
        return f"{obj} · {obj.farm}" if obj.farm else str(obj)


class OnSelectedUnits(Action):
    """Takes the rows that were ticked in a list of units."""

    units = forms.ModelMultipleChoiceField(
        Unit.objects.all(),
        widget=forms.MultipleHiddenInput,
        error_messages={"required": "Select the units in the list."},
    )

    def message(self, result: list[Unit]) -> str:
        return f"{self.declaration.done}: {len(result)} unit{'s' * (len(result) != 1)}."

    def destination(self, result: list[Unit]) -> str:
        return self.back()
