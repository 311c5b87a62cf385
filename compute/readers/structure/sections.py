"""What every format of tower, polar and soil spring has to satisfy, and the properties of a tube."""

from typing import Any

import numpy as np

from compute.arrays import Floats, Mask
from compute.datasets.frame import Member
from compute.datasets.rotor import Polar
from compute.datasets.soil import Direction, Spring
from compute.datasets.tower import Tower
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.tables import Account


def tube(diameter: Floats, thickness: Floats) -> tuple[Floats, Floats]:
    """The area and the second moment of area."""
    for wall, outer in zip(
        *(values[2 * thickness > diameter * 1.001] for values in (thickness, diameter)), strict=True
    ):
        raise InputError(f"a wall of {wall:g} m is thicker than half the diameter of {outer:g} m. Check the units")
    bore = diameter - 2 * thickness
    return np.pi / 4 * (diameter**2 - bore**2), np.pi / 64 * (diameter**4 - bore**4)


def assumed_modulus(account: Account) -> float:
    ask = "The file gives neither bending stiffness nor Young's modulus. What is the modulus, in GPa?"
    return 1e9 * (choose_number(account, "youngs_modulus", "Young's modulus [GPa]", 210, ask=ask) or 0)


def tower(**fields: Any) -> Tower:
    """Takes the stations from either end."""
    fields.setdefault("side_side_stiffness", fields["fore_aft_stiffness"])
    if fields["elevation"][0] > fields["elevation"][-1]:
        fields = {name: value[::-1] if isinstance(value, np.ndarray) else value for name, value in fields.items()}
    built = Tower(**fields)
    elevation = built.elevation
    for row in np.flatnonzero(np.diff(elevation) < 0):
        raise InputError(f"the stations are out of order at {elevation[row]:g} m and {elevation[row + 1]:g} m")
    if not elevation[-1] > elevation[0]:
        raise InputError("a tower needs stations at two elevations or more")
    for name in ("mass_per_length", "fore_aft_stiffness", "side_side_stiffness"):
        values = getattr(built, name)
        for level in elevation[~(np.isfinite(values) & (values > 0))]:
            raise InputError(f"the {name.replace('_', ' ')} at {level:g} m is not a number above zero")
    return built


def stacked(members: list[Member], account: Account, **more: Any) -> Tower:
    """Upright circular members, end to end, as one tower."""

    def spread(values: list[float | None]) -> Floats:
        return np.repeat(np.array(values, float), [len(member.stations) for member in members])

    diameter, thickness = (np.concatenate([getattr(m, name) for m in members]) for name in ("width", "thickness"))
    area, inertia = tube(diameter, thickness)
    modulus = spread([member.youngs_modulus for member in members])
    if np.isnan(modulus).any():
        modulus = np.nan_to_num(modulus, nan=assumed_modulus(account))
    return tower(
        elevation=np.concatenate([np.interp(m.stations, [0, 1], [m.end_a[2], m.end_b[2]]) for m in members]),
        diameter=diameter,
        thickness=thickness,
        youngs_modulus=modulus,
        mass_per_length=area * spread([member.density for member in members]),
        fore_aft_stiffness=modulus * inertia,
        axial_stiffness=modulus * area,
        **more,
    )


def polar(what: str, reynolds: float | None, account: Account, **columns: Floats) -> Polar:
    """Takes the angles in either order. A row that is there twice is counted and left out."""
    table = np.column_stack(list(columns.values()))
    angle = list(columns).index("alpha")
    table = table[::-1] if len(table) and table[0, angle] > table[-1, angle] else table
    repeated: Mask = np.zeros(len(table), bool)
    repeated[1:] = ((table[1:] == table[:-1]) | np.isnan(table[1:])).all(axis=1)
    account.count("dropped", f"Left out repeated rows of {what}", int(repeated.sum()))
    built = Polar(reynolds=reynolds, **dict(zip(columns, table[~repeated].T, strict=True)))
    if not len(built.alpha):
        raise InputError("the polar has no rows", field=what)
    for alpha in built.alpha[1:][np.diff(built.alpha) <= 0]:
        raise InputError(f"the angles of attack are out of order, or repeated, at {alpha:g}°", field=what)
    if np.abs(built.alpha).max() > 360:
        raise InputError("an angle of attack is beyond 360°. Check its unit", field=what)
    account.count("impossible", f"Drag coefficients below zero in {what}", int((built.cd < 0).sum()))
    return built


def require_blade(span: Floats, chord: Floats) -> None:
    if len(span) < 2:
        raise InputError("a blade needs two stations or more")
    for station in span[1:][np.diff(span) <= 0]:
        raise InputError(f"the blade's stations are out of order, or repeated, at {station:g} m")
    for station in span[chord < 0]:
        raise InputError(f"the chord at {station:g} m is below zero")


def spring(direction: Direction, depth: float, deflection: Floats, resistance: Floats) -> Spring:
    """The origin is added to a curve that lacks it."""
    what = f"the {direction} spring at a depth of {depth:g} m"
    if not (deflection == 0).any():
        deflection, resistance = np.append(deflection, 0), np.append(resistance, 0)
    order = np.argsort(deflection)
    deflection, resistance = deflection[order], resistance[order]
    if (np.diff(deflection) == 0).any() or deflection[-1] <= 0:
        raise InputError(f"{what} needs deflections that differ, and one above zero")
    if (deflection * resistance < 0).any():
        raise InputError(f"{what} has a resistance and a deflection of opposite signs")
    return Spring(direction=direction, depth=depth, deflection=deflection, resistance=resistance)
