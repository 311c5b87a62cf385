import numpy as np
import pytest
import xlsxwriter

from compute.errors import InputError
from compute.readers import read


@pytest.fixture
def columns(tmp_path):
    def columns(text, **settings):
        (tmp_path / "columns.txt").write_text(text)
        return read(tmp_path / "columns.txt", settings=settings)

    return columns


def settings_asked(series):
    return [question.setting for question in series.questions]


def test_a_bare_column_asks_for_time_step_and_unit(data):
    path = data / "loads" / "wec_pto_force_H2_T14.txt"
    series = read(path)
    np.testing.assert_allclose(series.samples("column 1"), np.loadtxt(path), rtol=1e-15)
    assert (series.times, settings_asked(series)) == (None, ["time_step", "unit.column 1"])

    answered = read(path, settings={"time_step": "0.1", "unit.column 1": "N"})
    assert (answered.duration, answered.channels[0].unit, answered.questions) == (pytest.approx(4433.4), "N", [])


@pytest.mark.parametrize("values", [[-2, 1, -3, 5, -1, 3, -4, 4, -2], [1, 2, 3, 4, 5], [0, 2, 2, 0], [7, 7, 7]])
@pytest.mark.parametrize("header", ["", "load\n"])
def test_a_single_column_is_never_the_time(columns, header, values):
    assert columns(header + "\n".join(map(str, values))).values.ravel().tolist() == values


def test_an_unnamed_even_column_is_offered_as_the_time(columns):
    text = "0 5\n0.5 3\n1 8\n1.5 2\n"
    assert (columns(text).times.tolist(), settings_asked(columns(text))[0]) == ([0, 0.5, 1, 1.5], "time")
    assert columns(text, time="none").values.shape == (4, 2)


def test_ambiguous_and_unknown_units_are_asked_about(columns):
    series = columns("time [s],A [kn],B [furlong],T [kN]\n0,1,2,3\n1,4,5,6\n")
    assert settings_asked(series) == ["unit.A", "unit.B [furlong]"]
    assert series.values.tolist() == [[1e3, 2, 3e3], [4e3, 5, 6e3]]
    assert [option.column for option in series.options if option.column] == ["A", "B [furlong]", "T"]


@pytest.mark.parametrize("setting", [{"unit.A": "parsec"}, {"unit.time": "kg"}, {"time": "B"}, {"unit.B": "N"}])
def test_a_wrong_setting_is_refused_by_name(columns, setting):
    with pytest.raises(InputError, match=next(iter(setting))):
        columns("time,A\n0,1\n1,4\n", **setting)


def test_gaps_and_bad_cells_are_flagged(columns):
    series = columns("time [s],A [N]\n0,1\n1,#VALUE!\n2,3\n3,4\n9,5\n")
    assert [(flag.kind, flag.count) for flag in series.flags] == [("gap", 1), ("missing", 1)]


def test_a_leading_nan_is_not_taken_for_a_title(columns):
    with pytest.raises(InputError, match="first values are NaN"):
        columns("nan\n0\n2\n0\n")


def test_two_runs_in_one_file_are_refused(columns):
    with pytest.raises(InputError, match="steps back from 2 s to 0 s"):
        columns("time [s],A [N]\n0,1\n1,2\n2,3\n0,4\n1,5\n")


def test_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "loads.xlsx") as book:
        book.add_worksheet("Notes").write_row(0, 0, ["Run 7"])
        sheet = book.add_worksheet("Run")
        for index, row in enumerate([["Time (min)", "Stress (MPa)"], [0, 10], [1, -20], [2, 15]]):
            sheet.write_row(index, 0, row)
    series = read(tmp_path / "loads.xlsx")
    assert (series.times.tolist(), series.samples("Stress").tolist()) == ([0, 60, 120], [1e7, -2e7, 1.5e7])


@pytest.mark.parametrize("seed", range(40))
def test_any_ordinary_dialect_reads_back(tmp_path, monkeypatch, seed):
    monkeypatch.setattr("compute.readers.loads.text_values._SCANNED_BYTES", 0)
    monkeypatch.setattr("compute.readers.loads.text_values._BLOCK_CHARACTERS", 50_000)
    random = np.random.default_rng(seed)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    # The long ones pass the head of the file, and so take the quick way.
    steps = 12_000 if seed % 4 == 0 else 30
    times, values = 0.25 * np.arange(steps), random.normal(0, 1000, (steps, 2)).round(2)
    separator = pick(",", ";", "\t", "  ")
    decimal, style = "." if separator == "," else pick(".", ","), pick("{:.2f}", "{:.8E}")
    rows = [separator.join(map(style.format, row)).replace(".", decimal) for row in np.c_[times, values]]
    rows = rows[:: pick(1, 1, -1)]
    rows.insert(9, pick("", rows[8]))
    header = pick(
        [["Time [s]", "Fx [kN]", "My [kN·m]"]],
        [["TIME(s)", "Fx(kN)", "My(kNm)"]],
        [["time", "Fx", "My"], ["s", "kN", "kN-m"]],
        [["Time", "Fx", "My"], ["(s)", "(kN)", "(kN·m)"]],
    )
    lines = [*pick([], ["Tower base loads", ""], ["# exported"]), *map(separator.join, header), *rows, ""]
    encoding = pick("utf-8", "utf-8-sig", "utf-16", "cp1252")
    (tmp_path / "run").write_bytes(pick("\n", "\r\n", "\r").join(lines).encode(encoding))

    series = read(tmp_path / "run")

    assert [(channel.name, channel.unit) for channel in series.channels] == [("Fx", "N"), ("My", "N·m")]
    np.testing.assert_array_equal(series.times, times)
    np.testing.assert_allclose(series.values, 1e3 * values, rtol=1e-14)
    assert not series.questions
    assert [(flag.kind, flag.count) for flag in series.flags] == [("dropped", 1)]
