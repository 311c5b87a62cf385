"""What makes WAMIT's results dimensional, from the other files of the run: `.mmx`, `.gdf`, `.frc` and `.pot`."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from compute.arrays import Floats
from compute.datasets.hydrodynamics import Body
from compute.errors import InputError
from compute.readers.hydro import gdf
from compute.readers.hydro.fortran import filled_lines, leading_numbers, only_numbers
from compute.readers.hydro.wamit_tables import MOST_MODES
from compute.readers.source import Source
from compute.readers.tables import head_lines

_SCALES = re.compile(r"gravity:\s*(\S+)\s+length scale:\s*(\S+)", re.IGNORECASE)
_DENSITIES = (900, 1300)


@dataclass
class MassBlock:
    """One body's part of an `.mmx` file, in the file's units."""

    body: Body
    per_density: bool = False
    rows: list[list[float]] = field(default_factory=list)
    """I, J and the mass; then any external damping and stiffness."""

    def matrices(self) -> Floats:
        size = math.isqrt(len(self.rows))
        places = [[i + 1, j + 1] for i in range(size) for j in range(size)]
        if size < 6 or [row[:2] for row in self.rows] != places or len(set(map(len, self.rows))) > 1:
            raise InputError(f"the mass matrix of {self.body.name} is cut short, or out of order")
        return np.array(self.rows)[:, 2:].T.reshape(-1, size, size)


@dataclass
class Run:
    """In the unit of length that `gravity` implies."""

    length_scale: float | None = None
    gravity: float | None = None
    density: float | None = None
    depth: float | None = None
    origins: list[list[float]] = field(default_factory=list)
    """XBODY of each body: x, y, z, and the angle about z."""
    masses: list[MassBlock] = field(default_factory=list)


def role(source: Source) -> str | None:
    """Which of a run's other files this is."""
    lines = head_lines(source)[:400]
    top = "\n".join(lines[:8])
    if _SCALES.search(top) and re.search(r"(?i)nbody\s*=", top):
        return "mmx"
    if gdf.detect(source):
        return "gdf"
    if len(lines) > 4 and (source.suffix == ".frc" or re.search(r"(?i)^[\s\d]+\W*ioptn", lines[1])):
        return "frc"
    if len(lines) > 4 and (source.suffix == ".pot" or re.search(r"(?i)^[\s\d.-]+\W*hbot", lines[1])):
        return "pot"
    return None


def read_run(sources: Sequence[Source]) -> Run:
    run = Run()
    readers = {"gdf": _read_gdf, "mmx": _read_mmx, "frc": _read_frc, "pot": _read_pot}
    for source in sources:
        with source.named_in_errors():
            readers[role(source) or ""](source, run)
    return run


def _set_scales(run: Run, length_scale: float, gravity: float) -> None:
    if not (1e-9 < length_scale < 1e9 and 1e-9 < gravity < 1e9):
        raise InputError("the length scale and gravity must be above zero")
    if run.length_scale and not math.isclose(run.length_scale, length_scale, rel_tol=1e-4):
        raise InputError(f"its length scale is {length_scale:g}, but another file of the run has {run.length_scale:g}")
    run.length_scale, run.gravity = length_scale, gravity


def _read_gdf(source: Source, run: Run) -> None:
    if header := gdf.find_header(head_lines(source)):
        _set_scales(run, header.length_scale, header.gravity)


def _read_mmx(source: Source, run: Run) -> None:
    if run.masses:
        raise InputError("there is a second .mmx file. Give the files of one run at a time")
    promised = 0
    for number, line in filled_lines(source):
        text = line.lower()
        values = leading_numbers(re.sub(r".*[:)]", "", line, count=1))
        if scales := _SCALES.search(line):
            _set_scales(run, *only_numbers(f"{scales[2]} {scales[1]}", number))
        elif bodies := re.search(r"nbody\s*=\s*(\d+)", text):
            promised = int(bodies[1])
        elif re.search(r"for body\s+n\s*=", text) or ("volumes" in text and not run.masses):
            run.masses.append(MassBlock(Body(name=f"body {len(run.masses) + 1}")))
        if not run.masses:
            continue
        block = run.masses[-1]
        if re.search(r"volumes|center of", text):
            if len(values) != 3 or math.isnan(sum(values)):
                raise InputError("three numbers are needed here", line=number)
            if "volumes" in text:
                block.body.volume = sorted(values)[1]
            else:
                centre = "centre_of_buoyancy" if "buoyancy" in text else "centre_of_gravity"
                setattr(block.body, centre, tuple(values))
        elif "(i,j)" in text:
            block.per_density = "/rho" in text
        elif leading_numbers(line):
            block.rows.append(only_numbers(line, number))
    if len(run.masses) != promised or not 0 < promised <= MOST_MODES // 6:
        raise InputError(f"the header promises {promised} bodies, but the file holds {len(run.masses)}")
    for block in run.masses:
        block.matrices()


def _read_frc(source: Source, run: Run) -> None:
    """The second and third forms give RHO after the options. The first has VCG there, and no density."""
    line = [line for line in head_lines(source) if line.strip()][2]
    values = leading_numbers(line)
    if len(values) == 1 and _DENSITIES[0] < values[0] < _DENSITIES[1]:
        run.density = values[0]


def _read_pot(source: Source, run: Run) -> None:
    lines = [line for _, line in filled_lines(source)]
    if depth := leading_numbers(lines[1]):
        run.depth = depth[0] if depth[0] > 0 else math.inf
    for name, line in pairwise(lines[1:]):
        if ".gdf" in name.lower() and len(origin := leading_numbers(line)) == 4 and not math.isnan(sum(origin)):
            run.origins.append(origin)
