"""WAMIT's numeric output files as rows of numbers, and what each file is, told by its columns."""

import math
import re
from array import array
from dataclasses import dataclass
from typing import Literal

import numpy as np

from compute.arrays import Floats
from compute.errors import InputError
from compute.readers.hydro.fortran import filled_lines, leading_numbers, only_numbers, words
from compute.readers.source import Source
from compute.readers.tables import head_lines

Layout = Literal["stiffness", "radiation", "transfer", "drift", "qtf"]
_LAYOUTS: dict[int, Layout] = {3: "stiffness", 4: "radiation", 5: "radiation", 7: "transfer", 8: "drift", 9: "qtf"}
WIDTHS = {layout: width for width, layout in _LAYOUTS.items()}
MODE_COLUMNS = {"stiffness": [0, 1], "radiation": [1, 2], "transfer": [2], "drift": [3], "qtf": [4]}
MOST_MODES = 600
_TITLE_LINES = 10
_OWN_NAME = re.compile(r"WAMIT.*--\s*(?:Filename\s+)?\S+(\.\w+)\s", re.IGNORECASE)


@dataclass
class Table:
    source: Source
    layout: Layout
    extension: str
    """As its header line gives it, or else as its name does."""
    rows: Floats
    """As wide as `WIDTHS` says, with NaN for the damping at the limits of frequency."""

    @property
    def modes(self) -> np.ndarray:
        return self.rows[:, MODE_COLUMNS[self.layout]].astype(int)


def layout_of(source: Source) -> Layout | None:
    lines = [line for line in head_lines(source)[:60] if line.strip()]
    start = next((index for index, line in enumerate(lines[:_TITLE_LINES]) if _is_row(line)), None)
    if start is None:
        return None
    # The last line may be cut short.
    body = lines[start : start + 12][: max(1, len(lines) - start - 1)]
    rows = [leading_numbers(line) for line in body]
    layout = _LAYOUTS.get(len(rows[0]))
    if layout is None or any(_LAYOUTS.get(len(row)) != layout or not _fits(layout, row) for row in rows):
        return None
    if start and "wamit" in lines[0].lower():
        return layout
    pairs = [tuple(row[column] for column in MODE_COLUMNS[layout]) for row in rows]
    if layout == "stiffness":
        return layout if pairs[:6] == [(1, j) for j in range(1, 7)] or pairs[:3] == [(3, 3), (3, 4), (3, 5)] else None
    if layout == "radiation":
        # A series whose second and third columns are small whole numbers has no time twice.
        is_block = len(rows) > 1 and rows[0][0] == rows[1][0] and pairs[0] != pairs[1]
        is_lone_mode = len(set(pairs)) == 1 and re.match(r"\s*-?\d\.\d+E[+-]\d\d\s+\d+\s+\d+\s", body[0])
        return layout if pairs[0][0] == pairs[0][1] and (is_block or is_lone_mode) else None
    return layout if any(row[-4] for row in rows) else None


def _is_row(line: str) -> bool:
    return 3 <= len(words(line)) <= len(leading_numbers(line))


def _fits(layout: Layout, row: list[float]) -> bool:
    if not all(row[column].is_integer() and 1 <= abs(row[column]) <= MOST_MODES for column in MODE_COLUMNS[layout]):
        return False
    if layout in ("stiffness", "radiation") or math.isnan(sum(row[-4:])):
        return True
    modulus, _, real, imaginary = row[-4:]
    return math.isclose(modulus, math.hypot(real, imaginary), rel_tol=0.02, abs_tol=1e-12)


def read_table(source: Source, layout: Layout) -> Table:
    width, numbers = WIDTHS[layout], array("d")
    title, number = "", 0
    for number, line in filled_lines(source):
        if not numbers and not leading_numbers(line):
            title += line
            continue
        row = only_numbers(line, number)
        if layout == "radiation" and len(row) == 4 and row[0] <= 0:
            row.append(math.nan)
        if len(row) != width:
            raise InputError(f"this row has {len(row)} numbers, where the file has {width} columns", line=number)
        if not _fits(layout, row) or (layout != "drift" and min(row[column] for column in MODE_COLUMNS[layout]) < 0):
            raise InputError("a mode is not a whole number, or a modulus is not that of its two parts", line=number)
        numbers.extend(row)
    own_name = _OWN_NAME.search(title)
    table = Table(source, layout, own_name[1].lower() if own_name else source.suffix, np.reshape(numbers, (-1, width)))
    _require_last_block(table, number)
    return table


def _require_last_block(table: Table, line: int) -> None:
    """The rows come in blocks, one for each period or pair of periods, so a short last block is a cut file."""
    if table.layout == "stiffness":
        is_whole = table.modes[-1, 1] == table.modes.max() and table.modes[-1, 0] >= table.modes.max() - 1
    else:
        periods = table.rows[:, : 2 if table.layout == "qtf" else 1]
        starts = np.flatnonzero((periods[1:] != periods[:-1]).any(axis=1)) + 1
        sizes = np.diff([0, *starts, len(periods)])
        is_whole = len(sizes) == 1 or sizes[-1] >= sizes[:-1].min()
    if not is_whole:
        raise InputError("the file is cut short: its last block has fewer rows than it should", line=line)
