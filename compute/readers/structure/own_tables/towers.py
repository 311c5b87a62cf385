"""A tower or monopile, by stations or by cans."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from compute.arrays import Floats
from compute.datasets.tower import PointMass, Tower
from compute.readers.answers import choose_number
from compute.readers.structure import sections
from compute.readers.structure.own_tables.schema import Entry, Reading, Schema

_OUTER = r"(?:(?:outer|outside|external|out|ext)?(?:diameter|diam|dia)(?:outer)?|od|d|do|dout|douter)"
_LEVEL = r"(?:elevation|elev|el|height|level|z|h)"
_LOW, _HIGH = r"(?:bottom|bot|base|lower|start|from)", r"(?:top|upper|end|to)"
_EI = r"(?:(?:bending)?stiff(?:ness)?|ei)"
_RIGIDITY = ("N·m²", "kN·m²", "MN·m²", "GN·m²")
_JOINT = 0.002
"""Cans whose ends are within this many metres of each other are taken to meet."""

DIAMETER = Entry("diameter", "Outer diameter", _OUTER, ("m", "mm"), 3, "positive")
THICKNESS = Entry(
    "thickness", "Wall thickness", r"(shell|plate|can)?thick(ness)?|t|wt|thk|tw|wall", ("mm", "m"), 0.04, "positive"
)
YIELD = Entry("yield_strength", "Yield strength", r"yield(stress)?|fy|reh|smys", ("MPa", "Pa", "kPa"), 3e8, "positive")

_PROPERTIES = [
    THICKNESS,
    Entry(
        "mass_per_length",
        "Mass per length",
        r"t?massden(s|sity)?|massper(unitlength|metre|meter|m)|(linear|distributed|unit)mass|m|mass",
        ("kg/m", "t/m"),
        8e3,
        "positive",
    ),
    Entry(
        "fore_aft_stiffness",
        "Fore-aft stiffness",
        rf"(foreaft|fa)?{_EI}(foreaft|fa|ei|yy?)?|twfastif|flexuralrigidity",
        _RIGIDITY,
        1e12,
        "positive",
    ),
    Entry(
        "side_side_stiffness",
        "Side-side stiffness",
        rf"(side(to)?side|ss){_EI}|{_EI}(side(to)?side|ss|xx?)|twssstif",
        _RIGIDITY,
        1e12,
        "positive",
    ),
    Entry("torsional_stiffness", "Torsional stiffness", "gj", _RIGIDITY, 1e12, "positive"),
    Entry("axial_stiffness", "Axial stiffness", "ea", ("N", "kN", "MN"), 2e11, "positive"),
    Entry(
        "youngs_modulus",
        "Young's modulus",
        r"e|(young|elastic|e)modulus|modulusofelasticity",
        ("GPa", "MPa", "Pa"),
        2e11,
        "positive",
    ),
    Entry("density", "Density", r"rho|ρ|(steel|material|mass)density", ("kg/m³", "t/m³"), 8e3, "positive"),
    YIELD,
]
_NAMES = [entry.name for entry in _PROPERTIES]
_LOCATION = Entry("location", "Location", r"name|label|description|remarks?|comments?|notes?")


def _complete(reading: Reading, found: dict[str, Floats]) -> dict[str, Any]:
    """Mass and stiffness from the tube, where the table does not give them."""
    density = found.pop("density", None)
    if "diameter" in found and "thickness" in found:
        area, inertia = sections.tube(found["diameter"], found["thickness"])
        if "mass_per_length" not in found:
            ask = "The table gives neither mass nor density. What is the density in kg/m³, with any outfitting?"
            if density is None:
                density = np.array(choose_number(reading.account, "density", "Density [kg/m³]", 7850, ask=ask))
            found["mass_per_length"] = area * density
        if "fore_aft_stiffness" not in found:
            if "youngs_modulus" not in found:
                found["youngs_modulus"] = np.full(len(area), sections.assumed_modulus(reading.account))
            found["fore_aft_stiffness"] = found["youngs_modulus"] * inertia
    return found


def _stations(reading: Reading) -> Tower:
    fields = _complete(reading, reading.present(["elevation", "diameter", *_NAMES]))
    levels = fields["elevation"].tolist()
    names = reading.texts("location") if "location" in reading else [""] * len(levels)
    mudline = next((z for z, name in zip(levels, names, strict=True) if re.search("(?i)mud|sea ?bed", name)), None)
    masses = np.nan_to_num(reading.numbers("point_mass", whole=False)) if "point_mass" in reading else np.zeros(0)
    points = [
        PointMass(name=names[row] or f"Point mass {row + 1}", elevation=levels[row], mass=masses[row])
        for row in np.flatnonzero(masses)
    ]
    return sections.tower(**fields, mudline=mudline, point_masses=points)


def _cans(reading: Reading) -> Tower:
    bottom, top = reading.numbers("bottom"), reading.numbers("top")
    reading.require(top > bottom, "top", "is not above the bottom of its can")
    order = np.argsort(bottom)
    meets = np.ones(len(order), bool)
    meets[order[1:]] = np.abs(bottom[order[1:]] - top[order[:-1]]) <= _JOINT
    reading.require(meets, "bottom", "is not where the can below ends")
    bottom[order[1:]] = top[order[:-1]]
    ends = {name: (values, values) for name, values in reading.present(["diameter", *_NAMES]).items()}
    if "bottom_diameter" in reading and "top_diameter" in reading:
        ends["diameter"] = reading.numbers("bottom_diameter"), reading.numbers("top_diameter")
    ends["elevation"] = bottom, top
    stations = {name: np.column_stack(pair)[order].ravel() for name, pair in ends.items()}
    return sections.tower(**_complete(reading, stations))


def _end(name: str, heading: str, side: str, like: Entry) -> Entry:
    return replace(like, name=name, heading=heading, aliases=f"{side}{like.aliases}|{like.aliases}(at)?{side}")


_ELEVATION = Entry("elevation", "Elevation", rf"(?:(?:tower|station|node)?{_LEVEL}(?:msl|lat|swl)?)", ("m", "mm"), 100)

STATIONS = Schema(
    name="tower",
    title="Tower or monopile, by stations",
    dataset=Tower,
    entries=[
        _LOCATION,
        _ELEVATION,
        DIAMETER,
        *_PROPERTIES,
        Entry("point_mass", "Point mass", r"(lumped|concentrated|flange)mass", ("t", "kg"), 2e4, "not negative"),
    ],
    needs=["elevation", *(f"{a} {b}" for a in ("diameter", "thickness") for b in _NAMES[1:3])],
    build=_stations,
    example={
        "location": ["Mudline", "Interface", "Tower foot", "Tower top"],
        "elevation": [-25, 12, 12, 100],
        "diameter": [7.5, 6.5, 6.5, 4.5],
        "thickness": [80, 70, 45, 24],
        "youngs_modulus": [210] * 4,
        "density": [7850, 7850, 8400, 8400],
        "yield_strength": [325, 325, 335, 345],
        "point_mass": [0, 150, 0, 0],
    },
)
CANS = Schema(
    name="tower-cans",
    title="Tower or monopile, by cans",
    dataset=Tower,
    entries=[
        _end("bottom", "Bottom elevation", _LOW, _ELEVATION),
        _end("top", "Top elevation", _HIGH, _ELEVATION),
        _end("bottom_diameter", "Bottom diameter", _LOW, DIAMETER),
        _end("top_diameter", "Top diameter", _HIGH, DIAMETER),
        DIAMETER,
        *_PROPERTIES,
    ],
    needs=["bottom", "top", "bottom_diameter diameter", "top_diameter diameter", "thickness"],
    build=_cans,
    example={
        "bottom": [-25, 0, 12],
        "top": [0, 12, 100],
        "bottom_diameter": [7.5, 7.5, 6.5],
        "top_diameter": [7.5, 6.5, 4.5],
        "thickness": [80, 70, 35],
        "youngs_modulus": [210] * 3,
        "density": [7850] * 3,
    },
)
