"""A dataset on disk, so that a file is parsed once: a zip of `dataset.json` and one `.npy` for each array.

Nothing in it is pickled, and the same dataset always gives the same bytes. A dataset within another, such as a
campaign's run, has a JSON member of its own and stays on disk until it is asked for.
"""

import json
import tempfile
import weakref
import zipfile
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np

from compute.datasets import kinds
from compute.datasets.dataset import Dataset

FORMAT_VERSION = 1
_ROOT = "dataset.json"
_ARRAY = "$array"
_DATASET = "$dataset"


def save(dataset: Dataset, path: Path) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        _write(archive, dataset, _ROOT)


def load(path: Path) -> Dataset:
    """A campaign keeps the file open for as long as it lives, and reads its runs from there."""
    return Shelf(path).get(_ROOT)


class Shelf:
    """An open archive: the one at `path`, or a temporary one to put datasets on. It closes when no longer used."""

    def __init__(self, path: Path | None = None) -> None:
        with ExitStack() as stack:
            file = path or stack.enter_context(tempfile.TemporaryFile())
            self._archive = stack.enter_context(zipfile.ZipFile(file, "r" if path else "w"))
            weakref.finalize(self, stack.pop_all().close)

    def put(self, dataset: Dataset) -> "Shelved":
        return Shelved(self, _write(self._archive, dataset))

    def get(self, member: str) -> Dataset:
        def fetch(node: dict[str, Any]) -> Any:
            if list(node) == [_DATASET]:
                return Shelved(self, node[_DATASET])
            if list(node) == [_ARRAY]:
                with self._archive.open(node[_ARRAY]) as file:
                    return np.lib.format.read_array(file, allow_pickle=False)
            return node

        content = json.loads(self._archive.read(member), object_hook=fetch)
        return kinds()[content["kind"]].model_validate(content["fields"])


class Shelved:
    """A dataset that stays on disk. A field of another dataset may hold one."""

    def __init__(self, shelf: Shelf, member: str) -> None:
        self._shelf, self._member = shelf, member

    def load(self) -> Dataset:
        return self._shelf.get(self._member)


def _write(archive: zipfile.ZipFile, dataset: Dataset, name: str | None = None) -> str:
    def store(value: Any) -> dict[str, str]:
        if isinstance(value, Shelved):
            return {_DATASET: _write(archive, value.load())}
        member = f"{len(archive.filelist)}.npy"
        with archive.open(zipfile.ZipInfo(member), "w", force_zip64=True) as file:
            np.lib.format.write_array(file, value, allow_pickle=False)
        return {_ARRAY: member}

    text = json.dumps({"version": FORMAT_VERSION, "kind": dataset.kind, "fields": dataset.model_dump()}, default=store)
    name = name or f"{len(archive.filelist)}.json"
    archive.writestr(zipfile.ZipInfo(name), text)
    return name
