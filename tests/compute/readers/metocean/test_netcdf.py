"""Files built to each provider's published layout."""

import netCDF4
import numpy as np
import pytest

from compute.errors import InputError
from compute.readers import read
from compute.readers.hydro import capytaine
from compute.readers.source import Match, Source

HOURS = ("time", [0, 1], {"units": "hours since 2020-01-01 00:00:00.0"})
GRID = {"latitude": ("latitude", [56.5, 56], {}), "longitude": ("longitude", [358, 358.5], {})}
FREQUENCIES = np.linspace(0.03, 2, 2000)
# Pierson-Moskowitz, Hs 3 m and Tp 10 s, in m²/Hz. In closed form Tz = 0.7104 Tp and Te = 0.8572 Tp.
DENSITY = 5 / 16 * 3**2 * 0.1**4 / FREQUENCIES**5 * np.exp(-1.25 * (0.1 / FREQUENCIES) ** 4)


@pytest.fixture
def write(tmp_path):
    def write(form="NETCDF3_64BIT_DATA", **variables):
        with netCDF4.Dataset(tmp_path / "upload", "w", format=form) as file:
            for name, (dimensions, values, attributes) in variables.items():
                values = np.asarray(values, float)
                for dimension, size in zip(dimensions.split(), values.shape, strict=True):
                    if dimension not in file.dimensions:
                        file.createDimension(dimension, None if dimension == "time" else size)
                packed = "scale_factor" in attributes
                variable = file.createVariable(name, "i2" if packed else "f8", dimensions.split(), fill_value=-32767)
                variable.setncatts(attributes)
                variable[:] = np.ma.array(np.nan_to_num(values), mask=np.isnan(values))
        return tmp_path / "upload"

    return write


def held(record, *quantities):
    return [pytest.approx(record.variable(quantity).values.tolist(), nan_ok=True) for quantity in quantities]


def test_old_era5_is_unpacked_and_its_two_versions_are_merged(write):
    hs = np.full((2, 2, 2, 2), np.nan)
    hs[0, 0, 1, 0], hs[1, 1, 1, 0] = 2.5, 3.5
    packing = {"units": "m", "scale_factor": 0.001, "add_offset": 5.0}
    path = write("NETCDF3_64BIT_OFFSET", time=HOURS, **GRID, swh=("time expver latitude longitude", hs, packing))
    assert [(question.setting, question.assumed) for question in read(path).questions] == [("point", "56,-2")]
    record = read(path, settings={"point": "56.1,-1.9"})
    assert (held(record, "hs"), record.questions) == ([[2.5, 3.5]], [])
    with pytest.raises(InputError, match="km away"):
        read(path, settings={"point": "-2,56"})


def test_new_era5(write):
    def field(value, unit, name):
        return "valid_time", [value] * 2, {"units": unit, "long_name": name, "standard_name": "unknown"}

    record = read(
        write(
            "NETCDF4",
            valid_time=("valid_time", [1577836800, 1577840400], {"units": "seconds since 1970-01-01"}),
            latitude=("", 56, {}),
            longitude=("", 3, {}),
            swh=field(2, "m", "Significant height of combined wind waves and swell"),
            shww=field(1, "m", "Significant height of wind waves"),
            mwp=field(7, "s", "Mean wave period"),
            mwd=field(200, "Degree true", "Mean wave direction"),
            u100=field(0, "m s**-1", "100 metre U wind component"),
            v100=field(8, "m s**-1", "100 metre V wind component"),
        )
    )
    quantities = {"hs": 2, "te": 7, "wave_direction": 200, "wind_speed": 8, "wind_direction": 180}
    assert held(record, *quantities) == [[value] * 2 for value in quantities.values()]
    assert (record.times[1], record.questions) == (np.datetime64("2020-01-01T01"), [])


