"""A dataset on disk, so that a file is parsed once: a zip of `dataset.json` and one `.npy` for each array.

Nothing in it is pickled, and the same dataset always gives the same bytes.
"""

import json
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from compute.datasets import kinds
from compute.datasets.dataset import Dataset

FORMAT_VERSION = 1
_ARRAY = "$array"


def save(dataset: Dataset, path: Path) -> None:
    with zipfile.ZipFile(path, "w") as archive:

        def store(array: Any) -> dict[str, str]:
            name = f"{len(archive.filelist)}.npy"
            with archive.open(zipfile.ZipInfo(name), "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)
            return {_ARRAY: name}

        content = {"version": FORMAT_VERSION, "kind": dataset.kind, "fields": dataset.model_dump()}
        archive.writestr(zipfile.ZipInfo("dataset.json"), json.dumps(content, default=store))


def load(path: Path) -> Dataset:
    with zipfile.ZipFile(path) as archive:

        def fetch(node: dict[str, Any]) -> Any:
            if list(node) != [_ARRAY]:
                return node
            with archive.open(node[_ARRAY]) as member:
                return np.lib.format.read_array(member, allow_pickle=False)

        content = json.loads(archive.read("dataset.json"), object_hook=fetch)
    return kinds()[content["kind"]].model_validate(content["fields"])
