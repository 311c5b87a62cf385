import numpy as np
import pytest

from compute.datasets import archive
from compute.readers import read


@pytest.mark.parametrize(
    "name", ["loads/fast8_OC3monopile_id2.outb", "loads/bladed", "hydro/rm3_nemoh3", "hydro/rm3_float.stl"]
)
def test_a_dataset_comes_back_whole_and_gives_the_same_bytes(data, tmp_path, name):
    dataset = read(data / name)
    archive.save(dataset, tmp_path / "first")
    loaded = archive.load(tmp_path / "first")
    archive.save(loaded, tmp_path / "second")

    assert (loaded.summary(), loaded.figures()) == (dataset.summary(), dataset.figures())
    np.testing.assert_equal(loaded.model_dump(exclude={"runs"}), dataset.model_dump(exclude={"runs"}))
    assert (tmp_path / "first").read_bytes() == (tmp_path / "second").read_bytes()


def test_runs_load_after_the_local_copy_is_gone(data, tmp_path):
    archive.save(read(data / "loads" / "hawc2"), tmp_path / "copy")
    run = archive.load(tmp_path / "copy").runs[1]
    (tmp_path / "copy").unlink()
    np.testing.assert_array_equal(run.load().values, read(data / "loads" / "hawc2" / "HAWC2_out_bin.sel").values)
