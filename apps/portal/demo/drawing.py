"""A drawing through one round of review: a pinned comment, a second revision, and its approval."""

from typing import Any

from django.core.files.base import ContentFile

from apps.documents.models import Revision
from apps.portal.demo import generated
from apps.portal.demo.cast import person
from apps.portal.demo.player import Player
from apps.reviews.holdings import appraisal_of
from apps.reviews.models import Code
from apps.reviews.services import comments, deciding, submitting

NUMBER, TITLE = "DW-GA-001", "General arrangement of the floater"
BASE: dict[str, Any] = {"page": 1, "x": 0.6, "y": 0.46}
"""Where the base is drawn in `generated.report`."""


def review_a_drawing(player: Player, document_type: str) -> None:
    evaluator, project = person("evaluator"), player.project
    first = _revision(player, document_type, 1, width=24, note="")
    if not first.comments.exists():
        text = "A base of 24 m leaves too little stability in the tow-out condition. Widen it, or show that it will do."
        comments.comment_on_revision(actor=evaluator, revision=first, text=text, file=first.files.get(), **BASE)
    if not appraisal_of(first):
        deciding.appraise(actor=evaluator, project=project, revisions=[first], code=Code.REVISE)
    second = _revision(player, document_type, 2, width=32, note="The base is widened from 24 m to 32 m.")
    if not appraisal_of(second):
        remark = "The comment stays open until the stability booklet shows the new base."
        deciding.appraise(
            actor=evaluator, project=project, revisions=[second], code=Code.APPROVED_WITH_COMMENTS, remark=remark
        )


def _revision(player: Player, document_type: str, number: int, *, width: int, note: str) -> Revision:
    actor, project = player.designer, player.project
    mine = Revision.objects.filter(document__folder=project, document__number=NUMBER, number=number)
    if not mine.exists():
        content = generated.report(NUMBER, TITLE, [project.rulebook.documents[document_type].title], width=width)
        files = {f"{NUMBER}_rev{number}.pdf": ContentFile(content)}
        submitting.upload(
            actor=actor, project=project, files=files, types=[document_type], number=NUMBER, title=TITLE, note=note
        )
    if not mine.get().submitted_at:
        submitting.submit(actor=actor, project=project, note=note)
    return mine.get()
