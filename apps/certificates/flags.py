"""What is amiss with a certificate, and with those that rest on it. A flag warns: only a certifier suspends."""

from collections.abc import Iterable, Iterator

from django.db.models import Exists, OuterRef
from django.utils import timezone

from apps.audit.refusals import Blocker
from apps.audit.services import record
from apps.certificates.duties import arrears
from apps.certificates.models import Certificate, Effect
from apps.certification.models import SITED_SCHEMES, CertificateState, Project
from apps.certification.third_party import tell_both_sides
from apps.documents.models import Revision
from apps.reviews.models import Decision, Outcome

STANDING = ("changes", "successor", "modifications__ruling")
"""The relations that `trouble` reads."""


def trouble(certificate: Certificate) -> str:
    """Why nothing new can rest on it, in words that another client may read. Empty when all is well."""
    if (state := certificate.state) != CertificateState.VALID:
        return f"is {state.label.lower()}"
    effects = {each.state for each in certificate.modifications.all()}
    if Effect.RE_EVALUATION in effects:
        return "has a modification that needs re-evaluation"
    if Effect.UNDECIDED in effects:
        return "has a modification notice awaiting a decision"
    if is_undermined(certificate):
        return "has evidence that was rejected or withdrawn after its issue"
    return "has a periodic report in arrears" if arrears(certificate.project) else ""


def is_undermined(certificate: Certificate) -> bool:
    """A requirement stands rejected since it was issued, or a document that it lists has been withdrawn."""
    later = Decision.objects.filter(review=OuterRef("review"), created_at__gt=OuterRef("created_at"))
    rejected = Decision.objects.filter(
        ~Exists(later),
        review__project=certificate.project_id,
        outcome=Outcome.REJECTED,
        created_at__gt=certificate.created_at,
    )
    listed = Revision.objects.filter(pk__in=[each["id"] for each in certificate.snapshot["documents"]])
    return rejected.exists() or listed.filter(document__withdrawn_at__isnull=False).exists()


def foundations(credited: Iterable[Certificate]) -> Iterator[Certificate]:
    """These certificates and all that they rest on."""
    for certificate in credited:
        yield certificate
        yield from foundations(certificate.credits.all())


def flags_from(credited: Iterable[Certificate]) -> list[Blocker]:
    """Each links to the public register, which every client can open."""
    troubles = {each: trouble(each) for each in foundations(credited)}
    return [
        Blocker(f"It rests on {each}, which {why}.", each.get_public_url()) for each, why in troubles.items() if why
    ]


def flags(certificate: Certificate) -> list[Blocker]:
    if not certificate.in_hand:
        return []
    own = Blocker("Evidence that it rests on was rejected or withdrawn.", certificate.project.get_absolute_url())
    return [own] * is_undermined(certificate) + flags_from(certificate.credits.all()) + third_party_flags(certificate)


def third_party_flags(certificate: Certificate) -> list[Blocker]:
    project = certificate.project
    recorded = project.kind in SITED_SCHEMES and project.third_party_certificates.last()
    if recorded and not recorded.valid_on(project, timezone.localdate()) and certificate.snapshot["third_party"]:
        return [Blocker("It rests on a third party's certificate, and none is valid.", recorded.get_absolute_url())]
    return []


def warn_dependants(certificate: Certificate, news: str) -> None:
    """Tells every project that credits it or holds a certificate on it, at any remove. No person is named to them."""
    for project in dict.fromkeys(_resting_on(certificate)):
        text = f"It rests on {certificate}, which {news}"
        record(None, "project.flagged", project, text)
        tell_both_sides(None, project, text, project.get_absolute_url())


def _resting_on(certificate: Certificate) -> Iterator[Project]:
    yield from (credit.project for credit in certificate.uses.filter(removed_at=None))
    for dependant in certificate.dependants.defer("snapshot"):
        yield from [dependant.project] * dependant.in_hand
        yield from _resting_on(dependant)
