"""Methods side by side, and a designer's value against all of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from compute.checks.metocean.observations import Observations
from compute.metocean.events import storm_peaks
from compute.results import Criterion, Findings, Verdict

DEFAULT_CLAUSE = "Design basis"


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """One method's return value."""

    label: str
    value: float = math.nan
    objection: str = ""
    """Why it is not credible."""
    supported: bool = True
    """False when the record has too few events for the method, so that its value says nothing either way."""

    @property
    def standing(self) -> str:
        return f"Not credible: {self.objection}" if self.objection else "Credible"


def compare(
    title: str,
    *,
    clause: str,
    declared: float,
    estimates: Sequence[Estimate],
    observations: Observations,
    reservations: Sequence[str] = (),
) -> Criterion:
    """`Criterion.declared` on the credible estimates, held against what the record itself shows."""
    credible = {e.label: e.value for e in estimates if not e.objection and not observations.doubts}
    unit = observations.quantity.unit
    criterion = Criterion.declared(title, clause=clause, declared=declared, estimates=credible, unit=unit)

    # One storm above a 50-year value in ten years is no proof against it, but it is no ground for a pass either.
    storms = np.sort(storm_peaks(observations.times, observations.values, declared))[::-1]
    allowed = int(observations.expected_storms)
    if storms.size > allowed and storms[allowed] > max(credible.values(), default=-math.inf):
        failed = criterion.verdict is Verdict.FAIL
        observed = {"the record itself": float(storms[allowed])}
        criterion = Criterion.declared(title, clause=clause, declared=declared, estimates=observed, unit=unit)
        criterion.verdict = Verdict.FAIL if failed else Verdict.INCONCLUSIVE
    if refutation := observations.refutation(declared):
        criterion.verdict = Verdict.FAIL
        criterion.note = f"The declared value is refuted: {refutation}."

    # Setting a fit aside must not ease a pass: a tail that runs away may be a real warning.
    unsettled = [
        f"{e.label} is set aside, but does not support the declared value: {e.objection}."
        for e in estimates
        if e.supported and e.objection and not e.value <= declared
    ]
    if criterion.verdict is Verdict.PASS and (reasons := [*observations.reservations, *reservations, *unsettled]):
        criterion.verdict = Verdict.INCONCLUSIVE
        criterion.note = " ".join([criterion.note, *reasons])
    return criterion


def state_limits(findings: Findings, headline: Estimate, observations: Observations) -> None:
    """An objection to the headline method is a doubt, unless there is a criterion: that rests on all the methods."""
    findings.doubts += observations.doubts
    if headline.objection:
        objection = f"{headline.label} is not credible: {headline.objection}."
        findings.summary += " This fit is not credible." * math.isfinite(headline.value)
        (findings.warnings if findings.criteria else findings.doubts).insert(0, objection)
    findings.warnings += [*observations.reservations, *observations.remarks]


def credible_range(estimates: Sequence[Estimate], observations: Observations) -> str:
    """A clause for the summary. Empty unless there are several to compare."""
    values = [estimate.value for estimate in estimates if not estimate.objection]
    if len(values) < 2 or observations.doubts:
        return ""
    return f"; credible methods give {observations.show(min(values))} to {observations.show(max(values))}"
