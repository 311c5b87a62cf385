import numpy as np
import pytest
from scipy import stats

from compute import checks
from compute.errors import InputError
from compute.readers import read

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def run(record, **parameters):
    return checks.get("metocean.extremes").run({"record": record}, parameters)


def value(result, name="return_value"):
    return result.values[name].value


def test_peaks_over_threshold_match_pyextremes(buoy):
    result = run(buoy, quantity="hs", return_period=50, method="pot", threshold=3.4, separation_hours=48)
    assert (result.verdict, value(result, "events")) == ("computed", 87)
    assert [value(result, "lower"), value(result, "upper")] == pytest.approx([6.7, 7.9], abs=0.1)
    # pyextremes counts storms per year of span, and Keelmark per year observed.
    assert 7.382 < value(result) < 7.382 * 1.002
    span = (buoy.times[-1] - buoy.times[0]) / np.timedelta64(1, "h") / 8766
    same_rate = run(buoy, threshold=3.4, return_period=50 * value(result, "record_years") / span)
    assert value(same_rate) == pytest.approx(7.382, abs=5e-4)


def test_gumbel_matches_pyextremes(buoy):
    result = run(buoy, method="gumbel")
    assert (result.verdict, value(result, "events")) == ("computed", 10)
    assert value(result) == pytest.approx(8.342, abs=5e-4)


def test_the_automatic_threshold_lands_near_the_reference_and_shows_why(buoy):
    result = run(buoy, declared=9)
    assert value(result) == pytest.approx(7.382, rel=0.02)
    titles = [figure.title for figure in result.figures]
    assert titles[0] == "Return levels"
    assert {"Mean residual life", "Stability of the shape", "Stability of the return value"} <= set(titles)
    assert (result.figures[0].data[-1]["x"], result.figures[0].data[-1]["y"]) == ([50], [9])
    assert result.formulas[1].substituted.endswith("= 8.342 m")
    assert len(result.model_dump_json()) < 300_000


def test_the_seed_moves_the_interval_and_nothing_else(buoy):
    first, again, other = (run(buoy, seed=seed) for seed in (1, 1, 2))
    assert first == again
    assert first.seed == 1
    assert value(first) == value(other)
    assert value(first, "upper") != value(other, "upper")


@pytest.mark.parametrize("settings", [{}, {"method": "gumbel"}, {"method": "gev"}, {"threshold": 4.5}])
@pytest.mark.parametrize(("declared", "verdict"), [(6.5, "fail"), (8, "inconclusive"), (11.5, "pass")])
def test_a_declared_value_is_judged_by_all_methods(buoy, settings, declared, verdict):
    result = run(buoy, declared=declared, clause="3.3.3", **settings)
    assert (result.verdict, result.criteria[0].clause) == (verdict, "3.3.3")
    assert result.utilisation == pytest.approx(8.342 / declared, abs=1e-3)


def test_a_threshold_that_hides_the_most_onerous_method_buys_no_pass(data):
    later = read(data / "metocean" / "ecbench_A_retained.txt")
    usual = run(later)
    assert value(usual, "return_value_gumbel") < 11.9 < value(usual)
    result = run(later, declared=11.9, threshold=9, method="gumbel")
    assert (result.verdict, result.criteria[0].demand) == ("inconclusive", value(usual))


def test_a_few_hours_are_not_counted_as_a_year(buoy, record_of):
    times = np.append(buoy.times, np.arange("2006-01-01T00", "2006-01-01T05", dtype="datetime64[h]"))
    result = run(record_of(times, hs=np.append(buoy.variable("hs").values, np.full(5, 0.5))), method="gumbel")
    assert value(result) == pytest.approx(8.342, abs=5e-4)
    assert "Left out of the annual maxima: 2006 (0% covered)." in result.warnings


def test_a_year_without_its_storm_season_is_left_out(record_of, sea):
    record = record_of(**sea(10))
    hs = record.variable("hs").values
    winter = record.times.astype("datetime64[M]").astype(int) % 12 < 3
    hs[~winter] *= 0.3
    hs[winter & (record.times < np.datetime64("1991"))] = np.nan
    result = run(record, method="gumbel")
    assert value(result, "events") == 9
    assert "1990 (0% of the storm season covered)" in result.warnings[0]


def test_years_without_data_do_not_thin_the_storm_rate(buoy, record_of):
    later = buoy.times >= np.datetime64("2001-07-01")
    split = record_of(buoy.times + later * np.timedelta64(40 * 8766, "h"), hs=buoy.variable("hs").values)
    assert value(run(split, threshold=3.4)) == pytest.approx(7.382, rel=0.002)


def test_gev_on_ten_maxima_is_inconclusive(buoy):
    result = run(buoy, method="gev")
    assert result.verdict == "inconclusive"
    assert "needs 20 well-covered years" in result.doubts[0]


def test_gev_on_thirty_years_agrees_with_scipy(record_of, sea):
    record = record_of(**sea(30))
    years, hs = record.times.astype("datetime64[Y]"), record.variable("hs").values
    maxima = [hs[years == year].max() for year in np.unique(years)[:30]]
    result = run(record, method="gev")
    assert result.verdict == "computed"
    assert value(result) == pytest.approx(stats.genextreme.isf(1 / 50, *stats.genextreme.fit(maxima, 0)), rel=1e-3)


def test_a_tail_that_runs_away_is_inconclusive_and_blocks_a_pass(record_of, sea):
    record = record_of(wind_speed=np.exp(np.exp(sea(10)["hs"] / 3.2) / 4))
    assert "runs away" in run(record, quantity="wind_speed").doubts[0]
    gumbel, largest = (value(run(record, quantity="wind_speed"), n) for n in ("return_value_gumbel", "observed_max"))
    result = run(record, quantity="wind_speed", method="gumbel", declared=max(gumbel, largest))
    assert result.verdict == "inconclusive"
    assert "set aside" in result.criteria[0].note


def test_a_one_year_value_comes_from_storms_alone(buoy):
    assert run(buoy, return_period=1, declared=7).verdict == "pass"
    assert run(buoy, return_period=1, method="gumbel").verdict == "inconclusive"


def test_any_quantity_scales_with_its_values(buoy, changed):
    record = changed(air_pressure=100_000 + 500 * buoy.variable("hs").values)
    result = run(record, quantity="air_pressure", method="gumbel")
    assert (value(result), result.values["return_value"].unit) == (pytest.approx(104_171, abs=0.5), "Pa")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"quantity": "wind_direction"}, "is a direction"),
        ({"quantity": "swell_dir"}, "is a direction"),
        ({"quantity": "wind_speed"}, "no such quantity"),
        ({"quantity": "tp"}, "no valid value"),
        ({"threshold": 30}, "threshold: no value exceeds 30 m"),
        ({"declared": 1150}, "declared: .* check its unit"),
        ({"declared": "nan"}, "declared: .*finite"),
        ({"return_period": 0}, "return_period"),
    ],
)
def test_bad_input_is_named(record_of, parameters, message):
    ramp = np.arange(10.0)
    with pytest.raises(InputError, match=message):
        run(record_of(hs=ramp, wind_direction=ramp, swell_dir=ramp, tp=ramp * np.nan), **parameters)


def test_a_column_without_a_unit_cannot_confirm_a_declared_value(buoy, changed):
    result = run(changed(surge=buoy.variable("hs").values), quantity="surge", declared=12)
    assert result.verdict == "inconclusive"
    assert "The unit of surge is not known." in result.warnings
