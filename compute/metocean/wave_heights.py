"""The long-term distribution of Hs. Every fit takes positive heights in rising order."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from compute.arrays import Floats
from compute.metocean.tails import gumbel_likelihood

_FEW_TIES = 5


@dataclass(frozen=True)
class Weibull:
    """F(h) = (1 − exp(−((h − location)/scale)^shape))^power. A model frees either the location or the power."""

    scale: float
    shape: float
    location: float = 0.0
    power: float = 1.0

    def height(self, log_probability: ArrayLike) -> Floats:
        """The quantile at ln F. Logarithms keep the digits of a probability that is close to 1."""
        return self.location + self.scale * _reduced(np.asarray(log_probability), self.power) ** (1 / self.shape)

    def log_probability(self, height: Floats) -> Floats:
        reduced = (np.maximum(height - self.location, 0) / self.scale) ** self.shape
        with np.errstate(divide="ignore"):
            return self.power * np.log1p(-np.exp(-reduced))


def plotting_positions(count: int) -> Floats:
    """ln F of each of so many values in rising order."""
    return np.log((np.arange(count) + 0.5) / count)


def fit_by_likelihood(heights: Floats) -> Weibull:
    """Three parameters. For a given location, −ln(h − location) is Gumbel, which leaves a search along one line."""
    from scipy.optimize import minimize_scalar

    def fit(log_gap: float) -> tuple[float, Weibull]:
        location = float(heights[0] - heights.std() * math.exp(log_gap))
        logs = -np.log(heights - location)
        likelihood, gumbel = gumbel_likelihood(logs)
        return -float(likelihood + logs.mean()), Weibull(math.exp(-gumbel.location), 1 / float(gumbel.scale), location)

    # With many heights rounded to the lowest, the likelihood grows without bound as the location nears it.
    # The true lowest height lies up to half a step of the rounding below, so the location stays that far away.
    ties = np.searchsorted(heights, heights[0], side="right")
    nearest = math.log((heights[ties] - heights[0]) / 2 / heights.std()) if ties > _FEW_TIES else -16
    return fit(minimize_scalar(lambda x: fit(x)[0], bounds=(nearest, max(nearest, 3)), options={"xatol": 1e-3}).x)[1]


def fit_by_moments(heights: Floats) -> Weibull:
    """Three parameters, from the mean, the variance and the skewness."""
    from scipy.optimize import minimize_scalar

    def moments(shape: float) -> tuple[float, float, float]:
        first, second, third = (math.gamma(1 + order / shape) for order in (1, 2, 3))
        deviation = math.sqrt(second - first**2)
        return first, deviation, (third - 3 * first * second + 2 * first**3) / deviation**3

    mean, deviation = float(heights.mean()), float(heights.std())
    centred = (heights - mean) / deviation
    skewness = float(np.mean(centred * centred * centred))
    found = minimize_scalar(lambda k: abs(moments(k)[2] - skewness), bounds=(0.2, 30), options={"xatol": 1e-9})
    unit_mean, unit_deviation, _ = moments(found.x)
    scale = deviation / unit_deviation
    return Weibull(scale, float(found.x), mean - scale * unit_mean)


def fit_exponentiated(heights: Floats) -> Weibull:
    """Least squares on the quantiles, weighted by h² (Haselsteiner et al., OMAE 2020).

    For a given power, the scale and the shape follow from a straight line on Weibull paper.
    """
    from scipy.optimize import minimize_scalar

    positions = plotting_positions(heights.size)
    weights = heights**2 / np.sum(heights**2)
    logs = np.log(heights)
    mean_log = float(np.sum(weights * logs))

    def fit(log_power: float) -> tuple[float, Weibull]:
        paper = np.log(_reduced(positions, math.exp(log_power)))
        centre = float(np.sum(weights * paper))
        paper -= centre
        weighted = weights * paper
        slope = float(np.sum(weighted * logs) / np.sum(weighted * paper))
        error = float(np.sum(weights * (heights - np.exp(mean_log + slope * paper)) ** 2))
        return error, Weibull(math.exp(mean_log - slope * centre), 1 / slope, power=math.exp(log_power))

    return fit(minimize_scalar(lambda x: fit(x)[0], bounds=(-2.5, 7), options={"xatol": 1e-4}).x)[1]


def tail_error(distribution: Weibull, heights: Floats) -> float:
    """The mean absolute error of the quantiles over the highest 0.1 % of the heights, and at least 20 of them."""
    count = max(heights.size // 1000, 20)
    return float(np.mean(np.abs(distribution.height(plotting_positions(heights.size)[-count:]) - heights[-count:])))


def _reduced(log_probability: Floats, power: float) -> Floats:
    return -np.log1p(-np.exp(log_probability / power))
