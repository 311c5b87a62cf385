import numpy as np
import pytest
from scipy import stats

from compute.metocean.return_values import block_maxima, peaks_over_threshold
from compute.metocean.tails import fit_gumbel


def test_gumbel_interval_agrees_with_the_large_sample_variance():
    maxima = stats.gumbel_r.ppf((np.arange(400) + 0.5) / 400, 6, 1)
    y = -np.log(-np.log(1 - 1 / 50))
    deviation = np.sqrt((1 + 6 / np.pi**2 * (1 - np.euler_gamma + y) ** 2) / 400)
    levels = block_maxima(maxima, fit_gumbel, resamples=4000, seed=0)
    assert levels.interval(50) == pytest.approx(6 + y + np.array([-1.96, 1.96]) * deviation, abs=0.2 * deviation)


def test_there_is_no_level_for_a_period_shorter_than_the_time_between_storms():
    levels = peaks_over_threshold(stats.expon.rvs(3, size=30, random_state=7), 3, 30, resamples=100, seed=0)
    assert np.isnan([levels.level(0.5), *levels.interval(0.5)]).all()
    assert levels.level(1.000001) == pytest.approx(3, abs=1e-4)
