import json

import pytest

from config.command import main


@pytest.fixture
def inspect(capsys):
    def inspect(*arguments):
        return main(["inspect", *map(str, arguments)]), *capsys.readouterr()

    return inspect


@pytest.mark.parametrize(
    ("name", "form", "kind", "rows"),
    [
        ("loads/fast7_floating_600s_1_id2.outb", "openfast-binary", "series", 6001),
        ("loads/moordyn_Test.MD.out", "moordyn-output", "series", 4801),
        ("loads/wec_pto_force_H2_T14.txt", "columns", "series", 44_335),
        ("loads/hawc2", "hawc2", "campaign", 1600),
        ("hydro/rm3_capytaine.nc", "capytaine", "hydrodynamics", 260),
        ("hydro/rm3_float.stl", "stl", "hull", 516),
    ],
)
def test_json_has_the_public_spelling(inspect, data, name, form, kind, rows):
    status, out, _ = inspect(data / name, "--json")
    summary = json.loads(out)
    assert (status, summary["format"], summary["kind"], summary["rows"]) == (0, form, kind, rows)
    assert all(isinstance(note, str) for note in summary["notes"])
    assert {"name", "quantity", "unit", "count", "min", "mean", "max"} <= set(summary["columns"][0])


def test_a_question_is_shown_until_it_is_answered(inspect, tmp_path):
    (tmp_path / "run.csv").write_text("time [s],tension\n0,1\n1,3\n")
    status, out, _ = inspect(tmp_path / "run.csv")
    assert status == 0 and "unit.tension=" in out
    summary = json.loads(inspect(tmp_path / "run.csv", "--set", "unit.tension=kN", "--json")[1])
    assert (summary["notes"], summary["columns"][0]["mean"]) == ([], 2000)


@pytest.mark.parametrize(
    ("content", "arguments", "cause"),
    [
        (None, [], "no such file or folder"),
        ("", [], "the file is empty"),
        ("Dear surveyor", [], "not one that Keelmark reads"),
        ("1\n2\n", ["--set", "colour=red"], "colour: no such setting"),
        ("1\n2\n", ["--set", "time_step=-1"], "time_step: give a number above zero"),
    ],
)
def test_bad_input_exits_with_2_and_says_why(inspect, tmp_path, content, arguments, cause):
    if content is not None:
        (tmp_path / "file").write_text(content)
    status, out, err = inspect(tmp_path / "file", *arguments)
    assert (status, out) == (2, "")
    assert cause in err
