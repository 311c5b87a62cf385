import math

import numpy as np
import pytest

from compute.results import Criterion, Findings, Table, Value


def limit(demand, capacity=10):
    return Criterion.limit("Stress", clause="1", demand=demand, capacity=capacity, unit="Pa")


def declared(value, **estimates):
    return Criterion.declared("Hs", clause="1", declared=value, estimates=estimates, unit="m")


@pytest.mark.parametrize(
    ("demand", "capacity", "verdict", "utilisation"),
    [
        (10, 10, "pass", 1),
        (11, 10, "fail", 1.1),
        (1, 0, "fail", None),
        (math.nan, 10, "inconclusive", None),
        (1, math.nan, "inconclusive", None),
        (1, math.inf, "inconclusive", None),
    ],
)
def test_a_limit(demand, capacity, verdict, utilisation):
    criterion = limit(demand, capacity)
    assert (criterion.verdict, criterion.utilisation) == (verdict, utilisation)


@pytest.mark.parametrize(
    ("value", "verdict"),
    [(6.9, "fail"), (7, "inconclusive"), (8.9, "inconclusive"), (9, "pass"), (math.nan, "inconclusive")],
)
def test_a_declared_value_between_methods_is_inconclusive(value, verdict):
    criterion = declared(value, mild=7, onerous=9)
    assert (criterion.verdict, criterion.demand) == (verdict, 9)


@pytest.mark.parametrize("estimates", [{}, {"sound": 7, "lost": math.nan}])
def test_a_missing_estimate_never_passes(estimates):
    assert declared(20, **estimates).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("demands", "doubts", "verdict"),
    [
        ([], [], "computed"),
        ([1, 2], [], "pass"),
        ([1, math.nan], [], "inconclusive"),
        ([1, math.nan, 11], [], "fail"),
        ([], ["Too short."], "inconclusive"),
        ([11], ["Too short."], "inconclusive"),
    ],
)
def test_the_verdict_follows_from_criteria_and_doubts(demands, doubts, verdict):
    assert Findings(summary="", criteria=[limit(demand) for demand in demands], doubts=doubts).conclude() == verdict


def test_numbers_that_json_cannot_hold_become_none():
    assert Value(label="", value=np.float32("nan")).value is None
    assert Table(title="", headers=["a", "b"], rows=[[math.inf, 1.5]]).rows == [[None, 1.5]]
