from apps.reviews.models.comments import Comment, CommentState, Reply, Turn
from apps.reviews.models.records import (
    Appraisal,
    Assignment,
    Attachment,
    Code,
    Countersignature,
    Decision,
    Outcome,
    Override,
    Review,
    Submission,
)

__all__ = [
    "Appraisal",
    "Assignment",
    "Attachment",
    "Code",
    "Comment",
    "CommentState",
    "Countersignature",
    "Decision",
    "Outcome",
    "Override",
    "Reply",
    "Review",
    "Submission",
    "Turn",
]
