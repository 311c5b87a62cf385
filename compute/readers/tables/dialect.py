"""How a text table's lines divide into cells."""

import csv
import re
import shlex
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from compute.errors import InputError
from compute.readers.tables.dates import is_clock, is_date
from compute.readers.tables.numbers import is_nothing, parse_number

SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
COMMENT = re.compile(r"\s*(?:#(?![A-Z/0]+[!?]|N/A)|%|!|//|```|\x1a)+\s*")
"""What starts a comment. A spreadsheet's #VALUE! does not."""

_SAMPLE = 40
_QUOTED = re.compile(r'"[^"]*"')

Row = tuple[int, list[str]]
"""A line number, counted from 1, and that line's cells."""


@dataclass(frozen=True)
class Dialect:
    separator: str
    """One character. A space stands for any run of white space."""

    def split(self, line: str) -> list[str]:
        return next((cells for _, cells in self.rows([line])), [])

    def rows(self, lines: Iterable[str]) -> Iterator[Row]:
        if self.separator == " ":
            return ((number, _words(line) if '"' in line else line.split()) for number, line in enumerate(lines, 1))
        return self._delimited(lines)

    def _delimited(self, lines: Iterable[str]) -> Iterator[Row]:
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True)
        number = 0
        try:
            for cells in reader:
                if reader.line_num > number + 1 and any(self._swallowed_rows(cell) for cell in cells):
                    raise InputError("a quotation mark opens here and is not closed", line=number + 1)
                yield number + 1, cells
                number = reader.line_num
        except csv.Error:
            raise InputError("a cell is too long, or a quotation mark is not closed", line=number + 1) from None

    def _swallowed_rows(self, cell: str) -> bool:
        later = [line.split(self.separator) for line in cell.split("\n")[1:]]
        return any(all(is_value(part) for part in parts) for parts in later)


def is_value(cell: str) -> bool:
    """Whether the cell is a number, a date or a clock time."""
    return len(cell) <= 64 and _is_value(re.sub(r"\d", "1", cell))


@lru_cache(maxsize=4096)
def _is_value(shape: str) -> bool:
    return parse_number(re.sub(r"(?<=[eEdD][+-])1+$", "1", shape)) is not None or is_date(shape) or is_clock(shape)


def sniff_dialect(lines: Sequence[str]) -> Dialect:
    """The dialect of the first lines of a file. The later of them count, because titles come first."""
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?[,;\s]*', lines[0], re.IGNORECASE)):
        return Dialect(declared[1] if declared[1] in SEPARATORS.values() else ",")
    filled = [line[:5000] for line in lines if line.strip(' \t,;|"') and not COMMENT.match(line)]
    numeric = [line for line in filled if sum(map(str.isdigit, line[:200])) > 0.25 * len(line[:200].replace(" ", ""))]
    chosen = numeric if len(numeric) > len(filled) / 3 else filled
    sample = chosen[len(chosen) // 3 :]
    sample = sample[:: len(sample) // _SAMPLE + 1]
    for separator in "\t;|,":
        if sum(separator in _QUOTED.sub("", line).strip(" ") for line in sample) > len(sample) / 2:
            if separator == "," and _is_one_column_with_decimal_commas(filled, sample):
                break
            spaced = _share_of_values(" ", sample)
            return Dialect(" " if spaced > max(0.9, _share_of_values(separator, sample) + 0.2) else separator)
    return Dialect(" " if any(len(line.split()) > 1 for line in sample) else ";")


def _is_one_column_with_decimal_commas(filled: list[str], sample: list[str]) -> bool:
    if not all(re.fullmatch(r"\s*[+-]?\d+(,\d+([eE][+-]?\d+)?)?\s*", line) for line in sample):
        return False
    headings = [line for line in filled if not is_value(line)]
    return "," not in headings[-1] if headings else any(re.search(r",0\d|,\d+[eE]", line) for line in sample)


def _share_of_values(separator: str, sample: list[str]) -> float:
    split = Dialect(separator).split
    cells = [cell for line in sample for cell in split(line.replace('"', "") if separator == " " else line) if cell]
    gaps = sum(is_nothing(cell) or cell[0] == "#" for cell in cells) if separator != " " else 0
    return (sum(map(is_value, cells)) + gaps) / max(len(cells), 1)


def _words(line: str) -> list[str]:
    lexer = shlex.shlex(line, posix=True)
    lexer.whitespace_split, lexer.commenters, lexer.quotes, lexer.escape = True, "", '"', ""
    try:
        return list(lexer)
    except ValueError:
        return line.split()
