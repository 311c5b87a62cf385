"""The public files, against the values in their EXPECTED.md and SOURCES.md."""

import json

import numpy as np
import pytest

from compute.datasets import archive
from compute.readers import read


@pytest.fixture
def folder(data):
    return data / "metocean"


def column(dataset, quantity):
    return next(column for column in dataset.columns() if column.quantity == quantity)


@pytest.mark.parametrize(
    ("name", "rows", "waves", "mean", "directions"),
    [
        ("ndbc_stdmet_46035h1999.txt", 8758, 7257, 2.51484, 6362),
        ("ndbc_stdmet_46035h2003.txt", 8760, 8699, 2.50750, 8741),
        ("ndbc_stdmet_46035h2005.txt", 8746, 8726, 2.70908, 4439),
        ("ndbc_stdmet_46035h2016.txt", 8747, 8747, 2.60538, 8747),
        ("ndbc_realtime_46097.txt", 6490, 2164, 2.18202, 6470),
    ],
)
def test_ndbc(folder, name, rows, waves, mean, directions):
    record = read(folder / name)
    assert (record.rows, column(record, "hs").count, column(record, "wind_direction").count) == (
        rows,
        waves,
        directions,
    )
    assert column(record, "hs").mean == pytest.approx(mean, abs=5e-6)
    assert not record.questions


def test_the_1998_file_whose_27_august_stands_three_times(folder):
    """The reference values count all 8,784 rows, so that day is added back twice to compare with them."""
    record = read(folder / "ndbc_stdmet_46035h1998.txt")
    assert [flag.count for flag in record.flags if "repeat a time" in flag.message] == [48]
    weights = 1 + 2 * (record.times.astype("datetime64[D]") == np.datetime64("1998-08-27"))
    hs, directions = (np.repeat(record.variable(name).values, weights) for name in ("hs", "wind_direction"))
    assert (len(hs), np.isfinite(hs).sum(), np.isfinite(directions).sum()) == (8784, 7707, 7784)
    assert np.nanmean(hs) == pytest.approx(2.42834, abs=5e-6)


@pytest.mark.parametrize(
    ("name", "rows", "quantity", "largest", "start", "questions"),
    [
        ("ecbench_A.txt", 82805, "hs", 7.0994, "1996-01-01T00", []),
        ("waterlevel_coops_example.csv", 18735, "water_level", 7.905, "2016-10-01T00", []),
        ("noaa_currents_s08010.json", 18890, "current_speed", 1.325, "2016-11-08T12:04", ["unit.current_speed"]),
    ],
)
def test_tables(folder, name, rows, quantity, largest, start, questions):
    record = read(folder / name)
    assert (record.rows, record.times[0]) == (rows, np.datetime64(start))
    assert column(record, quantity).max == pytest.approx(largest)
    assert [question.setting for question in record.questions] == questions


def test_every_file_reads_and_survives_storage(folder, tmp_path):
    for path in sorted(folder.iterdir()):
        if not path.name.startswith(("ecbench", "ndbc_stdmet")):
            dataset = read(path)
            archive.save(dataset, tmp_path / "stored")
            assert archive.load(tmp_path / "stored").summary() == dataset.summary(), path.name
            assert dataset.kind in ("record", "scatter", "table"), path.name
            assert 0 < len(json.dumps([figure.model_dump() for figure in dataset.figures()])) < 200_000


def test_error_cells_and_bare_commas_are_counted(folder):
    counts = {flag.kind: flag.count for flag in read(folder / "waterlevel_peterson_key.csv").flags}
    assert (counts["unreadable"], counts["dropped"]) == (2, 26944)


def test_both_layouts_of_the_mast_agree(folder):
    logger = read(folder / "metmast_10min_campbell_toa5.csv", settings={"dates": "day-first"})
    plain = read(folder / "metmast_10min_plain.csv", settings={"dates": "day-first", "unit.wind_speed": "m/s"})
    assert not logger.questions and not plain.questions
    assert logger.times[-1] == plain.times[-1] == np.datetime64("2016-01-10T23:50")
    for quantity in ("wind_speed", "wind_speed_std", "wind_gust"):
        assert [variable.elevation for variable in plain.find(quantity)] == [80, 80, 60, 60, 40, 40]
        np.testing.assert_array_equal(logger.find(quantity)[0].values, plain.find(quantity)[0].values)
    assert plain.variable("air_pressure").values[0] == 93500


def test_spectra_with_the_missing_code(folder):
    path = folder / "ndbc_swden_46022_1996.txt"
    hs = read(path).variable("hs").values
    assert np.isnan(hs).sum() == 64
    assert hs[0] == pytest.approx(4 * np.sqrt(0.01 * np.loadtxt(path, skiprows=1, max_rows=1)[4:].sum()))


def test_a_profiler_at_one_depth_or_all(folder):
    path = folder / "ndbc_adcp_44029.adcp"
    record = read(path, settings={"depth": "10"})
    assert [record.variable(name).values[-1] for name in ("current_speed", "current_direction")] == [0.16, 210]
    assert len(read(path, settings={"depth": "all"}).find("current_speed")) == 14


def test_a_profiler_in_netcdf(folder):
    record = read(folder / "ndbc_adcp_41008.nc", settings={"depth": "3", "rejected": "keep"})
    speed = record.variable("current_speed")
    assert (record.rows, speed.elevation, speed.values[0]) == (854, -3, pytest.approx(0.078))


def test_era5_spectra_against_xarray(folder):
    import xarray as xr

    with xr.open_dataset(folder / "era5_2d_spectra.nc") as file:
        density = (10 ** file.d2fd.sel(latitude=-36, longitude=72)).sum("direction").values[0] * np.pi / 12
    hs = 4 * np.sqrt(np.trapezoid(density, 0.03453 * 1.1 ** np.arange(30)))
    record = read(folder / "era5_2d_spectra.nc", settings={"point": "-36,72"})
    assert record.variable("hs").values[0] == pytest.approx(hs, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "cells", "total", "power"),
    [("scatter_humboldt_sam.csv", 300, 99.89, 32.2), ("scatter_pacwave_south.csv", 420, 99.82, 40.7)],
)
def test_scatter_diagrams(folder, name, cells, total, power):
    scatter = read(folder / name)
    assert (scatter.rows, scatter.period_kind, scatter.basis, scatter.questions) == (cells, "te", "percent", [])
    assert scatter.total == pytest.approx(total)
    # The stated power is for the site's depth, where the group speed is up to a fifth above that in deep water.
    deep_water = 1025 * 9.81**2 / (64 * np.pi) * (scatter.hs**2 * scatter.period) @ scatter.probability / 1000
    assert 1 < power / deep_water < 1.3


def test_years_of_different_eras_join(folder):
    record = read(*(folder / f"ndbc_stdmet_46035h{year}.txt" for year in (2016, 1999)))
    assert (record.rows, column(record, "hs").count) == (8758 + 8747, 7257 + 8747)
    assert np.isfinite(record.variable("wind_direction").values).sum() == 6362 + 8747


def test_a_hindcast_with_its_site_file(folder):
    record = read(*folder.glob("hindcast_wpto*"))
    assert any("water_depth 67.7445" in note for note in record.notes)
    assert {question.setting for question in record.questions} == {"unit.hs", "sense.mean_wave_direction_0"}
