import numpy as np
import pytest

from compute.metocean.coverage import Coverage


def hours(start, end, step=1):
    return np.arange(start, end, step, dtype="datetime64[h]").astype("datetime64[s]")


def test_a_missing_summer_shows_in_its_year_and_season():
    coverage = Coverage.of(np.append(hours("2003-01", "2004-06"), hours("2004-09", "2005-01")))
    assert coverage.years.tolist() == [2003, 2004]
    assert coverage.by_year == pytest.approx([1, (366 - 92) / 366])
    assert coverage.by_year_and_season.tolist() == [[1, 1, 1, 1], [1, 1, 0, 1]]
    assert coverage.by_season == pytest.approx([1, 1, 0.5, 1])
    assert coverage.observed_years == pytest.approx((731 - 92) / 365.25)


def test_a_change_from_three_hourly_to_hourly_values_is_no_gap():
    coverage = Coverage.of(np.append(hours("2001-01", "2002-01", 3), hours("2002-01", "2003-01")))
    assert coverage.by_year == pytest.approx([1, 1])
