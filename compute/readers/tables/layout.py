"""Finds, among a sheet's first rows, the titles, the header, the row of units and the start of the values."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import groupby, pairwise, zip_longest

from compute.readers.tables.dates import is_clock, is_date
from compute.readers.tables.dialect import COMMENT, is_value
from compute.readers.tables.headings import leading_unit
from compute.readers.tables.numbers import is_nothing
from compute.readers.tables.sheets import Sheet

# A Campbell logger's row of statistics, and the rules that people draw under a header.
_NOT_NAMES = re.compile(r"smp|avg|std|max|min|tot|wvc|tmx|tmn|[-=_:+ ]{3,}|", re.IGNORECASE)
_TIME_UNITS = re.compile(r"utc|gmt|ts|rn|yr|mo|dy|mn|[ymdhs]{2,4}([-/:. T]+[ymdhs]{2,4})*|\w+ since .*", re.IGNORECASE)
_HEADER_ROWS = 5


@dataclass(frozen=True)
class Layout:
    preamble: list[list[str]]
    """The rows above the names."""
    names: list[str]
    """One for each column, and empty where the file gives none."""
    units: list[str]
    header: list[list[str]]
    """The rows from the names to the values, as the file has them."""
    first_line: int
    """Where the values start."""


def find_layout(sheet: Sheet) -> Layout | None:
    """None when the sheet holds no rows of values."""
    lines = [number for number, cells in sheet.head if any(cells)]
    rows = [cells for _, cells in sheet.head if any(cells)]
    spaced = sheet.dialect is not None and sheet.dialect.separator == " "
    values = [set() if COMMENT.match(row[0]) else {i for i, c in enumerate(row) if is_value(c)} for row in rows]
    columns = _value_columns(rows, values)
    run = _first_run(rows, values, columns)
    if not run:
        return None
    start = run[0]
    sample = [rows[index] for index in run]
    width = Counter(len(row) if spaced else _filled_width(row) for row in sample).most_common(1)[0][0]

    # Rows that are short or spoilt may stand between the header and the first sound row.
    below = start
    while below and start - below < 50 and _could_be_values(rows[below - 1], values[below - 1], columns, spaced):
        below -= 1
    above = {index: _heading_cells(rows[index], spaced, sample[0]) for index in range(below)[-_HEADER_ROWS:]}
    named = [i for i, cells in above.items() if _covers(cells, columns, width, spaced) and not _is_filler(cells)]
    if not named:
        width = max(map(_filled_width, sample))
        return Layout(rows[:start], [""] * width, [""] * width, [], lines[start])
    top = next((index for index in reversed(named) if not _is_units(above[index])), named[0])
    names = _distinct_names(above[top], above.get(top - 1, []) if not spaced else [])
    units = next((above[index] for index in range(top + 1, below) if _is_units(above[index])), [])
    if spaced and len(units) != len(names):
        units = [""] * (len(names) - len(units)) + units if len(units) < len(names) else []
    units = (units + [""] * len(names))[: len(names)]
    return Layout(rows[:top], names, units, rows[top:below], lines[below])


def _filled_width(row: list[str]) -> int:
    return max((index + 1 for index, cell in enumerate(row) if cell), default=0)


def _value_columns(rows: list[list[str]], values: list[set[int]]) -> set[int]:
    """The columns that mostly hold values, judged by the later rows that hold any."""
    holding = [index for index, found in enumerate(values) if found]
    later = holding[len(holding) // 2 :]
    votes = Counter(column for index in later for column in values[index])
    words = Counter(i for r in later for i, cell in enumerate(rows[r]) if i not in values[r] and not is_nothing(cell))
    return {column for column, count in votes.items() if count >= words[column] and count >= len(later) / 10}


def _words_in(row: list[str], found: set[int], columns: set[int]) -> int:
    return sum(i in columns and i not in found and not is_nothing(cell) for i, cell in enumerate(row))


def _first_run(rows: list[list[str]], values: list[set[int]], columns: set[int]) -> list[int]:
    """The first stretch of rows of values that is not small beside the largest."""

    def is_sound(index: int) -> bool:
        return len(values[index] & columns) > _words_in(rows[index], values[index], columns)

    def ends_a_run(index: int) -> bool:
        return not values[index] and _words_in(rows[index], set(), columns) > len(columns) / 2

    stretches = (group for ends, group in groupby(range(len(rows)), ends_a_run) if not ends)
    runs = [[index for index in stretch if is_sound(index)] for stretch in stretches]
    sizes = [sum(len(values[index]) for index in run) for run in runs]
    if not any(sizes):
        return []
    largest = runs[sizes.index(max(sizes))]

    def dates(run: list[int]) -> set[int]:
        return {column for column, cell in enumerate(rows[run[0]]) if is_date(cell) and not cell.isdigit()}

    for run, size in zip(runs, sizes, strict=True):
        # A short run under another header is a table of facts about the site.
        if run and (len(run) > 20 or rows[run[0] - 1] == rows[largest[0] - 1]):
            return run
        if run and size >= max(sizes) / 4 and dates(run) >= dates(largest):
            return run
    return largest


def _could_be_values(row: list[str], found: set[int], columns: set[int], spaced: bool) -> bool:
    if COMMENT.match(row[0]):
        return False
    if not found:
        return not spaced and not _is_units(row) and not _is_filler(row) and not _words_in(row, found, columns)
    return len(found & columns) >= _words_in(row, found, columns) and not _is_units(row)


def _heading_cells(row: list[str], spaced: bool, first_values: list[str]) -> list[str]:
    cells = [COMMENT.sub("", row[0], count=1) if COMMENT.match(row[0]) else row[0], *row[1:]]
    if not spaced:
        return [row[0], *row[1:]] if row[0] in ("#", "%") else cells
    cells = list(filter(None, cells))
    words = re.findall(r"(?:[^\s(\[]|\([^()]*\)|\[[^\[\]]*\]|[(\[])+", " ".join(cells)[:1_000_000])
    if len(cells) == len(first_values) and not any(word[0] in "([" for word in words):
        return cells
    if words and not all(word[0] in "([" for word in words) and words[0][0] not in "([":
        cells = _names_with_their_units(words, len(first_values))
    else:
        cells = words
    if len(cells) == len(first_values) - 1:
        for index, (date, clock) in enumerate(pairwise(first_values)):
            if is_date(date) and is_clock(clock):
                return [*cells[: index + 1], "", *cells[index + 1 :]]
    return cells


def _names_with_their_units(words: list[str], width: int) -> list[str]:
    """Joins `Hs` and `(m)`; where that leaves too many, takes each name to run up to its unit."""
    cells: list[str] = []
    for word in words:
        cells[-1:] = [f"{cells[-1]} {word}"] if word[0] in "([" else [*cells[-1:], word]
    if len(cells) <= width:
        return cells
    phrases = re.split(r"(?<=[)\]]) ", " ".join(cells))
    if len(phrases) < width and re.match(r"(?i)(date|time)\w* [^(\[]", phrases[0]):
        phrases[:1] = phrases[0].split(" ", 1)
    return phrases if len(phrases) > 1 else cells


def _covers(cells: list[str], columns: set[int], width: int, spaced: bool) -> bool:
    if spaced:
        return len(cells) == width
    filled = {index for index, cell in enumerate(cells) if cell}
    return len(filled & columns) > len(columns) / 2 or (0 not in filled and filled >= columns - {0})


def _is_filler(cells: list[str]) -> bool:
    others = [cell for cell in cells if not _NOT_NAMES.fullmatch(cell)]
    return not others or (not cells[0] and len(others) < sum(map(bool, cells)) / 3)


def _is_units(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if _is_filler(cells):
        return False
    known = sum(cell[0] in "([" or bool(_TIME_UNITS.fullmatch(cell) or leading_unit(cell)[0]) for cell in filled)
    return known >= len(filled) / 2 and not any(is_value(cell) and cell != "1" for cell in filled)


def _distinct_names(names: list[str], groups: list[str]) -> list[str]:
    """Names that repeat take the heading that spans them in the row above."""
    repeated = {name for name, count in Counter(names).items() if name and count > 1}
    if not repeated or sum(map(bool, groups)) < 2:
        return names
    joined, current = [], ""
    for name, group in zip_longest(names, groups[: len(names)], fillvalue=""):
        current = group or current
        joined.append(f"{current} {name}".strip() if name in repeated else name)
    return joined
