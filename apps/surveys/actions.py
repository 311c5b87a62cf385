from django import forms
from django.utils import timezone

from apps.surveys import services
from apps.surveys.models import Answer, Report, Survey
from frontend.actions import Action, action
from frontend.forms import text_field


@action(services.log_survey, on=Survey, slug="log", title="Log the survey")
class LogSurvey(Action):
    groups = ("answers",)
    completed_on = forms.DateField(initial=timezone.localdate)
    remarks = text_field("Remarks", required=False)

    def prepare(self) -> None:
        for item in self.target.checklist:
            self.fields[f"answers.{item.id}"] = forms.ChoiceField(
                label=item.title,
                help_text=item.clause,
                choices=Answer.choices,
                widget=forms.RadioSelect,
                required=False,
            )
        self.fields["remarks"] = self.fields.pop("remarks")

    def message(self, result: Report) -> str:
        return "The survey is logged, but not credited." if result.shortfalls else "The survey is logged and credited."
