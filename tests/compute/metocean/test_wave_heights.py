import numpy as np
import pytest
from scipy import stats

from compute.metocean.wave_heights import Weibull, fit_by_likelihood, fit_by_moments, fit_exponentiated

HEIGHTS = np.sort(stats.weibull_min.rvs(1.5, 0.3, 2, size=5000, random_state=8))


def test_likelihood_agrees_with_scipy():
    fit = fit_by_likelihood(HEIGHTS)
    expected = stats.weibull_min.fit(HEIGHTS, 1.5, loc=0.25, scale=2)
    assert [fit.shape, fit.location, fit.scale] == pytest.approx(expected, rel=1e-3)


def test_coarse_rounding_does_not_send_the_likelihood_fit_away():
    rounded = np.maximum(np.round(HEIGHTS * 2) / 2, 1)
    truth = stats.weibull_min.isf(1e-5, 1.5, 0.3, 2)
    assert fit_by_likelihood(rounded).height(np.log1p(-1e-5)) == pytest.approx(truth, rel=0.3)


def test_moments_are_those_of_the_sample():
    fit = fit_by_moments(HEIGHTS)
    moments = stats.weibull_min.stats(fit.shape, fit.location, fit.scale, "mvs")
    assert moments == pytest.approx([HEIGHTS.mean(), HEIGHTS.var(), stats.skew(HEIGHTS)], rel=1e-6)


def test_exact_quantiles_give_back_the_exponentiated_weibull():
    fit = fit_exponentiated(stats.exponweib.ppf((np.arange(2000) + 0.5) / 2000, 5, 0.8, scale=0.4))
    assert [fit.power, fit.shape, fit.scale] == pytest.approx([5, 0.8, 0.4], rel=1e-3)


def test_the_far_tail_agrees_with_scipy():
    distribution = Weibull(0.4, 0.8, power=5)
    height = distribution.height(np.log1p(-1e-9))
    assert height == pytest.approx(stats.exponweib.isf(1e-9, 5, 0.8, scale=0.4))
    assert distribution.log_probability(height) == pytest.approx(-1e-9, rel=1e-5)
