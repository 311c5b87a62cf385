from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.urls import reverse

from apps.certification.models import Project
from apps.reviews.comment_sheet import read_answers
from apps.reviews.models import Reply
from apps.reviews.services import answering
from compute.errors import InputError
from compute.readers import Source
from frontend.actions import Action, action


@action(
    answering.import_answers,
    on=Project,
    slug="import-answers",
    title="Import answers",
    intro="Each answer in the comment sheet becomes your reply. If any row is wrong, nothing is imported.",
)
class ImportAnswers(Action):
    sheet = forms.FileField(
        label="Comment sheet",
        help_text="The workbook from this project's Comments page, with your answers. It is safe to send it twice.",
        widget=forms.FileInput({"accept": ".xlsx"}),
    )

    def arguments(self) -> dict[str, Any]:
        sheet = self.cleaned_data["sheet"]
        try:
            return {"answers": read_answers(Source(sheet.name, sheet.path))}
        except InputError as error:
            raise ValidationError({"sheet": f"{sheet.name}: {error.cause}."}) from None

    def message(self, result: list[Reply]) -> str:
        if not result:
            return "Every answer in this sheet had been imported already. Nothing has changed."
        return f"Answered: {', '.join(str(reply.comment) for reply in result)}."

    def back(self) -> str:
        return reverse("project-comments", args=[self.target.pk])

    def destination(self, result: list[Reply]) -> str:
        return self.back()
