import hashlib
import json
import subprocess
import sys
from pathlib import Path

import pypdfium2
import pytest

from config.command import main


@pytest.fixture
def buoy(data):
    return data / "metocean" / "ecbench_A.txt"


@pytest.fixture
def calc(capsys):
    def calc(*arguments):
        try:
            status = main(["calc", *arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return calc


def test_json_has_the_public_spelling(calc, buoy):
    settings = ["quantity=hs", "return_period=50", "--set", "method=gumbel", "declared=12", "clause=3.3.3"]
    status, out, _ = calc("metocean.extremes", "--input", f"record={buoy}", "--set", *settings, "--json")
    result = json.loads(out)
    assert (status, result["check"], result["verdict"]) == (0, "metocean.extremes", "pass")
    assert {"return_value", "lower", "upper", "events"} <= set(result["values"])
    assert result["values"]["return_value"]["unit"] == "m"
    assert isinstance(result["warnings"], list)
    expected = {
        "clause": "3.3.3",
        "demand": 8.342,
        "capacity": 12,
        "unit": "m",
        "utilisation": 0.695,
        "verdict": "pass",
    }
    assert {key: result["criteria"][0][key] for key in expected} == pytest.approx(expected, abs=5e-4)
    assert result["inputs"][0]["sha256"] == hashlib.sha256(buoy.read_bytes()).hexdigest()


@pytest.mark.parametrize(
    ("setting", "status", "verdict"),
    [
        ("model=auto", 0, "COMPUTED"),
        ("declared_hs=12", 0, "PASS"),
        ("declared_hs=6", 1, "FAIL"),
        ("model=weibull-mle", 1, "INCONCLUSIVE"),
    ],
)
def test_the_exit_status_follows_the_verdict(calc, buoy, setting, status, verdict):
    found, out, _ = calc("metocean.contour", "--input", f"record={buoy}", "--set", setting)
    assert (found, out.splitlines()[0]) == (status, f"Environmental contour: {verdict}")


@pytest.mark.parametrize("as_folder", [True, False])
def test_inputs_repeat_or_name_a_folder(calc, buoy, tmp_path, as_folder):
    header, *lines = buoy.read_text().splitlines(keepends=True)
    halves = {tmp_path / "early.txt": lines[:40_000], tmp_path / "late.txt": lines[40_000:]}
    for path, half in halves.items():
        path.write_text(header + "".join(half))
    inputs = [f"--input=record={path}" for path in ([tmp_path] if as_folder else halves)]
    _, out, _ = calc("metocean.contour", *inputs, "--json")
    assert json.loads(out)["values"]["hs_max"]["value"] == pytest.approx(10.863, abs=5e-4)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "name a check"),
        ("metocean.nothing", "no such check"),
        ("metocean.contour", "record: this input is required"),
        ("metocean.contour --input record=absent.txt", "absent.txt"),
        ("metocean.contour --input hull=absent.txt", "hull: metocean.contour has no such input"),
        ("metocean.contour --input record=absent.txt --set return_period=soon", "return_period: "),
        ("metocean.contour --input record=absent.txt --set model=guess", "weibull-mle"),
        ("metocean.contour --set return_period", "NAME=VALUE"),
    ],
)
def test_bad_input_exits_with_2_and_the_cause_on_standard_error(calc, arguments, cause):
    status, out, error = calc(*arguments.split())
    assert (status, out) == (2, "")
    assert cause in error


def test_checks_are_listed_and_described(calc):
    status, out, _ = calc("--list")
    assert status == 0
    assert {"metocean.contour", "metocean.extremes"} <= set(out.split())
    status, out, _ = calc("metocean.extremes", "--help")
    assert status == 0
    assert {"record", "quantity", "return_period", "method", "threshold", "separation_hours"} <= set(out.split())


def test_it_needs_neither_django_nor_the_peers(buoy):
    script = (
        "import sys; from config.command import main;"
        "status = [main(['calc', f'metocean.{c}', '--input', sys.argv[1]]) for c in ('extremes', 'contour')];"
        "print(status, {'django', 'virocon', 'pyextremes'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, f"record={buoy}"]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, check=True)
    assert done.stdout.splitlines()[-1] == "[0, 0] set()"


def test_the_report_is_a_pdf_with_the_verdict_and_the_inputs_hash(data, tmp_path):
    buoy, report = data / "metocean" / "ecbench_A.txt", tmp_path / "report.pdf"
    arguments = ["calc", "metocean.extremes", "--input", f"record={buoy}", "--set", "declared=7"]
    assert main([*arguments, "--report", str(report)]) == 1
    text = " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(report))
    for wanted in ("FAIL", "8.342 m", "Mean residual life", hashlib.sha256(buoy.read_bytes()).hexdigest()):
        assert wanted in text
    assert main([*arguments, "--report", str(tmp_path / "no such folder" / "report.pdf")]) == 2
