"""A declared wind or current holds at a height and for an averaging period, and the record must too."""

import numpy as np
import pytest

from compute import checks
from compute.datasets.record import Record, Variable

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.fixture(scope="module")
def run(buoy):
    """Declares far more than a record with these columns, each a height and a scale, could ask for."""

    def run(quantity, columns, record_times=buoy.times, **parameters):
        values = np.interp(record_times.astype(float), buoy.times.astype(float), buoy.variable("hs").values) / 3
        variables = [
            Variable(name=f"speed {i}", quantity=quantity, unit="m/s", values=values * scale, elevation=elevation)
            for i, (elevation, scale) in enumerate(columns)
        ]
        record = Record(times=record_times, variables=variables)
        return checks.get("metocean.extremes").run(
            {"record": record}, {"quantity": quantity, "declared": 9, "resamples": 100} | parameters
        )

    return run


@pytest.mark.parametrize(
    ("quantity", "measured", "declared", "reason"),
    [
        ("wind_speed", 10, 120, "holds at 120 m above the surface, but speed 0 was measured lower, at 10 m above"),
        ("wind_speed", None, 10, "does not say at what height"),
        ("wind_speed", np.nan, 10, "does not say at what height"),
        ("current_speed", -20, 0, "holds at the surface, but speed 0 was measured lower, at 20 m below"),
        ("current_speed", None, 0, "does not say at what height"),
        ("current_speed", 5, 0, "does not say at what height"),
    ],
)
def test_a_record_from_lower_down_or_of_unknown_height_never_passes(run, quantity, measured, declared, reason):
    result = run(quantity, [(measured, 1)], elevation=declared)
    assert result.verdict == "inconclusive"
    assert reason in result.criteria[0].note


@pytest.mark.parametrize(
    ("quantity", "measured", "declared"), [("wind_speed", 120, 120), ("current_speed", 0, 0), ("current_speed", -2, -9)]
)
def test_a_record_at_or_above_the_height_passes(run, quantity, measured, declared):
    result = run(quantity, [(measured, 1)], elevation=declared)
    assert result.verdict == "pass"
    assert any("may overstate" in warning for warning in result.warnings) == (measured > declared)


def test_a_value_that_even_a_lower_record_exceeds_fails(run):
    assert run("wind_speed", [(10, 1)], elevation=120, declared=2).verdict == "fail"


@pytest.mark.parametrize(
    ("elevation", "scale", "verdict"), [(50, 1.2, "pass"), (80, 1.3, "pass"), (90, 1.3, "inconclusive")]
)
def test_a_mast_gives_its_nearest_column_above_and_the_boom_out_of_its_wake(run, elevation, scale, verdict):
    result = run("wind_speed", [(40, 1), (60, 1.1), (60, 1.2), (80, 1.3)], elevation=elevation, method="gumbel")
    assert result.verdict == verdict
    assert result.values["return_value"].value == pytest.approx(8.342 / 3 * scale, rel=1e-3)


@pytest.mark.parametrize(("dense_hours", "verdict"), [(0, "inconclusive"), (20_000, "inconclusive"), (None, "pass")])
def test_a_ten_minute_mean_needs_ten_minute_values_for_most_of_the_time(run, buoy, dense_hours, verdict):
    dense = buoy.times[:dense_hours, None] + np.arange(0, 3600, 600).astype("timedelta64[s]")
    result = run("wind_speed", [(10, 1)], np.union1d(buoy.times, dense), elevation=10, averaging_minutes=10)
    assert result.verdict == verdict
    assert ("60 minutes apart" in result.criteria[0].note) == (verdict != "pass")