def test_nora3_has_a_rotated_grid_directions_to_and_several_heights(write):
    ramp = np.arange(8).reshape(2, 2, 2)
    path = write(
        time=HOURS,
        height=("height", [10, 100], {"units": "m", "positive": "up"}),
        latitude=("y x", [[60, 60.01], [60.03, 60.04]], {}),
        longitude=("y x", [[3, 3.05], [2.99, 3.04]], {}),
        hs=("time y x", ramp, {"units": "m"}),
        hs_swell=("time y x", ramp, {"units": "m", "standard_name": "sea_surface_swell_wave_significant_height"}),
        thq=("time y x", ramp * 10, {"units": "degree", "standard_name": "sea_surface_wave_to_direction"}),
        wind_speed=("time height y x", np.stack([ramp, ramp + 10], axis=1), {"units": "m/s"}),
    )
    record = read(path, settings={"point": "60.03,2.99", "height": "100"})
    assert held(record, "hs", "wave_direction", "wind_speed") == [[2, 6], [200, 240], [12, 16]]
    assert (record.variable("wind_speed").elevation, record.questions) == (100, [])


def test_cdip_has_several_clocks_and_its_own_flags(write):
    epoch = {"units": "seconds since 1970-01-01 00:00:00 UTC"}
    meanings = {"flag_values": [1, 2, 3, 4, 9], "flag_meanings": "good not_evaluated questionable bad missing"}
    flagged = {"ancillary_variables": "waveFlagPrimary waveFlagSecondary"}
    record = read(
        write(
            "NETCDF4",
            sstTime=("sstTime", [0, 1, 2], epoch),
            sstSeaSurfaceTemperature=("sstTime", [9, 9, 9], {"standard_name": "sea_surface_temperature"}),
            waveTime=("waveTime", [0, 1800], epoch),
            waveFlagPrimary=("waveTime", [1, 4], meanings),
            waveHs=("waveTime", [3.1, 9], {"units": "meter", **flagged}),
            waveFrequency=("waveFrequency", [0.05, 0.1, 0.2], {"units": "hertz"}),
            waveBandwidth=("waveFrequency", [0.05, 0.05, 0.1], {}),
            waveEnergyDensity=("waveTime waveFrequency", [[0, 2, 1]] * 2, {"units": "meter^2 second", **flagged}),
        )
    )
    assert held(record, "hs", "te") == [[3.1, np.nan], [7.5, np.nan]]
    assert any("sstSeaSurfaceTemperature" in flag.message for flag in record.flags)


def test_ndbc(write):
    def field(values, unit, name):
        return "time latitude longitude", np.reshape(values, (2, 1, 1)), {"units": unit, "standard_name": name}

    record = read(
        write(
            "NETCDF3_CLASSIC",
            time=HOURS,
            latitude=("latitude", [57], {}),
            longitude=("longitude", [-177], {}),
            wave_height=field([2, np.nan], "meters", "significant_height_of_wave"),
            dominant_wpd=field([10, 11], "seconds", "dominant_wave_period"),
            average_wpd=field([6, 7], "seconds", "average_wave_period"),
            mean_wave_dir=field([10, 20], "degrees_true", "mean_wave_direction"),
            wind_spd=field([5, 6], "meters/second", "wind_speed"),
        )
    )
    assert held(record, "hs", "tp", "tz", "wind_speed") == [[2, np.nan], [10, 11], [6, 7], [5, 6]]
    assert not record.questions


def test_wavewatch_fields(write):
    record = read(
        write(
            time=("time", [10957, 10957.125], {"units": "days since 1990-01-01T00:00:00Z"}),
            hs=("time", [2, 3], {"units": "m"}),
            fp=("time", [0.1, 0.125], {"units": "s-1"}),
            dp=("time", [5, 6], {"units": "degree", "standard_name": "dominant_wave_direction"}),
            dir=("time", [7, 8], {"units": "degree", "standard_name": "sea_surface_wave_from_direction"}),
        )
    )
    assert held(record, "tp", "wave_direction") == [[10, 8], [7, 8]]
    assert (record.times[1], record.questions) == (np.datetime64("2020-01-01T03"), [])


