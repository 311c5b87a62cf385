"""What both checks ask of a record."""

import numpy as np
import pytest

from compute import checks
from compute.readers import read

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.fixture(params=[("metocean.extremes", "declared"), ("metocean.contour", "declared_hs")], ids=lambda p: p[0])
def run(request):
    check, name = request.param
    return lambda record, declared=None: checks.get(check).run({"record": record}, {name: declared})


@pytest.mark.parametrize("hours", [1, 2, 100, 720, 8766])
@pytest.mark.parametrize("declared", [None, 20])
def test_a_short_record_is_inconclusive_with_a_plain_reason(run, changed, hours, declared):
    result = run(changed(slice(hours)), declared)
    assert result.verdict == "inconclusive"
    assert any("too short" in doubt for doubt in result.doubts)
    assert all(criterion.verdict == "inconclusive" for criterion in result.criteria)


def test_six_years_give_an_estimate_but_no_pass(run, changed):
    record = changed(slice(6 * 8766))
    assert [run(record, declared).verdict for declared in (None, 4, 20)] == ["computed", "fail", "inconclusive"]


@pytest.mark.parametrize(("months", "reason"), [([11, 0, 1], "little of Dec–Feb"), ([0], "little of January")])
def test_a_record_without_its_winters_never_passes(run, buoy, changed, months, reason):
    result = run(changed(~np.isin(buoy.times.astype("datetime64[M]").astype(int) % 12, months)), 20)
    assert result.verdict == "inconclusive"
    assert any(reason in warning for warning in result.warnings)


@pytest.mark.parametrize("hours", [6, 24])
def test_values_further_apart_than_a_sea_state_never_pass(run, changed, hours):
    result = run(changed(slice(None, None, hours)), 20)
    assert result.verdict == "inconclusive"
    assert f"{hours} h apart" in result.criteria[0].note


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        pytest.param(lambda hs, rows: np.where(hs > 3, np.nan, hs), "border a gap", id="storms filtered out"),
        pytest.param(lambda hs, rows: np.where(hs > 6, np.nan, hs), "border a gap", id="peaks filtered out"),
        pytest.param(lambda hs, rows: np.minimum(hs, 6), "looks clipped", id="clipped"),
        pytest.param(lambda hs, rows: np.where(rows > 35_000, 0.8, hs), "straight lines", id="stuck"),
        pytest.param(lambda hs, rows: hs[rows // 24 * 24], "straight lines", id="daily values held"),
        pytest.param(lambda hs, rows: np.interp(rows, rows[::24], hs[::24]), "straight lines", id="interpolated"),
        pytest.param(lambda hs, rows: np.resize(hs[-17_000:], hs.size), "repeats itself", id="two years repeated"),
    ],
)
def test_a_record_that_hides_its_storms_never_passes(run, buoy, changed, spoil, reason):
    result = run(changed(hs=spoil(buoy.variable("hs").values, np.arange(buoy.rows))), 20)
    assert result.verdict == "inconclusive"
    assert any(reason in warning for warning in result.warnings)


def test_a_real_buoy_that_failed_at_the_height_of_its_storms_never_passes(run, data):
    result = run(read(data / "metocean" / "ecbench_A_retained.txt"), 24)
    assert result.verdict == "inconclusive"
    assert any("8 of the 20 highest values border a gap" in warning for warning in result.warnings)


def test_usual_rounding_and_three_hour_steps_still_pass(run, buoy, changed):
    assert run(changed(hs=buoy.variable("hs").values.round(1)), 12).verdict == "pass"
    assert run(changed(slice(None, None, 3)), 12).verdict == "pass"


@pytest.mark.parametrize(("check", "name"), [("metocean.extremes", "declared"), ("metocean.contour", "declared_hs")])
def test_one_winter_does_not_confirm_a_one_year_value(changed, check, name):
    result = checks.get(check).run({"record": changed(slice(8766))}, {name: 20, "return_period": 1})
    assert result.verdict == "inconclusive"
    assert "needs 2.7 years" in result.criteria[0].note


def test_a_missing_code_is_left_out_and_reported(run, buoy, changed):
    hs = buoy.variable("hs").values.copy()
    hs[np.flatnonzero(hs < 1)[::100][:300]] = 99
    result = run(changed(hs=hs), 11.5)
    assert result.verdict == "pass"
    assert "300 values of hs cannot occur in nature and are left out." in result.warnings


def test_a_value_that_the_record_itself_exceeded_never_passes(run, buoy, changed):
    hs = buoy.variable("hs").values.copy()
    hs[hs.argmax()] = 13
    result = run(changed(hs=hs), 12.5)
    assert (result.verdict, result.criteria[0].demand) == ("inconclusive", 13)


def test_a_value_that_several_storms_exceeded_fails(run, buoy):
    result = run(buoy, 6)
    assert result.verdict == "fail"
    assert "refuted" in result.criteria[0].note


def test_a_stuck_sensor_is_inconclusive(run, buoy, changed):
    assert run(changed(hs=np.full(buoy.rows, 2.0)), 12).verdict == "inconclusive"


@pytest.mark.parametrize("check", ["metocean.extremes", "metocean.contour"])
def test_progress_rises_from_start_to_end(buoy, check):
    fractions = []
    checks.get(check).run({"record": buoy}, {}, lambda fraction, note: fractions.append(fraction))
    assert fractions == sorted(set(fractions))
    assert (fractions[0], fractions[-1]) == (0, 1)
    assert len(fractions) > 3
