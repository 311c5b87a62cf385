from django.db import models
from django.utils import timezone

from apps.audit.models import Entity, Immutable
from apps.certification.models import Project
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.units.models import Unit
from compute.rulebooks.schema import ChecklistItem, SurveyKind, holds
from frontend.tags import Status


class SurveyState(Status):
    PLANNED = "planned", "plain", "Not yet due"
    DUE = "due", "warn", "Due"
    OVERDUE = "overdue", "bad", "Overdue"
    DONE = "done", "good", "Done"
    NOT_CREDITED = "not_credited", "bad", "Done, not credited"


class Survey(Entity, Scoped):
    """One survey of a unit's schedule, with the window in which it counts."""

    collection = "surveys"
    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="surveys")
    unit = models.ForeignKey(Unit, models.PROTECT, related_name="surveys")
    plan = models.CharField(max_length=50)
    kind = models.CharField(max_length=50)
    window_start = models.DateField()
    due_on = models.DateField(db_index=True)
    window_end = models.DateField()

    class Meta:
        ordering = ["due_on"]
        constraints = [
            models.UniqueConstraint(fields=["project", "unit", "kind", "due_on"], name="survey_planned_once")
        ]

    def __str__(self) -> str:
        return f"{self.definition.title} of {self.unit}, {self.due_on.year}"

    @property
    def definition(self) -> SurveyKind:
        return self.project.rulebook.survey_plans[self.plan][self.kind]

    @property
    def checklist(self) -> list[ChecklistItem]:
        included = self.project.rulebook.survey_plans[self.plan].get(self.definition.includes or "")
        items = [*(included.checklist if included else []), *self.definition.checklist]
        return [item for item in items if holds(item.when, self.project.facts)]

    @property
    def report(self) -> "Report | None":
        return max(self.reports.all(), key=lambda report: report.created_at, default=None)

    @property
    def state(self) -> SurveyState:
        if self.report:
            return SurveyState.NOT_CREDITED if self.report.shortfalls else SurveyState.DONE
        today = timezone.localdate()
        if today < self.window_start:
            return SurveyState.PLANNED
        return SurveyState.DUE if today <= self.window_end else SurveyState.OVERDUE


class Answer(Status):
    SATISFACTORY = "satisfactory", "good", "Satisfactory"
    UNSATISFACTORY = "unsatisfactory", "bad", "Not satisfactory"
    NOT_FITTED = "not_fitted", "plain", "Does not apply"


class Report(Entity, Immutable, Scoped):
    """What a surveyor found. A later report of the same survey supersedes it."""

    collection = "survey-reports"
    owner = "survey__project__client"

    survey = models.ForeignKey(Survey, models.PROTECT, related_name="reports")
    surveyor = models.ForeignKey(User, models.PROTECT, related_name="+")
    completed_on = models.DateField()
    answers = models.JSONField()
    remarks = models.TextField(blank=True)
    shortfalls = models.JSONField()
    """Why it is not credited. Empty when it is."""

    def __str__(self) -> str:
        return f"Report of {self.survey}"

    def get_absolute_url(self) -> str:
        return self.survey.get_absolute_url()
