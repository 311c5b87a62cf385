"""Joint models of Hs and period, and their IFORM contours (Paduano et al. 2024, Annex)."""

from collections.abc import Callable
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from compute.arrays import Floats
from compute.metocean import conditional_periods as forms
from compute.metocean.conditional_periods import Bins, Curve, Form
from compute.metocean.coverage import HOUR, YEAR
from compute.metocean.wave_heights import Weibull, fit_by_likelihood, fit_by_moments, fit_exponentiated


@dataclass(frozen=True)
class JointDistribution:
    heights: Weibull
    mean: Curve
    deviation: Curve

    def contour(self, beta: float, points: int = 360) -> tuple[Floats, Floats]:
        """Heights and periods around a circle of radius β, by eq. (23). The first and last point is the largest Hs."""
        from scipy.special import log_ndtr

        angle = np.linspace(0, 2 * np.pi, points + 1)
        height = np.maximum(self.heights.height(log_ndtr(beta * np.cos(angle))), 0)
        return height, np.exp(self.mean(height) + self.deviation(height) * beta * np.sin(angle))

    def radius(self, heights: Floats, periods: Floats) -> Floats:
        """Each sea state's distance from the origin of standard normal space. Beyond β it is outside the contour."""
        from scipy.special import ndtri_exp

        across = (np.log(periods) - self.mean(heights)) / self.deviation(heights)
        return np.hypot(ndtri_exp(self.heights.log_probability(heights)), across)


@dataclass(frozen=True)
class Model:
    label: str
    source: str
    fit_heights: Callable[[Floats], Weibull]
    mean: Form
    deviation: Form

    def fit(self, rising_heights: Floats, bins: Bins) -> JointDistribution:
        return JointDistribution(
            self.fit_heights(rising_heights),
            self.mean.fit(bins.centres, bins.mean),
            self.deviation.fit(bins.centres, bins.deviation),
        )


_ANNEX = "Paduano et al. 2024, eq. (20) and (21); DNV-RP-C205"
MODELS = {
    "weibull-mle": Model(
        "Weibull by likelihood", _ANNEX, fit_by_likelihood, forms.POWER_MEAN, forms.EXPONENTIAL_DEVIATION
    ),
    "weibull-moments": Model(
        "Weibull by moments", _ANNEX, fit_by_moments, forms.POWER_MEAN, forms.EXPONENTIAL_DEVIATION
    ),
    "exponentiated-weibull": Model(
        "Exponentiated Weibull",
        "Haselsteiner et al., OMAE 2020",
        fit_exponentiated,
        forms.ROOT_MEAN,
        forms.HYPERBOLIC_DEVIATION,
    ),
}


def sea_states(years: float, duration_hours: float) -> float:
    return years * YEAR / (duration_hours * HOUR)


def reliability_index(return_period: float, duration_hours: float) -> float:
    """β of eq. (22)."""
    return -NormalDist().inv_cdf(1 / sea_states(return_period, duration_hours))
