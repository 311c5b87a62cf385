"""Lines of numbers as the panel codes write and read them."""

import math
import re
from collections.abc import Iterator

from compute.errors import InputError
from compute.readers.cut_files import require_last_number
from compute.readers.source import Source
from compute.readers.tables import open_text, parse_number

_BARE_EXPONENT = re.compile(r"(\.\d+)([+-]\d{3})$")
_RUN_TOGETHER = re.compile(r"(?<=\d)(?=-\d*\.\d)")
_LARGEST = 1e100


def words(line: str) -> list[str]:
    """Commas part the values, as in Fortran, unless a spreadsheet has made them decimal marks."""
    line = line.replace('"', " ").replace("\x1a", " ").strip()
    if "," in line and not (re.search(r"\d,\d", line) and "." not in line and re.search(r"[\d,][\s;]+[-+\d]", line)):
        line = line.replace(",", " ")
    return line.replace(";", " ").split()


def leading_numbers(line: str) -> list[float]:
    """The numbers that start a line, up to any comment. NaN stands for a value that the program could not print."""
    numbers = []
    for word in words(_RUN_TOGETHER.sub(" ", line)):
        try:
            value: float | None = None if "_" in word else float(word)
        except ValueError:
            value = math.nan if word.startswith("***") else parse_number(_BARE_EXPONENT.sub(r"\1E\2", word), "either")
        if value is None:
            break
        numbers.append(value if abs(value) < _LARGEST else math.nan)
    return numbers


def filled_lines(source: Source) -> Iterator[tuple[int, str]]:
    require_last_number(source)
    with open_text(source) as file:
        yield from ((number, line) for number, line in enumerate(file, 1) if line.strip(' \t\n,;"\x1a'))


def only_numbers(line: str, number: int) -> list[float]:
    numbers, found = leading_numbers(line), words(line)
    if len(numbers) < len(found):
        raise InputError(f"{found[len(numbers)][:40]!r} is not a number", line=number)
    return numbers
