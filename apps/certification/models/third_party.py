from datetime import date

from django.db import models
from django.urls import reverse

from apps.audit.models import Entity, Immutable
from apps.certification.models.projects import Project
from apps.certification.models.validity import CertificateState, ChangeOfStatus, Validity
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.documents.models import StoredFile


class ThirdPartyCertificate(Validity, Entity, Immutable, Scoped):
    """Another body's certificate that a project rests on: the rotor-nacelle type certificate (IRS 1.3.3)."""

    collection = "third-party-certificates"
    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="third_party_certificates")
    subject = models.CharField("what it certifies", max_length=200, default="Rotor-nacelle assembly")
    issuer = models.CharField(max_length=200)
    number = models.CharField(max_length=100)
    valid_from = models.DateField()
    valid_until = models.DateField()
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.issuer} {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("project-certificates", args=[self.project_id])

    @classmethod
    def valid_on(cls, project: Project, day: date) -> "ThirdPartyCertificate | None":
        """The one that a project rests on that day: of those that are valid, the first recorded."""
        recorded = project.third_party_certificates.prefetch_related("changes")
        return next((each for each in recorded if each.state_on(day) == CertificateState.VALID), None)


class ThirdPartyChange(ChangeOfStatus):
    collection = "third-party-changes"

    certificate = models.ForeignKey(ThirdPartyCertificate, models.PROTECT, related_name="changes")