@pytest.mark.parametrize(
    ("axis", "scale", "unit", "circle"),
    [("s-1", 1, "m2 s rad-1", 2 * np.pi), ("rad/s", 2 * np.pi, "m2 s rad-2", 2 * np.pi), ("Hz", 1, "m2/Hz/deg", 360)],
)
def test_a_directional_spectrum_at_stations_is_the_same_in_any_unit(write, axis, scale, unit, circle):
    spread = np.array([2, 1, 0, 1]) / circle
    density = np.einsum("t,s,f,d->tsfd", [1, 1], [4, 1], DENSITY / scale, spread)
    path = write(
        time=HOURS,
        latitude=("time station", [[40, 50]] * 2, {}),
        longitude=("time station", [[-9, -9]] * 2, {}),
        frequency=("frequency", FREQUENCIES * scale, {"units": axis}),
        efth=("time station frequency direction", density, {"units": unit}),
    )
    record = read(path, settings={"point": "50,-9"})
    found = [record.variable(quantity).values[0] for quantity in ("hs", "tp", "tz", "te")]
    assert found == pytest.approx([3, 10, 7.104, 8.572], rel=3e-3)


def test_a_model_calendar(write):
    time = "time", [58, 59], {"units": "days since 2020-01-01", "calendar": "noleap"}
    record = read(write(time=time, VHM0=("time", [1, 2], {"units": "m"})))
    assert record.times.astype("datetime64[D]").astype(str).tolist() == ["2020-02-28", "2020-03-01"]


def test_an_ensemble_is_asked_about(write):
    path = write(time=HOURS, swh=("time number", [[1, 2], [3, 4]], {"units": "m"}))
    assert [question.setting for question in read(path).questions] == ["index.number"]
    assert held(read(path, settings={"index.number": "2"}), "hs") == [[2, 4]]


@pytest.mark.parametrize("form", ["NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA", "NETCDF4"])
def test_a_file_that_lacks_its_last_byte_is_refused(write, form):
    path = write(form, time=HOURS, swh=("time", [1, 2], {"units": "m"}))
    assert read(path).rows == 2
    path.write_bytes(path.read_bytes()[:-1])
    with pytest.raises(InputError, match="cut short"):
        read(path)


def test_a_header_that_takes_too_long_is_refused(write, monkeypatch):
    monkeypatch.setattr("compute.readers.metocean.netcdf_file.TRIAL_SECONDS", 0.001)
    with pytest.raises(InputError, match="header was not read"):
        read(write("NETCDF4", time=HOURS, swh=("time", [1, 2], {"units": "m"})))


def test_a_dimension_past_the_limit_is_refused_unread(tmp_path):
    with netCDF4.Dataset(tmp_path / "upload", "w") as file:
        file.createDimension("time", 10**10)
        file.createVariable("time", "f8", ["time"], chunksizes=[10]).units = "seconds since 2000-01-01"
    with pytest.raises(InputError, match="too many entries along time"):
        read(tmp_path / "upload")


@pytest.mark.parametrize(
    ("axis", "elevation"),
    [
        ({}, None),
        ({"level": ("level", [1, 2], {})}, None),
        ({"level": ("level", [1, 2], {"units": "hPa"})}, None),
        ({"level": ("level", [0, 2], {"units": "meters"})}, 0),
        ({"level": ("level", [100, 200], {"units": "cm"})}, -1),
    ],
)
def test_only_a_coordinate_in_a_length_gives_a_level_its_elevation(write, axis, elevation):
    speed = ("time level", [[1, 2], [1, 2]], {"units": "m/s", "standard_name": "sea_water_speed"})
    record = read(write(time=HOURS, speed=speed, **axis))
    assert record.variable("current_speed").elevation == elevation
    assert ("metres" in record.questions[0].prompt) == (elevation is not None)


def test_an_elevation_of_zero_in_a_name_is_kept(write):
    record = read(write(time=HOURS, current_speed_0m=("time", [1, 2], {"units": "m/s"})))
    assert record.variable("current_speed").elevation == 0


def test_capytaine_does_not_open_a_file_that_stalls_the_library(write, monkeypatch):
    path = write("NETCDF4", added_mass=("influenced_dof", [1], {}))
    assert capytaine.detect(Source("upload", path)) == Match.CERTAIN
    monkeypatch.setattr("compute.readers.metocean.netcdf_file.TRIAL_SECONDS", 0.001)
    assert capytaine.detect(Source("upload", path)) == Match.NO
