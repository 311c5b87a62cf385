"""The operator's inspection and maintenance plan (IEC TS 62600-2, 12.3), and its record (12.4)."""

import math
from datetime import date, timedelta

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from apps.audit.models import Entity, Immutable
from apps.clients.models import User
from apps.clients.scoping import Scoped
from apps.surveys.dates import months_on
from apps.surveys.models.schedule import Programme
from frontend.tags import Status

_LONGEST_YEARS = 50


class Strategy(models.TextChoices):
    TIME = "time", "Time-based"
    CONDITION = "condition", "Condition-based"
    RISK = "risk", "Risk-based"


class TaskState(Status):
    IN_HAND = "in_hand", "good", "In hand"
    UNMEASURED = "unmeasured", "warn", "Not measured yet"
    DUE = "due", "bad", "Due"
    RETIRED = "retired", "plain", "Retired"


class Maintained(Entity, Scoped):
    owner = "programme__project__client"

    programme = models.ForeignKey(Programme, models.PROTECT, related_name="%(class)ss")
    component = models.CharField("subsystem, equipment or component", max_length=200)

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse("programme-maintenance", args=[self.programme_id])


class MaintenanceTask(Maintained):
    collection = "maintenance-tasks"

    work = models.CharField("work to do", max_length=200)
    strategy = models.CharField(max_length=20, choices=Strategy)
    interval_months = models.PositiveSmallIntegerField(
        "time-based: interval in months",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(12 * _LONGEST_YEARS)],
    )
    indicator = models.CharField("condition-based: what is monitored, with its unit", max_length=200, blank=True)
    upper_limit = models.FloatField("condition-based: due at or above", null=True, blank=True)
    lower_limit = models.FloatField("condition-based: due at or below", null=True, blank=True)
    failure_rate = models.FloatField(
        "risk-based: failures a year", null=True, blank=True, validators=[MinValueValidator(1e-9)]
    )
    accepted_probability = models.FloatField(
        "risk-based: accepted probability of failure between two services",
        null=True,
        blank=True,
        validators=[MinValueValidator(1e-9), MaxValueValidator(0.5)],
    )
    retired_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["component", "work"]

    def __str__(self) -> str:
        return f"{self.component}: {self.work}"

    @property
    def last_record(self) -> "MaintenanceRecord | None":
        return max(self.records.all(), key=lambda record: (record.serviced_at, record.created_at), default=None)

    @property
    def due_on(self) -> date | None:
        """None while a monitored value is within its limits. Intervals count from the last record, or installation."""
        last = self.last_record
        since = last.serviced_at.date() if last else self.programme.anniversary
        if self.interval_months:
            return months_on(since, self.interval_months)
        if self.failure_rate and self.accepted_probability:
            # At a constant failure rate λ, the probability of a failure within t is 1 − exp(−λt).
            years = min(-math.log1p(-self.accepted_probability) / self.failure_rate, _LONGEST_YEARS)
            return since + timedelta(days=int(365.25 * years))
        if last is None or last.measured is None:
            return None
        too_high = self.upper_limit is not None and last.measured >= self.upper_limit
        return since if too_high or (self.lower_limit is not None and last.measured <= self.lower_limit) else None

    @property
    def state(self) -> TaskState:
        if self.retired_on:
            return TaskState.RETIRED
        if (due := self.due_on) and due <= timezone.localdate():
            return TaskState.DUE
        return TaskState.IN_HAND if due or self.last_record else TaskState.UNMEASURED


class MaintenanceRecord(Maintained, Immutable):
    collection = "maintenance-records"

    class Nature(models.TextChoices):
        SERVICE = "service", "Planned service or inspection"
        RANDOM = "random", "Random fault"
        SYSTEMATIC = "systematic", "Systematic fault"

    class Remedy(models.TextChoices):
        NONE = "none", "None needed"
        REPLACED = "replaced", "Part replaced"
        REPAIRED = "repaired", "Repaired"
        MONITORED = "monitored", "To be monitored"

    task = models.ForeignKey(
        MaintenanceTask, models.PROTECT, null=True, blank=True, related_name="records", verbose_name="task of the plan"
    )
    measured = models.FloatField("monitored value, as left", null=True, blank=True)
    nature = models.CharField(max_length=20, choices=Nature)
    fault_reported_at = models.DateTimeField("fault reported (UTC)", null=True, blank=True)
    serviced_at = models.DateTimeField("serviced or repaired (UTC)")
    operating_hours = models.PositiveIntegerField("operating hours to date")
    shutdown_hours = models.PositiveIntegerField("shut-down hours to date")
    operating_modes = models.CharField("operating modes and energy produced", max_length=300, blank=True)
    details = models.TextField("tests and inspections")
    remedy = models.CharField("remedial action", max_length=20, choices=Remedy)
    outstanding = models.TextField("review of outstanding issues", blank=True)
    personnel = models.CharField("personnel and equipment", max_length=300)
    recorded_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["-serviced_at"]

    def __str__(self) -> str:
        return f"{self.component}, {self.serviced_at:%d %b %Y}"
