"""Cut and mutated samples give a dataset that can be shown and stored, or an InputError."""

import json
import os
import zlib

import numpy as np
import pytest

from compute.datasets import archive
from compute.errors import InputError
from compute.readers import Source, read_sources

ROUNDS = int(os.environ.get("KEELMARK_MUTATIONS", 8))
HAMS = [f"hydro/oc4_semi_hams/deepcwind.{suffix}" for suffix in ("1", "3", "4", "hst")]
NEMOH = [
    f"hydro/rm3_nemoh3/{name}"
    for name in ("Nemoh.cal", "Results/ExcitationForce.tec", "Mesh/Kh_0.dat", "Mesh/Kh_1.dat")
]
SETS = [
    ["loads/openfast_AOC_WSt.out"],
    ["loads/openfast_AOC_WSt_id3.outb"],
    ["loads/openfast_duplicate_channels_id4.outb"],
    ["loads/fast8_OC3monopile_id2.outb"],
    ["loads/wec_pto_force_H2_T14.txt"],
    ["loads/hawc2/HAWC2_out_bin.sel", "loads/hawc2/HAWC2_out_bin.dat"],
    ["loads/bladed/Bladed_out_ascii.%04", "loads/bladed/Bladed_out_ascii.$04"],
    ["loads/bladed/Bladed_out_binary.%41", "loads/bladed/Bladed_out_binary.$41"],
    ["loads/sima/example.tension.key", "loads/sima/example.tension.ts"],
    ["loads/sima/key_n_elmfor.txt", "loads/sima/n_elmfor.bin"],
    HAMS,
    NEMOH,
    ["hydro/rm3_wamit/rm3.mmx", "hydro/rm3_wamit/rm3.hst"],
    ["hydro/rm3_capytaine.nc"],
    ["hydro/rm3_float_rao_heave.dat"],
    ["hydro/rm3_float.stl"],
    ["hydro/rm3_wamit/float.gdf"],
    ["hydro/volturnus_floater.stl.zip"],
]


def mutated(content, random):
    def place():
        """As likely in the first bytes as in the last thousands: the header is where a change does most."""
        return int(len(content) ** random.random()) - 1

    changed, start = bytearray(content), place()
    match random.integers(4):
        case 0:
            del changed[random.choice([start, random.integers(len(content))]) :]
        case 1:
            del changed[start : start + random.integers(1, 200)]
        case 2:
            changed[start:start] = random.choice([b"9999999999", b"-", b"\n", b" NaN ", b"e308", b"\xff\xff\xff\x7f"])
        case _:
            for _ in range(5):
                changed[place()] = random.integers(256)
    return changed


@pytest.mark.parametrize("names", SETS, ids=lambda names: names[0].split("/")[-1])
def test_damage_never_gives_a_traceback(data, tmp_path, names):
    random = np.random.default_rng(zlib.crc32(names[0].encode()))
    for index in range(ROUNDS):
        victim = names[index % len(names)]
        (tmp_path / "damaged").write_bytes(mutated((data / victim).read_bytes(), random))
        try:
            dataset = read_sources([Source(n, tmp_path / "damaged" if n == victim else data / n) for n in names])
        except InputError as error:
            assert error.file
        else:
            archive.save(dataset, tmp_path / "saved")
            json.dumps([dataset.summary(), [figure.model_dump() for figure in dataset.figures()]], allow_nan=False)
