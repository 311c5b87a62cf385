"""Plain columns of numbers, with or without a header or a column of seconds: text, a workbook or JSON."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compute.arrays import Floats
from compute.datasets.campaign import listing
from compute.datasets.dataset import Flag
from compute.datasets.series import LOAD_UNITS, Series
from compute.errors import InputError
from compute.readers.loads.recording import Heading, Recording
from compute.readers.loads.text_values import clean_values, require_whole_rows
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, Field, Grid, choose_decimal, peek_grids, read_grid
from compute.readers.tables.dates import is_date
from compute.readers.tables.dialect import COMMENT
from compute.units import to_si

_CLOCKS = {"time", "t", "times", "timesec", "simtime", "simulationtime", "elapsed", "elapsedtime", "seconds", "sec"}
_CLOCKS |= {"zeit", "temps", "tiempo", "tempo", "tid", "tijd"}
_CALENDAR = {"year", "yy", "yyyy", "yr", "month", "date", "datetime"}
_LATEST_START = 20_000
"""A larger first time may be a calendar time: a spreadsheet's days, or seconds since 1970."""
_TITLE_LINES = 10
_NO_CLOCK = "none"


def detect(source: Source) -> Match:
    matches = list(map(_match, peek_grids(source)))
    # Any workbook of many sheets has one that is all numbers.
    return Match.NO if Match.LIKELY not in matches and len(matches) != 1 else max(matches)


def _match(grid: Grid) -> Match:
    if len(grid.lines) < 2 or any(field.key in _CALENDAR or _holds_dates(field) for field in grid.fields):
        return Match.NO
    decimal = choose_decimal([field.cells for field in grid.fields], grid.sheet, Account({}))
    fields = [replace(field, decimal=decimal) for field in grid.fields]
    numeric = [field for field in fields if field.is_numeric]
    clock = _named_clock(numeric)
    if clock and len(numeric) > 1 and (clock.numbers < _LATEST_START).any() and "since" not in clock.remark:
        return Match.LIKELY
    ragged = np.count_nonzero(grid.short) > 1 + len(grid.lines) / 10
    wordy = sum(np.count_nonzero(field.unreadable) for field in fields) > 1 + len(grid.lines) * len(fields) / 20
    titles = sum(not COMMENT.match(row[0]) for row in grid.layout.preamble)
    if ragged or wordy or len(numeric) < len(fields) or titles > min(_TITLE_LINES, len(grid.lines)):
        return Match.NO
    units = [conversion.unit for field in fields if (conversion := to_si(field.unit or "?"))]
    is_loads = not units or len(fields) == 1 or units[0] == "s" or any(unit in LOAD_UNITS for unit in units)
    return Match.FALLBACK if is_loads or any(field.unit == "kn" for field in fields) else Match.NO


def _holds_dates(field: Field) -> bool:
    return any(is_date(cell) and not cell.replace(".", "", 1).isdigit() for cell in field.cells[:3].tolist())


def _named_clock(fields: list[Field]) -> Field | None:
    def is_clock(field: Field) -> bool:
        conversion = to_si(field.unit) if field.unit else None
        if conversion is None:
            # A bare T that is not the first column is more often a tension or a period.
            return field.key in _CLOCKS and (field.key != "t" or field is fields[0] or field.name == "t")
        return conversion.unit == "s" and field.key in _CLOCKS

    return next(filter(is_clock, fields), None)


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Series:
    for grid in peek_grids(source):
        if any(set(map(str.lower, row)) <= {"nan", "-nan"} for row in grid.layout.preamble[-1:] if row):
            raise InputError("the first values are NaN. Mend them, or delete their rows")
    fields, values, account = _read_quickly(source, settings) or _read_by_cell(source, settings)
    index = _choose_clock(fields, values, account)
    times = None
    if index is not None:
        times = values[:, index] * _seconds(fields.pop(index), account)
        values = values[:, 1:] if index == 0 else np.delete(values, index, axis=1)
    return Recording(source.name, times, list(map(_heading, fields)), values).series(account)


def _read_quickly(source: Source, settings: Settings) -> tuple[list[Field], Floats, Account] | None:
    grids = peek_grids(source)
    dialect = grids[0].sheet.dialect if grids else None
    if dialect is None or source.size <= len(source.head) or {"separator", "decimal"} & set(settings):
        return None
    grid, account = grids[0], Account(settings)
    decimal = choose_decimal([field.cells for field in grid.fields], grid.sheet, account)
    if account.questions or decimal == "either" or (decimal == "comma" and dialect.separator == ","):
        return None
    start, width = grid.layout.first_line, len(grid.fields)
    values = clean_values(source, start, width, dialect.separator, account, decimal_comma=decimal == "comma")
    return None if values is None else (list(grid.fields), values, account)


def _read_by_cell(source: Source, settings: Settings) -> tuple[list[Field], Floats, Account]:
    grid = read_grid(source, settings, wanted=_match)
    if grid.sheet.dialect and grid.sheet.dialect.separator == " ":
        require_whole_rows(grid)
    fields = [field for field in grid.fields if field.is_numeric]
    if words := [field.name for field in grid.fields if not field.is_numeric]:
        message = f"Left out columns of text: {listing(words)}."
        grid.account.flags.append(Flag(kind="dropped", count=len(words), message=message))
    if not fields:
        raise grid.error("there is no column of numbers")
    return fields, np.array([field.numbers for field in fields]).T, grid.account


def _choose_clock(fields: list[Field], values: Floats, account: Account) -> int | None:
    if len(fields) == 1:
        return None
    names = [field.name for field in fields]
    clock, ask = _named_clock(fields), ""
    steps = np.diff(values[:, 0])
    is_even = len(steps) > 1 and np.median(steps) != 0 and np.mean(np.abs(steps / np.median(steps) - 1) < 0.2) > 0.9
    if clock is None and is_even and (not fields[0].heading or _named_seconds(fields[0])):
        clock, ask = fields[0], f"{names[0]} runs in even steps. Which column is the time?"
    default = clock.name if clock else _NO_CLOCK
    chosen = account.choose("time", "Column of times", default, (*names, _NO_CLOCK), ask=ask)
    return None if chosen == _NO_CLOCK else names.index(chosen)


def _named_seconds(field: Field) -> bool:
    conversion = to_si(field.unit or "")
    return conversion is not None and conversion.unit == "s"


def _seconds(clock: Field, account: Account) -> float:
    setting = f"unit.{clock.name}"
    ask = "" if clock.unit or "sec" in clock.key else f"The file gives no unit for {clock.name}. Which is it?"
    spelling = account.choose(setting, "Unit of time", clock.unit or "s", ask=ask)
    conversion = to_si(spelling)
    if conversion is None or conversion.unit != "s":
        raise InputError(f"{spelling!r} is not a unit of time", field=setting)
    return conversion.factor


def _heading(field: Field) -> Heading:
    if field.unit is None:
        return Heading(field.heading or field.name, description=field.remark)
    # kn is the knot, but among loads it is more often a kilonewton that lost its capital.
    return Heading(field.name, field.unit, field.remark, guess="kN" if field.unit == "kn" else None)


READER = Reader(
    format="columns",
    label="Columns of numbers",
    detect=detect,
    read=read,
    slow_to_detect=True,
    run_name=lambda source: source.name,
)
