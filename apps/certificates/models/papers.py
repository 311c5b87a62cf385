from datetime import date

from django.db import models
from django.urls import reverse

from apps.audit.models import Entity, Immutable
from apps.certification.models import CertificateState, ChangeOfStatus, Project, SchemeKind, Validity
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.documents.models import StoredFile


class Issued(Entity, Immutable, Scoped):
    """A numbered paper with its report. It copies what it rests on, so nothing later can alter it."""

    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="%(class)ss")
    number = models.CharField(max_length=30, unique=True)
    issued_on = models.DateField()
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    snapshot = models.JSONField()
    digest = models.CharField(max_length=64)
    """Of what it rests on. The evidence has moved on once the gate's digest differs."""
    pdf = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    report = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    class Meta:
        abstract = True
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.number


class Statement(Issued):
    """A module's conformity statement, with its evaluation report."""

    collection = "statements"

    module = models.CharField(max_length=100)


class Certificate(Validity, Issued):
    """A scheme's certificate, with its final evaluation report."""

    collection = "certificates"

    kind = models.CharField(max_length=20, choices=SchemeKind)
    valid_until = models.DateField()
    statements = models.ManyToManyField(Statement, related_name="certificates")
    credits = models.ManyToManyField("self", symmetrical=False, related_name="dependants")
    """The certificates that it rests on."""
    supersedes = models.OneToOneField("self", models.PROTECT, null=True, related_name="successor")

    def get_public_url(self) -> str:
        return reverse("register-entry", args=[self.number])

    @property
    def in_hand(self) -> bool:
        """It is its project's latest, and has not been withdrawn."""
        return self.state not in (CertificateState.SUPERSEDED, CertificateState.WITHDRAWN)

    @property
    def valid_from(self) -> date:
        return self.issued_on

    @property
    def superseded_on(self) -> date | None:
        return self.successor.issued_on if hasattr(self, "successor") else None


class StatusChange(ChangeOfStatus):
    collection = "status-changes"

    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="changes")
