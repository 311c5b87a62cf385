"""Calm spells in a record, by calendar month."""

from dataclasses import dataclass

import numpy as np

from compute.arrays import Floats, Integers, Mask, Times
from compute.metocean.coverage import BRIDGED_GAP, Coverage

LEAST_COVERAGE = 0.8
"""A month that was seen for less than this share could have had its window in the gaps, so it is not counted."""


@dataclass(frozen=True)
class Workability:
    """Each array runs from January to December, and holds NaN for a month that the record does not cover."""

    years: Integers
    """How many of that month were counted."""
    chance: Floats
    """That the month has at least one window."""
    windows: Floats
    """The mean number that fit into it end to end."""
    ready: Floats
    """The share of its moments at which a window opens."""


def workability(times: Times, calm: Mask, duration: float) -> Workability:
    """A window is `duration` seconds of calm. It belongs to the month in which it opens, and a gap ends it."""
    coverage, seconds = Coverage.of(times), times.astype("datetime64[s]").astype(float)
    joined = calm[:-1] & calm[1:] & (np.diff(seconds) <= max(BRIDGED_GAP, 1.5 * coverage.step))
    starts = np.flatnonzero(calm & np.append(True, ~joined))
    ends = np.flatnonzero(calm & np.append(~joined, True))
    # Each value stands for one time step, so a spell lasts one step beyond its last value.
    spell_end = np.full(len(times), -np.inf)
    spell_end[calm] = np.repeat(seconds[ends] + coverage.step, ends - starts + 1)
    opens = spell_end - seconds >= duration

    month = (times.astype("datetime64[M]") - times[0].astype("datetime64[Y]")).astype(int)
    shape, size = coverage.observed.shape, coverage.observed.size
    counts, free_at = np.zeros(size), -np.inf
    for moment, its_month in zip(seconds[opens].tolist(), month[opens].tolist(), strict=True):
        if moment >= free_at:
            counts[its_month], free_at = counts[its_month] + 1, moment + duration
    openings = np.bincount(month, opens, size).reshape(shape)
    moments = np.maximum(np.bincount(month, minlength=size).reshape(shape), 1)
    counted = coverage.observed >= LEAST_COVERAGE * coverage.length
    years = counted.sum(axis=0)

    def mean(monthly: np.ndarray) -> Floats:
        return np.divide((monthly * counted).sum(axis=0), years, out=np.full(12, np.nan), where=years > 0)

    return Workability(years, mean(openings > 0), mean(counts.reshape(shape)), mean(openings / moments))
