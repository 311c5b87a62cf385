from typing import Any

from django.db import models
from django.db.models import Q
from django.urls import reverse

from apps.audit.models import Entity
from apps.certificates.models.papers import Certificate
from apps.certification.models import Project
from apps.clients.models import User
from apps.clients.scoping import Scoped


class Grant(Entity, Scoped):
    """A holder's leave for one project of another client to see a certificate with its envelope, and to credit it."""

    collection = "grants"
    owner = "certificate__project__client"

    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="grants")
    project = models.ForeignKey(Project, models.PROTECT, related_name="grants")
    granted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["certificate", "project"], condition=Q(revoked_at=None), name="granted_once"
            )
        ]

    def __str__(self) -> str:
        return f"Grant of {self.certificate} to {self.project.reference}"

    @classmethod
    def scope(cls, user: Any) -> Q:
        return Q() if user.of_body else super().scope(user) | Q(project__client=user.organisation_id, revoked_at=None)


class Credit(Entity, Scoped):
    """A component certificate that counts in a type, or a type certificate in a project."""

    collection = "credits"
    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="credits")
    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="uses")
    grant = models.ForeignKey(Grant, models.PROTECT, null=True, related_name="credits")
    """Set for another client's certificate."""
    modified = models.BooleanField(default=False)
    """The project's design differs from the certified type."""
    mark = models.CharField(max_length=64)
    """Its entry in `Project.credit_marks`."""
    credited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    removed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "certificate"], condition=Q(removed_at=None), name="credited_once"
            )
        ]

    def __str__(self) -> str:
        return f"Credit of {self.certificate}"

    def get_absolute_url(self) -> str:
        return reverse("project-certificates", args=[self.project_id])
