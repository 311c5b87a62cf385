"""A hull's surface as triangles, in metres and in the file's own axes, with z up."""

from typing import ClassVar

import numpy as np

from compute.arrays import Floats
from compute.datasets.dataset import Column, Dataset
from compute.figures import Figure, Plot
from compute.units import number

_DRAWN_EDGES = 1500


class Hull(Dataset):
    kind: ClassVar[str] = "hull"
    label: ClassVar[str] = "Hull"

    vertices: np.ndarray
    """x, y and z. Those that coincide are merged."""
    faces: np.ndarray
    """Three vertices each, anticlockwise as seen from the water. The whole hull: any symmetry is mirrored."""
    lid: np.ndarray
    """Faces that only close the waterplane of a panel mesh. They are no part of the hull."""
    doubt: str | None = None
    """Why its volume cannot be trusted. A check that uses it must not pass."""

    @property
    def rows(self) -> int:
        return len(self.faces)

    @property
    def top(self) -> float:
        return float(self.vertices[:, 2].max())

    def area_vectors(self) -> Floats:
        """Each face's outward normal, times its area."""
        first, second, third = self.vertices[self.faces.T]
        return np.cross(second - first, third - first) / 2

    def volume_below(self, waterline: float) -> float:
        """The volume of the upright hull up to z = `waterline`: the flux of (z − waterline) through the wet faces."""
        heights = np.sort(self.vertices[self.faces, 2] - waterline)
        low, middle, high = heights.T
        mean = np.where(middle > 0, 0, heights.mean(axis=1))
        # Where the waterline cuts a face, one corner lies alone: add it if it is wet, take it away if it is dry.
        wet, dry = (low < 0) & (middle > 0), (middle <= 0) & (high > 0)
        mean[wet] += low[wet] ** 3 / (3 * (middle - low) * (high - low))[wet]
        mean[dry] -= high[dry] ** 3 / (3 * (high - low) * (high - middle))[dry]
        return float(mean @ self.area_vectors()[:, 2])

    def columns(self) -> list[Column]:
        return [Column.of(axis, values, "m") for axis, values in zip("xyz", self.vertices.T, strict=True)]

    def facts(self) -> dict[str, str]:
        facts = {
            "Triangles": f"{self.rows:,}",
            "Size": " × ".join(map(number, np.ptp(self.vertices, axis=0).tolist())) + " m",
            "Surface": f"{number(float(np.linalg.norm(self.area_vectors(), axis=1).sum()), 6)} m²",
            f"Volume up to its top, z = {number(self.top)} m": f"{number(self.volume_below(self.top), 6)} m³",
        }
        if self.vertices[:, 2].min() < 0 < self.top:
            facts["Volume up to z = 0"] = f"{number(self.volume_below(0), 6)} m³"
        return facts

    def figures(self) -> list[Figure]:
        ends = self.vertices[np.concatenate([self.faces[:, :2], self.faces[:, 1:], self.faces[:, ::2]])]
        size = np.ptp(self.vertices, axis=0).max()
        figures = []
        for title, axes in (("Seen from the side", [0, 2]), ("Seen from above", [0, 1])):
            # Edges that look alike from here are drawn once, and of too many only the longest.
            seen = np.round(ends[:: len(ends) // 200_000 + 1, :, axes] / size * 400)
            seen = np.where((seen[:, :1] @ [1000, 1] > seen[:, 1:] @ [1000, 1])[..., None], seen[:, ::-1], seen)
            edges = np.unique(seen, axis=0) * size / 400
            edges = edges[np.argsort(-np.linalg.norm(edges[:, 0] - edges[:, 1], axis=1))[:_DRAWN_EDGES]]
            x, y = np.pad(edges, [(0, 0), (0, 1), (0, 0)], constant_values=np.nan).reshape(-1, 2).T
            plot = Plot(title, "x [m]", f"{'xyz'[axes[1]]} [m]", equal_axes=True)
            figures.append(plot.line(x, y, tone="data").figure())
        return figures
