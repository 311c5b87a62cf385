from typing import Literal

import numpy as np
import pytest

from compute import checks
from compute.checks.declaration import Check, Parameters, Role, parameter
from compute.datasets.dataset import Dataset, Origin
from compute.datasets.record import Record
from compute.errors import InputError, Question
from compute.results import Criterion, Findings, Result


class Load(Parameters):
    load: float = parameter("Load", "At the top.", unit="N", gt=0)
    doubt: Literal["none", "some"] = parameter("Doubt", default="none")


class Drawing(Dataset):
    label = "Drawing"


def against_ten(*, record, parameters, progress):
    criterion = Criterion.limit("Load", clause="1", demand=parameters.load, capacity=10, unit="N")
    return Findings(summary="", criteria=[criterion], doubts=["Unsure."] * (parameters.doubt == "some"))


CHECK = Check(
    id="test.load",
    title="Load",
    description="",
    version=3,
    roles=(Role("record", Record, "any record"),),
    parameters=Load,
    function=against_ten,
)


def record(**fields):
    return {"record": Record(times=np.array([]), variables=[], origins=[Origin(name="a.txt", sha256="ab")], **fields)}


def test_a_result_holds_what_is_needed_to_compute_it_again():
    result = CHECK.run(record(settings={"zone": "UTC"}), {"load": "4"})
    assert (result.verdict, result.utilisation, result.version) == ("pass", 0.4, 3)
    assert result.parameters == {"load": 4, "doubt": "none"}
    assert (result.inputs[0].sha256, result.reader_settings) == ("ab", {"record": {"zone": "UTC"}})
    assert Result.model_validate_json(result.model_dump_json()) == result


def test_nothing_passes_beside_a_doubt():
    result = CHECK.run(record(), {"load": 4, "doubt": "some"})
    assert (result.verdict, result.criteria[0].verdict, result.warnings) == (
        "inconclusive",
        "inconclusive",
        ["Unsure."],
    )


def test_an_open_question_withholds_a_pass_but_not_a_fail():
    guessed = record(questions=[Question(setting="unit", prompt="Which unit?", assumed="m")])
    assert [CHECK.run(guessed, {"load": load}).verdict for load in (4, 11)] == ["inconclusive", "fail"]


@pytest.mark.parametrize(
    ("inputs", "parameters", "message"),
    [
        (record(), {}, "load: this parameter is required"),
        (record(), {"load": -1}, r"load: .*greater than 0 \(given: -1\)"),
        (record(), {"load": "inf"}, "load: .*finite"),
        (record(), {"load": 1, "lode": 1}, "lode: test.load has no such parameter; it takes load, doubt"),
        ({}, {"load": 1}, "record: this input is required"),
        (record() | {"hull": Drawing()}, {"load": 1}, "hull: test.load has no such input"),
        ({"record": Drawing()}, {"load": 1}, "needs a metocean record, but this was read as a drawing"),
    ],
)
def test_bad_input_is_named(inputs, parameters, message):
    with pytest.raises(InputError, match=message):
        CHECK.run(inputs, parameters)


def test_parameters_describe_themselves():
    load, doubt = CHECK.described_parameters
    assert (load.unit, load.usage, load.explanation) == ("N", "required", "Load. At the top. (> 0)")
    assert (doubt.usage, doubt.choices) == ("default none", ("none", "some"))


def test_an_unknown_check_lists_the_known_ones():
    with pytest.raises(InputError, match=r"metocean\.extremes"):
        checks.get("metocean.extreme")
