"""Text files of the US National Data Buoy Center: meteorological, spectral and current-profiler, of every era."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compute.arrays import Floats
from compute.datasets.record import Record
from compute.errors import InputError
from compute.readers.metocean.assembly import assemble
from compute.readers.metocean.channels import Channel
from compute.readers.metocean.names import Meaning, recognise
from compute.readers.metocean.places import choose_levels
from compute.readers.metocean.spectra import method_note, sea_states
from compute.readers.metocean.times import find_times, leave_out, read_times
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Field, Grid, Sheet, parse_number, parse_numbers, read_grid, sheets
from compute.readers.tables.layout import Layout

# Each column's unit, for the eras without a row of units, and its own missing code: 99 is a true wind direction.
_COLUMNS = {
    "WD WDIR MWD GDR": ("degT", 999),
    "WSPD SPD GST GSP": ("m/s", 99),
    "WVHT H0 SWH WWH": ("m", 99),
    "DPD APD AVP SWP WWP": ("s", 99),
    "BAR PRES BARO": ("hPa", 9999),
    "PTDY": ("hPa", 99),
    "ATMP WTMP DEWP": ("degC", 999),
    "VIS": ("nmi", 99),
    "TIDE": ("ft", 99),
    "GTIME": (None, 9999),
}
_DEFINED = {name: definition for names, definition in _COLUMNS.items() for name in names.split()}
# SwH is the swell's height, not ERA5's swh.
_OWN_NAMES = {"SWH": "", "H0": "WVHT", "AVP": "APD", "SPD": "WSPD", "DIR": "WDIR", "GSP": "GST"}
_SIGNATURE = {"WVHT", "WSPD", "GSP", "H0", "DEP01"}
_TIME_NAMES = ("year", "month", "day", "hour", "minute")
_SPECTRAL_CODE = 999


def detect(source: Source) -> Match:
    return Match.CERTAIN if any(_header(sheet) for sheet in sheets(source)[:1]) else Match.NO


def _header(sheet: Sheet) -> tuple[int, int, list[str]] | None:
    """The header's place among the sheet's rows, how many of its columns are the time's, and the other names."""
    for index, (_, cells) in enumerate(sheet.head[:20]):
        names = " ".join(cells).lstrip("# ").split()
        if re.fullmatch(r"(yy|yyyy) mm dd hh", " ".join(names[:4]).lower()) and len(names) > 5:
            count = 5 if names[4].lower() == "mm" else 4
            rest = names[count:]
            if not _SIGNATURE.isdisjoint(map(str.upper, rest)) or _is_paired(rest) or _frequencies(rest) is not None:
                return index, count, rest
    return None


def _is_paired(names: list[str]) -> bool:
    """Real-time spectral files follow each value with its frequency in brackets."""
    return "(freq_1)" in map(str.lower, names)


def _frequencies(names: list[str]) -> Floats | None:
    values = np.array([parse_number(name, "either") for name in names], dtype=float)
    return values if len(values) > 5 and ((values > 0) & (values < 3)).all() else None


def _layout(sheet: Sheet) -> Layout | None:
    header = _header(sheet)
    if header is None:
        return None
    index, count, names = header
    rows = [cells for _, cells in sheet.head]
    below = next((at for at in range(index + 1, len(rows)) if rows[at] and rows[at][0].isdigit()), None)
    if below is None:
        return None
    if _is_paired(names):
        names = [f"cell {place}" for place in range(max(map(len, rows[below:])) - count)]
    names = [*_TIME_NAMES[:count], *names]
    units = next((row for row in rows[index + 1 : below] if row and row[0].lower().strip("# ") == "yr"), [])
    units = [""] * count + units[count : len(names)] if len(units) >= len(names) else [""] * len(names)
    return Layout(rows[:index], names, units, [row for row in rows[index:below] if row], sheet.head[below][0])


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Record:
    grid = read_grid(source, settings, layout_of=_layout)
    header, found = _header(grid.sheet), find_times(grid)
    if header is None or found is None:
        raise InputError("the rows do not start with a year, a month, a day and an hour")
    _, count, names = header
    found.columns[0].remark = "UTC"
    times = read_times(grid, found)
    columns = grid.fields[count:]
    if _is_paired(names):
        kind, channels, needed = "spectra", _paired_spectra(grid, columns, names), len(columns)
    elif (frequencies := _frequencies(names)) is not None:
        kind, channels, needed = "spectra", _spectra(grid, frequencies, columns), len(columns)
    elif grid.find("DEP01"):
        kind, channels, needed = "adcp", _currents(grid, columns), 1
    else:
        # The files of 2000 gained their last column, TIDE, part of the way through the year.
        kind, channels = "stdmet", [_channel(column) for column in grid.numeric(columns)]
        needed = len(columns) - (columns[-1].key == "tide")
    cut = grid.short & (columns[needed - 1].cells == "")
    if cut.mean() > 0.5:
        raise grid.error("the header names more columns than the rows have", row=int(cut.argmax()))
    leave_out(times, cut, "rows with too few cells", grid)
    record = assemble(times, channels, grid.account)
    record.format = f"ndbc-{kind}"
    return record


