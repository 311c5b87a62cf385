"""Entries that the designer keeps in a project's registers, and the certifier's rulings on them."""

from typing import Any, ClassVar

from django.db import models
from django.db.models import Prefetch

from apps.audit.models import Amendable, Entity
from apps.certification.models import Project
from apps.clients.scoping import Scoped
from apps.reviews.models.records import Judgement
from frontend.tags import Status


class EntryState(Status):
    OPEN = "open", "busy", "Open"
    REOPENED = "reopened", "warn", "Reopened by a change"
    RETURNED = "returned", "warn", "Sent back"
    CLOSED = "closed", "good", "Closed"
    ACCEPTED = "accepted", "good", "Accepted"
    AGREED = "agreed", "good", "Agreed"
    REVIEWED = "reviewed", "good", "Reviewed"
    SET_ASIDE = "set_aside", "plain", "Set aside"


UNSETTLED = (EntryState.OPEN, EntryState.REOPENED, EntryState.RETURNED)


class Entry(Entity, Amendable, Scoped):
    """Its state is not stored. A ruling stands for the version that it was given on, so any edit reopens the entry."""

    owner = "project__client"
    outcomes: ClassVar[dict[EntryState, str]]
    """What a certifier can rule, in the words of the form."""
    rulings: Any

    project = models.ForeignKey(Project, models.PROTECT, related_name="%(class)s_entries")

    class Meta:
        abstract = True

    @property
    def history(self) -> list["Ruling"]:
        return list(self.rulings.all())

    @property
    def ruling(self) -> "Ruling | None":
        """The ruling in force."""
        return next((last for last in self.history[-1:] if last.version == self.version), None)

    @property
    def state(self) -> EntryState:
        if ruling := self.ruling:
            return ruling.state
        was_settled = any(last.state not in UNSETTLED for last in self.history[-1:])
        return EntryState.REOPENED if was_settled else EntryState.OPEN

    @property
    def settled(self) -> bool:
        return self.state not in UNSETTLED

    @property
    def seen(self) -> str:
        """Sent back with a ruling, to show that the certifier had this version and these rulings before them."""
        return f"{self.version}.{len(self.history)}"

    def objection(self, outcome: EntryState, reason: str) -> str:
        """Why this ruling cannot be given on the entry as it stands. Empty if it can."""
        raise NotImplementedError


class Ruling(Judgement):
    """On one risk, component or qualification activity."""

    collection = "rulings"
    owner = "project__client"

    project = models.ForeignKey(Project, models.PROTECT, related_name="+")
    risk = models.ForeignKey("Risk", models.PROTECT, null=True, related_name="rulings")
    component = models.ForeignKey("Component", models.PROTECT, null=True, related_name="rulings")
    qualification = models.ForeignKey("Qualification", models.PROTECT, null=True, related_name="rulings")
    version = models.PositiveIntegerField()
    outcome = models.CharField(max_length=20, choices=EntryState)
    reason = models.TextField(blank=True)

    def get_absolute_url(self) -> str:
        entry: Any = self.risk or self.component or self.qualification
        return entry.get_absolute_url()

    @property
    def state(self) -> EntryState:
        return EntryState(self.outcome)


def with_rulings(entries: Any) -> Any:
    return entries.prefetch_related(Prefetch("rulings", Ruling.objects.select_related("certifier")))
