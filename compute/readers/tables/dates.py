"""Dates and clock times in any usual spelling.

Cells are grouped by shape (the text with every digit made 0). A shape is matched once, and the digits of all its
cells are then read together, so a file may mix spellings and still be read at the speed of arrays.
"""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from compute.arrays import Floats, Mask, Times

Order = Literal["day-first", "month-first", "year-first"]
ORDERS: tuple[Order, ...] = ("day-first", "month-first", "year-first")

ZONES = {
    **dict.fromkeys(["z", "utc", "gmt", "ut", "wet"], 0),
    **dict.fromkeys(["cet", "mez", "bst"], 1),
    **dict.fromkeys(["cest", "mesz", "eet"], 2),
    **{"eest": 3, "awst": 8, "jst": 9, "kst": 9, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13},
    **{"edt": -4, "est": -5, "pdt": -7, "pst": -8, "akdt": -8, "akst": -9, "hst": -10},
}
"""Hours ahead of UTC. Names that stand for several zones (CST, IST) are left out."""

_MONTH_NAMES = [
    "jan ene gen",
    "feb fev",
    "mar mrz mrt maa",
    "apr avr abr",
    "may mai mei mag maj",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez dic des",
]
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_SHAPE = str.maketrans("123456789\n", "000000000 ")
_NAME = r"(?P<name>[^\W\d_]{3,10})\.?"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?"
_DATES = [
    r"(?P<year>0000)(?P<mark>[-/., _])(?P<month>00?)(?P=mark)(?P<day>00?)",
    r"(?P<year>0000)[年년] ?(?P<month>00?)[月월] ?(?P<day>00?)[日일]",
    r"(?P<first>00?)(?P<mark>[-/.]) ?(?P<second>00?)(?P=mark) ?(?P<year>0000|00)",
    rf"(?P<day>00?)(?:st|nd|rd|th|\.)?[-/ ]?{_NAME}[-/, ]{{0,2}}(?P<year>0000|00)",
    rf"{_NAME}[-/ ](?P<day>00?)(?:st|nd|rd|th)?[-/, ]{{1,2}}(?P<year>0000)",
    rf"(?P<year>0000)[-/ ]{_NAME}[-/ ](?P<day>00?)",
]
_CLOCK = (
    r"(?P<hour>00?)(?:(?P<colon>[:.h]|(?<=[-_]00)[-_]|(?<=00))(?P<minute>00)"
    r"(?:(?P=colon)(?P<seconds>00)(?:[.,](?P<fraction>0{1,9}))?)?)?h? ?(?P<half>[ap]\.?m\.?)?"
)
_ZONE = rf" ?(?P<zone>{'|'.join(ZONES)})?(?: ?(?P<sign>[+-])(?P<zone_hour>00?)(?::?(?P<zone_minute>00))?)?"
_LAYOUTS = [
    *(re.compile(rf" *{_WEEKDAY}{date}(?:(?:[-t_:;]|,? +){_CLOCK})?{_ZONE} *") for date in _DATES),
    re.compile(rf" *(?P<year>0000)(?P<month>00)(?P<day>00)(?:[-t_ :]?{_CLOCK})?{_ZONE} *"),
    re.compile(r" *(?P<year>0000)[-/](?P<month>00) *"),
]
_CLOCK_ALONE = re.compile(rf" *{_CLOCK}{_ZONE} *")
_BATCH = 65536
_LONGEST = 64


@dataclass
class Dates:
    """What a column of text says, before the order of day and month or the time zone is settled."""

    parts: dict[str, Floats]
    """Year, month and day; `first` and `second` where the spelling leaves their order open; `clock` in seconds."""
    offset: Floats
    """Seconds ahead of UTC, or NaN where the cell does not say."""
    dotted: bool
    """Whether the open dates are written 31.12.2020, which is only ever day first."""

    @property
    def open(self) -> Mask:
        return ~np.isnan(self.parts["first"])

    def local(self, order: Order) -> Times:
        """The times on the file's own clock, with NaT for what is no date."""
        year, month, day, first, second = (self.parts[n] for n in ("year", "month", "day", "first", "second"))
        if order == "year-first":
            year, first = np.where(self.open, first, year), year
        month = np.where(self.open, first if order == "month-first" else second, month)
        day = np.where(self.open, second if order == "month-first" else first, day)
        return calendar_times(year, month, day, self.parts["clock"])


