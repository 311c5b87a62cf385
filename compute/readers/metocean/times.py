"""A table's calendar times, in UTC: from one column of dates, from columns of their parts, or from a count."""

import re
import zoneinfo
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.dtypes import StringDType

from compute.arrays import Floats, Mask, Times
from compute.errors import InputError
from compute.readers.tables import Account, Field, Grid
from compute.readers.tables.dates import ORDERS, ZONES, Dates, calendar_times, is_clock, is_date, parse_dates

_TIME_NAME = re.compile(r".*(?:time|date|datum|zeit|fecha|epoch|stamp).*|index|t|utc|gmt|day|[ymdh]{6,}|column1")
_PARTS = {
    "year": "yy yyyy yr year jahr",
    "month": "mm mo mon month monat m",
    "day": "dd dy day tag d",
    "day of year": "doy dayofyear julianday jday",
    "hour": "hh hr hour stunde h hrmn hhmm time hourutc",
    "minute": "mm mm2 mn mi min minute",
    "second": "ss sec second",
}
_OFFSET = r"(?:utc|gmt)? ?([+-])(\d\d?)(?::?(\d\d))?"
_ZONE_WORDS = re.compile(
    rf"(?<![a-z])((?:utc|gmt) ?[+-]\d\d?(?::?\d\d)?|local|[cilm][sd]t|"
    rf"{'|'.join(zone for zone in ZONES if len(zone) > 2)})(?![a-z])"
)
_STATED_ZONE = re.compile(r"(?:time ?zone|times? (?:are |is )?(?:given )?in)\W+?([\w/+:-].{0,40})", re.IGNORECASE)
_HINT_OF_A_ZONE = re.compile(
    r"(?i:time ?zone|local (?:standard )?time|(?:utc|gmt) ?[+-] ?0?[1-9])|\b(?:CES?T|[BCELMP][SD]T)\b"
)
_ZONE_COLUMN = ("time zone", "tz cd")
_SECONDS_IN = {"d": 86400, "h": 3600, "min": 60, "s": 1, "ms": 1e-3, "millis": 1e-3, "micros": 1e-6, "nanos": 1e-9}
_SAMPLE = 50


@dataclass
class TimeColumns:
    columns: list[Field]
    read: Callable[[Account], tuple[Times, Floats]]
    """Gives the times on the file's clock, and their offsets from UTC in seconds, with NaN where not stated."""


def find_times(grid: Grid, chosen: str | None = None) -> TimeColumns | None:
    """None for a table without calendar times. `chosen` names the column that holds them."""
    candidates = [column for column in grid.fields if chosen is None or column.name.casefold() == chosen.casefold()]
    candidates.sort(key=lambda column: (not _TIME_NAME.fullmatch(column.key), "utc" not in column.heading.lower()))
    for column in candidates:
        if _holds_dates(column, named=bool(chosen)):
            return _from_dates(column, grid)
    if found := _from_parts(grid):
        return found if chosen is None or any(column in candidates for column in found.columns) else None
    return next(filter(None, (_from_count(column, grid, named=bool(chosen)) for column in candidates)), None)


def read_times(grid: Grid, found: TimeColumns) -> Times:
    """NaT, counted, for a row whose time cannot be read."""
    account = grid.account
    local, offsets = found.read(account)
    if len(rows := np.flatnonzero(np.isnat(local))):
        text = " ".join(column.cells[rows[0]] for column in found.columns)[:60]
        if len(rows) > len(local) / 2:
            raise grid.error(f"{text!r} is not a time that can be read", found.columns[0], int(rows[0]))
        detail = f"The first is {text!r} on line {grid.lines[rows[0]]}."
        account.count("dropped", "Left out rows whose time cannot be read", len(rows), detail=detail)
    if zones := grid.find(*_ZONE_COLUMN):
        known_zones = {name: _fixed_offset(name) for name in set(zones.cells.tolist())}
        offsets = np.where(np.isnan(offsets), np.array([known_zones[z] for z in zones.cells.tolist()], float), offsets)
    unstated = np.isnan(offsets) & ~np.isnat(local)
    if unstated.any():
        offsets[unstated] = _zone_offsets(local[unstated], _zone(grid, found, offsets), account)
    elif account.given("timezone"):
        account.notes.append("The times state their own zone, so the setting timezone was not needed.")
    known = ~np.isnan(offsets)
    return np.where(known, local - np.where(known, offsets, 0).astype("timedelta64[s]"), np.datetime64("NaT", "s"))


