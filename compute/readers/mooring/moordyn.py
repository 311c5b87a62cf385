"""MoorDyn input files, versions 1 and 2, and the MAP++ files that they descend from.

MoorDyn reads by position, in SI, and pays no heed to its rows of headings and units.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from compute.datasets.frame import Vector, turned
from compute.datasets.mooring import Attachment, Line, LineType, MooredBody, Mooring, Point, Rod, RodType
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.mooring import layout, soundness
from compute.readers.mooring.layout import Section
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure import deck
from compute.readers.tables import Account, head_lines

Item = TypeVar("Item")
_ATTACHMENTS: dict[Attachment, str] = {
    "fixed": r"fix(ed)?|anchor|",
    "coupled": r"ves(sel)?|coupled|cpld|fairlead|(turbine|t)\d+",
    "free": r"free|con(nect)?|point",
    "body": r"(body|b)(?P<body>\d{1,9})",
}
_OLD_COEFFICIENTS = ["added_mass", "axial_added_mass", "drag", "axial_drag"]
_COEFFICIENTS = ["drag", "added_mass", "axial_drag", "axial_added_mass"]
_ON_SEABED = ("depth", "seabed", "ground")
_ENVIRONMENT = {
    "water_depth": ("wtrdpth", "depth", "wtrdepth"),
    "water_density": ("rhow", "rho", "wtrdnsty", "wtrdens"),
    "gravity": ("g", "gravity"),
}


def detect(source: Source) -> Match:
    return Match.CERTAIN if {"line types", "rod types"} & set(map(layout.title, head_lines(source))) else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Mooring:
    lines, account = deck.text_lines(source), Account(settings)
    is_map = any(re.match(r"(?i)\s*linetype\s.*\scb\s", f"{text[:300]} ") for _, text in lines)
    found = layout.sections(lines, is_map)
    for name in ("line types", "lines"):
        if name not in found or not found[name].rows:
            raise InputError(f"the section {name.upper()} is missing or empty")
    file = _File(found, is_map, account, Mooring(line_types={}, points={}, lines={}))
    mooring = file.build()
    rows = {_id(row): row.number for row in found["lines"].rows}
    soundness.finish(mooring, account, rows)
    return account.attach(mooring)


def _id(row: deck.Line) -> str:
    return str(row.count(0, "ID"))


def _vector(row: deck.Line, start: int, what: str) -> Vector:
    return row.value(start, what), row.value(start + 1, what), row.value(start + 2, what)


def _barred(row: deck.Line, index: int, what: str, counts: tuple[int, ...]) -> list[float]:
    values = [row.parse(word, what) for word in row.word(index, what).split("|")]
    if len(values) not in counts:
        raise InputError(f"give {' or '.join(map(str, counts))} values, parted by |", line=row.number, field=what)
    return values


@dataclass
class _File:
    sections: dict[str, Section]
    is_map: bool
    account: Account
    mooring: Mooring

    def section(self, name: str) -> Section:
        return self.sections.get(name, Section())

    def build(self) -> Mooring:
        mooring = self.mooring
        self._options()
        mooring.line_types = self._each("line types", self._line_type, by_name=True)
        mooring.rod_types = self._each("rod types", _rod_type, by_name=True)
        mooring.bodies = self._each("bodies", self._body)
        mooring.rods = self._each("rods", self._rod)
        mooring.points = self._each("points", self._point)
        mooring.lines = self._each("lines", self._line)
        self._loads()
        for name in ("failure", "control"):
            self.account.count("dropped", f"Left out rows of the section {name.upper()}", len(self.section(name).rows))
        mooring.format = "map" if self.is_map else "moordyn-1" if self._has_old_lines else "moordyn-2"
        if self.is_map:
            self._repeat()
        return mooring

    def _each(self, name: str, read_row: Callable[[deck.Line], Item], by_name: bool = False) -> dict[str, Item]:
        found = {}
        for row in self.section(name).rows:
            if (key := row.words[0] if by_name else _id(row)) in found:
                raise InputError(f"{key} is there twice in {name.upper()}", line=row.number)
            found[key] = read_row(row)
        return found

    def _options(self) -> None:
        rows = [row for row in self.section("options").rows if len(row.words) > 1 and not self.is_map]
        self.mooring.solver_options = {row.words[1]: row.words[0] for row in rows}
        for row in rows:
            key = row.words[1].lower()
            for name in (name for name, keys in _ENVIRONMENT.items() if key in keys):
                if name == "water_depth" and re.search(r"\.[a-z]{2,}$", row.words[0], re.IGNORECASE):
                    key = "seafloorfile"
                elif row.words[0].lower() != "default":
                    setattr(self.mooring, name, abs(row.value(0, row.words[1])) or None)
            if key == "seafloorfile":
                ask = f"The seabed's shape is in {row.words[0]}, which is not read. Take it as flat?"
                self.account.choose("seabed", "Seabed", "flat", ("flat",), ask=ask)

    def _line_type(self, row: deck.Line) -> LineType:
        name, names = row.words[0], self.section("line types").names
        fields: dict[str, Any] = {"diameter": row.positive(1, "Diam"), "mass_per_length": row.value(2, "MassDen")}
        if re.match(r"[+-]?[\d.][\d.,|eEdD+-]*$", stated := row.word(3, "EA")):
            stiffness = _barred(row, 3, "EA", (1, 2, 3))
        else:
            reason = f"line {row.number} gives {stated[:60]} for the stiffness of {name}, and such a curve is not read"
            stiffness = [soundness.asked_stiffness(name, reason, None, self.account)]
        fields |= zip(("axial_stiffness", "dynamic_stiffness", "dynamic_stiffness_slope"), stiffness, strict=False)
        if self.is_map:
            return LineType(**fields, seabed_friction=row.value(4, "CB"))
        fields |= zip(("damping", "dynamic_damping"), _barred(row, 4, "BA/-zeta", (1, 2)), strict=False)
        has_bending = "ei" in names or (len(row.words) > 9 and "can" not in names)
        if has_bending:
            fields["bending_stiffness"] = row.value(5, "EI")
        # Drafts of version 2 had EI, but still the coefficients of version 1.
        order = _COEFFICIENTS if has_bending and "can" not in names else _OLD_COEFFICIENTS
        return LineType(**fields, **{key: row.value(5 + has_bending + i, key) for i, key in enumerate(order)})

    def _attachment(self, row: deck.Line, index: int) -> dict[str, Any]:
        word = row.word(index, "attachment")
        bare = re.sub(r"pin(ned)?$", "", word.lower())
        for attachment, pattern in _ATTACHMENTS.items():
            if found := re.fullmatch(pattern, bare):
                body = str(int(found["body"])) if attachment == "body" else None
                if body and body not in self.mooring.bodies:
                    raise InputError(f"it is attached to {word}, but there is no body {body}", line=row.number)
                return {"attachment": attachment, "body": body, "pinned": bare != word.lower()}
        raise InputError(f"{word[:40]!r} is not Fixed, Coupled, Vessel, Free, Connect or a body", line=row.number)

    def _body(self, row: deck.Line) -> MooredBody:
        centre, inertia = _barred(row, 9, "CG", (1, 3)), _barred(row, 10, "I", (1, 3))
        return MooredBody(
            **self._attachment(row, 1),
            position=_vector(row, 2, "position"),
            rotation=_vector(row, 5, "rotation"),
            mass=row.value(8, "Mass"),
            centre_of_gravity=(0, 0, *centre)[-3:],
            inertia=(*inertia * 3,)[:3],
            volume=row.value(11, "Volume"),
            drag_area=_barred(row, 12, "CdA", (1, 2, 3, 6)),
            added_mass=_barred(row, 13, "Ca", (1, 3)),
        )

    def _rod(self, row: deck.Line) -> Rod:
        if (kind := row.word(1, "rod type")) not in self.mooring.rod_types:
            raise InputError(f"rod {row.words[0]} is of the type {kind[:40]}, which is not defined", line=row.number)
        ends = _vector(row, 3, "end A"), _vector(row, 6, "end B")
        return Rod(
            **self._attachment(row, 2), type=kind, end_a=ends[0], end_b=ends[1], segments=row.count(9, "NumSegs")
        )

    def _point(self, row: deck.Line) -> Point:
        attached = self._attachment(row, 1)
        cells = row.words
        if self.is_map:
            cells = [word.lstrip("#") or "0" for word in cells]
        if row.word(4, "Z").lower() in _ON_SEABED:
            cells = [*cells[:4], repr(-self._seabed()), *cells[5:]]
        row = deck.Line(row.number, row.text, cells)
        point = Point(**attached, position=_vector(row, 2, "X, Y, Z"), mass=row.value(5, "M"), volume=row.value(6, "V"))
        section = self.section("points")
        has_force = self.is_map or "fx" in section.names or (len(cells) >= 12 and all(map(_is_number, cells[7:12])))
        if has_force and point.attachment == "free" and any(force := _vector(row, 7, "FX, FY, FZ")):
            x, y, z = (value * self._force_factor(section) for value in force)
            point.force = x, y, z
        if not self.is_map:
            point.drag_area, point.added_mass = (row.value(7 + 3 * has_force + i, "CdA, CA") for i in (0, 1))
        return point

    def _chosen(self, setting: str) -> str | None:
        return next((option.value for option in self.account.options if option.setting == setting), None)

    def _force_factor(self, section: Section) -> float:
        ask = "The points' forces are headed kN, but MoorDyn reads them as N. Which are they?" * ("kn" in section.units)
        unit = self._chosen("unit.FX") or self.account.choose("unit.FX", "Points' forces", "N", ("N", "kN"), ask=ask)
        return 1e3 if unit == "kN" else 1

    def _seabed(self) -> float:
        if self._chosen("water_depth") is None:
            stated = self.mooring.water_depth
            levels = [deck.number(row.word(4, "Z").lstrip("#")) or 0 for row in self.section("points").rows]
            ask = (
                "" if stated else "The anchors lie on the seabed, whose depth the file does not give. What is it, in m?"
            )
            guess = stated or max(200, -2 * min(levels))
            self.mooring.water_depth = choose_number(self.account, "water_depth", "Water depth [m]", guess, ask=ask)
        return self.mooring.water_depth or 0

    @property
    def _has_old_lines(self) -> bool:
        """Whether the length stands before the ends, as in version 1."""
        section = self.section("lines")
        place = next((i for i, name in enumerate(section.names) if "len" in name or "unstr" in name), None)
        return place == 2 if place in (2, 4) else len(self.section("line types").rows[0].words) < 10

    def _line(self, row: deck.Line) -> Line:
        length, segments, first = (2, None, 3) if self.is_map else (2, 3, 4) if self._has_old_lines else (4, 5, 2)
        end_a, end_b = (_end(row.word(index, "ends")) for index in (first, first + 1))
        known = {name.lower(): name for name in self.mooring.line_types}
        kind = row.word(1, "line type")
        return Line(
            type=kind if kind in self.mooring.line_types else known.get(kind.lower(), kind),
            end_a=end_a,
            end_b=end_b,
            length=row.value(length, "UnstrLen"),
            segments=segments and row.count(segments, "NumSegs"),
        )

    def _loads(self) -> None:
        for row in self.section("external loads").rows:
            target = row.word(1, "object")
            point = self.mooring.points.get(_end(target))
            force = _barred(row, 2, "Fext", (1, 3))
            if point:
                x, y, z = np.add(point.force, force).tolist()
                point.force = x, y, z
            elif not re.fullmatch(r"(?i)(body|b|rod|r)\d+", target):
                raise InputError(f"the load acts on {target[:40]}, which is not in this file", line=row.number)
            elif any(force):
                ask = f"The steady force on {target} is not read. Leave it out?"
                self.account.choose(f"load.{target}", f"Force on {target}", "ignore", ("ignore",), ask=ask)
        self.account.count(
            "dropped", "External loads whose damping is left out", len(self.section("external loads").rows)
        )

    def _repeat(self) -> None:
        """MAP++'s `repeat` copies every point and line, turned about z by each of its angles."""
        rows = [row for row in self.section("options").rows if row.words[0].lower() == "repeat"]
        angles = [row.parse(word, "repeat") for row in rows for word in row.words[1:]]
        if len(angles) > 360:
            raise InputError("repeat has more than 360 angles", line=rows[0].number)
        points, lines = dict(self.mooring.points), dict(self.mooring.lines)
        point_step, line_step = (max(map(int, names), default=0) for names in (points, lines))
        for copy, angle in enumerate(angles, 1):
            renamed = {name: str(int(name) + copy * point_step) for name in points}
            for name, point in points.items():
                update = {"position": turned(point.position, angle), "force": turned(point.force, angle)}
                self.mooring.points[renamed[name]] = point.model_copy(update=update)
            for name, line in lines.items():
                ends = {"end_a": renamed.get(line.end_a, line.end_a), "end_b": renamed.get(line.end_b, line.end_b)}
                self.mooring.lines[str(int(name) + copy * line_step)] = line.model_copy(update=ends)


def _is_number(word: str) -> bool:
    return deck.number(word) is not None


def _rod_type(row: deck.Line) -> RodType:
    return RodType(**{name: row.value(index, name) for index, name in enumerate(RodType.model_fields, 1)})


def _end(word: str) -> str:
    if found := re.fullmatch(r"(?i)r(?:od)?0*(\d+)([ab])", word):
        return f"R{found[1]}{found[2].upper()}"
    found = re.fullmatch(r"(?i)(?:p|point|c|con)?0*(\d+)", word)
    return found[1] if found else word


READER = Reader(format="moordyn", label="MoorDyn or MAP++ input", detect=detect, read=read)
