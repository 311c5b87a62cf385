"""Independent events of a series without missing values: storm peaks and annual maxima."""

import math

import numpy as np

from compute.arrays import Floats, Integers, Times

SEPARATION_HOURS = 48.0
"""The usual least time between two storms."""


def storm_peaks(times: Times, values: Floats, threshold: float, separation_hours: float = SEPARATION_HOURS) -> Floats:
    """Runs declustering: values above the threshold are one storm until none comes for longer than the separation."""
    above = np.flatnonzero(values > threshold)
    if not above.size:
        return np.empty(0)
    hours_apart = np.diff(times[above]) / np.timedelta64(1, "h")
    return np.maximum.reduceat(values[above], np.flatnonzero(np.append(True, hours_apart > separation_hours)))


def annual_maxima(times: Times, values: Floats, years: Integers) -> Floats:
    """The largest value of each of these consecutive calendar years, or NaN for a year that has none."""
    new_years = (np.append(years, years[-1] + 1) - 1970).astype("datetime64[Y]").astype(times.dtype)
    blocks = np.split(values, np.searchsorted(times, new_years))[1:-1]
    return np.array([block.max() if block.size else np.nan for block in blocks])


def chance_of_at_least(count: int, expected: float) -> float:
    """For independent events, which arrive as a Poisson process."""
    fewer = sum(math.exp(k * math.log(expected) - expected - math.lgamma(k + 1)) for k in range(count))
    return max(1 - fewer, 0.0)
