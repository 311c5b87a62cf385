"""The members of a floating platform or a jacket."""

import math
from typing import ClassVar, Literal

import numpy as np
from pydantic import Field

from compute.datasets.dataset import Column, Dataset, Part
from compute.figures import Figure, Plot
from compute.units import show

Vector = tuple[float, float, float]


class Ballast(Part):
    start: float
    end: float
    """The compartment, or the filled part of it, in fractions of the member's length from end A."""
    density: float | None = None
    volume: float | None = None
    """None when it is filled from `start` to `end`, or when it is `variable`."""
    variable: bool = False
    """Water, in whatever amount brings the unit to its draught."""


class Bulkhead(Part):
    station: float
    thickness: float
    hole_diameter: float = 0


class Member(Part):
    name: str
    end_a: Vector
    end_b: Vector
    shape: Literal["circular", "rectangular"] = "circular"
    stations: np.ndarray
    """Fractions of the length from end A. The section varies linearly between them."""
    width: np.ndarray
    """The outer diameter, or a rectangle's first side, at each station."""
    depth: np.ndarray | None = None
    """A rectangle's second side."""
    twist: float = 0
    """About the member's axis, in degrees."""
    thickness: np.ndarray
    density: float | None = None
    youngs_modulus: float | None = None
    ballast: list[Ballast] = Field(default_factory=list)
    bulkheads: list[Bulkhead] = Field(default_factory=list)

    @property
    def length(self) -> float:
        return float(np.linalg.norm(np.subtract(self.end_b, self.end_a)))


class Frame(Dataset):
    kind: ClassVar[str] = "frame"
    label: ClassVar[str] = "Structural members"

    members: list[Member]

    @property
    def rows(self) -> int:
        return len(self.members)

    def columns(self) -> list[Column]:
        return [
            Column.of("length", np.array([member.length for member in self.members]), "m"),
            Column.of("width", np.concatenate([member.width for member in self.members]), "m"),
            Column.of("thickness", np.concatenate([member.thickness for member in self.members]), "m"),
        ]

    def facts(self) -> dict[str, str]:
        levels = [end[2] for member in self.members for end in (member.end_a, member.end_b)]
        return {"Members": show(self.rows), "Lowest end": show(min(levels), "m"), "Highest end": show(max(levels), "m")}

    def figures(self) -> list[Figure]:
        return views([(member.end_a, member.end_b) for member in self.members], "Each member is drawn as its axis.")


def turned(vector: Vector, degrees: float) -> Vector:
    """About z, from x towards y."""
    (x, y, z), cos, sin = vector, math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return x * cos - y * sin, x * sin + y * cos, z


def views(segments: list[tuple[Vector, Vector]], caption: str) -> list[Figure]:
    """A plan and an elevation of straight segments."""
    x, y, z = np.array([end for a, b in segments[:1000] for end in (a, b, (np.nan,) * 3)]).T
    return [
        Plot(title, "x [m]", axis, caption, equal_axes=True).line(x, up).points(x, up).figure()
        for title, axis, up in (("Plan", "y [m]", y), ("Elevation", "z [m]", z))
    ]
