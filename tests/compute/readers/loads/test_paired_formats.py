"""HAWC2, Bladed and SIMA: a header or key file, and the data that it describes."""

import re
import shutil
import struct

import numpy as np
import pytest
from weio.bladed_out_file import read_bladed_output
from weio.wetb.hawc2.Hawc2io import ReadHawc2

from compute.errors import InputError
from compute.readers import Source, read, read_sources

PAIRS = [
    ("hawc2/HAWC2_out_ascii.sel", "hawc2/HAWC2_out_ascii.dat"),
    ("hawc2/HAWC2_out_bin.sel", "hawc2/HAWC2_out_bin.dat"),
    ("bladed/Bladed_out_ascii.%41", "bladed/Bladed_out_ascii.$41"),
    ("bladed/Bladed_out_binary.%41", "bladed/Bladed_out_binary.$41"),
    ("sima/example.tension.key", "sima/example.tension.ts"),
    ("sima/key_n_elmfor.txt", "sima/n_elmfor.bin"),
]


@pytest.mark.parametrize(("header", "values"), PAIRS)
def test_either_file_finds_the_other_and_names_do_not_matter(data, header, values):
    header, values = data / "loads" / header, data / "loads" / values
    expected = read(header).values
    np.testing.assert_array_equal(read(values).values, expected)
    np.testing.assert_array_equal(read_sources([Source("one", values), Source("two", header)]).values, expected)


