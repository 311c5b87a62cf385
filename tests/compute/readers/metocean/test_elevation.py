"""Where a wind or a current was measured: as the file says, as the user states, or unknown."""

import pytest

from compute.errors import InputError
from compute.readers import read

TEXT = "Time,Hs [m],Wind speed [m/s],Current speed [m/s]\n2020-01-01 00:00,1,8,0.5\n2020-01-01 01:00,2,9,0.6\n"


@pytest.fixture
def path(tmp_path):
    (tmp_path / "mast.csv").write_text(TEXT)
    return tmp_path / "mast.csv"


def test_it_is_offered_on_the_rows_of_wind_and_current(path):
    offered = [(each.column, each.value) for each in read(path).options if each.setting.startswith("elevation.")]
    assert offered == [("Wind speed", ""), ("Current speed", "")]


def test_a_stated_elevation_goes_onto_its_column(path):
    record = read(path, settings={"elevation.Wind speed": "90,5 m", "elevation.Current speed": "0"})
    assert [each.elevation for each in record.variables] == [None, 90.5, 0]


@pytest.mark.parametrize(("column", "value"), [("Wind speed", "-3"), ("Wind speed", "hub"), ("Current speed", "12")])
def test_an_impossible_elevation_is_refused(path, column, value):
    with pytest.raises(InputError, match=f"elevation.{column}: give metres up from the surface"):
        read(path, settings={f"elevation.{column}": value})
