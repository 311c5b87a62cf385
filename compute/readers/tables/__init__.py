"""Text and tables as people save them. Readers of every field build on this.

Text in any encoding: `head_lines(source)` for `detect` (empty for a binary file), `read_text`, `open_text`, `encoding`.

A table from a delimited file, a workbook's sheet or JSON::

    def detect(source):
        return Match.LIKELY if any(map(is_tower, peek_grids(source))) else Match.NO

    def read(source, companions, settings):
        grid = read_grid(source, settings, wanted=is_tower)  # takes the settings sheet, separator and decimal
        height = grid.find("height", "elevation")            # a Field: name, unit, cells, numbers, unreadable
        values = grid.require_numbers(height)                # or an InputError with the line
        unit = grid.account.choose("unit.height", "Unit", height.unit or "m", ask="" if height.unit else "Which?")
        return grid.account.attach(Tower(...))               # adds the options, questions and counts of rows left out

A grid holds every cell as text, at 16 bytes a cell. To read a very long file by other means, take
`grid.sheet.dialect.separator` and `grid.layout.first_line` from `peek_grids`. For what is not a plain table, such as
a matrix or a list of labelled values, `sheets(source)` gives the bare rows and `parse_number` reads one cell.
"""

from compute.readers.tables.account import Account
from compute.readers.tables.dialect import Dialect, sniff_dialect
from compute.readers.tables.grid import Field, Grid, choose_decimal, choose_sheet, peek_grids, read_grid
from compute.readers.tables.headings import name_key, split_heading
from compute.readers.tables.numbers import parse_number, parse_numbers
from compute.readers.tables.sheets import Sheet, sheets
from compute.readers.tables.text import encoding, head_lines, open_text, read_text
from compute.readers.tables.workbook import is_workbook

__all__ = [
    "Account",
    "Dialect",
    "Field",
    "Grid",
    "Sheet",
    "choose_decimal",
    "choose_sheet",
    "encoding",
    "head_lines",
    "is_workbook",
    "name_key",
    "open_text",
    "parse_number",
    "parse_numbers",
    "peek_grids",
    "read_grid",
    "read_text",
    "sheets",
    "sniff_dialect",
    "split_heading",
]
