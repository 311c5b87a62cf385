from django import forms
from django.utils import timezone

from apps.audit.refusals import Blocker
from apps.certificates import services, status
from apps.certificates.gate import Gate
from apps.certificates.models import Certificate, Statement
from apps.certification.models import ChangeKind, Project
from frontend.actions import Action, action
from frontend.forms import text_field


@action(services.issue_statement, on=Project, slug="issue-statement", title="Issue the conformity statement")
class IssueStatement(Action):
    module = forms.CharField(widget=forms.HiddenInput, help_text="The module's id.")

    def message(self, result: Statement) -> str:
        return f"Conformity statement {result} is issued."


@action(
    services.issue_ready_statements,
    on=Project,
    slug="issue-statements",
    title="Issue all ready statements",
    intro="Every module with no blocker gets its evaluation report and conformity statement, in the scheme's order.",
)
class IssueStatements(Action):
    def message(self, result: list[Statement]) -> str:
        return f"Issued: {', '.join(map(str, result))}."


@action(
    services.issue_certificate,
    on=Project,
    slug="issue-certificate",
    title="Issue the certificate",
    intro="The certificate and its final evaluation report are numbered and set at once, and cannot be changed.",
)
class IssueCertificate(Action):
    valid_until = forms.DateField()

    def prepare(self) -> None:
        self.initial["valid_until"] = services.latest_end(self.target, timezone.localdate(), services.USUAL_YEARS)

    def blockers(self) -> list[Blocker]:
        return Gate(self.target).blockers_for(self.actor)

    def message(self, result: Certificate) -> str:
        return f"Certificate {result} is issued."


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
