from typing import Any

from django import forms
from django.utils import timezone

from apps.surveys import checklist
from apps.surveys.models import Answer, Finding, HoldPoint, Report, Supplier, Survey
from apps.surveys.services import findings, raising, reporting
from frontend.actions import Action, action
from frontend.forms import FilesField, ListField, RowsField, text_field

_SUPPLIER = ["name", "approval", "underwater", "ndt", "approved_from", "approved_until"]


def plain_files(label: str) -> FilesField:
    """For a form that the browser sends by itself."""
    field = FilesField(label=label, required=False)
    field.widget.template_name = "django/forms/widgets/file.html"
    return field


@action(
    reporting.log_survey,
    on=Survey,
    slug="log",
    title="Log the survey",
    intro="`answers` and `notes` go by checklist item. Send the same `key` again, and the same report comes back.",
)
class LogSurvey(Action):
    """Its page hands over to the on-site form, which sends this through the API."""

    page_template = "surveys/to_on_site.html"
    groups = ("answers", "notes")
    completed_on = forms.DateField(initial=timezone.localdate)
    readings = RowsField(
        required=False, help_text="Each has `kind`, `location`, `value` and perhaps `original`, in SI."
    )
    findings = RowsField(required=False, help_text="Each has `kind`, `text`, and perhaps `item` and `due_on`.")
    photos = FilesField(required=False, allow_empty_file=True)
    captions = ListField(required=False, help_text="In the order of the photos.")
    underwater_supplier = forms.ModelChoiceField(Supplier.objects.all(), required=False)
    ndt_supplier = forms.ModelChoiceField(Supplier.objects.all(), required=False)
    remarks = text_field("Remarks", required=False)
    key = forms.UUIDField(required=False, help_text="Your own id for this report.")
    version = forms.IntegerField(required=False, help_text="The survey's version, as you last saw it.")

    def prepare(self) -> None:
        sent = {name.partition(".")[2] for name in self.data} & checklist.former_items(self.target)
        for item in [*(each.id for each in checklist.checklist(self.target)), *sent]:
            self.fields[f"answers.{item}"] = forms.ChoiceField(choices=Answer.choices, required=False)
            self.fields[f"notes.{item}"] = text_field("Note", required=False)

    def message(self, result: Report) -> str:
        return "The survey is logged, but not credited." if result.shortfalls else "The survey is logged and credited."


class WithReason(Action):
    reason = text_field("Reason")

    def prepare(self) -> None:
        self.fields["reason"] = self.fields.pop("reason")


@action(
    reporting.accept_late_survey,
    on=Survey,
    slug="accept",
    title="Accept the late survey",
    intro="This closes the survey. A suspension stands until class is reinstated.",
)
class AcceptLateSurvey(WithReason):
    def blockers(self) -> Any:
        return reporting.acceptance_blockers(self.target)


@action(raising.release_hold_point, on=HoldPoint, slug="release", title="Release", done="The work may go on.")
class ReleaseHoldPoint(Action):
    note = text_field("Note", required=False)


@action(findings.answer_finding, on=Finding, slug="answer", title="Answer with evidence", done="A surveyor is told.")
class AnswerFinding(Action):
    text = text_field("What has been done")
    evidence = plain_files("Evidence")


@action(findings.return_finding, on=Finding, slug="return", title="Ask for more", done="The operator is told.")
class ReturnFinding(Action):
    text = text_field("What is still needed")


@action(findings.clear_finding, on=Finding, slug="clear", title="Clear", done="It is cleared.")
class ClearFinding(Action):
    text = text_field("On what evidence")


@action(findings.postpone_finding, on=Finding, slug="postpone", title="Postpone", done="It is postponed.")
class PostponeFinding(WithReason):
    due_on = forms.DateField(label="New due date")


@action(findings.approve_supplier, makes=Supplier, title="Add an approved supplier", fields=_SUPPLIER)
class ApproveSupplier(Action):
    pass


@action(findings.edit_supplier, on=Supplier, slug="edit", title="Edit", fields=_SUPPLIER, done="Saved.")
class EditSupplier(Action):
    pass
