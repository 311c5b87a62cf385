from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.urls import reverse

from apps.certification.models import Project
from apps.checks.forms import parameter_field
from apps.documents.models import Revision
from apps.reviews.models import Code, Decision, Outcome, Review
from apps.reviews.services import checking, deciding
from frontend.actions import Action, action
from frontend.forms import ListField, text_field


@action(deciding.decide, on=Review, slug="decide", title="Record the decision")
class Decide(Action):
    outcome = forms.ChoiceField(label="Decision", choices=Outcome.choices, initial=Outcome.ACCEPTED.value)
    justification = text_field("Justification", required=False, rows=2)
    seen = forms.CharField(widget=forms.HiddenInput, help_text="The review record's `seen`, as you read it.")

    def message(self, result: Decision) -> str:
        return f"{result.state.label}." + (" A second certifier has to agree." if result.needs_second else "")


@action(deciding.accept_many, on=Project, slug="accept", title="Accept the selected")
class AcceptMany(Action):
    seen = ListField(
        help_text="For each review record, its id and its `seen`, joined by a colon.",
        error_messages={"required": "Select the requirements to accept."},
    )
    justification = text_field("Remark", required=False, rows=2)

    def arguments(self) -> dict[str, Any]:
        tokens = dict(each.partition(":")[::2] for each in self.cleaned_data["seen"])
        reviews = {str(review.pk): review for review in self.target.reviews.all()}
        if set(tokens) - set(reviews):
            raise ValidationError({"seen": "Not all of these are review records of this project."})
        return super().arguments() | {"seen": {reviews[pk]: token for pk, token in tokens.items()}}

    def message(self, result: list[Decision]) -> str:
        return f"Accepted: {len(result)}."


@action(deciding.countersign, on=Decision, slug="countersign", title="Agree as second certifier", done="Recorded.")
class Countersign(Action):
    pass


@action(deciding.appraise, on=Project, slug="appraise", title="Give the review code", done="The code is recorded.")
class Appraise(Action):
    revisions = forms.ModelMultipleChoiceField(
        Revision.objects.all(), widget=forms.MultipleHiddenInput, error_messages={"required": "Select the documents."}
    )
    code = forms.ChoiceField(label="Review code", choices=[("", "–"), *Code.choices])
    remark = text_field("Remark", required=False, rows=2)
    replace = forms.BooleanField(
        required=False, widget=forms.HiddenInput, help_text="Overrules another certifier's code."
    )

    def back(self) -> str:
        return reverse("project-documents", args=[self.target.pk])


@action(checking.start_checks, on=Project, slug="start-checks", title="Start the checks")
class StartChecks(Action):
    pass


@action(
    checking.set_parameters,
    on=Review,
    slug="parameters",
    title="Set parameters",
    intro="The check runs again with these. Accepting on them takes a second certifier.",
)
class SetParameters(Action):
    groups = ("parameters",)
    use = forms.ChoiceField(label="Check", widget=forms.Select({"data-reloads": "use"}))
    reason = text_field("Reason")

    def prepare(self) -> None:
        uses = {use.id: use for use in self.target.requirement.checks}
        fields: dict[str, Any] = self.fields
        fields["use"].choices = [("", "Choose a check"), *((key, use.title) for key, use in uses.items())]
        if use := uses.get(str(self.given("use"))):
            in_force = self.target.overrides.filter(use=use.id).last()
            for each in checking.open_parameters(use):
                fields[f"parameters.{each.name}"] = parameter_field(each, optional=True)
                self.initial[f"parameters.{each.name}"] = in_force and in_force.parameters.get(each.name)
        fields["reason"] = fields.pop("reason")
