import numpy as np
import pytest

from compute.datasets.dataset import Origin
from compute.datasets.record import Record, Variable

YEAR = np.arange("2021-01-01", "2022-01-01", 3600, dtype="datetime64[s]")
SEA = 2 + np.sin(np.arange(len(YEAR)) / 20)


def record(times, values, name="Hs"):
    variable = Variable(name=name, quantity="hs", unit="m", values=np.array(values, float))
    return Record(times=times, variables=[variable], origins=[Origin(name=name, sha256="")]).with_quality_flags()


def flagged(record):
    return {flag.kind: flag.count for flag in record.flags}


def test_a_storm_is_no_spike():
    storm = 9 * np.exp(-(((np.arange(len(YEAR)) - 500) / 4) ** 2))
    assert flagged(record(YEAR, SEA + storm)) == {}


def test_a_spike_is_flagged_and_kept():
    spiked = record(YEAR, np.where(np.arange(len(YEAR)) == 500, 12, SEA))
    assert flagged(spiked) == {"spike": 1}
    assert spiked.columns()[0].max == 12
    assert 12 in spiked.figures()[0].data[0]["y"]


def test_a_stuck_sensor():
    values = SEA.copy()
    values[100:148] = values[100]
    assert flagged(record(YEAR, values)) == {"flat": 48}


def test_a_lost_winter():
    kept = (np.datetime64("2021-01-02") > YEAR) | (np.datetime64("2021-03-01") <= YEAR)
    partial = record(YEAR[kept], SEA[kept])
    assert flagged(partial) == {"gap": 1, "seasonal_bias": 2}
    assert (partial.facts()["Time step"], partial.facts()["Gaps"]) == ("1 h", "1, in all 58 days")
    assert None in partial.figures()[0].data[0]["y"]


@pytest.mark.parametrize("order", [1, -1])
def test_joining_counts_overlaps_and_disagreements_in_either_order(order):
    parts = [record(YEAR[:4], [1, 2, np.nan, 4], "Hs"), record(YEAR[1:5], [2, 3, 9, 5], "swh")]
    joined = Record.join(parts[::order])
    assert joined.variable("hs").values.tolist() == [1, 2, 3, 4, 5]
    assert [flag.count for flag in joined.flags] == [2, 1]
