"""Response amplitude operators in a table: periods or frequencies, any headings, and amplitudes with their phases.

A mode is named in a column's heading, in a column of its own, or for the whole table in its title or file name.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

import numpy as np

from compute.arrays import Complexes, Floats
from compute.datasets.hydrodynamics import MOTIONS, Body, Hydrodynamics, Mode, Transfer
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.hydro import grids
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account, Field, Grid, peek_grids, read_grid
from compute.units import to_si

_AXIS = re.compile(r"(wave|time|angular|circular|encounter)?(period|freq(uency)?|omega)s?(s|hz|rads)?|[ωwft]")
_HEADING = re.compile(r"(wave)?(heading|dir(ection)?|beta|β)(deg)?")
_MODE = re.compile(r"mode|dof|motion|response|degreeoffreedom")
_PHASE = re.compile(r"phas|^pha|pha$|(?<!f)lag|lead|delay|^ang")
_AMPLITUDE = re.compile(r"ampl|(?<![dt])amp$|^amp|rao|(?<!da)mag|modulus|^abs")
_MOTION = re.compile("|".join(MOTIONS))
_NOT_MOTION = re.compile(r"stress|force|moment|tension|accel|veloc|mass|damping|^time$|timestamp|date|constituent|^hs")


@dataclass
class _Columns:
    axis: Field
    heading: Field | None
    mode: Field | None
    pairs: list[tuple[Field, Field | None]]
    """Each amplitude with its phase."""


def _columns(grid: Grid) -> _Columns | None:
    def first(pattern: re.Pattern[str]) -> Field | None:
        return next((field for field in grid.fields if pattern.fullmatch(field.key)), None)

    rest = [f for f in grid.fields if not any(p.fullmatch(f.key) for p in (_AXIS, _HEADING, _MODE))]
    phases = [field for field in rest if _PHASE.search(field.key)]
    amplitudes = [f for f in rest if f not in phases and (_AMPLITUDE.search(f.key) or _MOTION.search(f.key))]
    axis = first(_AXIS)
    if axis is None or not amplitudes or any(_NOT_MOTION.search(field.key) for field in rest):
        return None
    if len(amplitudes) + len(phases) < len(rest) / 2 or not all(field.is_numeric for field in amplitudes):
        return None
    # t and heave could as well be a series in time.
    if len(axis.key) == 1 and not phases and not any(_AMPLITUDE.search(field.key) for field in amplitudes):
        return None
    pairs = []
    for index, amplitude in enumerate(amplitudes):
        named = (phase for phase in phases if _motions(phase.key) and _motions(phase.key) == _motions(amplitude.key))
        pairs.append((amplitude, next(named, phases[index] if len(phases) == len(amplitudes) else None)))
    return _Columns(axis, first(_HEADING), first(_MODE), pairs)


def _motions(text: str) -> list[str]:
    return list(dict.fromkeys(_MOTION.findall(text.lower())))


def _restore_names(grid: Grid) -> Grid:
    """Names with spaces in them, parted by wider gaps, stand above the row that was taken for the header."""
    if grid.sheet.dialect and grid.sheet.dialect.separator == " " and not _columns(grid):
        for row in reversed([*grid.layout.preamble, *grid.layout.header][-3:]):
            names = re.findall(
                r"(?i)(?:time |wave )?(?:period|freq\w*)|amp\w*|pha\w*(?: (?:delay|lag|lead))?", " ".join(row)
            )
            if len(names) == len(grid.fields):
                for field, name in zip(grid.fields, names, strict=True):
                    field.name = name
    return grid


def detect(source: Source) -> Match:
    return Match.CERTAIN if any(_columns(_restore_names(grid)) for grid in peek_grids(source)) else Match.NO


def companions(source: Source, others: Sequence[Source]) -> list[Source]:
    return [other for other in others if detect(other)]


def read(source: Source, others: Sequence[Source], settings: Settings) -> Hydrodynamics:
    account = Account(settings)
    entries = []
    for file in (source, *others):
        with file.named_in_errors():
            entries += _entries(file, account, f".{file.name}" if others else "")
    frequencies, headings, motions, values = (np.concatenate(part) for part in zip(*entries, strict=True))
    held, places = np.unique(motions, return_inverse=True)
    rao: Transfer = grids.transfer(frequencies.round(9), headings, places, values, len(held))
    account.options = list({option.setting: option for option in account.options}.values())
    account.questions = list({question.setting: question for question in account.questions}.values())
    modes = [Mode(body=0, motion=MOTIONS[index]) for index in held]
    return grids.flag_holes(account.attach(Hydrodynamics(bodies=[Body(name="body 1")], modes=modes, rao=rao)))


def _entries(source: Source, account: Account, tag: str) -> list[tuple[Floats, Floats, np.ndarray, np.ndarray]]:
    """`tag` ends the name of a setting that is for one file of several."""
    grid = _restore_names(read_grid(source, account.settings, wanted=lambda grid: _columns(_restore_names(grid))))
    account.flags += grid.account.flags
    account.options += grid.account.options
    account.questions += grid.account.questions
    columns = _columns(grid)
    if columns is None:
        raise grid.error("it needs a column of periods or frequencies, and one of amplitudes")
    title = " ".join([grid.sheet.name or "", *(" ".join(row) for row in grid.layout.preamble)])
    frequencies = _frequencies(grid, columns.axis, account)
    if columns.heading:
        headings = grid.require_numbers(columns.heading) * _factor(columns.heading, "deg", ("deg", "rad"), account)
    else:
        stated = re.search(r"(?i)(?:heading|beta|direction)\D{0,12}?(-?\d+(?:\.\d+)?)", title)
        ask = "" if stated else "The table gives no heading. To where do the waves travel, in degrees from +x?"
        default = float(stated[1]) if stated else 0
        heading = choose_number(account, f"heading{tag}", "Heading [deg]", default, ask=ask, signed=True)
        headings = np.full(len(frequencies), heading)
    entries = []
    for amplitude, phase in columns.pairs:
        motions = _row_motions(grid, columns, amplitude, source, title, account, tag)
        values = grid.require_numbers(amplitude) * _amplitude_factors(amplitude, motions >= 3, account)
        entries.append((frequencies, headings, motions, values * _turn(grid, amplitude, phase, account)))
    return entries


def _frequencies(grid: Grid, axis: Field, account: Account) -> Floats:
    conversion = to_si(axis.unit or "")
    by_unit = {unit: name for name, unit in grids.AXES.items()}.get(conversion.unit if conversion else "")
    by_name = "period" if "period" in axis.key or axis.key == "t" else "frequency" if axis.key in "omegaω" else None
    ask = "" if by_unit or by_name else f"Is {axis.name} in rad/s (frequency) or in hertz?"
    guess = by_unit or by_name or ("hertz" if axis.key == "f" else "frequency")
    chosen = account.choose("first_column", f"What {axis.name} is", guess, tuple(grids.AXES), ask=ask)
    return grids.to_frequencies(
        grid.require_numbers(axis) * (conversion.factor if by_unit and conversion else 1), chosen
    )


def _row_motions(
    grid: Grid, columns: _Columns, amplitude: Field, source: Source, title: str, account: Account, tag: str
) -> np.ndarray:
    """The index in `MOTIONS` of each row's mode."""
    if named := _motions(amplitude.key):
        return np.full(len(grid.lines), MOTIONS.index(named[0]))
    if columns.mode:
        known = {name: index for index, motion in enumerate(MOTIONS) for name in (motion, str(index + 1))}
        cells = [cell.lower() for cell in columns.mode.cells.tolist()]
        for row in (row for row, cell in enumerate(cells) if cell not in known):
            raise grid.error(f"{cells[row][:40]!r} is not one of {', '.join(MOTIONS)}, or 1 to 6", columns.mode, row)
        return np.array([known[cell] for cell in cells])
    if len(columns.pairs) > 1:
        raise grid.error("name the mode in each column's heading, as in 'heave amplitude'", amplitude)
    hints = _motions(f"{PurePosixPath(source.name).name} {title}")
    ask = f"Its name and its title give {' and '.join(hints)}." if hints else "The table names no mode."
    ask = "" if len(hints) == 1 else f"{ask} Which motion does {source.name} hold?"
    return np.full(
        len(grid.lines), MOTIONS.index(account.choose(f"mode{tag}", "Mode", [*hints, "heave"][0], MOTIONS, ask=ask))
    )


