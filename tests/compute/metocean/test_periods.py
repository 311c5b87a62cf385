import math

import pytest

from compute.metocean.periods import ratios_to_tp


def test_pierson_moskowitz_has_closed_forms():
    root = 1.25**0.25
    expected = {
        "tp": 1,
        "te": math.gamma(1.25) / root,
        "tm01": 1 / (math.gamma(0.75) * root),
        "tz": 1 / (math.pi**0.25 * root),
    }
    assert ratios_to_tp(1) == pytest.approx(expected, rel=1e-5)


def test_the_usual_jonswap_ratios():
    ratios = ratios_to_tp(3.3)
    assert [ratios["te"], ratios["tz"]] == pytest.approx([0.90, 0.78], abs=0.005)
