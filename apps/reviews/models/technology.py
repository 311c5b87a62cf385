"""The technology assessment of each component, and its qualification (NI 603 Ch 1 Sec 2 [3.3] to [3.5])."""

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse

from apps.documents.models import Revision
from apps.reviews.models.records import Code
from apps.reviews.models.rulings import Entry, EntryState


class Maturity(models.TextChoices):
    """In the order of Tab 1's rows."""

    PROVEN = "proven", "Proven"
    LIMITED = "limited", "Limited field history"
    NEW = "new", "New"


class Conditions(models.TextChoices):
    SIMILAR = "similar", "Similar"
    DIFFERENT = "different", "Different"


class Coverage(models.TextChoices):
    APPLICABLE = "applicable", "Standards apply as they are"
    ADAPTED = "adapted", "Standards of a related sector, adapted"
    NONE = "none", "No standard covers it"


def rating_of(maturity: str, conditions: str) -> int:
    """Tab 1, which is split over two pages in print: proven 0 or 1, limited field history 1 or 2, new 2 or 3."""
    return Maturity.values.index(maturity) + (conditions == Conditions.DIFFERENT)


class Component(Entry):
    collection = "components"
    outcomes = {
        EntryState.AGREED: "Agree with the rating and the standards",
        EntryState.RETURNED: "Send it back to the designer",
        EntryState.SET_ASIDE: "Set it aside: it is no part of what is certified",
    }

    name = models.CharField(max_length=200, help_text="The risk register's entries name it in the same words.")
    function = models.TextField(blank=True)
    maturity = models.CharField("maturity of the technology", max_length=20, choices=Maturity)
    conditions = models.CharField(
        "conditions of application",
        max_length=20,
        choices=Conditions,
        help_text="Against those in which the technology has been used so far.",
    )
    coverage = models.CharField("cover by standards", max_length=20, choices=Coverage)
    standards = models.TextField(blank=True, help_text="Each with its edition.")
    adaptations = models.TextField(blank=True, help_text="The gaps in those standards, and what is changed or added.")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                "project",
                Lower("name"),
                name="component_name_unique",
                violation_error_message="The assessment has a component of this name.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if self.coverage != Coverage.NONE and not self.standards:
            raise ValidationError({"standards": "Name the standards."})
        if self.coverage == Coverage.ADAPTED and not self.adaptations:
            raise ValidationError({"adaptations": "Say how the standards are adapted."})

    @property
    def rating(self) -> int:
        return rating_of(self.maturity, self.conditions)

    @property
    def needs_qualification(self) -> bool:
        """[3.4.1] without a standard, and [3.5.1] with those of a related sector."""
        return self.coverage != Coverage.APPLICABLE

    def objection(self, outcome: EntryState, reason: str) -> str:
        if reason:
            return ""
        if outcome != EntryState.AGREED:
            return "Give the reason."
        if self.rating >= 2 and not self.needs_qualification:
            return f"It rates {self.rating}, yet its standards are said to apply as they are. Say why you agree."
        return ""


class Qualification(Entry):
    """One calculation or test towards a component's qualification."""

    collection = "qualification-activities"
    outcomes = {
        EntryState.REVIEWED: "Reviewed: the evidence shows what it should",
        EntryState.RETURNED: "Send it back to the designer",
        EntryState.SET_ASIDE: "Set it aside: this module does not need it",
    }

    class Kind(models.TextChoices):
        CALCULATION = "calculation"
        TEST = "test", "Physical test"

    component = models.ForeignKey(Component, models.PROTECT, related_name="activities")
    title = models.CharField("activity", max_length=200)
    kind = models.CharField(max_length=20, choices=Kind)
    criterion = models.TextField("what it has to show", blank=True)
    evidence = models.ForeignKey(
        Revision,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="The submitted report. Leave it empty until the activity has been performed.",
    )

    class Meta:
        verbose_name = "qualification activity"
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("component", args=[self.component_id])

    def clean(self) -> None:
        if self.evidence and (self.evidence.document.folder_id != self.project_id or not self.evidence.submitted_at):
            raise ValidationError({"evidence": "Choose a revision that has been submitted in this project."})

    @property
    def shortfall(self) -> str:
        """Why it has no evidence to go by."""
        revision = self.evidence
        if revision is None:
            return "It has not been performed."
        later = [each for each in revision.document.revisions.all() if each.number > revision.number]
        if revision.document.withdrawn_at or any(each.submitted_at for each in later):
            return f"Its evidence, {revision}, has been superseded or withdrawn."
        sent_back = any(each.code == Code.REVISE for each in list(revision.appraisals.all())[-1:])
        return f"Its evidence, {revision}, has to be revised." if sent_back else ""

    @property
    def state(self) -> EntryState:
        state = super().state
        return EntryState.REOPENED if state == EntryState.REVIEWED and self.shortfall else state

    def objection(self, outcome: EntryState, reason: str) -> str:
        if outcome == EntryState.REVIEWED:
            return self.shortfall
        return "" if reason else "Give the reason."
