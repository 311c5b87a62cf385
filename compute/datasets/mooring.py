"""A mooring system. z is up from the still water level."""

from typing import ClassVar, Literal

import numpy as np
from pydantic import Field

from compute.datasets.dataset import Column, Dataset, Part
from compute.datasets.frame import Vector, views
from compute.figures import Figure
from compute.units import show

Attachment = Literal["fixed", "coupled", "free", "body"]
"""Fixed to the earth, moving with the unit, free to find its place, or fixed to a body of the system."""
_ZERO = (0.0, 0.0, 0.0)


class LineType(Part):
    diameter: float
    """Of the cylinder that displaces as much: not a chain's nominal size."""
    mass_per_length: float
    """In air."""
    axial_stiffness: float
    """EA. For a fibre rope, the static one."""
    dynamic_stiffness: float | None = None
    dynamic_stiffness_slope: float = 0
    """The dynamic EA is `dynamic_stiffness` plus this times the mean tension."""
    damping: float | None = None
    """As MoorDyn takes it: in N·s, or when negative a fraction of critical."""
    dynamic_damping: float | None = None
    bending_stiffness: float = 0
    drag: float | None = None
    added_mass: float | None = None
    axial_drag: float | None = None
    axial_added_mass: float | None = None
    seabed_friction: float | None = None
    breaking_load: float | None = None


class RodType(Part):
    diameter: float
    mass_per_length: float
    drag: float
    added_mass: float
    end_drag: float
    end_added_mass: float


class Attached(Part):
    attachment: Attachment
    body: str | None = None
    """Set when it is attached to a body. Its coordinates are then in that body's axes."""
    pinned: bool = False
    """A rod or a body that is free to turn about its attachment."""


class Point(Attached):
    position: Vector
    """Only a first guess for a free point."""
    mass: float = 0
    volume: float = 0
    force: Vector = _ZERO
    drag_area: float = 0
    added_mass: float = 0


class MooredBody(Attached):
    position: Vector
    rotation: Vector
    """Roll, pitch and yaw, in degrees."""
    mass: float
    centre_of_gravity: Vector
    inertia: Vector
    volume: float
    drag_area: list[float]
    added_mass: list[float]
    """Both have as many values as the file gives: one for all directions, or one for each."""


class Rod(Attached):
    type: str
    end_a: Vector
    end_b: Vector
    segments: int


class Line(Part):
    type: str
    end_a: str
    end_b: str
    """A point's name, or a rod's end as in `R1A`. Either end may be the anchor's."""
    length: float
    """Unstretched."""
    segments: int | None = None


class Mooring(Dataset):
    """Each part goes by the name or number that the file gives it, in the file's order."""

    kind: ClassVar[str] = "mooring"
    label: ClassVar[str] = "Mooring system"

    line_types: dict[str, LineType]
    points: dict[str, Point]
    lines: dict[str, Line]
    bodies: dict[str, MooredBody] = Field(default_factory=dict)
    rod_types: dict[str, RodType] = Field(default_factory=dict)
    rods: dict[str, Rod] = Field(default_factory=dict)
    water_depth: float | None = None
    """None only when the file gives none and nothing is anchored."""
    water_density: float | None = None
    gravity: float | None = None
    solver_options: dict[str, str] = Field(default_factory=dict)
    """As the file has them. Some name other files, so they are not to be handed to a solver unchecked."""

    def ends(self) -> dict[str, tuple[Attachment, Vector]]:
        """Every place that a line can end at: what holds it in the end, and where it is in the earth's axes."""
        ends = {name: self._place(point, point.position) for name, point in self.points.items()}
        for name, rod in self.rods.items():
            ends[f"R{name}A"] = self._place(rod, rod.end_a)
            held, position = self._place(rod, rod.end_b)
            ends[f"R{name}B"] = "free" if rod.pinned else held, position
        return ends

    def _place(self, part: Attached, local: Vector) -> tuple[Attachment, Vector]:
        if part.body is None:
            return part.attachment, local
        from scipy.spatial.transform import Rotation

        body = self.bodies[part.body]
        x, y, z = (Rotation.from_euler("xyz", body.rotation, degrees=True).apply(local) + body.position).tolist()
        return body.attachment, (x, y, z)

    @property
    def rows(self) -> int:
        return len(self.lines)

    def columns(self) -> list[Column]:
        types = [self.line_types[line.type] for line in self.lines.values()]
        units = {"diameter": "m", "mass_per_length": "kg/m", "axial_stiffness": "N"}
        return [
            Column.of("length", np.array([line.length for line in self.lines.values()]), "m"),
            *(Column.of(name, np.array([getattr(t, name) for t in types]), unit) for name, unit in units.items()),
        ]

    def facts(self) -> dict[str, str]:
        held = [attachment for attachment, _ in self.ends().values()]
        counts = {"Lines": self.rows, "Anchors": held.count("fixed"), "Fairleads": held.count("coupled")}
        counts |= {"Free points": held.count("free"), "Bodies": len(self.bodies), "Rods": len(self.rods)}
        return {name: show(n) for name, n in counts.items() if n} | {"Water depth": show(self.water_depth, "m")}

    def figures(self) -> list[Figure]:
        ends = self.ends()
        segments = [(ends[line.end_a][1], ends[line.end_b][1]) for line in self.lines.values()]
        return views(segments, "Each line is drawn straight between its ends.")