def _factor(field: Field, usual: str, choices: tuple[str, ...], account: Account, ask: str = "") -> float:
    """To degrees."""
    setting = f"unit.{field.name}"
    spelling = account.choose(setting, "Unit", field.unit or usual, ask="" if field.unit else ask)
    conversion = to_si(spelling)
    if conversion is None or conversion.unit != "deg":
        raise InputError(f"{spelling!r} is not a unit of angle, such as {' or '.join(choices)}", field=setting)
    return conversion.factor


def _amplitude_factors(field: Field, is_rotation: np.ndarray, account: Account) -> Floats:
    """To m/m or rad/m. A bare length or angle is per metre of wave amplitude."""
    setting = f"unit.{field.name}"
    conversion = to_si(field.unit or "")
    stated = conversion is not None and conversion.unit in ("deg", "rad/m")
    if not is_rotation.any():
        spelling = account.choose(setting, "Unit", field.unit or "m/m")
        conversion = to_si(spelling)
        if conversion is None or conversion.unit not in ("-", "m"):
            raise InputError(f"{spelling!r} is not a unit of a translation's RAO, such as m/m", field=setting)
        return np.full(len(is_rotation), conversion.factor)
    ask = "" if stated else f"Are the rotations in {field.name} in deg/m or in rad/m?"
    spelling = account.choose(
        setting, "Unit of the rotations", field.unit if stated and field.unit else "deg/m", ask=ask
    )
    conversion = to_si(spelling)
    if conversion is None or conversion.unit not in ("deg", "rad/m"):
        raise InputError(f"{spelling!r} is not a unit of a rotation's RAO, such as deg/m", field=setting)
    return np.where(is_rotation, np.radians(conversion.factor) if conversion.unit == "deg" else conversion.factor, 1)


def _turn(grid: Grid, amplitude: Field, phase: Field | None, account: Account) -> Complexes:
    if phase is None:
        ask = f"The table gives no phases for {amplitude.name}, so motions cannot be combined. Take them as zero?"
        account.choose("phases", "Missing phases", "zero", ("zero",), ask=ask)
        return np.ones(len(grid.lines), complex)
    angles = grid.require_numbers(phase)
    in_doubt = np.abs(angles).max() <= 2 * np.pi + 1e-3
    ask = f"Is {phase.name} in degrees or in radians?" if in_doubt else ""
    angles = np.radians(angles * _factor(phase, "rad" if in_doubt else "deg", ("deg", "rad"), account, ask))
    stated = re.search(r"lag|delay|lead", phase.key + phase.remark.lower())
    ask = "" if stated else "Does a positive phase mean that the motion leads the wave crest, or lags it?"
    sense = "lag" if stated and stated[0] != "lead" else "lead"
    return np.exp(
        1j
        * angles
        * (1 if account.choose("phase", "A positive phase is a", sense, ("lead", "lag"), ask=ask) == "lead" else -1)
    )


READER = Reader(
    format="rao-table", label="Table of RAOs", detect=detect, read=read, companions=companions, slow_to_detect=True
)
