"""How any certificate stands on a day, ours or a third party's. It is worked out from dated records, never stored."""

from datetime import date
from typing import Any

from django.db import models
from django.utils import timezone

from apps.audit.models import Entity, Immutable
from apps.audit.refusals import Blocker
from apps.clients.models import User
from apps.clients.scoping import Scoped
from frontend.tags import Status


class CertificateState(Status):
    VALID = "valid", "good", "Valid"
    SUSPENDED = "suspended", "bad", "Suspended"
    WITHDRAWN = "withdrawn", "bad", "Withdrawn"
    EXPIRED = "expired", "bad", "Expired"
    SUPERSEDED = "superseded", "plain", "Superseded"
    NOT_ISSUED = "not_yet_issued", "plain", "Not yet issued"


class ChangeKind(Status):
    SUSPENDED = "suspended", "bad", "Suspended"
    REINSTATED = "reinstated", "good", "Reinstated"
    WITHDRAWN = "withdrawn", "bad", "Withdrawn"


class ChangeOfStatus(Entity, Immutable, Scoped):
    """A suspension, reinstatement or withdrawal. It holds from the start of its day."""

    owner = "certificate__project__client"

    certificate: Any
    kind = models.CharField(max_length=20, choices=ChangeKind)
    effective_on = models.DateField()
    reason = models.TextField()
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        abstract = True
        ordering = ["effective_on", "created_at"]

    def __str__(self) -> str:
        return f"{self.certificate} {self.kind}"

    def get_absolute_url(self) -> str:
        return self.certificate.get_absolute_url()

    @property
    def state(self) -> ChangeKind:
        return ChangeKind(self.kind)


class Validity:
    """For a model with `valid_from`, `valid_until` and `changes`. Prefetch `changes` to ask about many days."""

    valid_from: Any
    valid_until: Any
    changes: Any

    @property
    def superseded_on(self) -> date | None:
        return None

    @property
    def state(self) -> CertificateState:
        return self.state_on(timezone.localdate())

    def state_on(self, day: date) -> CertificateState:
        last = self.last_change(day)
        if day < self.valid_from:
            return CertificateState.NOT_ISSUED
        if last and last.kind == ChangeKind.WITHDRAWN:
            return CertificateState.WITHDRAWN
        if self.superseded_on and self.superseded_on <= day:
            return CertificateState.SUPERSEDED
        if day > self.valid_until:
            return CertificateState.EXPIRED
        return CertificateState.SUSPENDED if last and last.kind == ChangeKind.SUSPENDED else CertificateState.VALID

    def last_change(self, day: date = date.max) -> ChangeOfStatus | None:
        return next((each for each in list(self.changes.all())[::-1] if each.effective_on <= day), None)

    @property
    def suspension(self) -> ChangeOfStatus | None:
        """The suspension that has not been lifted. Expiry does not lift one."""
        last = self.last_change()
        return last if last and last.kind == ChangeKind.SUSPENDED else None

    def change_blockers(self, kind: str) -> list[Blocker]:
        """Withdrawal and supersession are final. An expired certificate can still be suspended, to bar its renewal."""
        last = self.last_change()
        if last and last.kind == ChangeKind.WITHDRAWN:
            return [Blocker(f"{self} has been withdrawn, which is final.")]
        if self.superseded_on:
            return [Blocker(f"{self} has been superseded.")]
        if kind == ChangeKind.SUSPENDED and self.suspension:
            return [Blocker(f"{self} is suspended already.")]
        if kind == ChangeKind.REINSTATED and not self.suspension:
            return [Blocker(f"{self} is not suspended.")]
        return []
