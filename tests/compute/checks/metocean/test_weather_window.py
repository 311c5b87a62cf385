import numpy as np
import pandas as pd
import pytest

from compute import checks
from compute.datasets.record import Record, Variable
from compute.readers import read

TIMES = np.arange("2001-01-01", "2005-01-01", np.timedelta64(1, "h"), dtype="datetime64[s]")


def run(hs, **parameters):
    record = Record(times=TIMES, variables=[Variable(name="hs", quantity="hs", unit="m", values=hs)])
    return checks.get("metocean.weather_window").run({"record": record}, parameters)


def rough_but(*spells):
    hs = np.full(len(TIMES), 3.0)
    for start, hours in spells:
        first = int(np.searchsorted(TIMES, np.datetime64(start)))
        hs[first : first + hours] = 1.0
    return hs


def test_spells_placed_by_hand():
    result = run(rough_but(("2001-06-10", 12), ("2002-06-10", 11), ("2003-06-10", 30), ("2004-07-31T20", 12)))
    values = {name: value.value for name, value in result.values.items()}
    assert (result.verdict, values["chance_jun"], values["chance_jul"], values["chance_aug"]) == (
        "computed",
        0.5,
        0.25,
        0,
    )
    assert values["ready_jun"] == pytest.approx((1 + 19) / (4 * 720))
    assert result.tables[0].rows[5][-1] == (1 + 2) / 4


def test_a_gap_is_not_calm_and_a_thin_month_is_not_counted():
    hs = rough_but(("2001-06-10", 20))
    hs[np.flatnonzero(hs == 1)[7:13]] = np.nan
    hs[np.isin(TIMES.astype("datetime64[M]"), np.array(["2001-03", "2002-03"], "datetime64[M]"))] = np.nan
    result = run(hs)
    assert (result.values["chance_jun"].value, result.verdict) == (0, "inconclusive")
    assert "years of Mar" in result.warnings[0]


def test_the_buoy_agrees_with_a_rolling_maximum(data):
    record = read(data / "metocean" / "ecbench_A.txt")
    hourly = pd.Series(record.variable("hs").values, record.times).asfreq("h").ffill(limit=2)
    ready = hourly[::-1].rolling(12).max()[::-1].le(1.5)[hourly.notna()]
    result = checks.get("metocean.weather_window").run({"record": record}, {})
    for month, name in ((1, "jan"), (7, "jul")):
        # The check leaves out thin months and weighs the years alike, which the plain mean does not.
        assert result.values[f"ready_{name}"].value == pytest.approx(ready[ready.index.month == month].mean(), abs=0.02)
