import numpy as np
import pytest
from scipy import stats

from compute.metocean.conditional_periods import Bins
from compute.metocean.contours import MODELS, reliability_index
from compute.readers import read


@pytest.fixture(scope="module")
def sea_states(data):
    records = [read(data / "metocean" / name) for name in ("ecbench_A.txt", "ecbench_A_retained.txt")]
    return [(record.variable("hs").values, record.variable("tz").values) for record in records]


def fit(model, heights, periods):
    return MODELS[model].fit(np.sort(heights), Bins.of(heights, periods))


def test_reliability_index_of_the_annex_example():
    assert reliability_index(100, 3) == pytest.approx(stats.norm.isf(1 / (100 * 2920)), abs=2e-4)


@pytest.mark.parametrize(
    ("model", "outside"), [("weibull-mle", 239), ("weibull-moments", 9386), ("exponentiated-weibull", 10)]
)
def test_later_hours_outside_the_20_year_contour(sea_states, model, outside):
    provided, retained = sea_states
    assert np.sum(fit(model, *provided).radius(*retained) > reliability_index(20, 1)) == outside


@pytest.mark.parametrize(("years", "hs", "tz"), [(1, 4.28, 13.35), (20, 5.17, 16.17)])
def test_the_benchmark_organisers_baseline(sea_states, years, hs, tz):
    heights, periods = fit("weibull-mle", *sea_states[0]).contour(reliability_index(years, 1))
    assert heights.max() == pytest.approx(hs, abs=0.005)
    assert periods.max() == pytest.approx(tz, rel=0.02)


def test_the_whole_contour_agrees_with_virocon(sea_states):
    import virocon

    descriptions, fits, _ = virocon.get_OMAE2020_Hs_Tz()
    peer = virocon.GlobalHierarchicalModel(descriptions)
    peer.fit(np.column_stack(sea_states[0]), fits)
    expected = virocon.IFORMContour(peer, virocon.calculate_alpha(3, 100), n_points=360).coordinates
    contour = fit("exponentiated-weibull", *sea_states[0]).contour(reliability_index(100, 3))
    np.testing.assert_allclose(np.column_stack(contour)[:-1], expected, rtol=1e-3)
