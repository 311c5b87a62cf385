from django.db import models

from apps.audit.models import Amendable, Entity
from apps.clients.scoping import Scoped
from apps.units.models import Unit


class Identification(Entity, Amendable, Scoped):
    """What is embossed on a classed unit's plate (IRS 1.6). The unit keeps its number for life."""

    collection = "identifications"
    owner = "unit__client"

    unit = models.OneToOneField(Unit, models.PROTECT, related_name="identification")
    number = models.CharField(max_length=30, unique=True)
    values = models.JSONField(default=dict, blank=True)
    """By the names of the rulebook's `identification`. Days are ISO text."""

    def __str__(self) -> str:
        return f"{self.unit} ({self.number})"

    def get_absolute_url(self) -> str:
        return self.unit.get_absolute_url()
