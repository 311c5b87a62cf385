"""Where and how a record was measured, against where and how a declared value holds."""

import math

from compute.checks.metocean.observations import Observations, usable
from compute.datasets.record import Record, Variable
from compute.units import number

_ROUNDING = 0.005
"""Metres by which a height may differ through a change of unit or of precision."""


def column_for(record: Record, quantity: str, elevation: float | None) -> Variable:
    """Of a mast's or a profiler's columns, the nearest at or above the elevation; failing that, the highest.

    Where two share that height, the one with the larger maximum: the other may stand in the mast's wake.
    """
    placed = [(z, v) for v in record.find(quantity) if (z := elevation_of(v)) is not None and usable(v).any()]
    if elevation is None or not placed:
        return record.variable(quantity)
    level = min((z for z, _ in placed if z >= elevation - _ROUNDING), default=max(z for z, _ in placed))
    return max((v for z, v in placed if z == level), key=lambda v: v.values[usable(v)].max())


def elevation_of(variable: Variable) -> float | None:
    """A current cannot be above the surface: such a height is counted from the seabed, and places nothing."""
    if variable.elevation is None or not math.isfinite(variable.elevation):
        return None
    return None if (variable.quantity or "").startswith("current") and variable.elevation > 0 else variable.elevation


def place(elevation: float) -> str:
    side = "above" if elevation > 0 else "below"
    return f"{number(abs(elevation))} m {side} the surface" if elevation else "the surface"


def shortfalls(
    variable: Variable, seen: Observations, elevation: float | None, averaging_minutes: float | None
) -> list[str]:
    """Why the record would give too low a value. Wind and current weaken downwards, and a longer mean is lower."""
    found = []
    measured = elevation_of(variable)
    if elevation is not None:
        wanted = f"The declared value holds at {place(elevation)}"
        if measured is None:
            found.append(f"{wanted}, but the record does not say at what height {variable.name} was measured.")
        elif measured < elevation - _ROUNDING:
            found.append(f"{wanted}, but {variable.name} was measured lower, at {place(measured)}.")
    if averaging_minutes and seen.is_coarser_than(averaging_minutes * 60):
        found.append(
            f"The declared value is a {averaging_minutes:g}-minute mean, but the record's values are "
            f"{number(seen.coverage.long_step / 60)} minutes apart: they are longer means, or miss the highest ones."
        )
    return found


def surplus(variable: Variable, elevation: float | None) -> list[str]:
    """Why the record may give too high a value."""
    measured = elevation_of(variable)
    if elevation is None or measured is None or measured <= elevation + _ROUNDING:
        return []
    return [f"{variable.name} was measured at {place(measured)}, so it may overstate the value at {place(elevation)}."]
