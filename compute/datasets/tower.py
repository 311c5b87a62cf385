"""A tower, a monopile or both, as one upright beam."""

from typing import ClassVar

import numpy as np
from pydantic import Field

from compute.datasets.dataset import Part
from compute.datasets.tabulated import Tabulated
from compute.figures import Figure
from compute.units import show


class PointMass(Part):
    name: str
    elevation: float
    mass: float


class Tower(Tabulated):
    """Properties vary linearly between stations. A step is two stations at one elevation, or very near it."""

    kind: ClassVar[str] = "tower"
    label: ClassVar[str] = "Tower or monopile"
    units: ClassVar[dict[str, str]] = {
        "elevation": "m",
        "diameter": "m",
        "thickness": "m",
        "mass_per_length": "kg/m",
        "fore_aft_stiffness": "N·m²",
        "side_side_stiffness": "N·m²",
        "torsional_stiffness": "N·m²",
        "axial_stiffness": "N",
        "youngs_modulus": "Pa",
        "yield_strength": "Pa",
    }

    elevation: np.ndarray
    """Never falling."""
    mass_per_length: np.ndarray
    fore_aft_stiffness: np.ndarray
    side_side_stiffness: np.ndarray
    diameter: np.ndarray | None = None
    """Outer."""
    thickness: np.ndarray | None = None
    torsional_stiffness: np.ndarray | None = None
    axial_stiffness: np.ndarray | None = None
    youngs_modulus: np.ndarray | None = None
    yield_strength: np.ndarray | None = None
    point_masses: list[PointMass] = Field(default_factory=list)
    """Such as a transition piece. The rotor and nacelle are never among them."""
    mudline: float | None = None
    """Its elevation, where the file says."""

    @property
    def mass(self) -> float:
        """Without the point masses."""
        return float(np.trapezoid(self.mass_per_length, self.elevation))

    def facts(self) -> dict[str, str]:
        facts = {"Foot": show(self.elevation[0], "m"), "Top": show(self.elevation[-1], "m")}
        facts |= {} if self.mudline is None else {"Mudline": show(self.mudline, "m")}
        facts["Distributed mass"] = show(self.mass, "kg")
        return facts | {p.name: f"{show(p.mass, 'kg')} at {show(p.elevation, 'm')}" for p in self.point_masses[:10]}

    def figures(self) -> list[Figure]:
        return self.curves("elevation", ["diameter", "thickness", "mass_per_length", "fore_aft_stiffness"], True)