def leave_out(times: Times, rows: Mask, what: str, grid: Grid) -> None:
    """Takes the rows' times away, and counts them."""
    rows = rows & ~np.isnat(times)
    detail = f"The first is on line {grid.lines[rows.argmax()]}."
    grid.account.count("dropped", f"Left out {what}", int(rows.sum()), detail=detail)
    times[rows] = np.datetime64("NaT")


def times_since(unit: str, counts: Floats) -> Times | None:
    """Times in a unit such as `hours since 1900-01-01 00:00:0.0`, or None if it is no such unit."""
    stated = re.search(r"([a-z]+) since (\d{4}-\d\d?-\d\d?)(?:[ t]+(\d\d?):?(\d\d?)?:?([\d.]*\d)?)?(.*)", unit.lower())
    step = stated and next((size for start, size in reversed(_SECONDS_IN.items()) if stated[1].startswith(start)), None)
    if not stated or not step:
        return None
    origin = parse_dates(np.array([stated[2]], StringDType())).local("day-first")[0]
    clock = sum(float(part or 0) * size for part, size in zip(stated.groups()[2:5], (3600, 60, 1), strict=True))
    zone = _fixed_offset(stated[6].strip(" )]")) or 0
    return None if np.isnat(origin) else _after(origin, counts * step + clock - zone)


def _after(origin: np.datetime64, seconds: Floats) -> Times:
    sane = np.abs(seconds) < 1e11
    times = origin.astype("datetime64[s]") + np.round(np.where(sane, seconds, 0)).astype("timedelta64[s]")
    sane &= (times >= np.datetime64("1600")) & (times < np.datetime64("2400"))
    return np.where(sane, times, np.datetime64("NaT", "s"))


def _sample(column: Field) -> list[str]:
    return [cell for cell in column.cells[:_SAMPLE].tolist() if cell]


def _holds_dates(column: Field, named: bool) -> bool:
    sample = _sample(column)
    dates = [cell for cell in sample if is_date(cell)]
    if len(dates) <= len(sample) / 2:
        return False
    if not all(cell.replace(".", "", 1).isdigit() for cell in dates):
        return True
    # Bare digits such as 2020013106 are dates only under a fitting name, and if all of them are.
    times = parse_dates(np.array(dates, StringDType())).local("day-first")
    plausible = (times >= np.datetime64("1800")) & (times < np.datetime64("2200"))
    return bool((named or _TIME_NAME.fullmatch(column.key)) and plausible.mean() > 0.95)


def _part(grid: Grid, part: str, taken: list[Field]) -> Field | None:
    free = [column for column in grid.fields if all(column is not other for other in taken)]
    return next((c for key in _PARTS[part].split() for c in free if c.key == key and c.is_numeric), None)


