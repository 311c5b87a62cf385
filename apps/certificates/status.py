"""Suspension, reinstatement and withdrawal. Each holds from the day it is recorded: no past status is rewritten."""

from django.utils import timezone

from apps.audit.refusals import Blocker, refuse_if
from apps.audit.services import lock, record
from apps.certificates.flags import warn_dependants
from apps.certificates.gate import Gate
from apps.certificates.models import Certificate, StatusChange
from apps.certification.models import ChangeKind
from apps.certification.third_party import require_reason, tell_both_sides
from apps.clients.models import Role, User
from apps.clients.transitions import transition
from apps.surveys.services import end_schedule


@transition(Role.CERTIFIER)
def suspend(*, actor: User, certificate: Certificate, reason: str) -> StatusChange:
    return _change(actor, certificate, ChangeKind.SUSPENDED, reason)


@transition(Role.CERTIFIER)
def reinstate(*, actor: User, certificate: Certificate, reason: str) -> StatusChange:
    return _change(actor, certificate, ChangeKind.REINSTATED, reason)


@transition(Role.CERTIFIER)
def withdraw(*, actor: User, certificate: Certificate, reason: str) -> StatusChange:
    return _change(actor, certificate, ChangeKind.WITHDRAWN, reason)


def reinstatement_blockers(user: User, certificate: Certificate) -> list[Blocker]:
    """Any certifier can take a certificate out of force. Putting it back is a decision, like its issue."""
    return certificate.change_blockers(ChangeKind.REINSTATED) or Gate(certificate.project).independence_blockers(user)


def _change(actor: User, certificate: Certificate, kind: ChangeKind, reason: str) -> StatusChange:
    lock(certificate.project)
    lock(certificate)
    reinstating = kind == ChangeKind.REINSTATED
    refuse_if(reinstatement_blockers(actor, certificate) if reinstating else certificate.change_blockers(kind))
    change = certificate.changes.create(
        kind=kind, effective_on=timezone.localdate(), reason=require_reason(reason), recorded_by=actor
    )
    if kind == ChangeKind.WITHDRAWN:
        end_schedule(certificate.project)
    record(actor, f"certificate.{kind}", certificate, f"{kind.label} {certificate}: {change.reason}")
    tell_both_sides(actor, certificate.project, f"{certificate} is {kind}", certificate.get_absolute_url())
    warn_dependants(certificate, f"is {kind}")
    return change
