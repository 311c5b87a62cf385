"""The entries of a risk register: hazards and failure modes (NI 603 Ch 1 Sec 2 [2.1.4], IEC TS 62600-2 5.1)."""

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models.functions import Lower

from apps.reviews.models.rulings import Entry, EntryState
from apps.reviews.risk_scales import CONSEQUENCES, LIKELIHOODS, Band, band_of

_LIKELIHOODS, _CONSEQUENCES = (
    [(number, f"{number} {grade.name}") for number, grade in scale.items()] for scale in (LIKELIHOODS, CONSEQUENCES)
)


class Method(models.TextChoices):
    HAZID = "hazid", "HAZID"
    FMECA = "fmeca", "FMECA"


class Risk(Entry):
    collection = "risks"
    outcomes = {
        EntryState.CLOSED: "Close: it is dealt with",
        EntryState.ACCEPTED: "Accept the risk that remains",
        EntryState.RETURNED: "Send it back to the designer",
    }

    reference = models.CharField(max_length=40)
    method = models.CharField(max_length=10, choices=Method, default=Method.HAZID.value)
    component = models.CharField("system or component", max_length=200, blank=True)
    phase = models.CharField(max_length=200, blank=True, help_text="Such as installation, operation or removal.")
    hazard = models.TextField("hazard or failure mode")
    cause = models.TextField(blank=True)
    effect = models.TextField(blank=True)
    likelihood = models.PositiveSmallIntegerField(choices=_LIKELIHOODS)
    consequence = models.PositiveSmallIntegerField(choices=_CONSEQUENCES)
    measures = models.TextField(blank=True, help_text="Of detection, prevention and mitigation.")
    residual_likelihood = models.PositiveSmallIntegerField(choices=_LIKELIHOODS, null=True, blank=True)
    residual_consequence = models.PositiveSmallIntegerField(choices=_CONSEQUENCES, null=True, blank=True)
    responsible = models.CharField("owner", max_length=200, blank=True)
    peak_score = models.PositiveSmallIntegerField(default=0, editable=False)
    peak_consequence = models.PositiveSmallIntegerField(default=0, editable=False)
    """The worst that it has ever been rated. The gate goes by these, so lowering a rating does not open it."""

    class Meta:
        constraints = [
            models.UniqueConstraint(
                "project",
                Lower("reference"),
                name="risk_reference_unique",
                violation_error_message="The register has a risk with this reference.",
            )
        ]

    def __str__(self) -> str:
        return self.reference

    def clean(self) -> None:
        if (self.residual_likelihood is None) != (self.residual_consequence is None):
            raise ValidationError("Give both the residual likelihood and the residual consequence, or neither.")
        lowered = self.likelihood and self.consequence and self.after_score < self.before_score
        if lowered and not self.measures:
            raise ValidationError({"measures": "Name the measures that bring the risk down."})

    @property
    def after(self) -> tuple[int, int]:
        """Likelihood and consequence with the measures. Until that is rated, without them."""
        return self.residual_likelihood or self.likelihood, self.residual_consequence or self.consequence

    @property
    def before_score(self) -> int:
        return self.likelihood * self.consequence

    @property
    def after_score(self) -> int:
        return self.after[0] * self.after[1]

    @property
    def before_band(self) -> Band:
        return band_of(self.before_score)

    @property
    def after_band(self) -> Band:
        return band_of(self.after_score)

    @property
    def was_high(self) -> bool:
        return band_of(self.peak_score) == Band.HIGH

    def objection(self, outcome: EntryState, reason: str) -> str:
        if outcome != EntryState.CLOSED:
            return "" if reason else "Give the reason."
        if self.after_band == Band.HIGH:
            return "It is still high, so it cannot be closed. Accept it with a reason, or send it back."
        if self.was_high and not reason and (self.before_band != Band.HIGH or not self.measures):
            return "It was rated high, and that rating has been lowered since. Give the reason for closing it."
        return ""
