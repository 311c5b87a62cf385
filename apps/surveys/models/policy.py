"""What the body lays down for every client, and how people are kept told."""

from datetime import date
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models import Q
from django.urls import reverse

from apps.audit.models import Amendable, Entity, Immutable
from apps.clients.models import Personal
from apps.clients.scoping import Scoped


class Published(Entity, Scoped):
    """Seen by everybody who has signed in."""

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse(f"{self._meta.model_name}-list")

    @classmethod
    def scope(cls, user: Any) -> Q:
        return Q()


class Policy(Published, Immutable):
    """Class practice where the rulebooks are silent. Each row holds from its day on, so the past keeps its own."""

    collection = "class-policies"

    since = models.DateField(editable=False)
    grace_months = models.PositiveSmallIntegerField(
        "months of grace after a special survey's date", default=0, validators=[MaxValueValidator(6)]
    )
    extension_months = models.PositiveSmallIntegerField(
        "longest extension of a special survey, in months", default=3, validators=[MaxValueValidator(12)]
    )
    keep_date_months = models.PositiveSmallIntegerField(
        "months before its date within which a special survey keeps that date",
        default=3,
        validators=[MaxValueValidator(15)],
        help_text="Finished earlier, the next period runs from its completion.",
    )
    survey_suspends = models.BooleanField("a scheduled survey past its window suspends class by itself", default=True)
    condition_suspends = models.BooleanField("an overdue condition of class suspends class by itself", default=False)
    turbine_suspends = models.BooleanField(
        "a rotor-nacelle type certificate that is not valid suspends class by itself", default=False
    )
    withdrawal_months = models.PositiveSmallIntegerField(
        "months of suspension before a unit is put up for withdrawal",
        default=6,
        validators=[MinValueValidator(1), MaxValueValidator(60)],
    )
    reminder_days = models.CharField(
        "reminders, in days before the last day",
        max_length=50,
        default="90, 30, 7",
        validators=[RegexValidator(r"^[0-9]{1,3}( *, *[0-9]{1,3})*\Z", "Give whole days, separated by commas.")],
    )

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return "Class policy"

    @classmethod
    def current(cls) -> "Policy":
        return cls.objects.last() or cls()

    @classmethod
    def settings(cls) -> list[str]:
        return [field.name for field in cls._meta.fields if field.editable]


class Service(models.TextChoices):
    UNDERWATER = "underwater", "underwater work"
    NDT = "ndt", "non-destructive testing"


class Supplier(Published, Amendable):
    """A firm that the body has approved for underwater work or NDT (IRS 2.4.3.3)."""

    collection = "service-suppliers"

    name = models.CharField(max_length=200)
    approval = models.CharField("approval number", max_length=100, unique=True)
    underwater = models.BooleanField("approved for underwater work", default=False)
    ndt = models.BooleanField("approved for non-destructive testing", default=False)
    approved_from = models.DateField()
    approved_until = models.DateField()

    class Meta:
        ordering = ["name"]
        constraints = [
            models.CheckConstraint(
                condition=Q(approved_until__gte=models.F("approved_from")),
                name="approval_in_order",
                violation_error_message="The approval ends before it starts.",
            ),
            models.CheckConstraint(
                condition=Q(underwater=True) | Q(ndt=True),
                name="approved_for_something",
                violation_error_message="Say what the firm is approved for.",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.name} ({self.approval})"

    def approved(self, service: str, day: date) -> bool:
        return getattr(self, service) and self.approved_from <= day <= self.approved_until


class Reminder(models.Model):
    """Something that people have been told once, and are not told again."""

    key = models.CharField(max_length=200, primary_key=True)

    def __str__(self) -> str:
        return self.key


class CalendarFeed(Entity, Personal):
    """A person's private calendar address. Only its hash is kept."""

    collection = "calendar-feeds"

    token_hash = models.CharField(max_length=64, unique=True)

    link: str | None = None
    """Known only to the request that made it."""

    def __str__(self) -> str:
        return "Calendar feed"

    def get_absolute_url(self) -> str:
        return reverse("calendarfeed-list")
