"""SIMA's RIFLEX results: a key file that names the columns, and a `.bin` file of Fortran records or an `.asc` file."""

import glob
import re
from collections.abc import Sequence
from pathlib import PurePath

import numpy as np

from compute.arrays import Floats
from compute.datasets.series import Series
from compute.errors import InputError
from compute.readers import limits
from compute.readers.loads.recording import Heading, Recording, require_shape
from compute.readers.loads.text_values import program_values
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, head_lines, read_text

_TITLE = re.compile(r"R I F L E X\s+-\s+KEY FILE", re.IGNORECASE)
_BINARY = re.compile(r"format of .* is\s+BINARY", re.IGNORECASE)
_DOF = re.compile(r"\s*DOF\s*(\d+)\s*=\s*(.*\S)", re.IGNORECASE)
# Line, segment, element or node, the number of responses, and their columns.
_PLACE = re.compile(r"\s*(\S+)\s+(\d+)\s+(\d+)\s+(\d+)\s+(\d+)(?:\s*-\s*(\d+))?\s*")
# A wind turbine's key file lists each column instead: number, name, unit and description.
_COLUMN = re.compile(r"\s*(\d+)\s+([A-Za-z]\S*)\s+(\S+)\s*(.*?)\s*")
_UNITS = {"force": "{}", "mom": "{}·m", "displacement": "m", "curvature": "1/m", "tracon": "-"}
_FORCE_UNITS = ("kN", "N", "MN")


def detect(source: Source) -> Match:
    return Match.CERTAIN if _TITLE.search("\n".join(head_lines(source)[:10])) else Match.NO


def run_name(source: Source) -> str:
    return re.sub(r"(^|/)key_([^/]*)$", r"\1\2", source.stem)


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    data = [other for other in others if not detect(other)]
    return sorted(data, key=lambda other: other.suffix not in (".bin", ".asc"))[:1]


def neighbours(name: str) -> list[str]:
    stem = glob.escape(PurePath(name).stem)
    if name.startswith("key_"):
        return [stem.removeprefix("key_") + suffix for suffix in (".bin", ".asc")]
    return [f"key_{stem}.txt"] if name.endswith((".bin", ".asc")) else []


def read(source: Source, data: Sequence[Source], settings: Settings) -> Series:
    if not data:
        raise InputError("this is the key file of RIFLEX results; give the .bin or .asc file that it describes with it")
    account = Account(settings)
    text = read_text(source)
    lines = [line for line in text.splitlines() if not line.startswith("'")]
    columns = _by_place(lines, account) or _by_column(lines)
    is_binary = bool(_BINARY.search(text))
    first = 3 if is_binary else 2
    if not columns or list(columns) != list(range(first, first + len(columns))):
        raise InputError(f"the key file does not name the columns one after another from column {first}")
    if is_binary:
        values = _records(data[0], len(columns) + 1, "<f8" if "double precision" in text.lower() else "<f4")
    else:
        values = program_values(data[0], 1, len(columns) + 1, " ", account)
    return Recording(data[0].name, values[:, 0], list(columns.values()), values[:, 1:]).series(account)


def _by_place(lines: list[str], account: Account) -> dict[int, Heading]:
    lists: list[list[str]] = []
    for dof in filter(None, map(_DOF.match, lines)):
        if dof[1] == "1" or not lists:
            lists.append([])
        lists[-1].append(" ".join(dof[2].split()))
    responses = {len(names): names for names in lists}
    force = _FORCE_UNITS[0]
    if any("force" in name.lower() for names in lists for name in names):
        ask = "RIFLEX writes forces in the unit of its model, and does not name it. Which is it?"
        force = account.choose("force_unit", "Unit of force", force, _FORCE_UNITS, ask=ask)
    columns: dict[int, Heading] = {}
    for place in filter(None, map(_PLACE.fullmatch, lines)):
        count, start = int(place[4]), int(place[5])
        limits.require_within(len(columns) + count, limits.SERIES_CHANNELS, "channels")
        for index, name in enumerate(responses.get(count) or [f"DOF {n + 1}" for n in range(count)]):
            unit = next((unit.format(force) for word, unit in _UNITS.items() if word in name.lower()), None)
            columns[start + index] = Heading(f"{place[1]} {place[2]}.{place[3]} {name}", unit)
    return columns


def _by_column(lines: list[str]) -> dict[int, Heading]:
    rows = filter(None, map(_COLUMN.fullmatch, lines))
    return {int(row[1]): Heading(row[2], row[3], row[4]) for row in rows if row[2].lower() not in ("fortran", "time")}


def _records(data: Source, width: int, dtype: str) -> Floats:
    """Each record stands between two counts of its bytes."""
    record = np.dtype([("before", "<i4"), ("values", dtype, (width,)), ("after", "<i4")])
    steps, rest = divmod(data.size, record.itemsize)
    cause = f"the key file promises records of {width:,} columns"
    if rest:
        raise InputError(f"{cause}, but the file ends inside record {steps + 1:,}", file=data.name)
    require_shape(steps, width)
    records = np.fromfile(data.path, record)
    length = record["values"].itemsize
    for index in np.flatnonzero((records["before"] != length) | (records["after"] != length))[:1]:
        raise InputError(f"{cause}, but record {index + 1:,} has another length", file=data.name)
    return np.asfortranarray(records["values"], dtype=float)


READER = Reader(
    format="sima-riflex",
    label="SIMA RIFLEX results",
    detect=detect,
    read=read,
    companions=companions,
    run_name=run_name,
    neighbours=neighbours,
)
