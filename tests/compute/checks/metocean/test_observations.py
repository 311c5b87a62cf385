"""What both checks ask of a record."""

import numpy as np
import pytest

from compute import checks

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


def test_daily_values_never_pass(run, changed):
    result = run(changed(slice(None, None, 24)), 20)
    assert result.verdict == "inconclusive"
    assert "24 h apart" in result.criteria[0].note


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
