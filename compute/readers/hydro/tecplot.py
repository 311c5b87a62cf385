"""NEMOH's Tecplot tables: a list of variables, then zones of rows."""

import re
from dataclasses import dataclass, field

import numpy as np

from compute.arrays import Floats
from compute.errors import InputError
from compute.readers.hydro import grids
from compute.readers.hydro.fortran import filled_lines, leading_numbers, only_numbers
from compute.readers.source import Source

_ZONE = re.compile(
    r'\s*(?:zone\s+t\s*=\s*"?(.*?)"?\s*,\s*i\s*=|(beta\s*=.*?),\s*number of \w+\s*=)\s*(\d+)', re.IGNORECASE
)


@dataclass
class Zone:
    title: str
    promised: int
    line: int
    numbers: list[float] = field(default_factory=list)


@dataclass
class Tecplot:
    variables: str
    titles: list[str]
    frequencies: Floats
    """In rad/s, rising."""
    values: Floats
    """By frequency, zone and column, without the column of frequencies."""


def read_tecplot(source: Source, width: int | None = None) -> Tecplot:
    """Without `width`, the quoted variables are counted. A long row may run over several lines."""
    variables, zones = "", list[Zone]()
    for number, line in filled_lines(source):
        if zone := _ZONE.match(line[:300]):
            zones.append(Zone(zone[1] or zone[2] or "", int(zone[3]), number))
        elif zones:
            zones[-1].numbers += only_numbers(line, number)
        elif not leading_numbers(line):
            variables += line
    if not zones or not zones[0].promised:
        raise InputError("it holds no zones of results")
    width = width or len(re.findall(r'"[^"\n]+"', variables))
    for each in zones:
        if each.promised != zones[0].promised or len(each.numbers) != each.promised * width:
            cause = (
                f"this zone promises {each.promised:,} rows of {width} numbers, but holds {len(each.numbers):,} in all"
            )
            raise InputError(cause, line=each.line)
    table = np.array([each.numbers for each in zones]).reshape(len(zones), -1, width).swapaxes(0, 1)
    first = re.search(r"\(\s*(rad/s|hz|s)\s*\)", variables.lower())
    if first is None or not np.allclose(table[..., 0], table[:, :1, 0]):
        raise InputError("the first column is not one list of frequencies or periods")
    axis = next(axis for axis, unit in grids.AXES.items() if unit.lower() == first[1])
    frequencies, order = np.unique(grids.to_frequencies(table[:, 0, 0], axis), return_index=True)
    if len(frequencies) < len(table):
        raise InputError("a frequency is listed twice")
    return Tecplot(variables, [each.title for each in zones], frequencies, table[order, :, 1:])
