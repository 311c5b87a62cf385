import numpy as np
import pytest
from scipy import stats

from compute.metocean.events import annual_maxima, chance_of_at_least, storm_peaks


def test_storms_are_told_apart_by_time_and_not_by_row():
    times = np.datetime64("2000-01-01T00", "s") + np.array([0, 1, 49, 98, 99, 500]).astype("timedelta64[h]")
    values = np.array([4, 5, 6, 4.5, 3, 7])
    assert storm_peaks(times, values, 3, 48).tolist() == [6, 4.5, 7]
    assert storm_peaks(times, values, 7, 48).size == 0


def test_a_year_without_values_has_no_maximum():
    times = np.array(["2000-05-01", "2000-12-31T23", "2002-01-01"], dtype="datetime64[s]")
    np.testing.assert_array_equal(annual_maxima(times, np.array([1.0, 2, 3]), np.arange(2000, 2003)), [2, np.nan, 3])


@pytest.mark.parametrize(("count", "expected"), [(0, 0.2), (2, 0.19), (15, 10), (1100, 1000)])
def test_chance_agrees_with_scipy(count, expected):
    assert chance_of_at_least(count, expected) == pytest.approx(stats.poisson.sf(count - 1, expected))
