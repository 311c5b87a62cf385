"""The annual report and the manufacturing review that a type certificate is subject to (NI 603 Ch 1 Sec 2 [2.3.2])."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.core.files import File
from django.urls import reverse
from django.utils import timezone

from apps.audit.refusals import Blocker, conflict
from apps.audit.services import lock, record
from apps.certificates.models import DutyKind, PeriodicReport, ReportRuling
from apps.certification.models import CertificateState, Project
from apps.certification.third_party import keep_pdf, require_reason, tell_both_sides
from apps.clients.models import CLIENT_ROLES, Role, User
from apps.clients.transitions import transition
from frontend.tags import Status

NOTICE = timedelta(90)
"""How long beforehand people hear of a due date or an expiry."""


class DutyState(Status):
    PLANNED = "planned", "plain", "Planned"
    DUE = "due", "warn", "Due"
    OVERDUE = "overdue", "bad", "Overdue"
    SUBMITTED = "submitted", "busy", "Submitted"
    ACCEPTED = "accepted", "good", "Accepted"


@dataclass(frozen=True)
class Duty:
    project: Project
    kind: DutyKind
    opens_on: date
    """The start of the period that it covers."""
    due_on: date
    reports: list[PeriodicReport]

    def __str__(self) -> str:
        return f"{self.kind.label} due {self.due_on:%d %b %Y}"

    def get_absolute_url(self) -> str:
        return reverse("project-certificates", args=[self.project.pk])

    @property
    def state(self) -> DutyState:
        last, today = self.reports[-1] if self.reports else None, timezone.localdate()
        if last and not hasattr(last, "ruling"):
            return DutyState.SUBMITTED
        if last and last.ruling.accepted:
            return DutyState.ACCEPTED
        if today > self.due_on:
            return DutyState.OVERDUE
        return DutyState.DUE if last or today >= self.due_on - NOTICE else DutyState.PLANNED

    @property
    def takes_report(self) -> bool:
        return self.opens_on <= timezone.localdate() and self.state not in (DutyState.SUBMITTED, DutyState.ACCEPTED)


def duties(project: Project) -> list[Duty]:
    """They fall on anniversaries of the first certificate, whenever the project holds one, suspended or not."""
    scheme = project.scheme
    years = {DutyKind.ANNUAL_REPORT: int(scheme.annual_report)}
    years[DutyKind.MANUFACTURING_REVIEW] = scheme.manufacturing_review_years or 0
    if not any(years.values()):
        return []
    certificates = list(project.certificates.defer("snapshot").prefetch_related("changes", "successor"))
    if not certificates:
        return []
    reports = list(project.periodic_reports.select_related("ruling__certifier", "submitted_by"))
    start, held, found = certificates[0].issued_on, (CertificateState.VALID, CertificateState.SUSPENDED), []
    for year in range(1, max(each.valid_until.year for each in certificates) - start.year + 1):
        due_on = start + relativedelta(years=year)
        for kind, interval in years.items():
            if interval and year % interval == 0 and any(each.state_on(due_on) in held for each in certificates):
                sent = [each for each in reports if (each.kind, each.due_on) == (kind, due_on)]
                found.append(Duty(project, kind, start + relativedelta(years=year - interval), due_on, sent))
    return found


def arrears(project: Project) -> list[Blocker]:
    return [
        Blocker(
            f"{each} is {'overdue' if each.state == DutyState.OVERDUE else 'not yet accepted'}.",
            each.get_absolute_url(),
        )
        for each in duties(project)
        if each.due_on < timezone.localdate() and each.state != DutyState.ACCEPTED
    ]


@transition(*CLIENT_ROLES)
def submit_report(*, actor: User, project: Project, kind: str, pdf: "File[Any]", summary: str = "") -> PeriodicReport:
    """It answers the earliest duty of its kind that is still open."""
    lock(project)
    duty = next((each for each in duties(project) if each.kind == kind and each.takes_report), None)
    if duty is None:
        raise ValidationError({"kind": "No report of this kind is wanted now."})
    report = project.periodic_reports.create(
        kind=kind, due_on=duty.due_on, summary=summary, pdf=keep_pdf(pdf), submitted_by=actor
    )
    record(actor, "periodic_report.submitted", report, f"Submitted: {report}", pdf=report.pdf_id)
    tell_both_sides(actor, project, f"{report} is submitted", report.get_absolute_url())
    return report


@transition(Role.CERTIFIER)
def accept_report(*, actor: User, report: PeriodicReport, reason: str = "") -> None:
    _rule(actor, report, reason, accepted=True)


@transition(Role.CERTIFIER)
def return_report(*, actor: User, report: PeriodicReport, reason: str) -> None:
    _rule(actor, report, require_reason(reason), accepted=False)


def _rule(actor: User, report: PeriodicReport, reason: str, *, accepted: bool) -> None:
    lock(report.project)
    if ReportRuling.objects.filter(report=report).exists():
        raise conflict("A certifier has ruled on this report already.")
    ReportRuling.objects.create(report=report, certifier=actor, accepted=accepted, reason=reason)
    outcome = "accepted" if accepted else "returned"
    record(actor, f"periodic_report.{outcome}", report, f"{report} is {outcome}. {reason}".strip())
    tell_both_sides(actor, report.project, f"{report} is {outcome}", report.get_absolute_url())
