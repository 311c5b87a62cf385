"""Tables of stresses and of member forces."""

import re
from dataclasses import replace
from typing import Any

from compute.datasets.strength import MemberForces, Stresses
from compute.datasets.tabulated import Labels
from compute.readers.structure.own_tables.schema import Entry, Reading, Schema
from compute.readers.structure.own_tables.towers import DIAMETER, THICKNESS, YIELD

_ID = r"(id|no|nr|name|number|label)?"
_SIGMA, _TAU = r"(s|sig|sigma|σ|stress|normalstress)", r"(s|t|tau|τ|sig|sigma|σ|stress|shear|shearstress)"
_CASE = Entry("load_case", "Load case", rf"(load|output|result)?(case|combination|comb|combo){_ID}|lc|dlc")
_AXES = {
    "x": {"fx": "axial_force", "fy": "shear_y", "fz": "shear_z", "mx": "torsion", "my": "moment_y", "mz": "moment_z"},
    "z": {"fz": "axial_force", "fx": "shear_y", "fy": "shear_z", "mz": "torsion", "mx": "moment_y", "my": "moment_z"},
}


def _stress(name: str, heading: str, aliases: str) -> Entry:
    return Entry(name, heading, aliases, ("MPa", "kPa", "Pa"), 2e8)


def _force(name: str, heading: str, aliases: str = "") -> Entry:
    return Entry(name, heading, aliases, ("kN", "N", "MN"), 3e6)


def _moment(name: str, heading: str, aliases: str = "") -> Entry:
    return Entry(name, heading, aliases, ("kN·m", "N·m", "MN·m"), 5e6)


def _labels(reading: Reading, place: str) -> dict[str, Any]:
    return {name: Labels.of(reading.texts(name, whole=True)) for name in (place, "load_case") if name in reading}


def _stresses(reading: Reading) -> Stresses:
    return Stresses(**_labels(reading, "location"), **reading.present(Stresses.units, whole=False))


def _forces(reading: Reading) -> MemberForces:
    account = reading.account
    found = reading.present([*MemberForces.units, *_AXES["x"]], whole=False)
    headings = {name: column.heading for name, column in reading.columns.items()}
    if lettered := [name for name in _AXES["x"] if name in found]:
        is_plain = ("axial_force" in found or "torsion" in found) and not {"fx", "mx"} & set(lettered)
        ask = "" if is_plain else "Which axis runs along the member?"
        meanings = _AXES[account.choose("member_axis", "Axis along the member", "x", tuple(_AXES), ask=ask)]
        for name in lettered:
            if meanings[name] in found:
                raise reading.grid.error(f"another column is the {meanings[name]} already", reading.columns[name])
            found[meanings[name]], headings[meanings[name]] = found.pop(name), headings[name]
    if "axial_force" in found:
        stated = re.search(r"(tension|compression)\W*?(?:positive|\+)", headings["axial_force"].lower())
        ask = "" if stated else "Is a positive axial force a tension or a compression?"
        senses = ("tension", "compression")
        if (
            account.choose("positive", "A positive axial force", stated[1] if stated else senses[0], senses, ask=ask)
            != senses[0]
        ):
            found["axial_force"] = -found["axial_force"]
    return MemberForces(**_labels(reading, "member"), **found)


STRESSES = Schema(
    name="stresses",
    title="Stresses",
    dataset=Stresses,
    entries=[
        Entry(
            "location", "Location", rf"(location|element|elem|node|hotspot|point|panel|plate|member|detail){_ID}|e?id"
        ),
        _CASE,
        *(_stress(f"sigma_{a}", f"Sigma {a}", rf"{_SIGMA}({a}{a}?|{n}{n})") for n, a in enumerate("xyz", 1)),
        _stress("tau_xy", "Tau xy", rf"{_TAU}(xy|yx|12)|tau|τ|shearstress"),
        _stress("tau_yz", "Tau yz", rf"{_TAU}(yz|zy|23)"),
        _stress("tau_zx", "Tau zx", rf"{_TAU}(zx|xz|13|31)"),
        replace(
            _stress("von_mises", "Von Mises", rf"{_SIGMA}?((von)?mises|vm|eqv?|equivalent)(stress)?"),
            sign="not negative",
        ),
        YIELD,
        THICKNESS,
    ],
    needs=["location", "von_mises sigma_x sigma_y sigma_z"],
    build=_stresses,
    example={
        "location": ["Deck 12", "Deck 12", "Bracket 3", "Bracket 3"],
        "load_case": ["ULS-a", "ULS-b"] * 2,
        "sigma_x": [120, -85, 190, 160],
        "sigma_y": [35, -20, 60, -45],
        "tau_xy": [28, 41, 55, 62],
        "yield_strength": [355] * 4,
        "thickness": [20, 20, 25, 25],
    },
)
FORCES = Schema(
    name="member-forces",
    title="Member forces",
    dataset=MemberForces,
    entries=[
        Entry("member", "Member", rf"(member|beam|frame|element|elem|bar|brace|section|location){_ID}|id"),
        _CASE,
        Entry("position", "Position", r"station|distance|x", ("m", "mm"), 10),
        _force(
            "axial_force",
            "Axial force, tension positive",
            r"(axial|normal)(force|load)?((tension|compression)(positive)?)?|p|n|nx|nxx|n[es]d",
        ),
        _force("shear_y", "Shear y", r"(shearforce|[vq]|nx)y|v2|shear(force)?|v"),
        _force("shear_z", "Shear z", r"(shearforce|[vq]|nx)z|v3"),
        _moment("torsion", "Torsion", r"t|mt|torque|torsionalmoment"),
        _moment("moment_y", "Moment y", r"bending(moment)?y?|m2|m|moment|(inplane|ipb)(bending|moment)?"),
        _moment("moment_z", "Moment z", r"bending(moment)?z|m3|(outofplane|opb)(bending|moment)?"),
        *(_force(f"f{axis}", f"F{axis}", f"force{axis}") for axis in "xyz"),
        *(_moment(f"m{axis}", f"M{axis}", f"m{axis}{axis}") for axis in "xyz"),
        DIAMETER,
        THICKNESS,
        Entry("length", "Length", r"l|(unbraced|member)length", ("m", "mm"), 20, "positive"),
        Entry("effective_length_factor", "Effective length factor", r"k|kfactor", ("-",), sign="positive"),
        YIELD,
        Entry("pressure", "Hydrostatic pressure", r"externalpressure|p", ("kPa", "MPa", "Pa"), 3e5),
    ],
    needs=["member", "axial_force fx fz", "axial_force moment_y moment_z mx my mz"],
    build=_forces,
    example={
        "member": ["Leg A1", "Leg A1", "Brace X3"],
        "load_case": ["ULS-a", "ULS-b", "ULS-a"],
        "axial_force": [-8200, 4100, -1350],
        "shear_y": [120, 95, 18],
        "shear_z": [60, 140, 25],
        "torsion": [45, 30, 6],
        "moment_y": [900, 1250, 85],
        "moment_z": [410, 380, 60],
        "diameter": [1.4, 1.4, 0.7],
        "thickness": [45, 45, 20],
        "length": [16, 16, 13],
        "effective_length_factor": [1, 1, 0.8],
        "yield_strength": [345, 345, 355],
        "pressure": [250, 250, 180],
    },
)