def calendar_times(year: Floats, month: Floats, day: Floats, clock: Floats) -> Times:
    """Times from their parts, with NaT where there is no such day. Years 50 to 99 are 1950 to 1999."""
    year = np.where((year >= 0) & (year < 100), year + np.where(year < 50, 2000, 1900), year)
    valid = (year >= 1600) & (year <= 2400) & (month >= 1) & (month <= 12) & (day >= 1) & (day <= 31)
    valid &= (clock >= 0) & (clock <= 86400)
    year, month, day, clock = (np.where(valid, part, 1) for part in (year, month, day, clock))
    valid &= (year % 1 == 0) & (month % 1 == 0) & (day % 1 == 0)
    months = ((year - 1970) * 12 + month - 1).astype(np.int64).astype("datetime64[M]")
    days = months.astype("datetime64[D]") + (day - 1).astype(np.int64).astype("timedelta64[D]")
    valid &= days.astype("datetime64[M]") == months
    times = days.astype("datetime64[s]") + np.round(clock).astype(np.int64).astype("timedelta64[s]")
    return np.where(valid, times, np.datetime64("NaT", "s"))


def is_date(cell: str) -> bool:
    """Whether the cell has the shape of a date, with or without a clock time."""
    return _layout(_shape(cell)) is not None


def is_clock(cell: str) -> bool:
    return ":" in cell and _CLOCK_ALONE.fullmatch(_shape(cell)) is not None


def parse_dates(cells: np.ndarray) -> Dates:
    parts = {name: np.full(len(cells), np.nan) for name in ("year", "month", "day", "first", "second", "clock")}
    dates = Dates(parts, np.full(len(cells), np.nan), dotted=False)
    for start in range(0, len(cells), _BATCH):
        texts = cells[start : start + _BATCH].tolist()
        if not "".join(texts).isascii():
            texts = [unicodedata.normalize("NFKC", text) for text in texts]
        shapes = "\0".join(texts).translate(_SHAPE).split("\0")
        if len(shapes) != len(texts):
            shapes = [text.translate(_SHAPE) for text in texts]
        rows_of: dict[str, list[int]] = {}
        for row, shape in enumerate(shapes):
            rows_of.setdefault(shape, []).append(row)
        for shape, rows in rows_of.items():
            if layout := _layout(shape.lower()):
                characters = np.array([texts[row] for row in rows], dtype=f"U{len(shape)}").view(np.uint32)
                _fill(dates, np.array(rows) + start, characters.reshape(len(rows), -1), layout)
    return dates


def _shape(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell[: _LONGEST + 1]).translate(_SHAPE).lower()


@lru_cache(maxsize=4096)
def _layout(shape: str) -> re.Match[str] | None:
    if len(shape) > _LONGEST:
        return None
    for pattern in _LAYOUTS:
        if (match := pattern.fullmatch(shape)) and ("name" not in pattern.groupindex or _month(match["name"])):
            return match
    return None


def _month(name: str) -> int | None:
    plain = unicodedata.normalize("NFD", name).encode("ascii", "ignore").decode()
    return _MONTHS.get(plain[:4]) or _MONTHS.get(plain[:3])


def _fill(dates: Dates, rows: np.ndarray, characters: np.ndarray, layout: re.Match[str]) -> None:
    found = {name: text for name, text in layout.groupdict().items() if text}

    def digits(name: str, default: float = 0) -> Floats:
        if name not in found:
            return np.full(len(rows), float(default))
        return (characters[:, slice(*layout.span(name))] - 48.0) @ 10.0 ** np.arange(len(found[name]))[::-1]

    month = _month(found["name"]) if "name" in found else None
    defaults = {"year": np.nan, "month": month or np.nan, "day": 1, "first": np.nan, "second": np.nan}
    for name, default in defaults.items():
        dates.parts[name][rows] = digits(name, default)
    hour, minute, seconds = digits("hour"), digits("minute"), digits("seconds")
    if "half" in found:
        hour = np.where(hour > 12, np.nan, hour % 12 + 12 * found["half"].startswith("p"))
    clock = hour * 3600 + minute * 60 + seconds + digits("fraction") / 10 ** len(found.get("fraction", ""))
    dates.parts["clock"][rows] = np.where((minute < 60) & (seconds <= 60), clock, np.nan)
    if "zone" in found or "sign" in found:
        shift = (digits("zone_hour") * 60 + digits("zone_minute")) * (-60 if found.get("sign") == "-" else 60)
        dates.offset[rows] = shift if "sign" in found else ZONES[found["zone"]] * 3600
    dates.dotted |= "first" in found and found["mark"] == "."
