"""Choosing the threshold for peaks over threshold. Nothing here is random, so no seed can move the choice."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from compute.arrays import Floats, Times
from compute.metocean.events import storm_peaks
from compute.metocean.tails import Tail, fit_pareto

FEWEST_TO_FIT = 5
FEWEST_PEAKS = 20
"""A generalised Pareto fit to fewer is not relied on."""
MOST_A_YEAR = 10
"""More storms than this are ordinary weather, not the tail."""
_CANDIDATES = 20
# The Anderson-Darling statistic that 5 % of true generalised Pareto samples exceed when both parameters are
# fitted, by shape (Choulakian and Stephens 2001). A test checks the figures by simulation.
_SHAPES = (-0.5, -0.4, -0.3, -0.2, -0.1, 0.0, 0.1, 0.2, 0.5, 0.9)
_CRITICAL = (1.321, 1.221, 1.140, 1.074, 1.020, 0.974, 0.935, 0.903, 0.830, 0.771)


@dataclass(frozen=True)
class Candidate:
    threshold: float
    peaks: Floats
    tail: Tail
    misfit: float
    """The Anderson-Darling statistic over its critical value: above 1, the fit is rejected at the 5 % level."""

    @classmethod
    def fit(cls, peaks: Floats, threshold: float) -> Self:
        tail = fit_pareto(peaks, threshold)
        variates = tail.variate(np.sort(peaks))
        weights = 2 * np.arange(peaks.size) + 1
        statistic = -peaks.size - np.mean(weights * (np.log(-np.expm1(-variates)) - variates[::-1]))
        return cls(threshold, peaks, tail, float(statistic / np.interp(tail.shape, _SHAPES, _CRITICAL)))


def candidates(times: Times, values: Floats, years: float, separation_hours: float) -> list[Candidate]:
    """Fits at rising thresholds, from some too low to be chosen up to one that leaves little more than the fewest."""
    # A low level merges storms and a high one misses them, so rank them at the level that tells most apart.
    levels = np.quantile(values, [0.5, 0.7, 0.8, 0.9, 0.95, 0.98])
    ranked = np.sort(max((storm_peaks(times, values, level, separation_hours) for level in levels), key=len))
    if ranked.size < FEWEST_TO_FIT:
        return []
    most = int(min(1.5 * _most_storms(years), ranked.size))
    counts = np.geomspace(most, min(1.5 * FEWEST_PEAKS, most), _CANDIDATES).round().astype(int)
    # Halfway down to the next recorded value, so that rounded data leave no excess of zero.
    distinct = np.unique(values)
    places = np.searchsorted(distinct, ranked[-counts])
    thresholds = np.unique((distinct[places] + distinct[places - 1]) / 2).tolist()
    found = [(storm_peaks(times, values, threshold, separation_hours), threshold) for threshold in thresholds]
    return [Candidate.fit(peaks, threshold) for peaks, threshold in found if can_fit(peaks)]


def can_fit(events: Floats) -> bool:
    return events.size >= FEWEST_TO_FIT and np.unique(events).size >= 3


def choose(rising: list[Candidate], years: float) -> Candidate:
    """The lowest threshold where the fit is accepted, as are most fits above it. Failing that, the best fit."""
    rising = [candidate for candidate in rising if candidate.peaks.size <= _most_storms(years)] or rising[-1:]
    accepted = np.array([candidate.misfit <= 1 for candidate in rising])
    stable = (candidate for i, candidate in enumerate(rising) if accepted[i] and accepted[i:].mean() >= 0.75)
    return next(stable, min(rising, key=lambda candidate: candidate.misfit))


def _most_storms(years: float) -> float:
    return max(MOST_A_YEAR * years, 2 * FEWEST_PEAKS)
