"""The client answers a finding with evidence, and a surveyor clears it."""

from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.formats import date_format

from apps.audit.refusals import conflict
from apps.audit.services import amend, lock, record
from apps.clients.models import CLIENT_ROLES, Role, User
from apps.clients.transitions import transition
from apps.surveys import enclosures
from apps.surveys.models import Finding, Response, Supplier
from apps.surveys.services.news import announce, operators, surveyors


@transition(*CLIENT_ROLES)
def answer_finding(*, actor: User, finding: Finding, text: str, evidence: enclosures.Files = ()) -> None:
    _hold(finding)
    response = _respond(actor, finding, "answered", text)
    enclosures.attach(enclosures.receive(finding.survey.project, evidence, "evidence"), response=response)


@transition(Role.SURVEYOR)
def return_finding(*, actor: User, finding: Finding, text: str) -> None:
    _hold(finding)
    _respond(actor, finding, "returned", text)


@transition(Role.SURVEYOR)
def clear_finding(*, actor: User, finding: Finding, text: str) -> None:
    _hold(finding)
    finding.cleared_on = timezone.localdate()
    _respond(actor, finding, "cleared", f"Cleared. {text}")


@transition(Role.CERTIFIER)
def postpone_finding(*, actor: User, finding: Finding, due_on: date, reason: str) -> None:
    """Only beforehand: a condition that has been overdue stays so in the unit's history."""
    _hold(finding)
    if finding.due_on is None or finding.due_on < timezone.localdate():
        raise ValidationError("Only a condition of class that is not yet overdue can be postponed.")
    if not 0 < (due_on - finding.due_on).days <= 3660:
        raise ValidationError({"due_on": f"Choose a day in the ten years after {finding.due_on}."})
    text = f"Postponed from {date_format(finding.due_on)} to {date_format(due_on)}. {reason}"
    finding.due_on = due_on
    _respond(actor, finding, "postponed", text)


def _hold(finding: Finding) -> None:
    lock(finding.survey.project)
    finding.refresh_from_db()
    if finding.cleared_on:
        raise conflict(f"{finding} was cleared on {date_format(finding.cleared_on)}.")


def _respond(actor: User, finding: Finding, step: str, text: str) -> Response:
    if step != "postponed":
        finding.answered = step == "answered"
    finding.save()
    told = operators(finding.survey.project) if actor.of_body else surveyors(finding.survey)
    announce(actor, f"finding.{step}", finding, f"{finding} is {step}: {text}", told)
    return finding.responses.create(author=actor, text=text)


@transition(Role.CERTIFIER, Role.ADMINISTRATOR)
def approve_supplier(*, actor: User, **values: Any) -> Supplier:
    supplier = Supplier(**values)
    supplier.full_clean()
    supplier.save()
    record(actor, "supplier.approved", supplier, f"Approved the service supplier {supplier}")
    return supplier


@transition(Role.CERTIFIER, Role.ADMINISTRATOR)
def edit_supplier(*, actor: User, supplier: Supplier, version: int | None, **values: Any) -> None:
    amend(actor, supplier, version, **values)
