"""Many units at once: a farm's import, and changes to a selection. Each is all or nothing."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File

from apps.audit.refusals import Blocker, refuse_if
from apps.audit.services import lock, record
from apps.clients.models import User
from apps.clients.transitions import transition
from apps.units import farm_sheet
from apps.units.models import Design, Farm, Unit
from apps.units.services import KEEPERS, add_unit, edit_asset, require_own
from apps.units.spreadsheets import Imported, Row, differs, read_rows
from compute.readers.tables.dates import Order


@transition(*KEEPERS)
def import_units(
    *, actor: User, farm: Farm, file: "File[Any]", design: Design | None = None, date_order: Order | None = None
) -> Imported[Unit]:
    """A row updates the client's unit of that name, or adds one. `design` is for new units whose row names none."""
    lock(farm)
    require_own(farm.client, design=design)
    imported = Imported[Unit]()
    designs = {each.name.casefold(): each for each in Design.objects.filter(client=farm.client)}
    known = {each.name.casefold(): each for each in Unit.objects.filter(client=farm.client).select_related()}
    taken: dict[str, Row] = {}
    for row in read_rows(file, farm_sheet.LAYOUT, imported):
        with imported.taking(row):
            name, unit = row.cells["name"], known.get(row.cells["name"].casefold())
            if name and taken.setdefault(name.casefold(), row) is not row:
                raise ValidationError({"name": f"{name} is in row {taken[name.casefold()].number} too."})
            built_to = _design(row, designs, unit.design if unit else design)
            values = farm_sheet.values_of(row, date_order) | {"farm": farm}
            if unit is None:
                place: dict[str, Any] = {"client": farm.client, "site": farm.site, "design": built_to}
                imported.append(add_unit(actor=actor, name=name, **place, **values))
                imported.added += 1
                continue
            _require_same(unit, farm, built_to)
            if differs(unit, values):
                edit_asset(actor=actor, asset=unit, version=None, **values)
                imported.append(unit)
            else:
                imported.unchanged += 1
    imported.faults += _shared_serials(farm, taken)
    imported.refuse_faults()
    record(actor, "farm.imported", farm, f"Imported {file.name} into {farm}. {imported}")
    return imported


def _design(row: Row, designs: dict[str, Design], otherwise: Design | None) -> Design:
    named = row.cells.get("design") or row.merged.get("design")
    if design := designs.get(named.casefold()) if named else otherwise:
        return design
    cause = f"There is no design called “{named}”." if named else "Name the design, or choose one for the whole file."
    raise ValidationError({"design": f"{cause} The client has: {', '.join(map(str, designs.values())) or 'none'}."})


def _require_same(unit: Unit, farm: Farm, design: Design) -> None:
    if unit.site_id != farm.site_id or unit.farm_id not in (None, farm.pk):
        where = unit.farm or unit.site
        raise ValidationError({"name": f"There is a unit {unit} at {where}. Use another name, or move that unit here."})
    if unit.design != design:
        raise ValidationError({"design": f"{unit} is built to {unit.design}, and a unit's design cannot change."})


def _shared_serials(farm: Farm, rows: dict[str, Row]) -> list[str]:
    """Looked for once every row is in, so that an import can swap two serial numbers."""
    holders: dict[tuple[Any, str], list[Unit]] = {}
    for unit in Unit.objects.filter(client=farm.client).exclude(serial_number=""):
        holders.setdefault((unit.design_id, unit.serial_number), []).append(unit)
    return [
        f"{listed[-1]}: {' and '.join(map(str, units[:3]))} have the same serial number, {serial}."
        for (_, serial), units in holders.items()
        if len(units) > 1 and (listed := [rows[key] for unit in units if (key := unit.name.casefold()) in rows])
    ]


@transition(*KEEPERS)
def set_installation_date(*, actor: User, units: Sequence[Unit], installed_on: date) -> list[Unit]:
    return _edit_all(actor, units, installed_on=installed_on)


@transition(*KEEPERS)
def move_to_farm(*, actor: User, units: Sequence[Unit], farm: Farm) -> list[Unit]:
    return _edit_all(actor, units, farm=farm)


def _edit_all(actor: User, units: Sequence[Unit], **values: Any) -> list[Unit]:
    refused: dict[str, list[str]] = {}
    # Locks are always taken in one order, so that two overlapping selections cannot deadlock.
    for unit in sorted(units, key=lambda each: each.pk):
        try:
            edit_asset(actor=actor, asset=unit, version=None, **values)
        except ValidationError as error:
            refused.setdefault(" ".join(error.messages), []).append(unit.name)
    refuse_if([Blocker(f"{some_of(sorted(names))}: {cause}") for cause, names in refused.items()])
    return list(units)


def some_of(names: Sequence[Any]) -> str:
    """A few by name, and the rest by count."""
    return ", ".join(map(str, names[:3])) + f" and {len(names) - 3} more" * (len(names) > 3)