def _channel(column: Field) -> Channel:
    name = column.name.upper()
    unit, code = _DEFINED.get(name, (None, 999))
    meaning = recognise(_OWN_NAMES.get(name, name))
    meaning = replace(meaning, unit=unit or meaning.unit)
    return Channel(column.name, column.numbers, meaning, column.unit or unit, (code,), int(column.unreadable.sum()))


def _spectra(grid: Grid, frequencies: Floats, columns: list[Field]) -> list[Channel]:
    grid.numeric(columns)
    densities = np.column_stack([column.numbers for column in columns])
    densities[densities == _SPECTRAL_CODE] = np.nan
    values, last = densities[~np.isnan(densities)], np.nan_to_num(densities[:, -1])
    # The files of directions and of their coefficients have this same header.
    if values.any() and (not (values % 1).any() or (values.max() <= 1 and np.median(last) > 0.1)):
        raise InputError("this holds wave directions or their coefficients; give the spectral density file (swden)")
    grid.account.notes.append(method_note(frequencies))
    return sea_states(frequencies, densities)


def _paired_spectra(grid: Grid, columns: list[Field], names: list[str]) -> list[Channel]:
    if "spec_1" not in map(str.lower, names):
        raise InputError("this holds wave directions or their coefficients; give the spectral density file (data_spec)")
    pairs = columns[len(columns) % 2 :]
    bands = np.column_stack([parse_numbers(np.strings.strip(c.cells, "()"), "either") for c in pairs[1::2]])
    whole = ~np.isnan(bands).any(axis=1)
    frequencies = bands[whole.argmax()]
    if len(rows := np.flatnonzero(whole & (bands != frequencies).any(axis=1))):
        raise grid.error("the frequencies change here; split the file at this line", row=int(rows[0]))
    return _spectra(grid, frequencies, pairs[::2])


def _currents(grid: Grid, columns: list[Field]) -> list[Channel]:
    """Rows hold a depth, a direction and a speed for each bin. A bin's depth may change from row to row."""
    grid.numeric(columns)
    if len(columns) % 3:
        raise InputError("the header does not name a depth, a direction and a speed for each bin")
    depths, directions, speeds = (np.column_stack([c.numbers for c in columns[start::3]]) for start in range(3))
    levels, coverage = np.unique(depths[~np.isnan(depths + speeds)], return_counts=True)
    if not len(levels):
        raise InputError("no bin has a current speed")
    chosen = levels[choose_levels(levels, coverage, grid.account)]
    rows = np.arange(len(depths))
    channels = []
    for level in chosen:
        bins = (depths == level).argmax(axis=1)
        for name, values, quantity, unit in (
            ("SPD", speeds, "current_speed", columns[2].unit or "cm/s"),
            ("DIR", directions, "current_direction", "degT"),
        ):
            at_level = np.where(depths[rows, bins] == level, values[rows, bins], np.nan)
            meaning = Meaning(quantity, elevation=-float(level))
            channels.append(Channel(f"{name}_{level:g}m", at_level, meaning, unit, (999,)))
    return channels


READER = Reader(format="ndbc", label="NDBC text file", detect=detect, read=read)
