"""The certifier's side: decisions on requirements, and review codes on documents."""

from collections.abc import Mapping, Sequence

from django.core.exceptions import ValidationError

from apps.audit.refusals import Blocker, conflict, refuse_if
from apps.audit.services import lock, record
from apps.certification.models import Project
from apps.clients.models import Role, User
from apps.clients.notifications import notify, people_of, staff
from apps.clients.transitions import transition
from apps.documents.models import Revision
from apps.reviews.holdings import Holdings, appraisal_of
from apps.reviews.matrix import Matrix, Standing, State
from apps.reviews.models import Appraisal, Code, CommentState, Countersignature, Decision, Outcome, Review

_MOVED = "The evidence or the decision has changed since you opened this page. Look at it again before you decide."


@transition(Role.CERTIFIER)
def decide(*, actor: User, review: Review, outcome: str, seen: str, justification: str = "") -> Decision:
    """`seen` is the `Standing.seen` that the certifier had before them."""
    lock(review.project)
    return _decide(actor, _row(Matrix(review.project), review, seen), Outcome(outcome), justification)


@transition(Role.CERTIFIER)
def accept_many(
    *, actor: User, project: Project, seen: Mapping[Review, str], justification: str = ""
) -> list[Decision]:
    """All or none. A record that would need a second certifier is decided on its own page."""
    lock(project)
    matrix = Matrix(project)
    rows = [_row(matrix, review, token) for review, token in seen.items()]
    refuse_if(
        [
            Blocker(f"{row.review}. {reason}")
            for row in rows
            for reason in [*(each.text for each in row.blockers()), *(f"{d}: decide it alone." for d in row.departures)]
        ]
    )
    return [_decide(actor, row, Outcome.ACCEPTED, justification) for row in rows]


def _row(matrix: Matrix, review: Review, seen: str) -> Standing:
    row = matrix.by_review.get(review.pk)
    if row is None:
        raise ValidationError("This requirement is not in the project's scope.")
    if seen != row.seen:
        raise conflict(_MOVED)
    return row


def _decide(actor: User, row: Standing, outcome: Outcome, justification: str) -> Decision:
    refuse_if(row.blockers(outcome))
    plain = outcome == Outcome.ACCEPTED and not row.departures
    if not plain and not justification.strip():
        reason = f" ({'; '.join(row.departures)})" if outcome == Outcome.ACCEPTED else ""
        raise ValidationError({"justification": f"This decision takes a recorded justification{reason}."})
    review, project = row.review, row.matrix.project
    decision = review.decisions.create(
        certifier=actor,
        outcome=outcome,
        justification=justification,
        evidence=row.evidence,
        needs_second=not plain and outcome != Outcome.REJECTED,
    )
    record(actor, f"review.{outcome}", review, f"{outcome.label}: {review}", decision=decision.pk)
    if decision.needs_second:
        notify(
            staff(Role.CERTIFIER), f"{project}: {review} needs a second certifier", row.get_absolute_url(), actor=actor
        )
    elif outcome == Outcome.REJECTED:
        notify(people_of(project.client_id, Role.DESIGNER), f"{project}: {review} was rejected", row.get_absolute_url())
    return decision


@transition(Role.CERTIFIER)
def countersign(*, actor: User, decision: Decision) -> None:
    review = decision.review
    lock(review.project)
    row = Matrix(review.project).by_review.get(review.pk)
    if row is None or row.decision != decision or row.state != State.SECOND:
        raise conflict("This decision is not waiting for a second certifier. Look at the record again.")
    refuse_if(countersign_blockers(actor, decision))
    Countersignature.objects.create(decision=decision, certifier=actor)
    record(actor, "review.countersigned", review, f"Agreed as second certifier: {review}", decision=decision.pk)


def countersign_blockers(user: User, decision: Decision) -> list[Blocker]:
    return [Blocker("You took this decision, so another certifier has to agree.")] if decision.certifier == user else []


@transition(Role.CERTIFIER)
def appraise(
    *, actor: User, project: Project, revisions: Sequence[Revision], code: str, remark: str = "", replace: bool = False
) -> list[Appraisal]:
    """Gives one review code to the current revisions of some documents. `replace` overrules another certifier's."""
    lock(project)
    holdings, chosen = Holdings(project), Code(code)
    commented = set(project.comments.filter(status=CommentState.OPEN).values_list("revision__document", flat=True))
    for revision in revisions:
        if revision not in holdings.revisions:
            raise conflict(f"{revision} is not the current revision of a document in this project.")
        if chosen == Code.NOTED and holdings.for_approval(revision):
            raise ValidationError({"code": f"{revision} is for approval, so it cannot just be noted."})
        if chosen == Code.APPROVED and revision.document_id in commented:
            raise ValidationError({"code": f"{revision} has open comments. Close them, or approve it with comments."})
        if chosen == Code.REVISE and not remark and revision.document_id not in commented:
            raise ValidationError({"remark": f"Say what has to be revised in {revision}."})
    theirs = [(each, appraisal_of(each)) for each in holdings.revisions if each in revisions]
    differing = [
        f"{a.certifier} gave {each} “{a.state.label}”."
        for each, a in theirs
        if a and a.certifier != actor and a.code != chosen
    ]
    if differing and not replace:
        raise conflict(f"{' '.join(differing)} Send the form again to replace that.", replace=True)
    appraisals = [revision.appraisals.create(certifier=actor, code=chosen, remark=remark) for revision in revisions]
    for revision in revisions:
        record(actor, f"revision.{chosen}", revision, f"{revision}: {chosen.label.lower()}. {remark}".strip())
    if appraisals:
        named = str(revisions[0]) if len(revisions) == 1 else f"{len(revisions)} documents"
        news = f"{project}: {named}, {chosen.label.lower()}"
        notify(people_of(project.client_id, Role.DESIGNER), news, revisions[0].get_absolute_url())
    return appraisals
