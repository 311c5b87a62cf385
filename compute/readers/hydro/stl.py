"""STL surfaces, as text or binary."""

import re
from array import array
from collections.abc import Sequence

import numpy as np

from compute.arrays import Floats
from compute.datasets.hull import Hull
from compute.errors import InputError
from compute.readers import limits
from compute.readers.hydro.fortran import filled_lines, leading_numbers
from compute.readers.hydro.mesh import LENGTH_UNITS, build_hull, require_coordinates
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, encoding, head_lines

_HEADER_BYTES = 84
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_LONGEST_HULL = 1000
"""Metres. A larger drawing is taken to be in millimetres."""


def _promised(source: Source) -> int:
    return int.from_bytes(source.head[80:_HEADER_BYTES], "little")


def _is_whole_binary(source: Source) -> bool:
    return source.size > _HEADER_BYTES and source.size == _HEADER_BYTES + _FACET.itemsize * _promised(source)


def detect(source: Source) -> Match:
    if _is_whole_binary(source):
        return Match.CERTAIN
    if encoding(source):
        is_stl = re.search(r"(?im)^\s*facet\b.*\s+outer\s+loop", "\n".join(head_lines(source)[:20]))
        return Match.CERTAIN if is_stl else Match.NO
    count = min(20, (len(source.head) - _HEADER_BYTES) // _FACET.itemsize)
    if count < 1:
        return Match.NO
    lengths = np.linalg.norm(np.frombuffer(source.head, _FACET, count, _HEADER_BYTES)["normal"], axis=1)
    return Match.LIKELY if np.allclose(lengths, 1, atol=1e-3) or source.suffix == ".stl" else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Hull:
    account = Account(settings)
    triangles = _text(source) if encoding(source) and not _is_whole_binary(source) else _binary(source)
    require_coordinates(triangles)
    size = np.ptp(triangles, axis=(0, 1)).max()
    ask = f"An STL file states no unit. This one is {size:.4g} across: in which unit?"
    unit = account.choose("unit", "Unit of length", "mm" if size > _LONGEST_HULL else "m", tuple(LENGTH_UNITS), ask=ask)
    return build_hull(triangles * LENGTH_UNITS[unit], np.zeros(len(triangles), bool), account)


def _binary(source: Source) -> Floats:
    promised, held = _promised(source), (source.size - _HEADER_BYTES) // _FACET.itemsize
    if promised != held:
        raise InputError(f"the header promises {promised:,} facets, but the file holds {held:,}")
    limits.require_within(promised, limits.MESH_FACES, "faces in the mesh")
    return np.fromfile(source.path, _FACET, promised, offset=_HEADER_BYTES)["corners"].astype(float)


def _text(source: Source) -> Floats:
    coordinates = array("d")
    corners, ended = 0, False
    for number, line in filled_lines(source):
        keyword, *rest = line.lower().split(maxsplit=1) or [""]
        if keyword == "vertex":
            point = leading_numbers("".join(rest))
            if len(point) != 3:
                raise InputError("a vertex needs three numbers", line=number)
            coordinates.extend(point)
            corners += 1
        elif keyword == "endloop":
            if corners != 3:
                raise InputError(f"this facet has {corners} vertices, not three", line=number)
            corners = 0
            limits.require_within(len(coordinates) // 9, limits.MESH_FACES, "faces in the mesh")
        if keyword in ("vertex", "facet", "end", "endsolid"):
            ended = keyword.startswith("end")
    if corners or not ended:
        raise InputError("the file is cut short: it does not close with endsolid")
    return np.array(coordinates).reshape(-1, 3, 3)


READER = Reader(format="stl", label="STL surface", detect=detect, read=read)
