import numpy as np
import pytest

from compute.readers.loads.scanner import scan


@pytest.mark.parametrize("separator", ["\t", " ", ",", ";"])
@pytest.mark.parametrize(
    ("style", "decades", "tolerance"),
    [("{:10.3E}", 15, 0), ("{:+.4f}", 9, 0), ("{:.6g}", 15, 0), ("{:.18e}", 200, 5e-16), ("{:.30f}", 25, 5e-16)],
)
def test_numbers_are_those_that_python_reads(separator, style, decades, tolerance):
    random = np.random.default_rng(0)
    values = random.normal(size=(500, 3)) * 10 ** random.uniform(-decades, decades, (500, 3))
    cells = [[style.format(value) for value in row] for row in values]
    rows = np.empty((501, 3), order="F")

    assert scan("\n".join(map(separator.join, cells)), separator, rows) == 500
    np.testing.assert_allclose(rows[:500], [list(map(float, row)) for row in cells], rtol=tolerance)


@pytest.mark.parametrize("separator", ["\t", " ", ","])
@pytest.mark.parametrize(
    "line",
    ["1", "1|", "|1", "1|2|3", "1|2x", "1|.", "1|-", "1|2e", "1|2e+", "1|1.2.3", "1-2", "1|1e1000", "1|1e999", "1|nan",
     "1|2\0", "1|２", "", "1|2\n3|4"],
)  # fmt: skip
def test_anything_else_is_declined(separator, line):
    assert scan(f"0|0\n{line}".replace("|", separator), separator, np.empty((2, 2))) is None
