"""The list of a farm's units, as a workbook or CSV has it."""

import re
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

import numpy as np
from django.core.exceptions import ValidationError

from apps.units.models import Unit
from apps.units.spreadsheets import Column, Layout, Row, by_heading
from compute.readers.tables import parse_number
from compute.readers.tables.dates import Order, parse_dates
from compute.readers.tables.numbers import is_nothing

HEADER = ["Name", "Design", "Serial number", "Latitude (°N)", "Longitude (°E)", "Installed on"]
EXAMPLES: list[list[Any]] = [
    ["A-01", "", "SN-1001", 58.6572, -3.1391, "2025-06-14"],
    ["A-02", "", "SN-1002", "58°39.52'N", "3°08.11'W", ""],
]
_FIELDS = by_heading(
    {
        "name": "name, unit, unit name, unit id, turbine, turbine id, turbine name, wtg, wtg id, device, tag",
        "design": "design, type, model, turbine type, turbine model, unit type",
        "serial_number": "serial number, serial, serial no, serial #, s n, sn",
        "latitude": "latitude, lat",
        "longitude": "longitude, lon, long, lng",
        "position": "position, coordinates",
        "installed_on": "installed on, installed, installation date, date installed, date of installation",
    }
)
_ANGLE = re.compile(
    r"(?P<sign>[-−+]?)(\d+(?:[.,]\d+)?)[°º\s]*(?:(?<=[°º\s])(\d+(?:[.,]\d+)?)['′’\s]*"
    r"(?:(?<=['′’\s])(\d+(?:[.,]\d+)?)[\"″”'\s]*)?)?"
)


def _recognise(columns: Sequence[Column]) -> list[str | None]:
    names = [_FIELDS.get(" ".join(column.words)) for column in columns]
    return [name if name not in names[:place] else None for place, name in enumerate(names)]


LAYOUT = Layout(_recognise, {"name": "Name"})


def sheet_of(units: Iterable[Unit]) -> list[list[Any]]:
    listed = ([u.name, u.design.name, u.serial_number, u.latitude, u.longitude, u.installed_on] for u in units)
    return [HEADER, *listed]


def values_of(row: Row, order: Order | None) -> dict[str, Any]:
    """What the row states of a unit, but for its name and design. An empty cell states nothing."""
    cells = {name: text for name in row.cells if not is_nothing(text := row.cells[name] or row.merged[name])}
    if position := cells.get("position"):
        halves = re.split(r"\s*[;/]\s*|(?<=\d[NS]),?\s*|(?<=\W[NS]),?\s*|,\s+", position)
        halves = halves if len(halves) == 2 else position.split(",")
        if len(halves) != 2:
            raise ValidationError({"position": "Give the latitude and then the longitude, as in 58.657, -3.139."})
        cells = dict(zip(("latitude", "longitude"), halves, strict=True)) | cells
    values: dict[str, Any] = {"serial_number": cells["serial_number"]} if "serial_number" in cells else {}
    for name, hemispheres in (("latitude", "NS"), ("longitude", "EW")):
        if name in cells:
            values[name] = _degrees(name, cells[name], hemispheres, row.headings.get(name, ""))
    if "installed_on" in cells:
        values["installed_on"] = _day(cells["installed_on"], order)
    return values


def _degrees(name: str, cell: str, hemispheres: str, heading: str) -> float:
    """Decimal degrees, or degrees with minutes and seconds. The cell or its heading may name the hemisphere."""
    side = [letter for letter in cell.upper() if letter in hemispheres]
    match = _ANGLE.fullmatch(cell.upper().strip(f"{hemispheres} "))
    parts = [parse_number(part or "0", "either") or 0.0 for part in match.groups()[1:]] if match else []
    if not match or len(side) + bool(match["sign"]) > 1 or max(parts[1:]) >= 60 or (match[3] and parts[0] % 1):
        raise ValidationError({name: f"“{cell}” is no {name}. Write 58.657, or 58°39.4'{hemispheres[0]}."})
    side = side or re.findall(rf"[°(\[ ]([{hemispheres}])[)\]]", heading)
    negative = (side == [hemispheres[1]]) != (match["sign"] in ("-", "−"))
    return round((parts[0] + parts[1] / 60 + parts[2] / 3600) * (-1 if negative else 1), 8)


def _day(cell: str, order: Order | None) -> date:
    """Surveys fall due from this day, so one that reads two ways is not guessed at."""
    dates = parse_dates(np.array([cell]))
    orders: list[Order] = ["day-first"] if dates.dotted else [order] if order else ["day-first", "month-first"]
    days = {time.item().date() for each in orders if not np.isnat(time := dates.local(each)[0])}
    if len(days) > 1:
        raise ValidationError({"installed_on": f"“{cell}” can be read two ways. Choose the order of day and month."})
    if not days or re.fullmatch(r"\d{4}[-/]\d\d", cell):
        raise ValidationError({"installed_on": f"“{cell}” is no day. Write it as 2025-06-14."})
    return days.pop()
