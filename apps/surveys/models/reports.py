"""What a surveyor found, and what came of it."""

from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import timezone

from apps.audit.models import Entity, Immutable
from apps.certification.models import Project
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.documents.models import Revision, StoredFile
from apps.surveys.models.maintenance import MaintenanceRecord
from apps.surveys.models.policy import Supplier
from apps.surveys.models.schedule import Survey
from frontend.tags import Status


class Answer(Status):
    SATISFACTORY = "satisfactory", "good", "Satisfactory"
    UNSATISFACTORY = "unsatisfactory", "bad", "Not satisfactory"
    NOT_FITTED = "not_fitted", "plain", "Does not apply"


class Report(Entity, Immutable, Scoped):
    """One attendance. A survey may take several, and each one's readings, photos and findings stay on record."""

    collection = "survey-reports"
    owner = "survey__project__client"

    survey = models.ForeignKey(Survey, models.PROTECT, related_name="reports")
    number = models.CharField(max_length=30, unique=True)
    key = models.UUIDField()
    digest = models.CharField(max_length=64)
    """The sender's name for it and the hash of its content, by which a repeated send is known."""
    surveyor = models.ForeignKey(User, models.PROTECT, related_name="+")
    completed_on = models.DateField()
    items = models.JSONField()
    """The checklist as it stood: each item's `id`, `clause`, `title`, `answer` and `note`."""
    readings = models.JSONField()
    """Each has a `kind`, a `location` and a `value` in SI."""
    underwater_supplier = models.ForeignKey(Supplier, models.PROTECT, null=True, related_name="+")
    ndt_supplier = models.ForeignKey(Supplier, models.PROTECT, null=True, related_name="+")
    remarks = models.TextField(blank=True)
    shortfalls = models.JSONField()
    """Why it is not credited. Empty when it is."""
    complete = models.BooleanField()
    """Nothing but its date can stand against it."""
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    revision = models.ForeignKey(Revision, models.PROTECT, null=True, related_name="+")
    """The document as which it entered its module."""

    class Meta:
        ordering = ["created_at"]
        constraints = [models.UniqueConstraint(fields=["survey", "key"], name="report_sent_once")]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("survey", args=[self.survey_id])

    @property
    def answered(self) -> list[dict[str, Any]]:
        return [item | {"answer": item["answer"] and Answer(item["answer"])} for item in self.items]


class FindingKind(Status):
    CONDITION = "condition", "warn", "Condition of class"
    MEMORANDUM = "memorandum", "plain", "Memorandum"


class FindingState(Status):
    OPEN = "open", "warn", "Open"
    ANSWERED = "answered", "busy", "Answered"
    OVERDUE = "overdue", "bad", "Overdue"
    CLEARED = "cleared", "good", "Cleared"


class Finding(Entity, Scoped):
    """A condition of class has to be cleared by its date. A memorandum is only noted."""

    collection = "findings"
    owner = "report__survey__project__client"

    report = models.ForeignKey(Report, models.PROTECT, related_name="findings")
    number = models.CharField(max_length=40, unique=True)
    kind = models.CharField(max_length=20, choices=FindingKind)
    item = models.CharField(max_length=200, blank=True)
    """The id of the checklist item that it is about."""
    text = models.TextField()
    due_on = models.DateField(null=True)
    answered = models.BooleanField(default=False)
    """The client has had the last word, so it waits for a surveyor."""
    cleared_on = models.DateField(null=True)

    class Meta:
        ordering = ["created_at", "number"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} {self.number}"

    @property
    def survey(self) -> Survey:
        return self.report.survey

    @property
    def state(self) -> FindingState:
        if self.cleared_on:
            return FindingState.CLEARED
        if self.due_on and self.due_on < timezone.localdate():
            return FindingState.OVERDUE
        return FindingState.ANSWERED if self.answered else FindingState.OPEN


class Response(Entity, Immutable, Scoped):
    """One step of a finding: the client's evidence, or the body's reply, postponement or clearing."""

    collection = "finding-responses"
    owner = "finding__report__survey__project__client"

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="responses")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.text

    def get_absolute_url(self) -> str:
        return reverse("finding", args=[self.finding_id])


class Enclosure(Entity, Immutable, Scoped):
    """A photo or other file that came with a report, an answer to a finding, or a maintenance record."""

    collection = "enclosures"
    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    report = models.ForeignKey(Report, models.PROTECT, null=True, related_name="enclosures")
    response = models.ForeignKey(Response, models.PROTECT, null=True, related_name="enclosures")
    record = models.ForeignKey(MaintenanceRecord, models.PROTECT, null=True, related_name="enclosures")
    name = models.CharField(max_length=255)
    caption = models.TextField(blank=True)
    stored = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    preview = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    """A small JPEG that Keelmark made of a picture, which is safe to show in place."""

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.caption or self.name
