"""The numeric output of one WAMIT run, or of a program that writes the same layout, made dimensional.

The scalings are those of chapter 3 of the WAMIT manual. Its conventions of phase and heading are ours.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from compute.arrays import Floats, Integers
from compute.datasets.dataset import Flag
from compute.datasets.hydrodynamics import MOTIONS, Body, Hydrodynamics, Mode, Radiation, Transfer
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.hydro import grids
from compute.readers.hydro.gdf import unit_of_gravity
from compute.readers.hydro.mesh import LENGTH_UNITS
from compute.readers.hydro.wamit_run import Run, read_run, role
from compute.readers.hydro.wamit_tables import Table, layout_of, read_table
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account

# The field that each extension fills. Where two fill the same field, the earlier here is taken.
_FIELDS = {
    "transfer": {".3": "excitation", ".2": "excitation", ".4": "rao"},
    "drift": {".7": "mean_drift", ".9": "mean_drift", ".8": "mean_drift"},
    "qtf": {".12d": "difference_qtf", ".11d": "difference_qtf", ".12s": "sum_qtf", ".11s": "sum_qtf"},
}
_RESULTS = {".1", ".hst", ".mmx", *(extension for fields in _FIELDS.values() for extension in fields)}
_PARTIAL = (".2fk", ".2sc", ".3fk", ".3sc", ".10d", ".10s", ".15d", ".15s", ".16d", ".16s")
"""Parts of a force, and second-order motions. They have the layouts above, and must not be taken for them."""


@dataclass(frozen=True)
class _Scales:
    density: float
    gravity: float
    length: float
    numbers: Integers
    """WAMIT's number for each mode."""
    arms: Floats
    """For each mode, the length scale if it is a rotation, and 1 if not."""

    def places(self, numbers: Integers) -> Integers:
        return np.searchsorted(self.numbers, numbers)


def detect(source: Source) -> Match:
    if role(source) == "mmx" or (source.suffix not in _PARTIAL and layout_of(source)):
        return Match.CERTAIN
    return Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    return [other for other in others if other.suffix in _RESULTS or role(other) or detect(other)]


def read(source: Source, others: Sequence[Source], settings: Settings) -> Hydrodynamics:
    account = Account(settings)
    layouts = {file: None if role(file) else layout_of(file) for file in (source, *others)}
    for file in (file for file, layout in layouts.items() if not layout and not role(file)):
        raise InputError(f"it is empty, or not laid out as WAMIT's {file.suffix} files are", file=file.name)
    run = read_run([file for file, layout in layouts.items() if not layout])
    tables = []
    for file, layout in layouts.items():
        if layout:
            with file.named_in_errors():
                tables.append(read_table(file, layout))
    chosen = _assign(tables, account)
    numbers = np.unique(np.concatenate([[0], *(table.modes.ravel() for table in chosen.values())]))
    numbers = np.union1d(numbers[numbers > 0], np.arange(sum(len(m.matrices()[0]) for m in run.masses)) + 1)
    bodies, modes = _modes(numbers, run, account)
    unit, scales = _scales(run, numbers, modes, set(chosen), account)
    axis = _axis([table for table in chosen.values() if table.layout != "stiffness"], account)
    parts: dict[str, Any] = _masses(run, modes, scales, unit)
    for field, table in chosen.items():
        with table.source.named_in_errors():
            parts[field] = _part(field, table, axis, scales, account)
    if "mass" in parts and not parts["mass"].diagonal().all():
        account.notes.append("The .mmx file gives zero for a mass or an inertia, so the run was not told it.")
    _locate(bodies, run, unit, account)
    known = {"density": scales.density, "gravity": scales.gravity, "depth": run.depth and run.depth * unit}
    return grids.flag_holes(account.attach(Hydrodynamics(bodies=bodies, modes=modes, **known, **parts)))


def _assign(tables: list[Table], account: Account) -> dict[str, Table]:
    chosen: dict[str, Table] = {}
    ranks = [extension for fields in _FIELDS.values() for extension in fields]
    for table in sorted(tables, key=lambda table: [*ranks, table.extension].index(table.extension)):
        field = _field(table, account)
        if field not in chosen:
            chosen[field] = table
        elif table.extension in ranks and table.extension != chosen[field].extension:
            message = f"Left out {table.source.name}: {chosen[field].source.name} gives the same by another method."
            account.flags.append(Flag(kind="dropped", count=1, message=message))
        else:
            cause = f"{chosen[field].source.name} holds the same kind of results. Give the files of one run at a time"
            raise InputError(cause, file=table.source.name)
    return chosen


