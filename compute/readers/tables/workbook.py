"""The sheets of a workbook (xlsx, xlsm, xlsb, xls or ods), as rows of text."""

import datetime
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from compute.errors import InputError
from compute.readers import limits
from compute.readers.source import Source
from compute.readers.tables.dialect import Row

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_CELL_COLUMN = re.compile(rb"""\br=["']([A-Z]{1,7})\d""")
_CELL_ROW = re.compile(rb"""\br=["'][A-Z]*(\d{1,10})""")


def is_workbook(source: Source) -> bool:
    if not source.head.startswith(b"PK"):
        return source.head.startswith(_COMPOUND_FILE)
    if b"application/vnd.oasis.opendocument.spreadsheet" in source.head[:200]:
        return True
    try:
        with zipfile.ZipFile(source.path) as archive:
            return not {"xl/workbook.xml", "xl/workbook.bin"}.isdisjoint(archive.namelist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        return False


def workbook_sheets(source: Source, *, most_bytes: int = 0, most_cells: int = 0) -> dict[str, Any]:
    """Each worksheet that holds anything, by name. `sheet_rows` reads one. A web request gives tighter limits."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with _as_bad_input(), source.path.open("rb") as file:
        if source.head.startswith(b"PK"):
            _require_modest_size(
                source, most_bytes or limits.WORKBOOK_UNPACKED_BYTES, most_cells or limits.WORKBOOK_CELLS
            )
        workbook = CalamineWorkbook.from_filelike(file)
        names = [sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        limits.require_within(len(names), limits.WORKBOOK_SHEETS, "sheets in the workbook")
        sheets = {name: workbook.get_sheet_by_name(name) for name in names}
    return {name: sheet for name, sheet in sheets.items() if sheet.start is not None}


def sheet_rows(sheet: Any) -> Iterator[Row]:
    with _as_bad_input():
        for number, cells in enumerate(sheet.iter_rows(), 1):
            yield number, [cell_text(cell) for cell in cells]


def cell_text(value: object) -> str:
    """A typed cell as text that reads back as the same value."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value)


@contextmanager
def _as_bad_input() -> Iterator[None]:
    from python_calamine import CalamineError, PasswordError

    try:
        yield
    except PasswordError:
        raise InputError("the workbook is protected by a password; save it without one") from None
    except BaseException as error:
        damaged = CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, RuntimeError
        # A panic in the library's Rust arrives as a class that cannot be imported.
        if not isinstance(error, damaged) and type(error).__name__ != "PanicException":
            raise
        raise InputError(f"the workbook is damaged or is not a spreadsheet ({error})") from None


def _require_modest_size(source: Source, most_bytes: int, most_cells: int) -> None:
    """The library allocates a sheet's whole rectangle, so two cells far apart must be refused before it does."""
    with zipfile.ZipFile(source.path) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.require_size(unpacked, most_bytes, "the unpacked workbook")
        for name in archive.namelist():
            if not re.fullmatch(r"xl/.*sheets/[^/]*\.xml", name):
                continue
            height = width = 0
            with archive.open(name) as member:
                tail = b""
                while block := member.read(2**22):
                    # Only cells with a value are allocated: those that are merely formatted close themselves.
                    text = b"".join(re.findall(rb"<(?:\w+:)?c [^<>]*[^/<>]>", tail + block))
                    height = max([height, *map(int, set(_CELL_ROW.findall(text)))])
                    width = max([width, *map(_column_number, set(_CELL_COLUMN.findall(text)))])
                    tail = block[-200:]
            limits.require_within(height * width, most_cells, "cells in a sheet's used range")


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))