@pytest.mark.parametrize(("header", "values"), PAIRS)
def test_a_missing_or_short_data_file_is_refused(data, tmp_path, header, values):
    header, values = data / "loads" / header, data / "loads" / values
    shutil.copy(header, tmp_path)
    with pytest.raises(InputError, match=r"give the .* file"):
        read(tmp_path)
    content = values.read_bytes()
    half = content.index(b"\n", len(content) // 2) + 1 if "ascii" in values.name else len(content) // 2 + 2
    (tmp_path / values.name).write_bytes(content[:half])
    with pytest.raises(InputError, match=f"{re.escape(values.name)}: the (header|key file) promises"):
        read(tmp_path)


@pytest.mark.parametrize(("header", "values"), PAIRS)
def test_a_header_from_elsewhere_takes_the_place_of_the_one_beside_the_data(data, tmp_path, header, values):
    copy = shutil.copy(data / "loads" / header, tmp_path)
    assert read(copy, data / "loads" / values).kind == "series"


@pytest.mark.parametrize("name", ["HAWC2_out_ascii", "HAWC2_out_bin"])
def test_hawc2_agrees_with_weio(data, name):
    path = data / "loads" / "hawc2" / f"{name}.sel"
    oracle = ReadHawc2(str(path))
    series = read(path)
    np.testing.assert_allclose(series.values, oracle.ReadAll()[:, 1:], rtol=1e-12)
    np.testing.assert_allclose(series.times, oracle.t, rtol=1e-12)
    assert series.channels[0].name.endswith("2.50, -1.00, -47.50")
    assert {channel.unit for channel in series.channels} == {"m/s"}


def test_hawc2_times_of_a_long_packed_run_are_even(tmp_path):
    times = 100 + 0.01 * np.arange(1, 60_001)
    channels = [("Time", "s", "Time"), ("Mx coo: tower", "kNm", "MomentMx Mbdy:tower nodenr:   1")]
    listed = "".join(f"{n:6}      {name:31}{unit:11}{about}\n" for n, (name, unit, about) in enumerate(channels, 1))
    (tmp_path / "run.sel").write_text(
        "   Scans    Channels    Time [sec]      Format\n      60000      2        600.000       BINARY\n\n"
        f"  Channel   Variable Description\n\n{listed}____\nScale factors:\n  2.18750E-02\n  5.00000E-01\n"
    )
    moments = np.round(32000 * np.sin(times))
    (tmp_path / "run.dat").write_bytes(np.array([np.round(times / 0.021875), moments], "<i2").tobytes())

    series = read(tmp_path)

    np.testing.assert_allclose(series.times, times, atol=1e-9)
    np.testing.assert_array_equal(series.samples("Mx coo: tower"), 500 * moments)


@pytest.mark.parametrize("name", ["Bladed_out_ascii", "Bladed_out_binary"])
def test_a_bladed_run_joins_its_groups_and_agrees_with_weio(data, name):
    headers = [data / "loads" / "bladed" / f"{name}.%{group}" for group in ("04", "41")]
    expected = np.hstack([read_bladed_output(str(header))[0] for header in headers])
    expected[:, 5] = np.degrees(expected[:, 5])

    series = read(*headers)

    np.testing.assert_allclose(series.values, expected, rtol=1e-12)
    np.testing.assert_allclose(series.times, 0.05 * np.arange(len(expected)), rtol=1e-12)
    assert [channel.unit for channel in series.channels[:9]] == "s W W rad/s rad/s deg N·m m/s W".split()  # noqa: SIM905
    assert series.index("Blade 1 My (Root axes) at 20.2 m") == 9 + 8 + 1


def test_bladed_ticks_wrapped_lines_and_double_precision(tmp_path):
    (tmp_path / "run.%25").write_text(
        "FILE\trun.$25\nACCESS\tD\nFORM\tF\nRECL\t8\nFORMAT\tR*8\nNDIMENS\t3\nDIMENS\t2\t2\t3\nGENLAB\t'Tower'\n"
        "VARIAB\t'Tower stress'\n Acceleration\nVARUNIT\tF/LL\n L/TT\nAXISLAB\t'Location'\nAXIMETH\t1\n"
        "AXITICK\t'Mbr 1 End 1'\n'Mbr 1 End 2'\nAXISLAB\t'Time'\nAXIUNIT\tT\nAXIMETH\t2\nMIN \t10.\n"
        "STEP\t0.5\nNVARS\t0\n"
    )
    (tmp_path / "run.$25").write_bytes(np.arange(12.0).tobytes())
    series = read(tmp_path)
    assert series.times.tolist() == [10, 10.5, 11]
    assert series.samples("Tower stress at Mbr 1 End 2").tolist() == [2, 6, 10]
    assert [channel.unit for channel in series.channels] == ["Pa", "m/s²"] * 2


def test_a_direct_access_file_asks_for_its_unit(data):
    path = data / "loads" / "sima" / "example.tension.ts"
    last = struct.unpack("<f", path.read_bytes()[-4:])[0]
    series = read(path)
    assert (series.duration, series.channels[0].unit, series.values[-1, 0]) == (10_800, None, last)
    assert [question.setting for question in series.questions] == ["unit.Tension"]
    answered = read(path, settings={"unit.Tension": "kN"})
    assert (answered.channels[0].unit, answered.values[-1, 0], answered.questions) == ("N", 1e3 * last, [])


def test_a_simo_tda_file(tmp_path):
    (tmp_path / "decay.txt").write_text("** Info about series\nInfo_arr\n** --\nTime_arr\n** --\nHeave\n")
    records = np.array([[20, 3, 0.5, *[0] * 17], 0.5 * np.arange(20), np.arange(20) % 3], "<f4")
    (tmp_path / "decay.tda").write_bytes(records.tobytes())
    series = read(tmp_path, settings={"unit": "m"})
    assert (series.duration, series.samples("Heave")[:4].tolist()) == (9.5, [0, 1, 2, 0])


def test_riflex_forces_wait_for_their_unit(data):
    path = data / "loads" / "sima" / "n_elmfor.bin"
    first_record = struct.unpack("<i28fi", path.read_bytes()[:120])
    series = read(path)
    assert (series.rows, len(series.channels)) == (10_000, 27)
    assert series.samples("ML01 1.1 Axial force")[0] == 1e3 * first_record[12]
    assert series.channel("DUMMY 1.1 Torsional moment").unit == "N·m"
    assert [(question.setting, question.assumed) for question in series.questions] == [("force_unit", "kN")]
    assert read(path, settings={"force_unit": "N"}).samples("ML17 1.1 Axial force")[0] == first_record[28]


@pytest.mark.parametrize(
    ("columns", "name", "expected"),
    [
        ("DOF 1 = displacement in x\nDOF 2 = displacement in y\n L1 1 4 2 2 - 3\n", "L1 1.4 displacement in y", [2, 4]),
        ("1 Time s Time\n2 Azimuth deg Angle\n3 GenTorq kNm Torque on LSS\n", "GenTorq", [2e3, 4e3]),
    ],
)
def test_riflex_text_with_either_kind_of_key(tmp_path, columns, name, expected):
    (tmp_path / "key_a.txt").write_text(f" R I F L E X  -  KEY FILE\n The format of a.asc is ASCII\n{columns}")
    (tmp_path / "a.asc").write_text("0.1 1 2\n0.2 3 4\n")
    assert read(tmp_path).samples(name).tolist() == expected