def _field(table: Table, account: Account) -> str:
    fields = _FIELDS.get(table.layout)
    if fields is None:
        return table.layout
    if table.extension in fields or table.layout == "drift":
        return fields.get(table.extension, "mean_drift")
    if table.layout == "transfer":
        # Motions are of the order of the wave. With ULEN = 1, forces are of the order of the waterplane's area.
        guess = "excitation" if np.nanmax(table.rows[:, 3], initial=0) > 10 else "rao"
    else:
        # With both waves alike, the difference-frequency force is steady, and so real.
        alike = table.rows[(table.rows[:, 0] == table.rows[:, 1]) & (table.rows[:, 2] == table.rows[:, 3])]
        guess = "difference_qtf" if np.abs(alike[:, -1]).sum() <= 0.01 * np.abs(alike[:, -2]).sum() else "sum_qtf"
    name, choices = table.source.name, tuple(dict.fromkeys(fields.values()))
    ask = f"Neither a header nor its name says what {name} holds, and two of WAMIT's files have its layout. Which?"
    return account.choose(f"content.{name}", f"What {name} holds", guess, choices, ask=ask)


def _modes(numbers: Integers, run: Run, account: Account) -> tuple[list[Body], list[Mode]]:
    """Each body has six modes, and then any generalised ones."""
    highest = int(numbers.max())
    sizes = [len(block.matrices()[0]) for block in run.masses]
    count = len(sizes) or len(run.origins) or 1
    if not sizes and not run.origins and highest > 6:
        ask = f"There are {highest} modes. Of how many bodies? A single body's modes past 6 are generalised ones."
        choices = ("1", str(-(-highest // 6)))
        count = int(account.choose("bodies", "Bodies", choices[highest % 6 == 0], choices, ask=ask))
    sizes = [max(highest, 6)] if count == 1 else sizes or [6] * count
    if highest > sum(sizes):
        raise InputError(
            f"{count} bodies have {highest} modes, and the files do not say whose the generalised ones are"
        )
    every = [
        Mode(body=body, motion=MOTIONS[index] if index < 6 else f"mode {index + 1}")
        for body, size in enumerate(sizes)
        for index in range(size)
    ]
    bodies = [block.body for block in run.masses] or [Body(name=f"body {body + 1}") for body in range(count)]
    return bodies, [every[number - 1] for number in numbers]


def _scales(
    run: Run, numbers: Integers, modes: list[Mode], fields: set[str], account: Account
) -> tuple[float, _Scales]:
    """The files' unit of length in metres, and the scales in SI. It asks only for those that the results need."""
    name = unit_of_gravity(run.gravity) if run.gravity else "m"
    if name is None:
        ask = f"GRAV = {run.gravity:g} fits no usual unit of length. Which is the run in?"
        name = account.choose("unit", "Unit of length", "m", tuple(LENGTH_UNITS), ask=ask)
    unit = LENGTH_UNITS[name]

    def scale(setting: str, label: str, known: float | None, usual: float, where: str, needed: object) -> float:
        ask = f"WAMIT's results are non-dimensional. What is the {label[0].lower()}{label[1:]}? {where} gives it."
        return choose_number(account, setting, label, known or usual, ask=ask if needed and not known else "") or usual

    forces = fields - {"rao"}
    mesh = "The run's .gdf or .mmx file"
    length = scale("length_scale", "Length scale ULEN [m]", (run.length_scale or 0) * unit, 1, mesh, fields)
    gravity = scale("gravity", "Gravity [m/s²]", (run.gravity or 0) * unit, 9.80665, mesh, forces - {"radiation"})
    density = scale(
        "density", "Water density [kg/m³]", run.density, 1025, "An .frc file with RHO", forces or run.masses
    )
    arms = np.array([length if mode.is_rotation else 1.0 for mode in modes])
    return unit, _Scales(density, gravity, length, numbers, arms)


def _axis(tables: list[Table], account: Account) -> str:
    """The first column is the period, unless the run set IPEROUT. HAMS writes whichever it was given."""
    if not tables:
        return "period"
    values = np.unique(tables[0].rows[:, 0])
    values = values[values > 0]
    if not values.size:
        return "period"
    steps = np.diff(1 / values)
    from_even_frequencies = len(steps) > 2 and np.allclose(steps, steps.mean(), rtol=0.02, atol=0)
    low, high = values[[0, -1]]
    ask = f"The first column runs from {low:g} to {high:g}. Is it the period [s], the frequency [rad/s], or in hertz?"
    if high > 40 or (high > 10 and (low >= 2 or from_even_frequencies)):
        ask = ""
    guess = "frequency" if low < 1 and high <= 10 and not from_even_frequencies else "period"
    return account.choose("first_column", "First column", guess, tuple(grids.AXES), ask=ask)


def _part(field: str, table: Table, axis: str, scales: _Scales, account: Account) -> Floats | Radiation | Transfer:
    if field == "radiation":
        return _radiation(table, axis, scales)
    weight = scales.density * scales.gravity
    if field == "stiffness":
        return _matrices(table, np.zeros(len(table.rows), int), 2, scales)[0] * weight * scales.length**2
    rows = _usable(table, account)
    frequencies, places = grids.to_frequencies(rows[:, 0], axis), scales.places(rows[:, -5].astype(int))
    values = rows[:, -2] + 1j * rows[:, -1]
    if field == "rao":
        values /= scales.arms[places]
    else:
        values *= weight * scales.length ** (2 if field == "excitation" else 1) * scales.arms[places]
    if table.layout == "qtf":
        pairs = np.array([frequencies, grids.to_frequencies(rows[:, 1], axis)])
        return _qtf(pairs, rows[:, 2], places, values, len(scales.numbers), field == "difference_qtf")
    values = values.real if field == "mean_drift" else values
    return grids.transfer(frequencies, rows[:, 1], places, values, len(scales.numbers))


def _usable(table: Table, account: Account) -> Floats:
    rows = table.rows
    unwanted = {"at a limit of frequency": rows[:, 0] <= 0, "for moments about the moving origin": rows[:, -5] < 0}
    if table.layout != "transfer":
        unwanted["for waves from two different headings"] = rows[:, -6] != rows[:, -7]
    for why, mask in unwanted.items():
        account.count("dropped", f"{table.source.name}: left out rows {why}", int(mask.sum()))
    rows = rows[~np.any(list(unwanted.values()), axis=0)]
    if not rows.size:
        raise InputError("it holds no rows for waves of a finite period from one heading")
    return rows


def _matrices(table: Table, blocks: Integers, column: int, scales: _Scales) -> Floats:
    """One for each block, with the moment arms put in. WAMIT leaves out the couplings that symmetry makes zero."""
    size, (i, j) = len(scales.numbers), scales.places(table.modes.T)
    shape, places = (blocks.max() + 1, size, size), (blocks, i, j)
    matrices = grids.lay_out(shape, places, table.rows[:, column])
    solved = np.isin(np.arange(size), [i, j]) | (table.layout == "stiffness")
    couplings = np.outer(solved, solved) & ~np.diag(np.full(size, table.layout == "radiation"))
    matrices[np.isnan(grids.lay_out(shape, places, np.ones(len(i)))) & couplings] = 0
    return matrices * np.outer(scales.arms, scales.arms)


def _radiation(table: Table, axis: str, scales: _Scales) -> Radiation:
    values, blocks = np.unique(table.rows[:, 0], return_inverse=True)
    added_mass, damping = (_matrices(table, blocks, c, scales) * scales.density * scales.length**3 for c in (3, 4))
    finite = np.flatnonzero(~(values <= 0))
    frequencies = grids.to_frequencies(values[finite], axis)
    finite, frequencies = finite[frequencies.argsort()], np.sort(frequencies)
    # 0 means what it says, of a period or of a frequency. A negative value stands for the other limit.
    zero, negative = (next(iter(added_mass[mask]), None) for mask in (values == 0, values < 0))
    return Radiation(
        frequencies=frequencies,
        added_mass=added_mass[finite],
        damping=damping[finite] * frequencies[:, None, None],
        added_mass_at_zero=negative if axis == "period" else zero,
        added_mass_at_infinity=zero if axis == "period" else negative,
    )


def _qtf(
    pairs: Floats, headings: Floats, places: Integers, values: np.ndarray, size: int, difference: bool
) -> Transfer:
    frequencies, (first, second) = np.unique(pairs), np.searchsorted(np.unique(pairs), pairs)
    around, heading = np.unique(headings, return_inverse=True)
    shape = (len(frequencies), len(frequencies), len(around), size)
    grid = grids.lay_out(shape, (first, second, heading, places), values)
    mirrored = grid.swapaxes(0, 1).conj() if difference else grid.swapaxes(0, 1)
    return Transfer(frequencies=frequencies, headings=around, values=np.where(np.isnan(grid), mirrored, grid))


def _masses(run: Run, modes: list[Mode], scales: _Scales, unit: float) -> dict[str, Floats]:
    parts: dict[str, Floats] = {}
    for body, block in enumerate(run.masses):
        matrices = block.matrices()
        places = [index for index, mode in enumerate(modes) if mode.body == body][: matrices.shape[1]]
        if block.per_density:
            arms = np.array([unit if modes[index].is_rotation else 1.0 for index in places])
            matrices *= scales.density * unit**3 * np.outer(arms, arms)
        elif unit != 1:
            raise InputError("the .mmx file has masses in a unit that it does not name. Leave it out, or run in SI")
        for field, matrix in zip(("mass", "external_damping", "external_stiffness"), matrices, strict=False):
            parts.setdefault(field, np.zeros((len(modes), len(modes))))[np.ix_(places, places)] = matrix
    return parts


def _locate(bodies: list[Body], run: Run, unit: float, account: Account) -> None:
    for body in bodies:
        body.volume = body.volume and body.volume * unit**3
        for name in ("centre_of_buoyancy", "centre_of_gravity"):
            if point := getattr(body, name):
                setattr(body, name, tuple(value * unit for value in point))
    if len(run.origins) == len(bodies):
        for body, (x, y, z, angle) in zip(bodies, run.origins, strict=True):
            body.rotation_centre = (x * unit, y * unit, z * unit)
            if angle:
                account.notes.append(f"The modes of {body.name} are in its own axes, turned {angle:g}° about z.")


READER = Reader(format="wamit", label="WAMIT results", detect=detect, read=read, companions=companions)
