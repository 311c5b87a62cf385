"""The client's answers, from a comment sheet."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError

from apps.audit.services import lock, record
from apps.certification.models import Project
from apps.clients.models import CLIENT_ROLES, User
from apps.clients.transitions import transition
from apps.reviews.comment_sheet import ANSWER, KEY, Answer
from apps.reviews.models import Comment, CommentState, Reply
from apps.reviews.services.comments import reply

MOST_CHARACTERS = 20_000


@transition(*CLIENT_ROLES)
def import_answers(*, actor: User, project: Project, answers: Sequence[Answer]) -> list[Reply]:
    """All or none. An answer that came in after its sheet was exported is passed over, so a sheet can come twice."""
    lock(project)
    if not answers:
        raise ValidationError({"sheet": f"The sheet has nothing under “{ANSWER}”."})
    issued = Comment.visible_to(actor).filter(project=project).prefetch_related("replies__author")
    comments = {comment.pk: comment for comment in issued}
    keys = {answer.comment_id for answer in answers if answer.comment_id}
    if keys and keys.isdisjoint(comments):
        raise ValidationError({"sheet": f"This sheet is another project's. Export the sheet of {project.reference}."})
    new: dict[Comment, Answer] = {}
    faults = []
    for answer in answers:
        comment = comments.get(answer.comment_id) if answer.comment_id else None
        if comment is None:
            cause = "it is not a comment of this project" if answer.comment_id else f"its {KEY} is missing or altered"
            faults.append(f"{answer.row}: {cause}. Move the answer to its comment's row in a fresh sheet.")
            continue
        since = [each for each in comment.replies.all() if not each.internal][answer.replies_seen :]
        if any(each.text.split() == answer.text.split() and not each.author.of_body for each in since):
            continue
        if fault := _fault(answer, comment, since, new.setdefault(comment, answer)):
            faults.append(f"{answer.row}: {fault}")
    if faults:
        raise ValidationError(["Nothing was imported. Mend these rows and send the sheet again.", *faults])
    replies = [reply(actor=actor, comment=comment, text=answer.text) for comment, answer in new.items()]
    if replies:
        record(actor, "project.answers_imported", project, f"Imported answers to {', '.join(map(str, new))}")
    return replies


def _fault(answer: Answer, comment: Comment, since: Sequence[Reply], first: Answer) -> str:
    if answer.number.upper() not in (str(comment), str(comment.number)):
        return f"it is numbered “{answer.number}”, but its {KEY} is that of {comment}. Were only some columns sorted?"
    if first.text != answer.text:
        return f"{comment} has a different answer further up ({first.row}). Keep one."
    if comment.status == CommentState.CLOSED:
        return f"{comment} has been closed. Clear its answer."
    if any(each.author.of_body for each in since):
        return f"the body has replied to {comment} since this sheet was exported. Clear the answer, and read the reply."
    if len(answer.text) > MOST_CHARACTERS:
        return f"the answer has more than {MOST_CHARACTERS:,} characters. Upload a document instead."
    return ""
