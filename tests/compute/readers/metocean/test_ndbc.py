"""Layouts of which there is no public sample at hand."""

import numpy as np
import pytest

from compute.errors import InputError

BANDS = "YYYY MM DD hh .050 .100 .150 .200 .250 .300\n"


def test_codes_are_per_column_and_the_year_2000_gains_a_column(read_text):
    record = read_text(
        "YYYY MM DD hh WD WSPD WVHT BAR TIDE\n"
        "2000 01 01 00 99 99.0 99.00 999.0\n"
        "2000 01 01 01 999 9.9 2.50 9999.0 10.00\n"
    )
    np.testing.assert_allclose(
        [variable.values for variable in record.variables],
        [[99, np.nan], [np.nan, 9.9], [np.nan, 2.5], [99900, np.nan], [np.nan, 3.048]],
    )
    assert {flag.kind for flag in record.flags} == {"missing"}


def test_a_file_saved_again_from_a_spreadsheet(read_text):
    record = read_text("#YY;MM;DD;hh;mm;WDIR;WVHT\n#yr;mo;dy;hr;mn;degT;m\n2020;1;2;3;40;99;1,5\n2020;1;2;4;40;5;99\n")
    assert record.times[0] == np.datetime64("2020-01-02T03:40")
    np.testing.assert_array_equal(record.variable("hs").values, [1.5, np.nan])


def test_the_wave_summary_s_swell_is_not_the_whole_sea(read_text):
    record = read_text(
        "#YY  MM DD hh mm WVHT  SwH  SwP  WWH  WWP SwD WWD  STEEPNESS  APD MWD\n"
        "#yr  mo dy hr mn    m    m  sec    m  sec  -  degT     -      sec degT\n"
        "2022 06 05 12 40  1.5  1.2 10.0  0.9  4.0 ESE   E    AVERAGE  5.1 110\n"
    )
    assert (record.variable("hs").values[0], record.variable("tz").values[0]) == (1.5, 5.1)


def test_one_band_of_energy_gives_its_own_period(read_text):
    record = read_text(BANDS + "2001 01 01 00 0 5.0 0 0 0 0\n2001 01 01 01 0 0 0 1.25 0 0\n")
    np.testing.assert_allclose([variable.values for variable in record.variables], [[2, 1], *[[10, 5]] * 4])


@pytest.mark.parametrize("row", ["270 265 260 250 240 240", ".55 .91 .85 .70 .62 .58"])
def test_directional_files_are_not_read_as_energy(read_text, row):
    with pytest.raises(InputError, match="directions"):
        read_text(f"{BANDS}2001 01 01 00 {row}\n")
