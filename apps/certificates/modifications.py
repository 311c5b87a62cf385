"""The client reports a modification, and a certifier decides what it means for the certificate."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File

from apps.audit.refusals import Blocker, conflict, refuse_if
from apps.audit.services import lock, next_reference, record
from apps.certificates.flags import trouble, warn_dependants
from apps.certificates.gate import Gate
from apps.certificates.models import Certificate, Effect, Modification, ModificationRuling
from apps.certification.third_party import keep_pdf, require_reason, tell_both_sides
from apps.clients.models import CLIENT_ROLES, Role, User
from apps.clients.transitions import transition


def notice_blockers(certificate: Certificate) -> list[Blocker]:
    return [] if certificate.in_hand else [Blocker(f"{certificate} is {certificate.state.label.lower()}.")]


@transition(*CLIENT_ROLES)
def report_modification(
    *, actor: User, certificate: Certificate, description: str, pdf: "File[Any] | None" = None
) -> Modification:
    lock(certificate.project)
    lock(certificate)
    refuse_if(notice_blockers(certificate))
    if not description.strip():
        raise ValidationError({"description": "Say what has changed."})
    notice = certificate.modifications.create(
        number=next_reference("MN"), description=description, pdf=keep_pdf(pdf) if pdf else None, reported_by=actor
    )
    news = f"{notice} reports a modification to {certificate}"
    record(actor, "modification.reported", notice, f"{news}: {description}")
    tell_both_sides(actor, certificate.project, news, notice.get_absolute_url())
    warn_dependants(certificate, "has a modification notice awaiting a decision")
    return notice


@transition(Role.CERTIFIER)
def decide_modification(
    *, actor: User, modification: Modification, effect: str, reason: str, modules: Sequence[str] = ()
) -> None:
    """Re-evaluation makes every decision of the named modules stale. The flag stays until a new certificate."""
    project = modification.certificate.project
    lock(project)
    lock(modification)
    if modification.state != Effect.UNDECIDED:
        raise conflict(f"{modification} has been decided already.")
    if effect not in (Effect.NONE, Effect.RE_EVALUATION):
        raise ValidationError({"effect": "Choose no effect, or re-evaluation."})
    if bool(modules) != (effect == Effect.RE_EVALUATION) or set(modules) - set(Gate(project).modules):
        raise ValidationError({"modules": "Choose modules of this project for a re-evaluation, and none otherwise."})
    ModificationRuling.objects.create(
        modification=modification, certifier=actor, effect=effect, reason=require_reason(reason), modules=list(modules)
    )
    for module in modules:
        project.reopened.setdefault(module, []).append(modification.number)
    project.save()
    news = f"{modification}: {Effect(effect).label.lower()}"
    record(actor, f"modification.{effect}", modification, f"{news}. {reason}", modules=list(modules))
    tell_both_sides(actor, project, news, modification.get_absolute_url())
    warn_dependants(
        modification.certificate, trouble(modification.certificate) or "is not affected by its modification"
    )
