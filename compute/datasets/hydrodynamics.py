"""Linear hydrodynamic coefficients of one or several floating bodies. Every reader converts to these conventions:

- SI and dimensional. Frequencies are in rad/s, and rise. Rotations are in radians.
- A complex value Z stands for Re(Z·exp(iωt)) in a wave whose elevation at the origin is cos(ωt): a positive phase
  leads the crest. The equation of motion is (−ω²(M + A) + iωB + C)·X = F.
- A heading is the direction that the waves travel to, in degrees from +x towards +y. z is up.
- Forces and motions are per metre of wave amplitude, and drift forces per square metre.
- Each axis of modes follows `Hydrodynamics.modes`. In a matrix, [i, j] is the force in mode i from motion in mode j.
- NaN stands where the files say nothing. Each part has its own frequencies, as the files of a run may.
"""

from collections.abc import Iterator
from typing import ClassVar

import numpy as np

from compute.datasets.dataset import Column, Dataset, Part
from compute.errors import InputError
from compute.figures import Figure, Plot
from compute.units import number

MOTIONS = ("surge", "sway", "heave", "roll", "pitch", "yaw")
Point = tuple[float, float, float]


class Body(Part):
    """Points are in the axes of the files: the body's own for WAMIT, and the global ones for the others."""

    name: str
    volume: float | None = None
    centre_of_buoyancy: Point | None = None
    centre_of_gravity: Point | None = None
    rotation_centre: Point | None = None
    """In global axes. The rotations and moments are about it."""


class Mode(Part):
    body: int
    """An index into `Hydrodynamics.bodies`."""
    motion: str
    """One of `MOTIONS`, or the file's name for a generalised mode."""

    @property
    def is_rotation(self) -> bool:
        return self.motion in MOTIONS[3:]


class Radiation(Part):
    frequencies: np.ndarray
    added_mass: np.ndarray
    """By frequency, mode and mode, as is `damping`."""
    damping: np.ndarray
    added_mass_at_zero: np.ndarray | None = None
    added_mass_at_infinity: np.ndarray | None = None


class Transfer(Part):
    frequencies: np.ndarray
    headings: np.ndarray
    values: np.ndarray
    """By frequency, heading and mode. A quadratic transfer function has two axes of frequency."""


