"""The numbers of a long text table, quickly. Whatever is not a clean block of numbers goes to the table layer."""

import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from compute.arrays import Floats
from compute.errors import InputError
from compute.readers import limits
from compute.readers.cut_files import require_last_number
from compute.readers.loads.scanner import scan
from compute.readers.source import Source
from compute.readers.tables import Account, Grid, open_text, read_grid

_BLOCK_CHARACTERS = 2**19
_SCANNED_BYTES = 2**22
"""A smaller file does not repay loading the compiled scanner."""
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
    capacity = max(0, min(_count_lines(source) - first_line + 1, source.size // (2 * width) + 1))
    limits.require_within(capacity * width, limits.ARRAY_VALUES, "values")
    values = np.empty((capacity, width), order="F")
    rows = empty = 0
    for text in _blocks(source, first_line):
        if "_" in text or (decimal_comma and "." in text):
            return None
        if decimal_comma:
            text = text.replace(",", ".")
        count = scan(text, separator, values[rows:]) if source.size > _SCANNED_BYTES else None
        if count is None:
            block = _parse(text, separator)
            if block is None or block.shape[1] != width or len(block) > capacity - rows:
                return None
            count = len(block)
            values[rows : rows + count] = block
            empty += text.count("\n") + 1 - count
        rows += count
    account.count("dropped", "Left out empty rows", empty)
    return values[:rows]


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
            if filled := (text + file.readline(_BLOCK_CHARACTERS)).rstrip():
                yield filled


def _count_lines(source: Source) -> int:
    """Exact for one kind of line end and one byte a character. It sizes the array, so that none is copied."""
    end = b"\n" if b"\n" in source.head or b"\r" not in source.head else b"\r"
    count, last = 0, end
    with source.path.open("rb") as file:
        while block := file.read(_BLOCK_CHARACTERS):
            count, last = count + int(np.count_nonzero(np.frombuffer(block, np.uint8) == end[0])), block[-1:]
    return count + (last != end)


def _parse(text: str, separator: str) -> Floats | None:
    if (block := _load(text, separator)) is not None:
        return block
    for pattern, replacement in _FORTRAN:
        text = pattern.sub(replacement, text)
    return _load(_RUN_TOGETHER.sub(" ", text) if separator == " " else text, separator)


def _load(text: str, separator: str) -> Floats | None:
    lines = [line.rstrip().removesuffix(separator) for line in text.split("\n")]
    try:
        return np.loadtxt(lines, delimiter=None if separator == " " else separator, comments=None, ndmin=2)
    except ValueError:
        return None
