"""Return values from storm peaks or annual maxima, with bootstrap intervals."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from compute.arrays import Floats
from compute.metocean.tails import Tail, fit_pareto, highest_pareto_level

_BATCH = 50_000
"""Values refitted at once: few enough to stay in the processor's cache, whatever the number of resamples."""


@dataclass(frozen=True)
class ReturnLevels:
    sample: Floats
    """The events, in rising order."""
    tail: Tail
    resampled: Tail
    rate: float | None = None
    """Storms a year. None for annual maxima."""
    resampled_rates: Floats | None = None

    def level(self, return_period: ArrayLike) -> Floats:
        """NaN where the return period is shorter than the time between events."""
        return self.tail.level(_variate(np.asarray(return_period, dtype=float), self.rate))

    def interval(self, return_period: ArrayLike, confidence: float = 0.95) -> Floats:
        """The lower and the upper percentile of the refitted levels."""
        periods = np.asarray(return_period, dtype=float)[..., None]
        variates = np.nan_to_num(_variate(periods, self.resampled_rates))
        bounds = np.quantile(self.resampled.level(variates), [(1 - confidence) / 2, (1 + confidence) / 2], axis=-1)
        return np.where(np.isnan(self.level(return_period)), np.nan, bounds)

    def profile_upper(self, return_period: float) -> float:
        """An upper 95 % bound for peaks over threshold, where the bootstrap's runs low. NaN for annual maxima."""
        if self.rate is None:
            return np.nan
        variate = float(_variate(np.asarray(return_period), self.rate))
        return highest_pareto_level(self.sample, float(self.tail.location), variate)

    @property
    def observed_periods(self) -> Floats:
        """The return period of each event, by Weibull's plotting position."""
        return (self.sample.size + 1) / np.arange(self.sample.size, 0, -1) / (self.rate or 1)


def peaks_over_threshold(peaks: Floats, threshold: float, years: float, *, resamples: int, seed: int) -> ReturnLevels:
    """The bootstrap draws the peaks with replacement, and their number from a Poisson distribution."""
    random = np.random.default_rng(seed)
    fit = partial(fit_pareto, threshold=threshold)
    resampled = _bootstrap(peaks, fit, resamples, random)
    rates = random.poisson(peaks.size, resamples) / years
    return ReturnLevels(np.sort(peaks), fit(peaks), resampled, peaks.size / years, rates)


def block_maxima(maxima: Floats, fit: Callable[[Floats], Tail], *, resamples: int, seed: int) -> ReturnLevels:
    """`fit` is `fit_gumbel` or `fit_gev`, and each block is a year."""
    return ReturnLevels(np.sort(maxima), fit(maxima), _bootstrap(maxima, fit, resamples, np.random.default_rng(seed)))


def _bootstrap(sample: Floats, fit: Callable[[Floats], Tail], resamples: int, random: np.random.Generator) -> Tail:
    rows = max(_BATCH // sample.size, 1)
    batches = [
        fit(random.choice(sample, (min(rows, resamples - done), sample.size))) for done in range(0, resamples, rows)
    ]
    return Tail(*np.concatenate(batches, axis=1))


def _variate(return_period: Floats, rate: Floats | float | None) -> Floats:
    events = return_period if rate is None else return_period * rate
    events = np.where(events > 1, events, np.nan)
    return -np.log(-np.log1p(-1 / events)) if rate is None else np.log(events)
