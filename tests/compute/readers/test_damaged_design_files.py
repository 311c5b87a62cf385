"""Cut and mutated design files give a dataset that can be shown and stored, or an error that names the fault."""

import json
import os
import random
import re

import pytest

from compute.datasets import archive
from compute.errors import InputError
from compute.readers import read
from compute.readers.templates import templates

ROUNDS = int(os.environ.get("KEELMARK_MUTATIONS", 8))
SAMPLES = [
    "mooring/oc3_hywind_moordyn_v1.dat",
    "mooring/oc3_hywind_map.dat",
    "mooring/rm3_moordyn_v2.txt",
    "structure/nrel5_onshore_elastodyn_tower.dat",
    "structure/iea15_monopile_subdyn.dat",
    "structure/iea15_soil_springs_hawc2.dat",
    "structure/rm1_tidal_aerodyn_blade.dat",
    "structure/rm1_airfoils/NACA6_1000.dat",
    "structure/rm1_tidal_cp_ct_cq.txt",
]
PARTS = ["tower", "frame", "mooring", "blade"]
STRAYS = ["", "0", "-1", "1e308", "1e-320", "999999999999", "nan", "x", "1.5", "#", '"', "[]", "1|2", "\n", "²"]


def damaged(text, rng):
    words = list(re.finditer(r"[^\s,\[\]]+", text))
    word, lines = rng.choice(words), text.splitlines(keepends=True)
    line = rng.randrange(len(lines))
    return rng.choice(
        [
            text[: word.start() + 1],
            "".join(lines[:line] + lines[line + rng.randint(1, 3) :]),
            "".join(lines[: line + 1] + lines[line:]),
            *(text[: word.start()] + stray + text[word.end() :] for stray in rng.sample(STRAYS, 4)),
        ]
    )


def assert_survives(text, tmp_path, rounds=ROUNDS, **settings):
    rng = random.Random(len(text))
    for _ in range(rounds):
        (tmp_path / "damaged").write_text(damaged(text, rng), encoding="utf-8")
        try:
            dataset = read(tmp_path / "damaged", settings=settings)
        except InputError as error:
            # A cause is an exception that the reader did not foresee.
            if error.__cause__:
                raise
        else:
            archive.save(dataset, tmp_path / "saved")
            json.dumps([dataset.summary(), [figure.model_dump() for figure in dataset.figures()]], allow_nan=False)


@pytest.mark.parametrize("name", SAMPLES)
def test_damaged_input_files(data, tmp_path, name):
    assert_survives((data / name).read_text(encoding="utf-8"), tmp_path)


@pytest.mark.parametrize("part", PARTS)
@pytest.mark.parametrize("name", ["oc3_spar_raft.yaml", "iea15_volturnus_windio.yaml"])
def test_damaged_yaml(data, tmp_path, name, part):
    assert_survives((data / "structure" / name).read_text(encoding="utf-8"), tmp_path, ROUNDS // 8, part=part)


@pytest.mark.parametrize("template", list(templates().values())[4:], ids=lambda template: template.name)
def test_damaged_tables(tmp_path, template):
    text = "".join(",".join(str(cell).replace(",", "") for cell in row) + "\n" for row in template.rows)
    assert_survives(text, tmp_path)