def _clock_columns(grid: Grid, taken: list[Field]) -> tuple[list[Field], Callable[[], tuple[Floats, Floats]]]:
    """The columns that give the time of day, and what reads them as seconds and offsets."""
    for column in grid.fields:
        if (sample := _sample(column)) and sum(map(is_clock, sample)) > len(sample) / 2:

            def read_clock(cells: np.ndarray = column.cells) -> tuple[Floats, Floats]:
                dates = parse_dates(np.strings.add("2000-01-01 ", cells))
                return np.where(cells == "", np.nan, dates.parts["clock"]), dates.offset

            return [column], read_clock
    columns: list[Field] = []
    for part in ("hour", "minute", "second"):
        if (found := _part(grid, part, taken + columns)) is None:
            break
        if found.key in ("h", "min") and np.nansum(found.numbers % 1):  # A wave height, or a least value.
            break
        columns.append(found)

    def read_numbers() -> tuple[Floats, Floats]:
        parts = [column.numbers for column in columns]
        if len(parts) == 1 and np.nanquantile(np.append(parts[0], 0), 0.9) > 24:
            parts = [parts[0] // 100, parts[0] % 100]
        elif len(parts) == 1 and columns[0].key == "time" and (np.nan_to_num(parts[0]) < 1).all():
            parts = [parts[0] * 24]  # A spreadsheet's time of day is a fraction of a day.
        seconds = np.zeros(len(grid.lines))
        for values, size, limit in zip(parts, (3600, 60, 1), (24, 59.999, 60), strict=False):
            seconds += np.where((values >= 0) & (values <= limit), values * size, np.nan)
        return seconds, seconds * np.nan

    return columns, read_numbers


def _from_dates(column: Field, grid: Grid) -> TimeColumns:
    has_clock = np.nansum(parse_dates(column.cells[:_SAMPLE]).parts["clock"]) > 0
    clocks, read_clock = _clock_columns(grid, [column])

    def read(account: Account) -> tuple[Times, Floats]:
        dates = parse_dates(column.cells)
        if clocks and not has_clock:
            clock, offset = read_clock()
            dates.parts["clock"] = dates.parts["clock"] + clock
            dates.offset = np.where(np.isnan(offset), dates.offset, offset)
        return _in_settled_order(dates, column, grid), dates.offset

    return TimeColumns([column] if has_clock else [column, *clocks], read)


def _in_settled_order(dates: Dates, column: Field, grid: Grid) -> Times:
    if not dates.open.any():
        grid.account.given("dates")
        return dates.local("day-first")
    orders = ORDERS if np.nanmax(dates.parts["year"][dates.open]) < 100 else ORDERS[:2]
    readings = {order: dates.local(order) for order in orders}
    lost = {order: np.isnat(times) & dates.open for order, times in readings.items()}
    fewest = min(mask.sum() for mask in lost.values())
    possible = [order for order in orders if lost[order].sum() <= fewest]
    hint = re.search(r"(dd?|mm?|yy)\W(?:dd?|mm?)\W(?:yy|dd)", f"{column.heading} {column.remark}".lower())
    hinted = hint and {"d": "day-first", "m": "month-first", "y": "year-first"}[hint[1][0]]
    if likely := hinted or (dates.dotted and "day-first"):
        possible = [order for order in possible if order == likely] or possible
    possible.sort(key=lambda order: _raggedness(readings[order]))
    best, prompt = possible[0], ""
    for other in possible[1:]:
        if len(rows := np.flatnonzero(readings[other].astype(np.int64) != readings[best].astype(np.int64))):
            prompt = f"In which order are day and month in {column.cells[rows[0]]!r} (line {grid.lines[rows[0]]})?"
    chosen = grid.account.choose("dates", "Order of dates", best, orders, ask=prompt)
    order = next(order for order in orders if order == chosen)
    readable_otherwise = lost[order] & ~(lost["day-first"] & lost["month-first"])
    if readable_otherwise.sum() > 0.01 * len(readable_otherwise):
        row = int(readable_otherwise.argmax())
        raise grid.error(f"{column.cells[row]!r} is not a date written {order}, as the others are", column, row)
    return readings[order]


def _raggedness(times: Times) -> float:
    """The right order of day and month makes the shortest path through the rows."""
    return float(np.abs(np.diff(times[~np.isnat(times)]).astype(np.int64)).sum())


def _name_bare_parts(grid: Grid) -> None:
    """Without a header, leading whole numbers in the ranges of a year, a month, a day and so on are those."""
    ranges = {"year": (1800, 2200), "month": (1, 12), "day": (1, 31), "hour": (0, 24), "minute": (0, 59)}
    fitting = 0
    for column, (low, high) in zip(grid.fields[:-1], ranges.values(), strict=False):
        if not all(cell.isdecimal() and low <= float(cell) <= high for cell in _sample(column)):
            break
        # Whole numbers that follow a complete time are values.
        so_far = list(zip(*(_sample(earlier) for earlier in grid.fields[:fitting]), strict=False))
        if fitting > 3 and len(set(so_far)) == len(so_far) and len(set(_sample(column))) > 1:
            break
        fitting += 1
    for column, name in zip(grid.fields[:fitting] if fitting > 2 else (), ranges, strict=False):
        column.name = name


def _from_parts(grid: Grid) -> TimeColumns | None:
    if not grid.layout.header:
        _name_bare_parts(grid)
    year = _part(grid, "year", [])
    month, day, ordinal = (_part(grid, part, []) for part in ("month", "day", "day of year"))
    if year is None or not ((month and day) or ordinal):
        return None
    columns = [column for column in ((year, month, day) if month and day else (year, ordinal)) if column]
    clocks, read_clock = _clock_columns(grid, columns)

    def read(account: Account) -> tuple[Times, Floats]:
        clock, offsets = read_clock()
        if len(columns) == 3:
            return calendar_times(year.numbers, columns[1].numbers, columns[2].numbers, clock), offsets
        one, days = np.ones(len(clock)), columns[1].numbers
        start = calendar_times(year.numbers, one, one, np.where((days >= 1) & (days < 367), clock, np.nan))
        return start + np.round(np.nan_to_num(days - 1).clip(0, 366) * 86400).astype("timedelta64[s]"), offsets

    return TimeColumns(columns + clocks, read)


def _from_count(column: Field, grid: Grid, named: bool) -> TimeColumns | None:
    """Time since a stated origin, Unix time, a spreadsheet's day number or MATLAB's."""
    if not (named or _TIME_NAME.fullmatch(column.key)) or np.isnan(column.numbers).mean() > 0.5:
        return None
    unstated = column.numbers * np.nan
    if (times := times_since(f"{column.heading} {column.remark}", column.numbers)) is not None:
        return TimeColumns([column], lambda account: (times, unstated))
    middle = float(np.nanmedian(np.abs(column.numbers)))
    if not named and not (column.heading and np.nanmin(np.abs(column.numbers)) > 0 and middle > 3000):
        return None
    clocks, read_clock = _clock_columns(grid, [column])
    if middle > 1e8:
        step = 1000.0 ** -max(0, (np.log10(middle) - 7.7) // 3)
        origin, seconds, what, clocks = "1970-01-01", column.numbers * step, "Unix time", []
    elif column.unit is None and 657_000 < middle < 804_000:
        origin, seconds, what = "1970-01-01", (column.numbers - 719_529) * 86400, "MATLAB day numbers"
    elif column.unit is None and middle < 80_000 and (named or middle > 18_000 or "date" in column.key):
        origin, seconds, what = "1899-12-30", column.numbers * 86400, "spreadsheet day numbers"
    else:
        return None
    clocks = clocks if not np.nansum(column.numbers % 1) else []

    def read(account: Account) -> tuple[Times, Floats]:
        account.notes.append(f"{column.name} was read as {what}.")
        times = _after(np.datetime64(origin), seconds + (read_clock()[0] if clocks else 0))
        return times, np.zeros(len(times)) if what == "Unix time" else unstated

    return TimeColumns([column, *clocks], read)


def _zone(grid: Grid, found: TimeColumns, offsets: Floats) -> str:
    """The zone that the headings or the titles name; else UTC, which metocean data keep unless they say otherwise."""
    headings = " ".join(f"{column.heading} {column.remark}" for column in found.columns)
    preamble = "\n".join(" ".join(row) for row in grid.layout.preamble)
    # Titles that name several zones, such as the site's and the data's, settle nothing.
    titles = _STATED_ZONE.search(preamble) if len(re.findall("(?i)time ?zone", preamble)) < 2 else None
    stated = None
    for text in (headings, titles[1] if titles else ""):
        named = re.search(r"[A-Z][a-z]+/[A-Z][a-z][\w/-]+", text)
        word = _ZONE_WORDS.search(text.lower()) or re.match(rf"({_OFFSET})", text)
        stated = stated or (named[0] if named and _named_zone(named[0]) else word and word[1].upper())
    known = stated is not None and (_fixed_offset(stated) is not None or _named_zone(stated) is not None)
    prompt = ""
    if not known and (stated or _HINT_OF_A_ZONE.search(preamble) or grid.find(*_ZONE_COLUMN)):
        prompt = "The times may be local. In which zone are they, such as UTC, UTC-5 or Europe/Oslo?"
    elif not stated and np.nansum(np.abs(offsets)):
        prompt = "Some times state their zone and some do not. In which zone are the others?"
    elif not stated and not grid.account.given("timezone"):
        grid.account.notes.append("The file names no time zone, so its times were taken as UTC.")
    return grid.account.choose("timezone", "Time zone", stated if stated and known else "UTC", ask=prompt)


def _fixed_offset(zone: str) -> float | None:
    if stated := re.fullmatch(_OFFSET, zone.lower()):
        seconds = int(stated[2]) * 3600 + int(stated[3] or 0) * 60
        return None if seconds > 14 * 3600 else seconds * (-1 if stated[1] == "-" else 1)
    return ZONES[zone.lower()] * 3600 if zone.lower() in ZONES else None


def _named_zone(zone: str) -> zoneinfo.ZoneInfo | None:
    try:
        return zoneinfo.ZoneInfo(zone) if "/" in zone else None
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        return None


def _zone_offsets(local: Times, name: str, account: Account) -> Floats:
    if (fixed := _fixed_offset(name)) is not None:
        return np.full(len(local), float(fixed))
    if (zone := _named_zone(name)) is None:
        raise InputError(f"{name!r} is not a time zone such as UTC, UTC+1 or Europe/Oslo", field="timezone")
    import pandas as pd

    # In the hour that the clocks repeat, a time is in summer time until the rows have run back.
    turn = 1 if local[0] <= local[-1] else -1
    forward = local[::turn]
    summer = np.append(True, forward[1:] > np.maximum.accumulate(forward)[:-1])[::turn]
    aware = pd.DatetimeIndex(local).tz_localize(zone, ambiguous=summer, nonexistent="NaT")
    account.count("dropped", f"Left out rows at times that the clocks of {name} skip", int(np.sum(aware.isna())))
    return (local - aware.tz_convert(None).to_numpy()) / np.timedelta64(1, "s")
