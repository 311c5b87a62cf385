import numpy as np
import pytest
from scipy import optimize, stats

from compute.metocean.tails import fit_gev, fit_gumbel, fit_pareto, highest_pareto_level


@pytest.mark.parametrize("shape", [-0.4, -0.1, 0.0, 0.3])
def test_pareto_agrees_with_scipy(shape):
    peaks = stats.genpareto.rvs(shape, 3, 1.5, size=200, random_state=1)
    expected_shape, _, expected_scale = stats.genpareto.fit(peaks, floc=3)
    tail = fit_pareto(peaks, 3)
    assert [tail.shape, tail.scale] == pytest.approx([expected_shape, expected_scale], abs=2e-4)
    assert tail.level(np.log(500)) == pytest.approx(stats.genpareto.isf(1 / 500, tail.shape, 3, tail.scale))


@pytest.mark.parametrize("shape", [-0.3, 0.1])
def test_the_likelihood_has_dropped_by_half_chi_squared_at_the_upper_bound(shape):
    peaks = stats.genpareto.rvs(shape, 3, 1.5, size=90, random_state=1)
    bound = highest_pareto_level(peaks, 3, np.log(450))

    def misfit_through_the_bound(trial):
        return stats.genpareto.nnlf((trial, 3, (bound - 3) / stats.genpareto.isf(1 / 450, trial)), peaks)

    best = stats.genpareto.fit(peaks, floc=3)
    at_bound = optimize.minimize_scalar(misfit_through_the_bound, bounds=(-0.6, 0.9)).fun
    assert at_bound - stats.genpareto.nnlf(best, peaks) == pytest.approx(stats.chi2.ppf(0.95, 1) / 2, abs=0.01)
    assert bound > stats.genpareto.isf(1 / 450, *best)


@pytest.mark.parametrize("shape", [-0.3, 0.0, 0.25])
def test_gev_agrees_with_scipy(shape):
    maxima = stats.genextreme.rvs(-shape, 6, 0.8, size=80, random_state=2)
    opposite_shape, location, scale = stats.genextreme.fit(maxima, -shape, loc=6, scale=0.8)
    assert list(fit_gev(maxima)) == pytest.approx([location, scale, -opposite_shape], abs=2e-4)


@pytest.mark.parametrize(("location", "scale"), [(6, 0.7), (-20, 3), (103_000, 400), (0.002, 1e-4)])
def test_gumbel_agrees_with_scipy_at_any_magnitude(location, scale):
    maxima = stats.gumbel_r.rvs(location, scale, size=10, random_state=3)
    assert fit_gumbel(maxima)[:2] == pytest.approx(stats.gumbel_r.fit(maxima), rel=1e-7)


@pytest.mark.parametrize("fit", [fit_gumbel, fit_gev, lambda sample: fit_pareto(sample, 0)])
def test_rows_are_fitted_independently(fit):
    rows = stats.gumbel_r.rvs(6, 1, size=(4, 40), random_state=4)
    np.testing.assert_allclose(np.transpose(fit(rows)), [fit(row) for row in rows], atol=1e-4)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("fit", [fit_gumbel, fit_gev])
def test_a_resample_of_one_repeated_value_gives_that_value(fit):
    assert fit(np.full(5, 7.0)).level(4.0) == pytest.approx(7.0)
