import numpy as np
import pytest
from numpy.dtypes import StringDType

from compute.readers.tables import parse_number, parse_numbers, split_heading
from compute.readers.tables.dates import parse_dates


def cells(*texts):
    return np.array(texts, StringDType())


@pytest.mark.parametrize(
    ("text", "decimal", "value"),
    [
        (".5", "point", 0.5),
        ("1,5", "point", 1.5),
        ("1.5", "comma", 1.5),
        ("1,234", "point", 1234),
        ("1,234", "comma", 1.234),
        ("1.234", "comma", 1234),
        ("0,234", "point", 0.234),
        ("1.234,5", "point", 1234.5),
        ("1,234,567.5", "comma", 1234567.5),
        ("1\u202f234,5", "comma", 1234.5),
        ("1'234.5", "point", 1234.5),
        ("−2,5E+03", "comma", -2500),
        ("1.0D-02", "point", 0.01),
        ("１２.５", "point", 12.5),
    ],
)
def test_numbers(text, decimal, value):
    assert parse_number(text, decimal) == value
    assert parse_numbers(cells(text, "7"), decimal).tolist() == [value, 7]


@pytest.mark.parametrize("text", ["", "#VALUE!", "inf", "1e999", "about 2", "1_5", "1,2,3", "1.2.3", "<0.1"])
def test_what_is_no_number(text):
    assert np.isnan(parse_numbers(cells(text))).all()


@pytest.mark.parametrize(
    "text",
    [
        "2021-03-14T15:00:00Z",
        "2021-03-14 17:00:00.000+02:00",
        "2021-03-14 10:00-0500",
        "2021-03-14 20:30 UTC+5:30",
        "2021-03-14 16:00 CET",
        "2021-03-14-15",
        "2021-03-14_15-00-00",
        "2021/3/14 3:00 PM",
        "20210314T150000",
        "2021031415",
        "20210314 1500",
        "14.03.2021 15.00",
        "14/3/21 15:00",
        "14-Mar-2021 15:00:00",
        "14. März 2021 15:00",
        "Sun, 14 Mar 2021 15:00:00 GMT",
        "March 14th, 2021, 3 p.m.",
        "2021年3月14日 15:00",
        "2021-03-14 14:59:59.9",
    ],
)
def test_spellings_of_one_instant(text):
    dates = parse_dates(cells(text))
    assert dates.local("day-first")[0] - int(np.nan_to_num(dates.offset[0])) == np.datetime64("2021-03-14T15:00")


def test_midnight():
    times = parse_dates(cells("2020-12-31 24:00", "1/1/2021 12:00 AM")).local("day-first")
    assert (times == np.datetime64("2021-01-01")).all()


@pytest.mark.parametrize("text", ["2021-02-29", "2021-13-01", "2021-01-01 25:00", "2021-01-01 10:61", "5 Foo 2021", ""])
def test_what_is_no_date(text):
    assert np.isnat(parse_dates(cells(text)).local("day-first")).all()


@pytest.mark.parametrize(
    ("heading", "parts"),
    [
        ("Hs (ft)", ("Hs", "ft", "")),
        ("Mx [kN·m]", ("Mx", "kN·m", "")),
        ("Stress, MPa", ("Stress", "MPa", "")),
        ("Speed in cm/s", ("Speed", "cm/s", "")),
        ("speed_m_s", ("speed", "m/s", "")),
        ("Level [m NAVD88]", ("Level", "m", "NAVD88")),
        ("Wave height (Hs) (m)", ("Wave height", "m", "Hs")),
        ("wind_10_m", ("wind_10_m", None, "")),
        ("Spd_80m_N", ("Spd_80m_N", None, "")),
    ],
)
def test_headings(heading, parts):
    assert split_heading(heading) == parts
