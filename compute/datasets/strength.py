"""Results of a designer's structural model: stresses, or forces in members. One row a place and load case."""

from typing import ClassVar

import numpy as np

from compute.datasets.tabulated import Labels, Tabulated
from compute.figures import Figure
from compute.units import show


class Stresses(Tabulated):
    kind: ClassVar[str] = "stresses"
    label: ClassVar[str] = "Stress table"
    units: ClassVar[dict[str, str]] = {
        **dict.fromkeys(["von_mises", "sigma_x", "sigma_y", "sigma_z", "tau_xy", "tau_yz", "tau_zx"], "Pa"),
        "yield_strength": "Pa",
        "thickness": "m",
    }

    location: Labels
    load_case: Labels | None = None
    von_mises: np.ndarray | None = None
    sigma_x: np.ndarray | None = None
    sigma_y: np.ndarray | None = None
    sigma_z: np.ndarray | None = None
    tau_xy: np.ndarray | None = None
    tau_yz: np.ndarray | None = None
    tau_zx: np.ndarray | None = None
    yield_strength: np.ndarray | None = None
    thickness: np.ndarray | None = None

    def facts(self) -> dict[str, str]:
        return _counts("Locations", self.location, self.load_case)

    def figures(self) -> list[Figure]:
        return self.curves(None, list(self.arrays())[:2])


class MemberForces(Tabulated):
    """In the member's axes: x along it, with tension positive."""

    kind: ClassVar[str] = "member_forces"
    label: ClassVar[str] = "Member forces"
    units: ClassVar[dict[str, str]] = {
        **dict.fromkeys(["axial_force", "shear_y", "shear_z"], "N"),
        **dict.fromkeys(["torsion", "moment_y", "moment_z"], "N·m"),
        **dict.fromkeys(["position", "diameter", "thickness", "length"], "m"),
        "effective_length_factor": "-",
        "yield_strength": "Pa",
        "pressure": "Pa",
    }

    member: Labels
    load_case: Labels | None = None
    axial_force: np.ndarray | None = None
    shear_y: np.ndarray | None = None
    shear_z: np.ndarray | None = None
    torsion: np.ndarray | None = None
    moment_y: np.ndarray | None = None
    moment_z: np.ndarray | None = None
    position: np.ndarray | None = None
    diameter: np.ndarray | None = None
    thickness: np.ndarray | None = None
    length: np.ndarray | None = None
    effective_length_factor: np.ndarray | None = None
    yield_strength: np.ndarray | None = None
    pressure: np.ndarray | None = None
    """Hydrostatic, from outside."""

    def facts(self) -> dict[str, str]:
        return _counts("Members", self.member, self.load_case)

    def figures(self) -> list[Figure]:
        return self.curves(None, ["axial_force", "moment_y"])


def _counts(what: str, places: Labels, cases: Labels | None) -> dict[str, str]:
    return {what: show(len(places.names)), "Load cases": show(len(cases.names) if cases else None)}