class Hydrodynamics(Dataset):
    kind: ClassVar[str] = "hydrodynamics"
    label: ClassVar[str] = "Hydrodynamic coefficients"

    bodies: list[Body]
    modes: list[Mode]
    density: float | None = None
    gravity: float | None = None
    depth: float | None = None
    """Infinite in deep water."""

    mass: np.ndarray | None = None
    stiffness: np.ndarray | None = None
    """Hydrostatic. It holds the moment of the weight only if the run was given the centre of gravity."""
    external_damping: np.ndarray | None = None
    external_stiffness: np.ndarray | None = None
    radiation: Radiation | None = None
    excitation: Transfer | None = None
    rao: Transfer | None = None
    mean_drift: Transfer | None = None
    """Real."""
    difference_qtf: Transfer | None = None
    """[m, n] is at the frequency ωm − ωn, with both waves on one heading. Both triangles are filled."""
    sum_qtf: Transfer | None = None

    def index(self, motion: str, body: int = 0) -> int:
        """The place of a mode on the axes of modes."""
        mode = Mode(body=body, motion=motion)
        if mode not in self.modes:
            file = self.origins[0].name if self.origins else None
            raise InputError(f"the coefficients hold no {motion} of body {body + 1}", file=file)
        return self.modes.index(mode)

    def mode_name(self, mode: Mode) -> str:
        return f"{self.bodies[mode.body].name} {mode.motion}" if len(self.bodies) > 1 else mode.motion

    def _transfers(self) -> dict[str, Transfer]:
        parts = {
            "excitation": self.excitation,
            "RAO": self.rao,
            "mean drift": self.mean_drift,
            "difference QTF": self.difference_qtf,
            "sum QTF": self.sum_qtf,
        }
        return {name: part for name, part in parts.items() if part}

    def _frequencies(self) -> np.ndarray:
        first = self.radiation or next(iter(self._transfers().values()), None)
        return first.frequencies if first else np.empty(0)

    @property
    def rows(self) -> int:
        return len(self._frequencies()) or len(self.modes)

    def _arrays(self, index: int) -> Iterator[tuple[str, np.ndarray, str]]:
        turns = self.modes[index].is_rotation
        inertia, damping, stiffness = ("kg·m²", "N·m·s/rad", "N·m/rad") if turns else ("kg", "N·s/m", "N/m")
        if self.radiation:
            yield "added mass", self.radiation.added_mass[:, index, index], inertia
            yield "damping", self.radiation.damping[:, index, index], damping
        force = "N·m" if turns else "N"
        units = {"excitation": f"{force}/m", "RAO": "rad/m" if turns else "m/m"}
        for name, part in self._transfers().items():
            values = part.values[..., index]
            yield name, np.abs(values) if np.iscomplexobj(values) else values, units.get(name, f"{force}/m²")
        for name, matrix, unit in (("mass", self.mass, inertia), ("stiffness", self.stiffness, stiffness)):
            if matrix is not None:
                yield name, matrix[index, index : index + 1], unit

    def columns(self) -> list[Column]:
        """The frequencies; then, for each mode, the diagonal of each matrix and the amplitude of each transfer."""
        frequencies = self._frequencies()
        columns = [Column.of("frequency", frequencies, "rad/s")] if frequencies.size else []
        for index, mode in enumerate(self.modes):
            held = (each for each in self._arrays(index) if not np.isnan(each[1]).all())
            columns += [Column.of(f"{name}, {self.mode_name(mode)}", values, unit) for name, values, unit in held]
        return columns

    def facts(self) -> dict[str, str]:
        held = dict.fromkeys(column.name.split(",")[0] for column in self.columns() if column.name != "frequency")
        facts = {"Holds": ", ".join(held), "Bodies": str(len(self.bodies)), "Modes": str(len(self.modes))}
        if (frequencies := self._frequencies()).size:
            facts["Frequencies"] = _span(frequencies, " rad/s")
        if transfers := list(self._transfers().values()):
            facts["Headings"] = _span(transfers[0].headings, "°")
        if self.density:
            facts["Water density"] = f"{number(self.density)} kg/m³"
        if self.depth:
            facts["Water depth"] = f"{number(self.depth)} m" if np.isfinite(self.depth) else "infinite"
        if volumes := [number(body.volume, 6) for body in self.bodies if body.volume]:
            facts["Displaced volume"] = f"{'; '.join(volumes)} m³"
        return facts

    def figures(self) -> list[Figure]:
        index = next((i for i, mode in enumerate(self.modes) if mode.motion == "heave"), 0)
        transfers, figures = self._transfers(), []
        for name, values, unit in self._arrays(index):
            part = transfers.get(name) or self.radiation
            if part is None or name in ("mass", "stiffness") or np.isnan(values).all():
                continue
            title = f"{name[0].upper()}{name[1:]}, {self.mode_name(self.modes[index])}"
            if isinstance(part, Transfer):
                heading = int(np.abs(part.headings).argmin())
                title, values = f"{title}, heading {part.headings[heading]:g}°", values[..., heading]
                values = values.diagonal() if values.ndim > 1 else values
            every = len(values) // 1000 + 1
            plot = Plot(title, "Frequency [rad/s]", f"{name} [{unit}]")
            figures.append(plot.line(part.frequencies[::every], values[::every]).figure())
        return figures[:4]


def _span(values: np.ndarray, unit: str) -> str:
    ends = " to ".join(dict.fromkeys(number(float(value)) for value in values[[0, -1]]))
    return f"{len(values):,}: {ends}{unit}"
