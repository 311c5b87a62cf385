"""The folder of a NEMOH 2 or 3 run. Its results are dimensional, for a time factor of exp(−iωt)."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath
from typing import Any

import numpy as np

from compute.arrays import Floats
from compute.datasets.dataset import Flag
from compute.datasets.hydrodynamics import MOTIONS, Body, Hydrodynamics, Mode, Radiation, Transfer
from compute.errors import InputError
from compute.readers.hydro import grids
from compute.readers.hydro.fortran import filled_lines, leading_numbers, only_numbers
from compute.readers.hydro.nemoh_case import Case, read_case
from compute.readers.hydro.tecplot import Tecplot, read_tecplot
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, head_lines, read_text

_SIGNS = {
    "case": r"\A\s*--+ *environment",
    "radiation": r'\A\s*variables\s*=.*\s+"a\s+\d',
    "force": r'\A\s*variables\s*=.*\s+"abs\(f\s+\d',
    "rao": r"\A\W*variables\s*=.*\|x\| \(m/m\)",
    "hydrostatics": r"\A\s*xf\s*=.*xg\s*=",
}
# Nothing but their names tells these 6 × 6 matrices apart.
_MATRICES = {"kh": "stiffness", "inertia": "mass", "km": "external_stiffness", "badd": "external_damping"}
_MATRIX = re.compile(rf"({'|'.join(_MATRICES)})(?:_?(\d+))?\.dat")
_PART_OF_THE_FORCE = re.compile(r"diffraction|fkforce")
_USUAL_FOLDER = re.compile(r"(^|/)(results|mesh|mechanics|motion)/[^/]*$", re.IGNORECASE)


def _role(source: Source) -> str | None:
    top = "\n".join(head_lines(source)[:6])
    return next((role for role, sign in _SIGNS.items() if re.search(sign, top, re.IGNORECASE)), None)


def _base(source: Source) -> str:
    return PurePosixPath(source.name).name.lower()


def detect(source: Source) -> Match:
    role = _role(source)
    if role == "case" and not re.search(r"(?i)bodies", "\n".join(head_lines(source)[:12])):
        return Match.NO
    return Match.CERTAIN if role else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    def belongs(other: Source) -> bool:
        is_input = _base(other) in ("mesh.cal", "id.dat", "normalvelocities.dat") or other.suffix in (".dat", ".tec")
        return bool(is_input or _USUAL_FOLDER.search(other.name) or detect(other))

    return list(filter(belongs, others))


def neighbours(name: str) -> list[str]:
    folders = ["[Rr]esults/*.tec", "[Mm]esh/*.dat", "[Mm]echanics/*.dat", "[Mm]otion/RAO.dat"]
    return folders if name.lower() == "nemoh.cal" else []


def read(source: Source, others: Sequence[Source], settings: Settings) -> Hydrodynamics:
    account = Account(settings)
    files = sorted([source, *others], key=lambda file: file.name)
    roles = {file: _role(file) for file in files}
    # NEMOH 2 titles the zones of the whole force as it does those of its parts, and may copy it to Fe.dat.
    forces = [file for file in files if roles[file] == "force" and not _PART_OF_THE_FORCE.search(_base(file))]
    forces = [file for file in forces if "excitation" in _base(file)] or forces
    found = {role: [file for file in files if roles[file] == role] for role in ("case", "radiation", "rao")}
    used = {role: _only(candidates) for role, candidates in (found | {"force": forces}).items() if candidates}
    if not set(used) - {"case"}:
        raise InputError("give it with the results of its NEMOH run: RadiationCoefficients.tec and ExcitationForce.tec")
    case, tables = None, {}
    for role, file in used.items():
        with file.named_in_errors():
            if role == "case":
                case = read_case(file)
            elif role != "rao":
                tables[role] = _checked(read_tecplot(file), role, case)
    bodies, motions, loads = (case.bodies, case.motions, case.forces) if case else _assume_modes(tables, account)
    loaded = [Mode(body=body, motion=name) for body, names in enumerate(loads) for name in names]
    moved = [Mode(body=body, motion=name) for body, names in enumerate(motions) for name in names]
    modes = sorted([*moved, *(mode for mode in loaded if mode not in moved)], key=lambda mode: mode.body)
    parts: dict[str, Any] = {"density": case.density, "gravity": case.gravity, "depth": case.depth} if case else {}
    rows, columns = ([modes.index(mode) for mode in each] for each in (loaded, moved))
    for role, table in tables.items():
        with used[role].named_in_errors():
            if table.values.shape[2] != 2 * len(rows) or (role == "radiation" and len(table.titles) != len(columns)):
                raise InputError(f"it is cut short, or is not for {len(columns)} modes and {len(rows)} forces")
            if role == "radiation":
                parts[role] = _radiation(table, rows, columns, len(modes))
            else:
                values = table.values[..., ::2] * np.exp(-1j * table.values[..., 1::2])
                parts["excitation"] = _transfer(table, values, rows, len(modes))
    if "rao" in used:
        with used["rao"].named_in_errors():
            parts["rao"] = _rao(used["rao"], rows, modes)
    statics = [file for file in files if roles[file] == "hydrostatics" or _MATRIX.fullmatch(_base(file))]
    parts |= _statics(statics, bodies, modes, account)
    if case and any(case.wave_origin):
        account.notes.append("The phases are against the wave at x = {:g} m, y = {:g} m.".format(*case.wave_origin))
    account.count("dropped", "Files of the NEMOH run that are not needed", len(files) - len(used) - len(statics))
    return grids.flag_holes(account.attach(Hydrodynamics(bodies=bodies, modes=modes, **parts)))


def _only(files: list[Source]) -> Source:
    if len({file.sha256 for file in files}) > 1:
        raise InputError(
            f"{files[0].name} is of the same kind. Give the files of one run at a time", file=files[1].name
        )
    return files[0]


def _checked(table: Tecplot, role: str, case: Case | None) -> Tecplot:
    if case and case.frequencies != len(table.frequencies):
        raise InputError(f"Nemoh.cal promises {case.frequencies} frequencies, but this holds {len(table.frequencies)}")
    if case and role == "force" and case.headings != len(table.titles):
        raise InputError(f"Nemoh.cal promises {case.headings} headings, but this holds {len(table.titles)}")
    return table


def _assume_modes(tables: dict[str, Tecplot], account: Account) -> tuple[list[Body], list[list[str]], list[list[str]]]:
    listed = (
        re.findall(r'(?i)"(?:a|abs\(f)\s+(\d+)\s+\d+', next(iter(tables.values())).variables) if tables else ["1"] * 6
    )
    counts = [listed.count(body) for body in dict.fromkeys(listed)]
    ask = "Without Nemoh.cal the modes are only numbered. Which are each body's, in order?"
    usual = [*MOTIONS, *(f"mode {number}" for number in range(7, max(counts) + 1))][: max(counts)]
    names = [name.strip().lower() for name in account.choose("modes", "Modes", ",".join(usual), ask=ask).split(",")]
    if len(set(names)) != len(names) or len(names) != max(counts):
        raise InputError(f"name {max(counts)} different modes, such as {','.join(usual)}", field="modes")
    motions = [names[:count] for count in counts]
    return [Body(name=f"body {body + 1}") for body in range(len(counts))], motions, motions


def _radiation(table: Tecplot, rows: list[int], columns: list[int], size: int) -> Radiation:
    """A zone is a motion, and its columns are the forces."""
    added_mass, damping = np.full((2, len(table.frequencies), size, size), np.nan)
    for matrix, first in ((added_mass, 0), (damping, 1)):
        matrix[:, np.array(rows)[:, None], columns] = table.values[..., first::2].swapaxes(1, 2)
    return Radiation(frequencies=table.frequencies, added_mass=added_mass, damping=damping)


def _transfer(table: Tecplot, values: np.ndarray, places: list[int], size: int) -> Transfer:
    headings = [leading_numbers(re.sub(r"(?i).*beta\s*=", "", title).replace("(", " ")) for title in table.titles]
    if not all(headings):
        raise InputError("the title of a zone gives no heading")
    along = np.meshgrid(table.frequencies, [each[0] for each in headings], places, indexing="ij")
    return grids.transfer(along[0].ravel(), along[1].ravel(), along[2].ravel(), values.ravel(), size)


def _rao(source: Source, places: list[int], modes: list[Mode]) -> Transfer:
    """All the amplitudes, then all the phases. Angles are in degrees."""
    table = read_tecplot(source, 1 + 2 * len(places))
    amplitudes, phases = np.split(table.values, 2, axis=2)
    amplitudes = np.where([modes[place].is_rotation for place in places], np.radians(amplitudes), amplitudes)
    return _transfer(table, amplitudes * np.exp(-1j * np.radians(phases)), places, len(modes))


def _statics(files: list[Source], bodies: list[Body], modes: list[Mode], account: Account) -> dict[str, Floats]:
    """One file for all the bodies, or one for each, numbered in their order. Mechanics/ overrules Mesh/."""
    kinds: dict[str, dict[int, Source]] = {}
    for file in sorted(files, key=lambda file: "mechanics/" in file.name.lower()):
        matrix, number = _MATRIX.fullmatch(_base(file)), re.search(r"(\d+)\.\w+$", file.name)
        kind = _MATRICES[matrix[1]] if matrix else "hydrostatics"
        kinds.setdefault(kind, {})[int(number[1]) if number else -1] = file
    parts = {}
    for kind, numbered in kinds.items():
        each = [numbered[number] for number in sorted(numbered) if number >= 0]
        chosen = each if len(each) == len(bodies) else [numbered[-1]] if -1 in numbered else []
        if kind == "hydrostatics" and len(chosen) == len(bodies):
            for file, body in zip(chosen, bodies, strict=True):
                _describe(body, read_text(file))
        elif kind != "hydrostatics" and (whole := _matrix(chosen, modes)) is not None:
            parts[kind] = whole
        else:
            message = f"Left out the {kind.replace('_', ' ')}: its files do not cover each of the {len(bodies)} bodies."
            account.flags.append(Flag(kind="dropped", count=len(numbered), message=message))
    volumes = [body.volume for body in bodies if body.volume]
    if len(set(volumes)) < len(volumes) and len({body.centre_of_buoyancy for body in bodies}) < len(bodies):
        ask = (
            "Two bodies have the same volume and centre of buoyancy, as when NEMOH computes the hydrostatics of all "
            "the meshes together. Should their stiffness and mass be used?"
        )
        if account.choose("hydrostatics", "Hydrostatics", "use", ("use", "ignore"), ask=ask) == "ignore":
            for body in bodies:
                body.volume = body.centre_of_buoyancy = None
            return {kind: matrix for kind, matrix in parts.items() if kind.startswith("external")}
    return parts


def _matrix(files: list[Source], modes: list[Mode]) -> Floats | None:
    from scipy.linalg import block_diag

    blocks = []
    for file in files:
        with file.named_in_errors():
            rows = [only_numbers(line, number) for number, line in filled_lines(file)]
            if not rows or any(len(row) != len(rows) for row in rows):
                raise InputError("this is not a square matrix")
        blocks.append(rows)
    whole = block_diag(*blocks)
    if len(whole) == 6 * (modes[-1].body + 1) and all(mode.motion in MOTIONS for mode in modes):
        places = [6 * mode.body + MOTIONS.index(mode.motion) for mode in modes]
        return whole[np.ix_(places, places)]
    return whole if files and len(whole) == len(modes) and len(whole) != 6 * (modes[-1].body + 1) else None


def _describe(body: Body, text: str) -> None:
    found = {name.lower(): leading_numbers(value) for name, value in re.findall(r"(\w+)\s*=\s*(\S+)", text)}
    values = {name: numbers[0] for name, numbers in found.items() if numbers and np.isfinite(numbers[0])}
    body.volume = values.get("displacement")
    for name, letter in (("centre_of_buoyancy", "f"), ("centre_of_gravity", "g")):
        if all(axis + letter in values for axis in "xyz"):
            setattr(body, name, tuple(values[axis + letter] for axis in "xyz"))


READER = Reader(
    format="nemoh", label="NEMOH results", detect=detect, read=read, companions=companions, neighbours=neighbours
)
