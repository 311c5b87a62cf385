"""The last resort: any table of named columns."""

from collections.abc import Sequence

import numpy as np

from compute.datasets.record import Variable
from compute.datasets.table import Table
from compute.errors import InputError
from compute.quantities import QUANTITIES
from compute.readers.metocean.names import recognise
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables.grid import Field, Grid, peek_grids, read_grid
from compute.readers.tables.json_table import is_json
from compute.readers.tables.sheets import sheets
from compute.readers.tables.workbook import is_workbook
from compute.units import Conversion, to_si


def detect(source: Source) -> Match:
    """A workbook or JSON with no table is taken too, so that the refusal can say what is wrong with it."""
    if any(_is_table(grid) and _holds_sea_states(grid) for grid in peek_grids(source)):
        return Match.LIKELY
    taken = is_workbook(source) or is_json(source) or any(map(_is_table, peek_grids(source)))
    return Match.FALLBACK if taken or _is_bare_header(source) else Match.NO


def _is_table(grid: Grid) -> bool:
    """Prose and input decks have numbers in them too, so a text file must look the part."""
    if not grid.layout.header or not len(grid.lines):
        return False
    numbers = np.mean([~np.isnan(column.numbers) for column in grid.fields])
    if grid.sheet.dialect is None:
        return bool(numbers > 0)
    return bool(numbers >= 1 / 3 and grid.short.mean() <= 0.2 and len(grid.layout.preamble) <= 50)


def _holds_sea_states(grid: Grid) -> bool:
    """Such a table, without times, is not to be taken for a load series."""
    return any(_quantity(column) == "hs" for column in grid.fields) and not grid.find("time", "t")


def _quantity(column: Field) -> str | None:
    """A heading may start with that of the group above it, so its last words are tried too."""
    words = column.name.split()
    meanings = (recognise(" ".join(words[start:])) for start in (0, -3, -2, -1))
    return next((meaning.quantity for meaning in meanings if meaning.quantity and not meaning.doubt), None)


def _is_bare_header(source: Source) -> bool:
    rows = [cells for sheet in sheets(source) for _, cells in sheet.head if any(cells)]
    return len(rows) == 1 and len(rows[0]) > 1 and any(mark in source.head for mark in b",;\t")


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Table:
    grid = read_grid(source, settings, _is_table)
    variables = []
    for column in grid.numeric(grid.fields):
        spelling = grid.account.choose(f"unit.{column.name}", "Unit", column.unit or "", column=column.name)
        conversion = to_si(spelling) if spelling else Conversion("")
        if conversion is None:
            raise InputError(f"{spelling!r} is not a unit that Keelmark knows", field=f"unit.{column.name}")
        values = column.numbers * conversion.factor + conversion.offset
        unit = conversion.unit or None
        quantity = _quantity(column)
        quantity = quantity if quantity and QUANTITIES[quantity].unit == unit else None
        variables.append(Variable(name=column.name, quantity=quantity, unit=unit, values=values, file_unit=column.unit))
        empty = int((np.isnan(values) & ~column.unreadable).sum())
        grid.account.count("missing", f"{column.name}: empty cells", empty, column.name)
    if not variables:
        raise grid.error("no column holds numbers")
    grid.account.notes.append("No calendar times and no layout that a check uses were found, so this is a plain table.")
    return grid.account.attach(Table(variables=variables))


READER = Reader(format="table", label="Table", detect=detect, read=read)
