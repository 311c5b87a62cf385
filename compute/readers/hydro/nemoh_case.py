"""`Nemoh.cal`, the case of NEMOH 2 and 3: the water, the bodies, and what each of their modes is."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from compute.datasets.hydrodynamics import MOTIONS, Body
from compute.errors import InputError
from compute.readers.hydro.fortran import filled_lines, leading_numbers
from compute.readers.source import Source

_AXES = [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
_Lines = Iterator[tuple[int, str]]


@dataclass
class Case:
    density: float
    gravity: float
    depth: float
    wave_origin: tuple[float, float]
    bodies: list[Body] = field(default_factory=list)
    motions: list[list[str]] = field(default_factory=list)
    """For each body, its degrees of freedom in order. `forces` names the forces on it the same way."""
    forces: list[list[str]] = field(default_factory=list)
    frequencies: int = 0
    headings: int = 0


def read_case(source: Source) -> Case:
    lines = ((number, line) for number, line in filled_lines(source) if not line.lstrip().startswith("--"))
    (density,), (gravity,), (depth,), (x, y) = (_take(lines, count) for count in (1, 1, 1, 2))
    if not (density > 0 and gravity > 0):
        raise InputError("the density and gravity must be above zero")
    case = Case(density, gravity, abs(depth) or math.inf, (x, y))
    for _ in range(int(_take(lines, 1)[0])):
        mesh = re.split(r"[\\/]", next(lines, (0, ""))[1].split("!")[0].strip(" \t\n'\""))[-1].rsplit(".", 1)[0]
        is_new = mesh and all(body.name != mesh for body in case.bodies)
        case.bodies.append(Body(name=mesh if is_new else f"body {len(case.bodies) + 1}"))
        _take(lines, 2)
        case.motions.append(_modes(lines, case.bodies[-1]))
        case.forces.append(_modes(lines, case.bodies[-1]))
        for _ in range(int(_take(lines, 1)[0])):
            if next(lines, None) is None:
                break
    # NEMOH 3 puts the kind of frequency before their number, least and greatest.
    case.frequencies = int(_take(lines, 3, most=4)[-3])
    case.headings = int(_take(lines, 1)[0])
    return case


def _take(lines: _Lines, count: int, most: int = 0) -> list[float]:
    number, line = next(lines, (0, ""))
    values = leading_numbers(line.split("!")[0])[: most or count]
    if len(values) < count or math.isnan(sum(values)):
        raise InputError(
            f"{count} number{'s' * (count > 1)} should stand here" if number else "the file is cut short", line=number
        )
    return values


def _modes(lines: _Lines, body: Body) -> list[str]:
    """Each is 1 for a translation or 2 for a rotation, then its axis, then a point on that axis."""
    names: list[str] = []
    for index in range(int(_take(lines, 1)[0])):
        kind, *axis, x, y, z = _take(lines, 7)
        is_rigid = kind in (1, 2) and tuple(axis) in _AXES
        name = MOTIONS[3 * int(kind - 1) + axis.index(1)] if is_rigid else ""
        names.append(name if name and name not in names else f"mode {index + 1}")
        if kind == 2:
            body.rotation_centre = body.rotation_centre or (x, y, z)
    return names
