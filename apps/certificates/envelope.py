"""How a project's declared values stand against the certificates that it credits."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.urls import reverse

from apps.audit.refusals import Blocker
from apps.certificates.models import Credit
from apps.certification.scope import Comparison, Cover, compare
from apps.reviews.matrix import Standing


def comparison(credit: Credit, basis: Mapping[str, Any]) -> list[Comparison]:
    """A component is compared only on the values that its certificate states: it is silent on what cannot reach it."""
    rows = compare(credit.project, basis, credit.certificate.snapshot["envelope"])
    return rows if credit.project.scheme.without_credit else [each for each in rows if each.envelope is not None]


def undeclared(credit: Credit, basis: Mapping[str, Any]) -> list[Blocker]:
    page = reverse("project-basis", args=[credit.project_id])
    return [
        Blocker(f"Not declared, so not compared with {credit.certificate}: {each.definition.label}.", page)
        for each in comparison(credit, basis)
        if each.cover == Cover.NOT_DECLARED
    ]


def component_blockers(credit: Credit, basis: Mapping[str, Any]) -> list[Blocker]:
    """A component's certificate holds only in conditions no more severe than its own (NI 603 Ch 1 Sec 2 [1.1.2])."""
    return undeclared(credit, basis) + [
        Blocker(f"{each.definition.label} is beyond the envelope of {credit.certificate}.", credit.get_absolute_url())
        for each in comparison(credit, basis)
        if each.cover == Cover.EXCEEDED
    ]


def orphaned(rows: Iterable[Standing], lost: Iterable[Credit]) -> list[Blocker]:
    """A justification that was written while a certificate was credited may lean on it, so it goes with the credit."""
    return [
        Blocker(
            f"{row.review} was justified while {credit.certificate} was credited. Decide it again.",
            row.get_absolute_url(),
        )
        for credit in lost
        for row in rows
        if row.decision and row.decision.justification and credit.removed_at
        if credit.created_at <= row.decision.created_at <= credit.removed_at
    ]
