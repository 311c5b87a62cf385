from typing import Any

from django import forms
from django.urls import reverse

from apps.audit.refusals import Blocker
from apps.certificates import duties, modifications, status
from apps.certificates.gate import Gate
from apps.certificates.models import Certificate, DutyKind, Effect, Modification, PeriodicReport
from apps.certification.models import ChangeKind, Project
from frontend.actions import Action, action
from frontend.forms import text_field


class ChangeStatus(Action):
    reason = text_field(
        "Reason", help_text="The client reads it. The public register shows only the change and its day."
    )


@action(
    status.suspend,
    on=Certificate,
    slug="suspend",
    title="Suspend",
    intro="It takes effect today, and flags every certificate that rests on this one.",
    done="The certificate is suspended.",
)
class Suspend(ChangeStatus):
    def blockers(self) -> list[Blocker]:
        return self.target.change_blockers(ChangeKind.SUSPENDED)


@action(status.reinstate, on=Certificate, slug="reinstate", title="Reinstate", done="The suspension is lifted.")
class Reinstate(ChangeStatus):
    def blockers(self) -> list[Blocker]:
        return status.reinstatement_blockers(self.actor, self.target)


@action(
    status.withdraw,
    on=Certificate,
    slug="withdraw",
    title="Withdraw",
    intro="It takes effect today and is final. Every certificate that rests on this one is flagged.",
    done="The certificate is withdrawn.",
)
class Withdraw(ChangeStatus):
    def blockers(self) -> list[Blocker]:
        return self.target.change_blockers(ChangeKind.WITHDRAWN)


@action(
    modifications.report_modification,
    on=Certificate,
    slug="report-modification",
    title="Report a modification",
    intro="Report any change to the design, its procedures or its specifications at once. "
    "Submit the revised documents in the project as usual.",
    done="The modification is reported. A certifier will decide on it.",
)
class ReportModification(Action):
    description = text_field("What has changed, and which documents does it affect?", rows=5)
    pdf = forms.FileField(label="Supporting document (PDF)", required=False)

    def blockers(self) -> list[Blocker]:
        return modifications.notice_blockers(self.target)


@action(
    modifications.decide_modification,
    on=Modification,
    slug="decide",
    title="Decide on the modification",
    done="Decided.",
)
class DecideModification(Action):
    effect = forms.ChoiceField(
        choices=[(each.value, each.label) for each in (Effect.NONE, Effect.RE_EVALUATION)], widget=forms.RadioSelect
    )
    modules = forms.MultipleChoiceField(
        label="Modules to evaluate again",
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text="Their decisions turn stale, and so do the statements that come after them.",
    )
    reason = text_field("Reason")

    def prepare(self) -> None:
        fields: dict[str, Any] = self.fields
        modules = Gate(self.target.certificate.project).modules
        fields["modules"].choices = [(name, each.module.title) for name, each in modules.items()]
        fields["effect"].help_text = self.target.description


@action(
    duties.submit_report,
    on=Project,
    slug="submit-report",
    title="Submit a periodic report",
    intro="It answers the earliest report or review of its kind that is still open.",
    done="The report is submitted.",
)
class SubmitReport(Action):
    kind = forms.ChoiceField(choices=DutyKind.choices, widget=forms.RadioSelect)
    pdf = forms.FileField(label="The report (PDF)")
    summary = text_field("Summary", required=False)

    def back(self) -> str:
        return reverse("project-certificates", args=[self.target.pk])


@action(duties.accept_report, on=PeriodicReport, slug="accept", title="Accept the report", done="Accepted.")
class AcceptReport(Action):
    reason = text_field("Remark", required=False)


@action(duties.return_report, on=PeriodicReport, slug="return", title="Return the report", done="Returned.")
class ReturnReport(Action):
    reason = text_field("What is wanting")
