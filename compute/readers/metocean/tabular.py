"""A table of calendar times and values: a hindcast, a met mast, a tide gauge or a current meter."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compute.arrays import Mask, Times
from compute.datasets.record import Record
from compute.errors import InputError
from compute.quantities import QUANTITIES
from compute.readers.metocean.assembly import assemble
from compute.readers.metocean.channels import Channel, conversion_for
from compute.readers.metocean.names import Meaning, recognise
from compute.readers.metocean.places import choose_levels, choose_point
from compute.readers.metocean.times import find_times, leave_out, read_times
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Field, Grid, name_key, peek_grids, read_grid, split_heading
from compute.readers.tables.headings import leading_unit

# NOAA CO-OPS names its columns by a letter or two, which mean something only as a set.
_COOPS = [
    ({"s", "d", "b"}, {"s": "current_speed", "d": "current_direction"}),
    ({"s", "d", "g"}, {"s": "wind_speed", "d": "wind_direction", "g": "wind_gust"}),
    ({"v", "s", "f"}, {"v": "water_level"}),
]
_STATIONS = ("station", "station id", "station name", "site", "buoy", "location", "point", "gid")
_OTHER_AXIS = str.maketrans("uv", "vu")
_MOST_ASKED = 6


def detect(source: Source) -> Match:
    return Match.LIKELY if any(map(is_record, peek_grids(source))) else Match.NO


def is_record(grid: Grid) -> bool:
    found = find_times(grid)
    if found is None:
        return False
    if any(meaning.quantity for meaning in _meanings(grid, grid.fields)):
        return True
    # Dates beside unknown names are a record if they are true dates, and tell most rows apart.
    first = found.columns[0]
    stamps = set(zip(*(column.cells.tolist() for column in found.columns), strict=True))
    is_dated = len(found.columns) > 1 or not first.is_numeric or bool(re.search("date|stamp|epoch|index", first.key))
    return is_dated and len(stamps) > len(grid.lines) / 2


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Record:
    grid = read_grid(source, settings, is_record)
    account = grid.account
    found = find_times(grid, account.given("time"))
    if found is None:
        raise InputError("no column of calendar times was found", field=account.given("time"))
    account.choose("time", "Time column", found.columns[0].name, tuple(column.name for column in grid.fields))
    times = read_times(grid, found)
    others = [column for column in grid.fields if all(column is not used for used in found.columns)]
    leave_out(times, _misaligned(grid), "rows with too few cells to tell which is which", grid)
    leave_out(times, _elsewhere(grid, times), "rows of other places", grid)
    columns = grid.numeric(others)
    meanings = _meanings(grid, columns)
    if not any(meaning.quantity for meaning in meanings) and not any(name.startswith("column.") for name in settings):
        meanings[:_MOST_ASKED] = [Meaning(doubt=tuple(QUANTITIES))] * len(meanings[:_MOST_ASKED])
    timed = ~np.isnat(times)
    channels = [
        Channel(c.name, c.numbers, meaning, _unit(c, meaning, grid), counted=int((c.unreadable & timed).sum()))
        for c, meaning in zip(columns, meanings, strict=True)
    ]
    account.notes += [f"{c.name} is given as: {c.heading}." for c in columns if c.remark and c.unit and c.heading]
    for companion in companions:
        site = ", ".join(
            f"{column.name} {column.cells[0]}" for column in peek_grids(companion)[0].fields if column.heading
        )
        account.notes.append(f"{companion.name} describes the site: {site}.")
    return assemble(times, _by_depth(grid, times, channels), account)


def _site_files(source: Source, others: Sequence[Source]) -> list[Source]:
    """Tables of a single row, with a position and no time, which hindcast services send along."""
    return [
        other
        for other in others
        if other.size < 2000
        and any(len(g.lines) == 1 and g.find("latitude", "lat") and not find_times(g) for g in peek_grids(other))
    ]


def _misaligned(grid: Grid) -> Mask:
    """Between spaces an empty cell leaves no trace. A short last row may have been cut in the middle of a number."""
    is_spaced = grid.sheet.dialect is not None and grid.sheet.dialect.separator == " "
    cut_off = (grid.lines == grid.lines[-1]) & (grid.short.sum() == 1) & (grid.sheet.dialect is not None)
    return grid.short & (is_spaced | cut_off)


def _is_stacked(times: Times) -> bool:
    """Whether most times have several rows, as when places or depths follow each other in one table."""
    timed = times[~np.isnat(times)]
    return len(np.unique(timed)) < 0.75 * len(timed)


def _elsewhere(grid: Grid, times: Times) -> Mask:
    latitude, longitude = grid.find("latitude", "lat"), grid.find("longitude", "lon", "long")
    station = grid.find(*_STATIONS)
    if station and 1 < len(names := tuple(dict.fromkeys(station.cells.tolist()))) <= len(times) / 2:
        prompt = f"The file holds {len(names)} stations. Which is meant?"
        return station.cells != grid.account.choose("point", "Station", names[0], names, ask=prompt)
    if latitude and longitude and _is_stacked(times):
        points, which = np.unique(latitude.numbers + 1j * longitude.numbers, return_inverse=True)
        known = [c for c, m in zip(grid.fields, _meanings(grid, grid.fields), strict=True) if m.quantity]
        filled = np.bincount(which, sum((~np.isnan(column.numbers) for column in known), np.zeros(len(times))))
        return which != choose_point(points.real, points.imag, grid.account, lambda p: filled[p] > 0.9 * filled.max())
    return np.zeros(len(times), bool)


def _by_depth(grid: Grid, times: Times, channels: list[Channel]) -> list[Channel]:
    column = grid.find("depth", "bin depth", "z", "height", "bin")
    if column is None or not _is_stacked(times):
        return channels
    scale = conversion_for(column.unit or "m", QUANTITIES["water_level"])
    depths = np.where(np.isnat(times), np.nan, column.numbers * (scale.factor if scale else 1))
    levels, counts = np.unique(depths[~np.isnan(depths)], return_counts=True)
    if len(levels) < 2:
        return channels
    chosen = levels[choose_levels(levels, counts, grid.account, "height" if column.key == "height" else "depth")]
    times[~np.isin(depths, chosen)] = np.datetime64("NaT")
    sign = 1 if column.key in ("z", "height") else -1
    return [
        replace(
            channel,
            name=channel.name if len(chosen) == 1 else f"{channel.name}_{level:g}m",
            values=np.where(depths == level, channel.values, np.nan),
            meaning=replace(channel.meaning, elevation=None if column.key == "bin" else sign * float(level)),
            counted=int(((depths != level) & ~np.isnat(times)).sum()),
        )
        for level in chosen
        for channel in channels
        if channel.name != column.name
    ]


def _meanings(grid: Grid, columns: list[Field]) -> list[Meaning]:
    keys = {column.key for column in grid.fields}
    lettered = next((letters for needed, letters in _COOPS if needed <= keys), {})
    meanings = [Meaning(lettered[c.key]) if c.key in lettered else _meaning(c, grid) for c in columns]
    for index, (column, meaning) in enumerate(zip(columns, meanings, strict=True)):
        under_water = "bin" in keys or str(column.unit).lower().startswith("cm")
        # U10 without V10 is how engineers write the mean wind speed at 10 m.
        if (
            re.fullmatch(r"[uv]\d+m?", column.key)
            and meaning.quantity
            and column.key.translate(_OTHER_AXIS) not in keys
        ):
            meanings[index] = Meaning("wind_speed", elevation=meaning.elevation)
        elif "current_speed" in meaning.doubt and (under_water or "gust" in keys):
            meanings[index] = Meaning("current_speed" if under_water else "wind_speed")
    flows = {{"hs": "wave"}.get(str(m.quantity), str(m.quantity).removesuffix("_speed")) for m in meanings}
    flows -= {m.quantity.split("_")[0] for m in meanings if m.quantity and "direction" in m.quantity and not m.doubt}
    fitting = tuple(f"{flow}_direction" for flow in ("wave", "wind", "current") if flow in flows)
    sure = len(fitting) == 1 and not any("wind_speed" in meaning.doubt for meaning in meanings)
    return [
        replace(meaning, quantity=fitting[0], doubt=() if sure else meaning.doubt)
        if "wave_direction" in meaning.doubt and fitting
        else meaning
        for meaning in meanings
    ]


def _meaning(column: Field, grid: Grid) -> Meaning:
    meaning = recognise(split_heading(column.heading)[0], column.remark)
    if column.remark and not column.unit:
        meaning = replace(meaning, unit=None)  # The bracket may hold a unit that is not known.
    if not meaning.quantity or meaning.doubt:
        described = (recognise(split_heading(part)[0]) for part in _description(column, grid))
        meaning = next((each for each in described if each.quantity and not each.doubt), meaning)
    if column.key == "t" and column.unit in ("s", "sec") and np.nanmax(np.append(column.numbers, 0)) < 40:
        return recognise("period")
    if meaning.quantity and column.unit and not conversion_for(column.unit, QUANTITIES[meaning.quantity]):
        if column.key == "msl" and conversion_for(column.unit, QUANTITIES["water_level"]):
            return Meaning("water_level")
        return Meaning() if meaning.second_best else meaning
    return meaning


def _description(column: Field, grid: Grid) -> list[str]:
    """What a comment line such as `# hs; m; significant wave height` says about the column."""
    for row in grid.layout.preamble:
        name, *rest = re.split(r"\s*(?:[;:=,|\t]| - )\s*", "\t".join(row).lstrip("#%!/ \t"))
        if rest and name_key(split_heading(name)[0]) == column.key:
            return [name, *rest]
    return []


def _unit(column: Field, meaning: Meaning, grid: Grid) -> str | None:
    """The heading's unit; else one that the comments give, or that the heading spells in a way of its own."""
    if column.unit or not meaning.quantity:
        return column.unit
    described = (leading_unit(part)[0] or split_heading(part)[1] for part in _description(column, grid))
    suffix = re.search(r"(?i)(?<=_)(ms|c)(?=_|$)", column.name)
    spellings = [*described, column.remark, suffix and suffix[0]]
    return next((each for each in spellings if each and conversion_for(each, QUANTITIES[meaning.quantity])), None)


READER = Reader(
    format="record-table", label="Table of times and values", detect=detect, read=read, companions=_site_files
)
