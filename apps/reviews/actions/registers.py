from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.urls import reverse

from apps.certification.models import Project
from apps.reviews.models import Component, Qualification, Risk, Ruling
from apps.reviews.models.rulings import Entry
from apps.reviews.risk_sheet import HEADINGS
from apps.reviews.services import registers
from apps.units.forms import ImportAction
from frontend.actions import Action, action
from frontend.forms import ListField, text_field

COMPONENT_FIELDS = ["name", "function", "maturity", "conditions", "coverage", "standards", "adaptations"]
ACTIVITY_FIELDS = ["title", "kind", "criterion", "evidence"]
_REOPENS = "Any change reopens an entry that a certifier has settled, and makes its module's statement stale."


def _form_of(model: type[Entry], names: list[str]) -> Any:
    """A base class with these fields of a model. Its paragraphs are short."""
    fields: dict[str, Any] = forms.fields_for_model(model, names)
    for name, field in fields.items():
        if isinstance(field.widget, forms.Textarea):
            fields[name] = text_field(field.label, required=field.required, rows=2, help_text=field.help_text)
    return type(f"{model.__name__}Form", (Action,), fields)


class _RiskForm(_form_of(Risk, list(HEADINGS))):  # type: ignore[misc]
    page_template = "reviews/risk_form.html"


_ComponentForm = _form_of(Component, COMPONENT_FIELDS)


class _ActivityForm(_form_of(Qualification, ACTIVITY_FIELDS)):  # type: ignore[misc]
    def prepare(self) -> None:
        field = self.fields["evidence"]
        submitted = field.queryset.filter(document__folder=self.target.project_id, submitted_at__isnull=False)
        field.queryset = submitted.select_related("document").order_by("document__number", "-number")
        field.label_from_instance = lambda revision: f"{revision}: {revision.title}"


class _BackToRisks(Action):
    def back(self) -> str:
        return reverse("project-risks", args=[self.target.pk])

    def destination(self, result: Any) -> str:
        return self.back()


@action(registers.add_risk, on=Project, slug="add-risk", title="Add a risk", done="The risk is in the register.")
class AddRisk(_RiskForm, _BackToRisks):
    pass


@action(registers.edit_entry, on=Risk, slug="edit", title="Edit", intro=_REOPENS, done="Saved.")
class EditRisk(_RiskForm):
    pass


@action(
    registers.import_risks,
    on=Project,
    slug="import-risks",
    title="Import risks",
    intro="A row adds a risk, or updates the one with its reference. If a row is wrong, nothing is imported.",
)
class ImportRisks(ImportAction, _BackToRisks):
    rules = [
        "It needs columns for the reference, the hazard or failure mode, the likelihood and the consequence.",
        "Titles above the table, headings in two rows, merged cells and several sheets are all read.",
        "Ratings run from 1, the mildest, to 5. Check that your scales mean what the register's do.",
        "A column that the file lacks keeps its values, and an empty cell clears one.",
        "An import closes and removes nothing. A change to a closed risk reopens it.",
    ]

    def template_url(self) -> str:
        return reverse("risk-template")


@action(registers.add_component, on=Project, slug="add-component", title="Add a component")
class AddComponent(_ComponentForm):  # type: ignore[misc, valid-type]
    def back(self) -> str:
        return reverse("project-technology", args=[self.target.pk])


@action(registers.edit_entry, on=Component, slug="edit", title="Edit", intro=_REOPENS, done="Saved.")
class EditComponent(_ComponentForm):  # type: ignore[misc, valid-type]
    pass


@action(registers.add_activity, on=Component, slug="add-activity", title="Add a qualification activity")
class AddActivity(_ActivityForm):
    pass


@action(registers.edit_entry, on=Qualification, slug="edit", title="Edit", intro=_REOPENS, done="Saved.")
class EditActivity(_ActivityForm):
    pass


def _outcomes(model: type[Entry]) -> forms.ChoiceField:
    return forms.ChoiceField(label="Ruling", choices=[(state.value, text) for state, text in model.outcomes.items()])


class _Rule(Action):
    field_order = ["outcome"]
    reason = text_field("Reason", required=False, rows=2)
    seen = forms.CharField(widget=forms.HiddenInput, help_text="The entry's `seen`, as you read it.")

    def message(self, result: Ruling) -> str:
        return f"{result.state.label}: {self.target}."


@action(registers.rule, on=Risk, slug="rule", title="Record the ruling")
class RuleOnRisk(_Rule):
    outcome = _outcomes(Risk)


@action(registers.rule, on=Component, slug="rule", title="Record the ruling")
class RuleOnComponent(_Rule):
    outcome = _outcomes(Component)


@action(registers.rule, on=Qualification, slug="rule", title="Record the ruling")
class RuleOnActivity(_Rule):
    outcome = _outcomes(Qualification)


@action(registers.rule_many, on=Project, slug="rule-on-risks", title="Rule on the selected")
class RuleOnRisks(_BackToRisks):
    seen = ListField(
        help_text="For each risk, its id and its `seen`, joined by a colon.",
        error_messages={"required": "Select the risks in the list."},
    )
    outcome = _outcomes(Risk)
    reason = text_field("Reason", required=False, rows=2)

    def arguments(self) -> dict[str, Any]:
        risks = {str(risk.pk): risk for risk in self.target.risk_entries.all()}
        pairs = [each.partition(":") for each in self.cleaned_data["seen"]]
        if any(pk not in risks for pk, _, _ in pairs):
            raise ValidationError({"seen": "Not all of these are risks of this project."})
        return super().arguments() | {"seen": {risks[pk]: token for pk, _, token in pairs}}

    def message(self, result: list[Ruling]) -> str:
        return f"{result[0].state.label}: {len(result)}."
