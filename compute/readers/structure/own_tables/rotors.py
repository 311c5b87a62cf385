"""A blade, polars, rotor coefficients and a power curve."""

from typing import Any

import numpy as np

from compute.datasets.rotor import Airfoil, Blade, Polars, PowerCurve, RotorPerformance
from compute.readers.answers import choose_number
from compute.readers.structure import sections
from compute.readers.structure.own_tables.schema import Entry, Reading, Schema

_ANGLE, _RATIO = ("deg", "rad"), ("-",)
_AIRFOIL = Entry("airfoil", "Airfoil", r"(air|aero|hydro)?foil(name|id)?|profile|blafid")
_PITCH = Entry("pitch", "Pitch", r"(blade)?pitch(angle)?", _ANGLE, 20)
_CP = Entry("cp", "Power coefficient", units=("-", "%"))
_CT = Entry("ct", "Thrust coefficient", units=_RATIO)


def _blade(reading: Reading) -> Blade:
    along = "span" if "span" in reading else "radius"
    fields: dict[str, Any] = reading.present([along, *list(Blade.units)[1:]])
    order = slice(None, None, -1 if fields[along][0] > fields[along][-1] else 1)
    fields = {name: values[order] for name, values in fields.items()}
    if along == "radius":
        radius = fields.pop("radius")
        hub = choose_number(reading.account, "hub_radius", "Hub radius [m]", radius[0], signed=True) or 0
        reading.require(radius[order] >= hub - 1e-6, "radius", "is inside the hub")
        fields |= {"span": radius - hub, "hub_radius": hub}
    elif "radius" in reading:
        fields["hub_radius"] = reading.numbers("radius")[order][0] - fields["span"][0]
    sections.require_blade(fields["span"], fields["chord"])
    names = reading.texts("airfoil")[order] if "airfoil" in reading else []
    return Blade(**fields, sections=[pair for pair in zip(fields["span"].tolist(), names, strict=False) if pair[1]])


def _polars(reading: Reading) -> Polars:
    """Without a column of names the one airfoil's name is empty, and is later taken from the file's."""
    columns = reading.present(["alpha", "cl", "cd"]) | reading.present(["cm", "cp_min"], whole=False)
    count = len(columns["alpha"])
    names = reading.texts("airfoil", whole=True) if "airfoil" in reading else [""] * count
    numbers = reading.numbers("reynolds").tolist() if "reynolds" in reading else [None] * count
    if "reynolds" in reading:
        reading.require(np.array(numbers) >= 1000, "reynolds", "is too small: give the number itself, not millions")
    groups: dict[tuple[str, float | None], list[int]] = {}
    for row, key in enumerate(zip(names, numbers, strict=True)):
        groups.setdefault(key, []).append(row)
    airfoils: dict[str, Airfoil] = {}
    for (name, reynolds), rows in groups.items():
        held = {key: values[rows] for key, values in columns.items() if not np.isnan(values[rows]).all()}
        polar = sections.polar(name or "the polar", reynolds, reading.account, **held)
        airfoils.setdefault(name, Airfoil(polars=[])).polars.append(polar)
    return Polars(airfoils=airfoils)


def _sorted(reading: Reading, needed: list[str], names: dict[str, str]) -> dict[str, Any]:
    found = reading.present(needed) | reading.present([name for name in names if name not in needed], whole=False)
    order = np.argsort(found[needed[0]], kind="stable")
    return {name: values[order] for name, values in found.items()}


