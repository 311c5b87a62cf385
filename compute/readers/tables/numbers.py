"""Numbers as people write them: decimal commas, thousands separators, Fortran exponents and words for nothing."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal

import numpy as np

from compute.arrays import Floats

Decimal = Literal["point", "comma", "either"]
"""How to read `1,234` and `1.234`. Every other spelling says for itself. Under `either` both are fractions."""

_NOTHING = frozenset(
    ["", "nan", "-nan", "na", "n/a", "n.a.", "#n/a", "null", "none", "nil", "missing", "mm", "nat", "-", "--", "---"]
) | {"–", "—", "?", ".", "<na>", "nd", "n/d"}
_PLAIN = re.compile(r"[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][+-]?\d+)?")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")
_FORTRAN = str.maketrans("dD,", "ee.")
_SHAPE = str.maketrans("23456789", "11111111")
_BATCH = 8192


def is_nothing(cell: str) -> bool:
    """Whether the cell is empty, or a word such as `NaN` or `n/a`."""
    return cell.strip().lower() in _NOTHING


def parse_number(cell: str, decimal: Decimal = "point") -> float | None:
    """The finite number in a cell, or None."""
    text = cell.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
    grouped = _GROUPED.fullmatch(text)
    if grouped:
        whole, separator, fraction = grouped.groups()
        is_decimal = decimal in ("either", {".": "point", ",": "comma"}.get(separator)) and separator in ".,"
        if fraction is not None or whole.count(separator) > 1 or not is_decimal:
            text = f"{whole.replace(separator, '')}.{fraction or ''}"
    if not _PLAIN.fullmatch(text):
        return None
    value = float(text.translate(_FORTRAN))
    return value if math.isfinite(value) else None


def parse_numbers(cells: np.ndarray, decimal: Decimal = "point") -> Floats:
    """The numbers in an array of text, with NaN where there is none."""
    values = np.empty(len(cells))
    for start in range(0, len(cells), _BATCH):
        values[start : start + _BATCH] = _batch(cells[start : start + _BATCH].tolist(), decimal)
    values[np.isinf(values)] = np.nan
    return values


def _batch(cells: list[str], decimal: Decimal) -> Floats:
    text = "".join(cells)
    # float() would take 1_5 for 15.
    if "_" not in text and not (decimal == "comma" and "." in text):
        try:
            return np.array(cells if decimal == "point" else [cell.replace(",", ".") for cell in cells], dtype=float)
        except ValueError:
            pass
    known = {cell: parse_number(cell, decimal) for cell in set(cells)}
    return np.array([known[cell] for cell in cells], dtype=float)


def decimal_evidence(columns: Iterable[np.ndarray]) -> tuple[set[str], dict[str, str]]:
    """The decimal marks that some cell proves, and for each mark a cell that could be read either way."""
    proven: set[str] = set()
    doubtful: dict[str, str] = {}
    for cells in columns:
        for start in range(0, len(cells), _BATCH):
            batch = cells[start : start + _BATCH].tolist()
            text = "\0".join(batch)
            if "," not in text and ("." not in text or "point" in proven):
                continue
            # Only a leading zero matters: 0,123 is no group of thousands.
            shapes = re.sub(r"(?<=\d)0", "1", text.translate(_SHAPE)).split("\0")
            for cell in dict(zip(shapes, batch, strict=False)).values():
                mark, certain = _decimal_mark(cell)
                if mark and certain:
                    proven.add(mark)
                elif mark:
                    doubtful.setdefault(mark, cell)
    return proven, {mark: cell for mark, cell in doubtful.items() if mark not in proven}


def _decimal_mark(cell: str) -> tuple[str | None, bool]:
    marks = re.findall(r"[.,]", cell)
    if not marks or (value := parse_number(cell, "point")) is None:
        return None, False
    is_point = (marks[-1] == ".") == (marks.count(marks[-1]) == 1)
    return "point" if is_point else "comma", value == parse_number(cell, "comma")
