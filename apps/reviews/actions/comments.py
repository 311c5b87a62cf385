from typing import Any

from django import forms

from apps.checks.models import CheckRun
from apps.documents.models import Revision, RevisionFile
from apps.reviews.models import Comment, CommentState, Review
from apps.reviews.services import comments
from frontend.actions import Action, action
from frontend.forms import text_field


class NewComment(Action):
    text = text_field("New comment")
    status = forms.ChoiceField(
        label="Who sees it",
        choices=[
            (CommentState.OPEN.value, "Issue it to the client now"),
            (CommentState.DRAFT.value, "Keep it as a draft"),
            (CommentState.INTERNAL.value, "Internal note, never for the client"),
        ],
        initial=CommentState.OPEN.value,
    )

    def message(self, result: Comment) -> str:
        return f"{result} is with the client." if result.number else "Saved. The client cannot see it."


class _RunChoice(forms.ModelChoiceField[CheckRun]):
    def label_from_instance(self, run: CheckRun) -> str:
        return f"{run} ({run.verdict or run.state.label.lower()}, {run.created_at:%d %b %H:%M})"


@action(comments.comment_on_review, on=Review, slug="comment", title="Raise a comment")
class CommentOnReview(NewComment):
    run = _RunChoice(CheckRun.objects.all(), label="About", empty_label="The clause", required=False)
    field_order = ["text", "run"]

    def prepare(self) -> None:
        field: Any = self.fields["run"]
        field.queryset = field.queryset.filter(attachments__review=self.target).order_by("-created_at")
        if not self.target.requirement.checks:
            field.widget = forms.HiddenInput()


@action(comments.comment_on_revision, on=Revision, slug="comment", title="Raise a comment")
class CommentOnRevision(NewComment):
    file = forms.ModelChoiceField(RevisionFile.objects.all(), required=False, widget=forms.HiddenInput)
    x = forms.FloatField(required=False, widget=forms.HiddenInput, help_text="Fraction of the width, from the left.")
    y = forms.FloatField(required=False, widget=forms.HiddenInput, help_text="Fraction of the height, from the top.")
    page = forms.IntegerField(required=False, widget=forms.HiddenInput, max_value=100_000)


@action(comments.reply, on=Comment, slug="reply", title="Reply")
class ReplyToComment(Action):
    text = text_field("Reply", rows=2)
    internal = forms.BooleanField(label="Internal note, never for the client", required=False)

    def prepare(self) -> None:
        if not self.actor.of_body or not self.target.number:
            del self.fields["internal"]


@action(comments.issue_comment, on=Comment, slug="issue", title="Issue to the client", done="It is with the client.")
class IssueComment(Action):
    text = text_field("Comment")

    def prepare(self) -> None:
        self.initial["text"] = self.target.text


@action(comments.discard_comment, on=Comment, slug="discard", title="Keep as an internal note")
class DiscardComment(Action):
    pass


@action(comments.close_comment, on=Comment, slug="close", title="Close or carry")
class CloseComment(Action):
    status = forms.ChoiceField(
        label="Outcome",
        choices=[(each.value, each.label) for each in comments.ENDINGS],
        initial=CommentState.CLOSED.value,
        widget=forms.RadioSelect,
    )
    resolution = text_field(
        "Wording", required=False, help_text="A condition is printed on the certificate in these words."
    )


@action(comments.reopen_comment, on=Comment, slug="reopen", title="Reopen")
class ReopenComment(Action):
    text = text_field("Why it is open again")
