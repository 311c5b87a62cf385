"""Extreme-value distributions by maximum likelihood, fitted to every row of an array at once for the bootstrap.

With θ = ξ/σ, the variable ln(1 + θx)/θ is exponential when x is generalised Pareto, and Gumbel when x is GEV.
Each fit is therefore a search along θ alone (Grimshaw 1993 for the first), which needs no starting guess.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from compute.arrays import Floats

LARGEST_SHAPE = 1.0
"""The likelihood has no maximum below a shape of −1, and the distribution has no mean above +1."""
_GRID = np.arange(-11.5, 12)
"""Of ln(1 + θ), for a sample scaled to a largest value of 1."""
_HALF_CHI_SQUARED = 3.8415 / 2
"""At 95 %, with one degree of freedom."""
_GOLDEN = (math.sqrt(5) - 1) / 2


class Tail(NamedTuple):
    """One entry for each fitted sample. A positive shape is a heavy tail, a negative one a bounded tail."""

    location: Floats
    scale: Floats
    shape: Floats

    def level(self, variate: ArrayLike) -> Floats:
        """The value at a reduced variate: −ln(1 − F) for generalised Pareto, −ln(−ln F) for Gumbel and GEV."""
        return self.location + self.scale * _expand(np.asarray(variate, dtype=float), self.shape)

    def variate(self, level: Floats) -> Floats:
        return _compress((level - self.location) / self.scale, self.shape)


def fit_pareto(peaks: Floats, threshold: float) -> Tail:
    """Generalised Pareto, for peaks that all exceed the threshold."""
    excess = peaks - threshold
    largest = excess.max(axis=-1)
    scaled = excess / largest[..., None]

    def likelihood(theta: Floats) -> tuple[Floats, Floats]:
        scale = _compress(scaled, theta[..., None]).mean(axis=-1)
        return -np.log(scale) - theta * scale, theta * scale

    theta = _likeliest(likelihood, largest.shape)
    shape = likelihood(theta)[1]
    return Tail(np.full_like(shape, threshold), largest * shape / _nonzero(theta), shape)


def highest_pareto_level(peaks: Floats, threshold: float, variate: float) -> float:
    """The upper end of the level's 95 % profile-likelihood interval, for one sample.

    For each θ, a scale r times the best one costs n (ln r + 1/r − 1) of log-likelihood. The level rises with r, so
    the bound is the highest level among the θs, each with the largest r that the interval allows.
    """
    largest = peaks.max() - threshold
    theta = np.expm1(np.linspace(_GRID[0], _GRID[-1], 2000))
    scale = _compress((peaks - threshold) / largest, theta[:, None]).mean(axis=-1)
    likelihood = np.where(theta * scale >= -LARGEST_SHAPE, -np.log(scale) - theta * scale, -np.inf)
    slack = likelihood - likelihood.max() + _HALF_CHI_SQUARED / peaks.size
    inside = slack >= 0
    log_r = np.linspace(0, 3, 3000)
    r = np.exp(np.interp(slack[inside], log_r + np.expm1(-log_r), log_r))
    return float(threshold + largest * _expand(r * scale[inside] * variate, theta[inside]).max())


def fit_gumbel(maxima: Floats) -> Tail:
    """Newton's method on the likelihood equation of the scale. A constant sample gets a scale of next to nothing."""
    lowest = maxima.min(axis=-1)
    above = maxima - lowest[..., None]
    mean = above.mean(axis=-1)
    scale = np.maximum(above.std(axis=-1) * math.sqrt(6) / math.pi, 1e-100)
    for _ in range(50):
        weights = np.exp(above / -scale[..., None])
        total = weights.sum(axis=-1)
        weights *= above
        first = weights.sum(axis=-1) / total
        variance = (weights * above).sum(axis=-1) / total - first**2
        step = (scale - mean + first) / (1 + variance / scale**2)
        scale = np.maximum(scale - step, scale / 2)
        if np.all((np.abs(step) <= 1e-7 * scale) | (mean == 0)):
            break
    location = lowest - scale * np.log(np.exp(above / -scale[..., None]).mean(axis=-1))
    return Tail(location, scale, np.zeros_like(scale))


def gumbel_likelihood(sample: Floats) -> tuple[Floats, Tail]:
    """The mean log-likelihood of the best Gumbel fit, and that fit."""
    tail = fit_gumbel(sample)
    return -np.log(tail.scale) - (sample.mean(axis=-1) - tail.location) / tail.scale - 1, tail


def fit_gev(maxima: Floats) -> Tail:
    lowest = maxima.min(axis=-1)
    spread = np.maximum(maxima.max(axis=-1) - lowest, 1e-100)
    scaled = (maxima - lowest[..., None]) / spread[..., None]

    def likelihood(theta: Floats) -> tuple[Floats, Floats]:
        compressed = _compress(scaled, theta[..., None])
        as_gumbel, tail = gumbel_likelihood(compressed)
        return as_gumbel - theta * compressed.mean(axis=-1), theta * tail.scale

    theta = _likeliest(likelihood, lowest.shape)
    location, scale, _ = fit_gumbel(_compress(scaled, theta[..., None]))
    return Tail(lowest + spread * _expand(location, theta), spread * scale * np.exp(theta * location), theta * scale)


def _likeliest(likelihood: Callable[[Floats], tuple[Floats, Floats]], samples: tuple[int, ...]) -> Floats:
    """The best θ of each sample: a grid, then golden sections. `likelihood` also gives the shape, to bound it."""

    def merit(position: Floats) -> Floats:
        value, shape = likelihood(np.expm1(position))
        return value - 1e3 * np.maximum(np.abs(shape) - LARGEST_SHAPE, 0)

    best = _GRID[np.argmax([merit(np.full(samples, position)) for position in _GRID], axis=0)]
    # `near` is the end of the bracket on the side of the best point so far; either end may be the lower one.
    near, far = best - 1, best + 1
    best = far + _GOLDEN * (near - far)
    highest = merit(best)
    for _ in range(26):
        trial = near + _GOLDEN * (far - near)
        value = merit(trial)
        better = value > highest
        near, far = np.where(better, best, trial), np.where(better, far, near)
        best, highest = np.where(better, trial, best), np.maximum(value, highest)
    return np.expm1(best)


def _compress(x: Floats, theta: Floats) -> Floats:
    theta = _nonzero(theta)
    return np.log1p(theta * x) / theta


def _expand(y: Floats, theta: Floats) -> Floats:
    theta = _nonzero(theta)
    return np.expm1(theta * y) / theta


def _nonzero(theta: Floats) -> Floats:
    """log1p and expm1 are exact near zero, so a tiny θ gives the limit at θ = 0."""
    return np.where(theta == 0, 1e-30, theta)
