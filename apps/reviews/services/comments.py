"""Comments are the body's to raise and to close. Either side replies, which passes the turn to the other."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import Q

from apps.audit.models import Audience
from apps.audit.refusals import conflict
from apps.audit.services import lock, next_in, record
from apps.certification.models import Project
from apps.checks.models import CheckRun
from apps.clients.models import CLIENT_ROLES, Role, User
from apps.clients.notifications import notify, people_of
from apps.clients.transitions import transition
from apps.documents.models import Revision, RevisionFile
from apps.reviews.models import Comment, CommentState, Reply, Review, Submission, Turn

ENDINGS = (CommentState.CLOSED, CommentState.CONDITION, CommentState.FOR_SURVEYOR)


@transition(Role.CERTIFIER)
def comment_on_review(
    *, actor: User, review: Review, text: str, status: str = CommentState.OPEN, run: CheckRun | None = None
) -> Comment:
    if run and not review.attachments.filter(run=run).exists():
        raise ValidationError({"run": "That result is not on this review record."})
    return _raise(actor, review.project, text, status, review=review, run=run)


@transition(Role.CERTIFIER)
def comment_on_revision(
    *,
    actor: User,
    revision: Revision,
    text: str,
    status: str = CommentState.OPEN,
    file: RevisionFile | None = None,
    page: int | None = None,
    x: float | None = None,
    y: float | None = None,
) -> Comment:
    """`file`, `page`, `x` and `y` pin it to a spot."""
    pin = {"file": file, "page": page, "x": x, "y": y}
    if any(part is not None for part in pin.values()):
        if file is None or page is None or x is None or y is None:
            raise ValidationError("A pin needs its file, its page, and x and y.")
        last = (file.index and file.index.page_count) or page
        on_page = 1 <= page <= last and 0 <= x <= 1 and 0 <= y <= 1
        if file.revision_id != revision.pk or not file.is_pdf or not on_page:
            raise ValidationError("The pin is not on a page of this revision.")
    return _raise(actor, Project.objects.get(pk=revision.document.folder_id), text, status, revision=revision, **pin)


def _raise(actor: User, project: Project, text: str, status: str, **place: Any) -> Comment:
    lock(project)
    kept = CommentState.INTERNAL if status == CommentState.INTERNAL else CommentState.DRAFT
    comment = project.comments.create(author=actor, text=text, status=kept, **place)
    if status == CommentState.OPEN:
        _issue(actor, comment)
    else:
        record(actor, f"comment.{kept}", comment, f"{comment} on {comment.subject}: {text}", audience=Audience.BODY)
    return comment


@transition(Role.CERTIFIER)
def issue_comment(*, actor: User, comment: Comment, text: str) -> None:
    """Sends a draft to the client, in its final wording."""
    _hold(comment, CommentState.DRAFT, "Only a draft can be issued.")
    comment.text = text
    _issue(actor, comment)


@transition(Role.CERTIFIER)
def discard_comment(*, actor: User, comment: Comment) -> None:
    """A draft that will not be sent is kept as an internal note."""
    _hold(comment, CommentState.DRAFT, "Only a draft can be set aside.")
    comment.status = CommentState.INTERNAL
    comment.save()
    record(actor, "comment.discarded", comment, f"Set aside a draft on {comment.subject}", audience=Audience.BODY)


def _issue(actor: User, comment: Comment) -> None:
    comment.number = next_in(f"comment:{comment.project_id}")
    comment.status, comment.turn = CommentState.OPEN, Turn.CLIENT
    comment.save()
    record(actor, "comment.issued", comment, f"Raised {comment} on {comment.subject}: {comment.text}")
    _tell_client(comment, f"new comment {comment} on {comment.subject}")


@transition(Role.CERTIFIER, Role.SURVEYOR, *CLIENT_ROLES)
def reply(*, actor: User, comment: Comment, text: str, internal: bool = False) -> Reply:
    lock(comment.project)
    comment.refresh_from_db()
    if internal and not actor.of_body:
        raise PermissionDenied("Internal notes are the body's.")
    internal = internal or comment.number is None
    if not internal and comment.status == CommentState.CLOSED:
        raise ValidationError(f"{comment} is closed. A certifier can reopen it.")
    answer = comment.replies.create(author=actor, text=text, internal=internal)
    audience = Audience.BODY if internal else Audience.ALL
    record(actor, "comment.replied", comment, f"Replied to {comment}: {text}", audience=audience)
    if not internal:
        if comment.status == CommentState.OPEN:
            comment.turn = Turn.CLIENT if actor.of_body else Turn.BODY
            comment.save()
        if actor.of_body:
            _tell_client(comment, f"{actor} replied to {comment}")
        notify(
            [comment.author], f"{comment.project}: {actor} replied to {comment}", answer.get_absolute_url(), actor=actor
        )
    return answer


def answer_with(submission: Submission, reviews: Sequence[Review], revisions: Sequence[Revision]) -> None:
    """New evidence answers the open comments on it: they carry over, and it is the body's turn."""
    concerned = Q(review__in=reviews) | Q(revision__document__in=[revision.document_id for revision in revisions])
    for comment in submission.project.comments.filter(concerned, status=CommentState.OPEN):
        comment.replies.create(
            author=submission.submitted_by, text=f"{submission} revises this. {submission.note}".strip()
        )
        comment.turn = Turn.BODY
        comment.save()


@transition(Role.CERTIFIER)
def close_comment(*, actor: User, comment: Comment, status: str = CommentState.CLOSED, resolution: str = "") -> None:
    """Closes it, or carries it onto the certificate or to the surveyor. A carried one can be closed later."""
    lock(comment.project)
    comment.refresh_from_db()
    if comment.number is None or status not in ENDINGS:
        raise ValidationError("Only an issued comment can be closed or carried.")
    if comment.status in (CommentState.CLOSED, status):
        raise conflict(f"{comment} has been dealt with: {comment.state.label.lower()}.")
    if status != CommentState.CLOSED and not resolution:
        raise ValidationError({"resolution": "Word the condition, or what the surveyor has to verify."})
    comment.status, comment.turn, comment.resolution = status, "", resolution
    comment.save()
    record(actor, f"comment.{status}", comment, f"{comment}: {comment.state.label.lower()}. {resolution}".strip())
    _tell_client(comment, f"{comment}: {comment.state.label.lower()}")


@transition(Role.CERTIFIER)
def reopen_comment(*, actor: User, comment: Comment, text: str) -> None:
    lock(comment.project)
    comment.refresh_from_db()
    if comment.status not in ENDINGS:
        raise ValidationError("Only a closed or carried comment can be reopened.")
    comment.status, comment.resolution = CommentState.OPEN, ""
    comment.save()
    record(actor, "comment.reopened", comment, f"Reopened {comment}")
    reply(actor=actor, comment=comment, text=text)
    comment.refresh_from_db()


def _hold(comment: Comment, status: CommentState, refusal: str) -> None:
    lock(comment.project)
    comment.refresh_from_db()
    if comment.status != status:
        raise ValidationError(refusal)


def _tell_client(comment: Comment, news: str) -> None:
    notify(
        people_of(comment.project.client_id, Role.DESIGNER), f"{comment.project}: {news}", comment.get_absolute_url()
    )
