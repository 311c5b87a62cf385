"""Input files of the OpenFAST kind: lines of `value  Name  - remark`, and tables whose length one of them gives."""

import re
from dataclasses import dataclass
from typing import Self

import numpy as np

from compute.arrays import Floats
from compute.errors import InputError
from compute.readers import limits
from compute.readers.source import Source
from compute.readers.tables import head_lines, parse_number, read_text
from compute.readers.tables.sheets import remembered

_DECK_BYTES = 20 * 2**20
_LARGEST = 1e30
_WORD = re.compile(r"""@?"[^"]*"|'[^']*'|\S+""")


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    words: list[str]

    def word(self, index: int, what: str) -> str:
        if index >= len(self.words):
            raise InputError(f"the row ends before its {what}", line=self.number)
        return self.words[index]

    def parse(self, word: str, what: str) -> float:
        value = number(word)
        if value is None:
            hint = ". This format takes a decimal point and no thousands separator" if "," in word else ""
            raise InputError(f"{word[:40]!r} is not a number{hint}", line=self.number, field=what)
        return value

    def value(self, index: int, what: str) -> float:
        return self.parse(self.word(index, what), what)

    def positive(self, index: int, what: str) -> float:
        if (value := self.value(index, what)) <= 0:
            raise InputError(f"{value:g} is not above zero", line=self.number, field=what)
        return value

    def count(self, index: int, what: str) -> int:
        value = self.value(index, what)
        if value < 0 or value != int(value):
            raise InputError(f"{value:g} is not a whole number of zero or more", line=self.number, field=what)
        return int(value)

    @property
    def is_numeric(self) -> bool:
        return number(self.words[0]) is not None


def number(word: str) -> float | None:
    value = None if "," in word else parse_number(word)
    return value if value is not None and abs(value) < _LARGEST else None


def words(text: str) -> list[str]:
    """As Fortran reads them, but a comma between digits parts them only on a line with no spaces: 0,5 is no 0 and 5."""
    found = _WORD.findall(text.strip("\ufeff\x1a"))
    if len(found) == 1:
        found = found[0].split(";" if ";" in text else ",")
    return [bare for word in found if (bare := word.strip(",;").strip("\"'"))]


def head_keys(source: Source) -> set[str]:
    """The names, in lower case, that stand second on the file's first lines."""
    known = remembered(source)
    if "keys" not in known:
        split = (line[:300].replace('"', " ").split(None, 2) for line in head_lines(source))
        known["keys"] = {parts[1].lower().rstrip(",;") for parts in split if len(parts) > 1}
    return known["keys"]


def text_lines(source: Source) -> list[tuple[int, str]]:
    limits.require_size(source.size, _DECK_BYTES, "this kind of input file")
    return list(enumerate(read_text(source).split("\n"), 1))


@dataclass
class Deck:
    lines: list[Line]
    """Without the empty ones."""

    @classmethod
    def of(cls, source: Source, comments: str = "!#%") -> Self:
        """Whatever follows one of `comments` is left out of a line's words."""
        mark = re.compile(rf"(?:^|(?<=\s))[{re.escape(comments)}]") if comments else None
        split = ((n, text, words(mark.split(text, 1)[0] if mark else text)) for n, text in text_lines(source))
        return cls([Line(*line) for line in split if line[2]])

    def places(self, *names: str) -> list[int]:
        keys = {name.lower() for name in names}
        return [i for i, line in enumerate(self.lines) if len(line.words) > 1 and line.words[1].lower() in keys]

    def place(self, *names: str) -> int:
        for index in self.places(*names):
            return index
        raise InputError(f"the line that gives {names[0]} is missing")

    def value(self, name: str, default: float | None = None) -> float:
        if default is not None and not self.places(name):
            return default
        return self.lines[self.place(name)].value(0, name)

    def table(self, place: int, headings: int = 2) -> tuple[list[str], list[Line]]:
        """The names, in lower case, and the rows of the table whose length the line at `place` gives."""
        line = self.lines[place]
        count, start = line.count(0, line.words[1]), place + 1
        while start < len(self.lines) and start <= place + headings and not self.lines[start].is_numeric:
            start += 1
        names = [word.lower() for word in self.lines[place + 1].words] if start > place + 1 else []
        return names, self.rows(start, count, f"{line.words[1]} on line {line.number}")

    def rows(self, start: int, count: int, promise: str) -> list[Line]:
        rows = self.lines[start : start + count]
        held = next((index for index, row in enumerate(rows) if not _is_row(row)), len(rows))
        if held < count:
            line = rows[held].number if held < len(rows) else None
            raise InputError(f"{promise} promises {count:,} rows, but {held:,} follow", line=line)
        return rows

    def surplus(self, rows: list[Line]) -> int:
        """How many more rows of numbers follow a table, which its program would not read."""
        later = (line for line in self.lines if rows and line.number > rows[-1].number)
        count = 0
        while (line := next(later, None)) and _is_row(line) and len(line.words) == len(rows[-1].words):
            count += 1
        return count


def _is_row(line: Line) -> bool:
    """It may be spoilt, but it is neither a rule nor a named value."""
    return (
        len(line.words) > 0
        and bool(re.match(r"[+-]?[\d.]", line.words[0]))
        and not (len(line.words) > 1 and re.fullmatch(r"(?!nan$)[a-z]\w+(\(\d\))?", line.words[1], re.IGNORECASE))
    )


def columns(rows: list[Line], names: list[str]) -> dict[str, Floats]:
    """The first columns of the rows, under these names."""
    values = np.array([[row.value(index, name) for index, name in enumerate(names)] for row in rows])
    return dict(zip(names, values.reshape(len(rows), len(names)).T, strict=True))
