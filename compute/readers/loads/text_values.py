"""The numbers of a long text table, quickly. Whatever is not a clean block of numbers goes to the table layer."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from compute.arrays import Floats
from compute.datasets.dataset import Flag
from compute.errors import InputError
from compute.readers import limits
from compute.readers.cut_files import require_last_number
from compute.readers.source import Source
from compute.readers.tables import Account, Grid, open_text, read_grid

_BLOCK_CHARACTERS = 2**22
_SHORT_BLOCK = 2**18
"""Below this, pandas takes longer to start than numpy takes to finish."""
_FORTRAN = [
    (re.compile(r"(?<=[\d.])[dD](?=[+-]?\d)"), "E"),
    # A three-digit exponent takes the place of the E.
    (re.compile(r"(?<=\.)(\d+)(?=[+-]\d{3}(?![\d.]))"), r"\1E"),
    # A number that does not fit its field is printed as asterisks.
    (re.compile(r"\*{3,}"), " nan "),
]
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d*\.\d)")


def clean_values(
    source: Source, first_line: int, width: int, separator: str, account: Account, *, decimal_comma: bool = False
) -> Floats | None:
    """The rows from `first_line` on, or None unless each is `width` numbers."""
    blocks: list[Floats] = []
    rows = lines = 0
    for text in _blocks(source, first_line):
        if "_" in text or (decimal_comma and "." in text):
            return None
        if filled := text.rstrip():
            block = _parse(filled.replace(",", ".") if decimal_comma else filled, separator)
            if block is None or block.shape[1] != width:
                return None
            blocks.append(block)
            rows, lines = rows + len(block), lines + filled.count("\n") + 1
            limits.require_within(rows * width, limits.ARRAY_VALUES, "values")
    if empty := lines - rows:
        account.flags.append(Flag(kind="dropped", count=empty, message=f"Left out empty rows: {empty:,}."))
    values = np.empty((rows, width), order="F")
    while blocks:
        block = blocks.pop()
        values[rows - len(block) : rows] = block
        rows -= len(block)
    return values


def program_values(source: Source, first_line: int, width: int, separator: str, account: Account) -> Floats:
    """The rows that a program wrote, though a spreadsheet may have saved them since. Each must be whole."""
    require_last_number(source)
    values = clean_values(source, first_line, width, separator, account)
    if values is not None:
        return values
    with source.named_in_errors():
        grid = read_grid(source, account.settings)
        if len(grid.fields) != width:
            raise InputError(f"the header promises {width:,} columns, but the rows hold {len(grid.fields):,}")
        require_whole_rows(grid)
    account.flags += grid.account.flags
    account.options += grid.account.options
    account.questions += grid.account.questions
    return np.array([field.numbers for field in grid.fields]).T


def require_whole_rows(grid: Grid) -> None:
    for row in np.flatnonzero(grid.short)[:1]:
        raise grid.error(f"this row stops short of the {len(grid.fields):,} columns of the table", row=int(row))


def _blocks(source: Source, first_line: int) -> Iterator[str]:
    with open_text(source) as file:
        for _ in islice(iter(file.readline, ""), first_line - 1):
            pass
        while text := file.read(_BLOCK_CHARACTERS):
            yield text + file.readline(_BLOCK_CHARACTERS)


def _parse(text: str, separator: str) -> Floats | None:
    if len(text) > _SHORT_BLOCK and (block := _parse_with_pandas(text, separator)) is not None:
        return block
    if (block := _parse_with_numpy(text, separator)) is not None:
        return block
    for pattern, replacement in _FORTRAN:
        text = pattern.sub(replacement, text)
    return _parse_with_numpy(_RUN_TOGETHER.sub(" ", text) if separator == " " else text, separator)


def _parse_with_pandas(text: str, separator: str) -> Floats | None:
    import pandas as pd

    if "\0" in text:  # pandas would end the number there and carry on.
        return None
    if separator == " ":
        text = text.replace("\t", " ").replace(" \n", "\n")
    try:
        frame = pd.read_csv(
            io.BytesIO(text.encode()),
            sep=separator,
            skipinitialspace=True,
            header=None,
            na_filter=False,
            quoting=csv.QUOTE_NONE,
            low_memory=False,
        )
    except ValueError:
        return None
    return frame.to_numpy(float) if all(dtype.kind in "if" for dtype in frame.dtypes) else None


def _parse_with_numpy(text: str, separator: str) -> Floats | None:
    lines = [line.rstrip().removesuffix(separator) for line in text.split("\n")]
    try:
        return np.loadtxt(lines, delimiter=None if separator == " " else separator, comments=None, ndmin=2)
    except ValueError:
        return None
