"""The scales and bands of the risk matrix, and the safety levels that its consequences call for.

Neither NI 603 nor IEC TS 62600-2 prescribes a matrix, so the scales and bands are the body's convention. The
consequences are worded so that each falls under one safety level of IEC TS 62600-2 Table 1.
"""

from dataclasses import dataclass

from frontend.tags import Status


@dataclass(frozen=True)
class Grade:
    name: str
    meaning: str


LIKELIHOODS = {
    1: Grade("Rare", "Less than once in 10 000 years, for one unit"),
    2: Grade("Unlikely", "Once in 1000 to 10 000 years"),
    3: Grade("Possible", "Once in 100 to 1000 years"),
    4: Grade("Likely", "Once in 10 to 100 years"),
    5: Grade("Frequent", "More than once in 10 years"),
}
CONSEQUENCES = {
    1: Grade("Negligible", "No harm, and mended at the next planned visit"),
    2: Grade("Minor", "Injury is improbable, and the harm to the environment and the cost are small"),
    3: Grade("Moderate", "Somebody could be hurt, a local spill, or a costly repair on site"),
    4: Grade("Major", "Somebody could be hurt, limited pollution, or the unit has to be recovered"),
    5: Grade("Catastrophic", "Injury or death is probable, wide pollution, or a very large loss"),
}
MEDIUM_FROM, HIGH_FROM = 5, 10
"""Of likelihood times consequence."""


class Band(Status):
    LOW = "low", "good", "Low"
    MEDIUM = "medium", "warn", "Medium"
    HIGH = "high", "bad", "High"


def band_of(score: int) -> Band:
    return Band.HIGH if score >= HIGH_FROM else Band.MEDIUM if score >= MEDIUM_FROM else Band.LOW


@dataclass(frozen=True)
class SafetyLevel:
    name: str
    years: str
    """The target is less than one failure in this many years."""
    meaning: str
    gravest: int
    """The gravest consequence that it covers."""


SAFETY_LEVELS = {
    level.name: level
    for level in (
        SafetyLevel("SL3", "1000", "A failure is unlikely to hurt anyone, and does little harm otherwise.", 2),
        SafetyLevel("SL2", "10 000", "A failure could hurt someone, pollute to some extent, or be costly.", 4),
        SafetyLevel("SL1", "100 000", "A failure is likely to hurt someone, pollute widely, or be very costly.", 5),
    )
}
"""IEC TS 62600-2 5.5 and Table 1, the mildest first."""


def level_for(consequence: int) -> SafetyLevel:
    return next(level for level in SAFETY_LEVELS.values() if consequence <= level.gravest)
