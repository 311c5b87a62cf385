"""Seeded properties: a record written in any ordinary dialect reads back, and a damaged file fails cleanly."""

import csv
import io
import random
from datetime import datetime, timedelta

import numpy as np
import openpyxl
import pytest

from compute.errors import InputError

# The 13th of a month is included, so that no spelling is ambiguous.
TIMES = [datetime(2019, 3, 12, 18) + timedelta(hours=hour) for hour in range(30)]
SPELLINGS = ["%Y-%m-%dT%H:%M:%S", "%Y-%m-%d %H:%M", "%d/%m/%Y %H:%M", "%m/%d/%Y %I:%M %p", "%d.%m.%Y %H:%M:%S"]
SPELLINGS += ["%d-%b-%Y %H:%M", "%Y%m%d%H%M", "%Y/%m/%d %H:%M", "%b %d, %Y %H:%M"]
COLUMNS = {
    "hs": (["Hs", "Hm0", "Significant wave height"], {"m": 1, "ft": 0.3048, "cm": 0.01}, 0.5, 8),
    "tp": (["Tp", "Peak period"], {"s": 1, "sec": 1}, 4, 18),
    "wind_speed": (["Wind speed", "WS"], {"m/s": 1, "kn": 1852 / 3600, "km/h": 1 / 3.6}, 1, 30),
    "air_pressure": (["Air pressure"], {"Pa": 1, "hPa": 100}, 96_000, 104_000),
}


def table(chance, spell):
    """The rows of a random table, and the SI values that it holds."""
    hours, spelling = chance.choice([0, 0, 2, -5]), chance.choice(SPELLINGS)
    stamps = [f"{time + timedelta(hours=hours):{spelling}}" for time in TIMES]
    columns, truth = [["Time" + f" (UTC{hours:+})" * bool(hours), "", *stamps]], {}
    for quantity, (names, units, low, high) in COLUMNS.items():
        unit = chance.choice(list(units))
        written = [round(chance.uniform(low, high) / units[unit], 2) for _ in TIMES]
        cells = list(map(spell, written))
        hole = chance.randrange(len(TIMES))
        written[hole], cells[hole] = np.nan, chance.choice(["", "NaN", "#VALUE!", "n/a", "-999"])
        truth[quantity] = np.array(written) * units[unit]
        columns.append([chance.choice([str, str.upper, str.lower])(chance.choice(names)), unit, *cells])
    chance.shuffle(columns)
    names, units, *rows = map(list, zip(*columns, strict=True))
    form = chance.choice(["{} ({})", "{} [{}]", None])
    header = [[form.format(n, u) if u else n for n, u in zip(names, units, strict=True)]] if form else [names, units]
    rows = rows[:: chance.choice([1, -1])]
    rows.insert(chance.randrange(len(rows)), chance.choice([[], [""] * len(names), rows[3]]))
    titles = chance.choice([[], [["Bøye 7, vår 2019"], []], [["# exported"], ["Depth", "42"]]])
    return titles + header + rows, truth


def as_text(chance):
    separator = chance.choice(",;\t|")
    marks = chance.choice([("", "."), (",", "."), ("", ","), (".", ","), (" ", ",")])
    rows, truth = table(chance, lambda value: f"{value:,.2f}".translate(dict(zip(b",.", marks, strict=True))))
    text = io.StringIO(newline="")
    quoting = chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    ending = chance.choice(["\n", "\r\n", "\r"])
    csv.writer(text, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(rows)
    return text.getvalue().encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])), truth


def as_workbook(chance):
    rows, truth = table(chance, float)
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue(), truth


@pytest.mark.parametrize("seed", range(150))
def test_a_record_reads_back(read_text, seed):
    content, truth = (as_text if seed % 10 else as_workbook)(random.Random(seed))
    record = read_text(content)
    assert (record.times.tolist(), record.questions) == (TIMES, [])
    for quantity, values in truth.items():
        np.testing.assert_allclose(record.variable(quantity).values, values, rtol=1e-12)


def damaged(content, chance):
    if chance.random() < 0.3:
        return content[: chance.randrange(len(content))]
    spoilt = bytearray(content)
    for _ in range(chance.choice([1, 3, 20])):
        at = chance.randrange(min(len(spoilt), chance.choice([200, 3000, len(spoilt)])))
        spoilt[at : at + chance.choice([0, 1, 1, 1, 9])] = chance.choice(
            [b"", *b'" , ; 9 - e ( \xff \x00'.split(), b"\n"]
        )
    return bytes(spoilt)


@pytest.mark.parametrize(
    "name",
    [
        "ecbench_A.txt",
        "metmast_10min_campbell_toa5.csv",
        "ndbc_stdmet_46035h2016.txt",
        "ndbc_swden_2018_01.txt",
        "ndbc_realtime_41010.data_spec",
        "ndbc_adcp_44029.adcp",
        "scatter_humboldt_sam.csv",
        "era5_2d_spectra.nc",
        "workbook",
    ],
)
def test_a_damaged_file_is_read_or_refused_with_a_cause(read_text, data, name):
    chance = random.Random(name)
    content = as_workbook(chance)[0] if name == "workbook" else (data / "metocean" / name).read_bytes()
    content = content if name.endswith((".nc", "workbook")) else content[:2500]
    for _ in range(25):
        try:
            dataset = read_text(damaged(content, chance))
        except InputError as refusal:
            assert "departs from the format" not in refusal.cause, "the reader failed rather than refused"
        else:
            assert dataset.summary()["rows"] > 0
            dataset.figures()
