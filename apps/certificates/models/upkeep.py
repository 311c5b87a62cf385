"""What keeps a certificate in force: notices of modification, periodic reports, and the body's rulings on them."""

from django.db import models
from django.urls import reverse

from apps.audit.models import Entity, Immutable
from apps.certificates.models.papers import Certificate
from apps.certification.models import Project
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.documents.models import StoredFile
from frontend.tags import Status


class Effect(Status):
    UNDECIDED = "undecided", "warn", "Awaiting a decision"
    NONE = "no_effect", "good", "No effect"
    RE_EVALUATION = "re_evaluation", "bad", "Re-evaluation needed"


class Modification(Entity, Immutable, Scoped):
    """The client's notice of a change to what was certified (NI 603 Ch 1 Sec 2 [2.3.2], [2.4.2])."""

    collection = "modifications"
    owner = "certificate__project__client"

    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="modifications")
    number = models.CharField(max_length=30, unique=True)
    description = models.TextField()
    pdf = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    reported_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return self.certificate.get_absolute_url()

    @property
    def state(self) -> Effect:
        return Effect(self.ruling.effect) if hasattr(self, "ruling") else Effect.UNDECIDED


class Ruling(Entity, Immutable):
    """A certifier's word on something that the client sent. It is read through what it rules on."""

    certifier = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.TextField(blank=True)

    class Meta:
        abstract = True


class ModificationRuling(Ruling):
    modification = models.OneToOneField(Modification, models.PROTECT, related_name="ruling")
    effect = models.CharField(max_length=20, choices=Effect)
    modules = models.JSONField(default=list)


class DutyKind(models.TextChoices):
    ANNUAL_REPORT = "annual_report", "Annual report"
    MANUFACTURING_REVIEW = "manufacturing_review", "Manufacturing review"


class PeriodicReport(Entity, Immutable, Scoped):
    """What the client sends for one duty. It is the project's, so that a new certificate does not reset the clock."""

    collection = "periodic-reports"
    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="periodic_reports")
    kind = models.CharField(max_length=30, choices=DutyKind)
    due_on = models.DateField()
    summary = models.TextField(blank=True)
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} due {self.due_on:%d %b %Y}"

    def get_absolute_url(self) -> str:
        return reverse("project-certificates", args=[self.project_id])


class ReportRuling(Ruling):
    report = models.OneToOneField(PeriodicReport, models.PROTECT, related_name="ruling")
    accepted = models.BooleanField()


class Reminder(models.Model):
    """That people have been told of a date, so that they are told once."""

    key = models.CharField(max_length=100, primary_key=True)

    def __str__(self) -> str:
        return self.key
