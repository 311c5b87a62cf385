"""The soil round a pile: its layers, or the springs that stand for it. Depths are below the mudline."""

from typing import ClassVar, Literal

import numpy as np

from compute.datasets.dataset import Column, Dataset, Part
from compute.datasets.tabulated import Tabulated
from compute.figures import Figure, Plot
from compute.units import number, show

Direction = Literal["lateral", "axial", "torsional"]


class Spring(Part):
    """The resistance of one metre of pile: N/m against m, or for torsion N·m/m against radians."""

    direction: Direction
    depth: float
    deflection: np.ndarray
    """Strictly rising, with zero among them. A linear spring has the two points 0 and 1."""
    resistance: np.ndarray

    @property
    def stiffness(self) -> float:
        """The slope from zero to the next point."""
        first = int(np.argmax(self.deflection > 0))
        return float(self.resistance[first] / self.deflection[first])


class SoilSprings(Dataset):
    kind: ClassVar[str] = "soil_springs"
    label: ClassVar[str] = "Soil springs"

    springs: list[Spring]
    mudline: float | None = None
    """Its elevation, where the file gives levels and not depths."""

    def profiles(self) -> dict[Direction, tuple[np.ndarray, np.ndarray]]:
        """For each direction, the rising depths and the initial stiffness at each."""
        found: dict[Direction, list[tuple[float, float]]] = {}
        for spring in sorted(self.springs, key=lambda spring: spring.depth):
            found.setdefault(spring.direction, []).append((spring.depth, spring.stiffness))
        return {direction: (np.array(pairs)[:, 0], np.array(pairs)[:, 1]) for direction, pairs in found.items()}

    @property
    def rows(self) -> int:
        return len(self.springs)

    def columns(self) -> list[Column]:
        return [
            Column.of("depth", np.array([spring.depth for spring in self.springs]), "m"),
            *(Column.of(f"{name}_stiffness", k, _unit(name)) for name, (_, k) in self.profiles().items()),
        ]

    def facts(self) -> dict[str, str]:
        facts = {"Deepest spring": show(max(spring.depth for spring in self.springs), "m")}
        return facts | ({} if self.mudline is None else {"Mudline": show(self.mudline, "m")})

    def figures(self) -> list[Figure]:
        return [
            Plot(f"Initial {name} stiffness", f"Stiffness [{_unit(name)}]", "Level from the mudline [m]")
            .line(stiffness[:500], -depths[:500])
            .figure()
            for name, (depths, stiffness) in self.profiles().items()
        ]


def _unit(direction: Direction) -> str:
    return "N·m/rad/m" if direction == "torsional" else "N/m²"


class SoilProfile(Tabulated):
    """One row a layer, from the top down, without gaps. A property that a layer lacks is NaN."""

    kind: ClassVar[str] = "soil_profile"
    label: ClassVar[str] = "Soil profile"
    units: ClassVar[dict[str, str]] = {
        "top": "m",
        "bottom": "m",
        "submerged_unit_weight": "N/m³",
        "friction_angle": "deg",
        "undrained_strength": "Pa",
        "undrained_strength_bottom": "Pa",
        "strain_50": "-",
        "subgrade_modulus": "N/m³",
        "shear_modulus": "Pa",
    }

    top: np.ndarray
    bottom: np.ndarray
    soils: list[Literal["sand", "clay", "other"]]
    descriptions: list[str]
    submerged_unit_weight: np.ndarray
    friction_angle: np.ndarray | None = None
    undrained_strength: np.ndarray | None = None
    """At the top of the layer."""
    undrained_strength_bottom: np.ndarray | None = None
    strain_50: np.ndarray | None = None
    subgrade_modulus: np.ndarray | None = None
    shear_modulus: np.ndarray | None = None

    def facts(self) -> dict[str, str]:
        layers = list(zip(self.top, self.bottom, self.descriptions, strict=True))
        return {f"{number(top)} to {show(bottom, 'm')}": text for top, bottom, text in layers[:12]}

    def figures(self) -> list[Figure]:
        levels = -np.column_stack([self.top, self.bottom])[:500].ravel()
        stress = np.cumsum(self.submerged_unit_weight * (self.bottom - self.top))[:500] / 1e3
        plot = Plot("Effective vertical stress", "Stress [kPa]", "Level from the mudline [m]")
        return [plot.line(np.repeat([0, *stress], 2)[1:-1], levels).figure()]
