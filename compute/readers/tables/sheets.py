"""Any tabular file as sheets of rows of text, before anything is made of them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import Any
from weakref import WeakSet

from compute.errors import InputError
from compute.readers import limits
from compute.readers.source import Source
from compute.readers.tables.dialect import Dialect, Row, sniff_dialect
from compute.readers.tables.json_table import is_json, json_rows
from compute.readers.tables.text import head_lines, open_text
from compute.readers.tables.workbook import is_workbook, sheet_rows, workbook_sheets

_HEAD_ROWS = 1000
_HEAD_CELLS = 10_000
_remembering: WeakSet[Source] = WeakSet()


@dataclass(frozen=True)
class Sheet:
    """A text file, a JSON table or one sheet of a workbook."""

    name: str | None
    """Set in a workbook."""
    dialect: Dialect | None
    """Set for a text file."""
    rows: Callable[[], Iterator[Row]]

    @cached_property
    def head(self) -> list[Row]:
        """The first rows, with their cells stripped: enough to find the header."""
        rows: list[Row] = []
        cells = 0
        for number, row in islice(self.rows(), _HEAD_ROWS):
            limits.require_within(len(row), limits.SERIES_CHANNELS, f"cells on line {number}")
            rows.append((number, [cell.strip().strip("\0") for cell in row]))
            cells += len(row)
            if cells > _HEAD_CELLS and len(rows) >= 60:
                break
        return rows


def sheets(source: Source) -> list[Sheet]:
    """The file's sheets; none for a binary file that is no workbook. The file is opened once for all readers."""
    known = remembered(source)
    if "sheets" not in known:
        try:
            known["sheets"] = _open(source)
        except InputError as error:
            known["sheets"] = error
    if isinstance(known["sheets"], InputError):
        raise known["sheets"]
    return known["sheets"]


def remembered(source: Source) -> dict[str, Any]:
    """What has been found in the file so far. Only the latest file keeps it, since a campaign has thousands."""
    if "tables" not in vars(source):
        for earlier in _remembering:
            vars(earlier).pop("tables", None)
        _remembering.clear()
        _remembering.add(source)
    return vars(source).setdefault("tables", {})


def text_sheet(source: Source, dialect: Dialect) -> Sheet:
    def rows() -> Iterator[Row]:
        with open_text(source) as file:
            yield from dialect.rows(file)

    return Sheet(None, dialect, rows)


def _open(source: Source) -> list[Sheet]:
    if is_workbook(source):
        return [Sheet(name, None, partial(sheet_rows, sheet)) for name, sheet in workbook_sheets(source).items()]
    if is_json(source):
        return [Sheet(None, None, partial(enumerate, json_rows(source), 1))]
    lines = head_lines(source)
    return [text_sheet(source, sniff_dialect(lines))] if lines else []