BLADE = Schema(
    name="blade",
    title="Blade",
    dataset=Blade,
    entries=[
        Entry("radius", "Radius", r"r|radialposition|localradius|rnodes", ("m", "mm"), 30, "not negative"),
        Entry("span", "Span", r"blspn|(blade)?span|distance(fromroot|alongblade)", ("m", "mm"), 30, "not negative"),
        Entry("chord", "Chord", r"c|chordlength|blchord", ("m", "mm"), 2, "not negative"),
        Entry("twist", "Twist", r"(aero(dynamic)?|pre)?twist(angle)?|bltwist|aerotwst", _ANGLE, 15),
        Entry("prebend", "Prebend", r"precurve|blcrvac", ("m", "mm"), 2),
        Entry("sweep", "Sweep", r"presweep|blswpac", ("m", "mm"), 1),
        Entry("relative_thickness", "Relative thickness", r"tc|thicknessratio|thicknesstochord", ("%", "-")),
        _AIRFOIL,
    ],
    needs=["radius span", "chord", "twist"],
    build=_blade,
    example={
        "radius": [1, 3, 6, 9],
        "chord": [0.9, 1.5, 1.0, 0.5],
        "twist": [16, 11, 5, 2],
        "relative_thickness": [40, 24, 18, 18],
        "airfoil": ["Root", "Root", "Tip", "Tip"],
    },
)
POLARS = Schema(
    name="polars",
    title="Airfoil polars",
    dataset=Polars,
    entries=[
        _AIRFOIL,
        Entry("reynolds", "Reynolds number", "re", _RATIO),
        Entry("alpha", "Angle of attack", r"aoa|α|alfa|angle", _ANGLE, 60),
        Entry("cl", "Lift coefficient", units=_RATIO),
        Entry("cd", "Drag coefficient", units=_RATIO),
        Entry("cm", "Moment coefficient", units=_RATIO),
        Entry("cp_min", "Least pressure coefficient", r"min(imum)?(cp|pressurecoefficient)", _RATIO),
    ],
    needs=["alpha", "cl", "cd"],
    build=_polars,
    example={
        "airfoil": ["Root"] * 3 + ["Tip"] * 3,
        "reynolds": [3_000_000] * 6,
        "alpha": [-10, 0, 12] * 2,
        "cl": [-0.5, 0.2, 1.1, -0.7, 0.35, 1.4],
        "cd": [0.04, 0.02, 0.05, 0.015, 0.007, 0.02],
        "cm": [-0.02, -0.05, -0.06, -0.06, -0.08, -0.09],
        "cp_min": [-2.6, -1.4, -3.5, -3.1, -0.9, -4.2],
    },
)
COEFFICIENTS = Schema(
    name="rotor-coefficients",
    title="Rotor coefficients",
    dataset=RotorPerformance,
    entries=[
        Entry("tip_speed_ratio", "Tip-speed ratio", r"tsr|lambda|λ", _RATIO, sign="not negative"),
        _PITCH,
        _CP,
        _CT,
        Entry("cq", "Torque coefficient", units=_RATIO),
    ],
    needs=["tip_speed_ratio", "cp"],
    build=lambda reading: RotorPerformance(
        **_sorted(reading, ["tip_speed_ratio", "pitch", "cp"], RotorPerformance.units)
    ),
    example={
        "tip_speed_ratio": [2, 4, 6, 8],
        "pitch": [0] * 4,
        "cp": [0.1, 0.33, 0.44, 0.4],
        "ct": [0.2, 0.5, 0.72, 0.85],
    },
)
POWER_CURVE = Schema(
    name="power-curve",
    title="Power curve",
    dataset=PowerCurve,
    entries=[
        Entry(
            "flow_speed",
            "Flow speed",
            r"(hub(height)?|mean)?(wind|current|flow|water|tidal)(speed|velocity)?|speed|velocity|ws|wsp|[uv]",
            ("m/s",),
            sign="not negative",
        ),
        Entry("power", "Power", r"(electrical|electric|active|generator|net)?power(output)?|p", ("kW", "W", "MW"), 3e6),
        Entry("thrust", "Thrust", r"(rotor)?thrust(force)?", ("kN", "N", "MN"), 8e5),
        Entry("torque", "Torque", r"rotortorque", ("kN·m", "N·m", "MN·m"), 3e6),
        Entry("rotor_speed", "Rotor speed", r"rpm|omega|rotationalspeed|rotspeed", ("rpm", "rad/s"), 1.2),
        _PITCH,
        _CP,
        _CT,
    ],
    needs=["flow_speed", "power"],
    build=lambda reading: PowerCurve(**_sorted(reading, ["flow_speed", "power"], PowerCurve.units)),
    example={
        "flow_speed": [1, 1.5, 2, 3],
        "power": [55, 190, 450, 500],
        "thrust": [95, 210, 375, 240],
        "rotor_speed": [6.5, 10, 13, 13],
        "pitch": [0, 0, 0, 12],
    },
)
