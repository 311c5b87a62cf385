"""The sections of a MoorDyn or MAP++ file: each is a title between dashes, two rows of headings, and rows."""

import re
from dataclasses import dataclass, field

from compute.errors import InputError
from compute.readers.structure.deck import Line, number, words

_TITLES = {
    "line types": r"line (types|dictionary)",
    "rod types": r"rod (types|dictionary)",
    "bodies": r"bodies|body (list|properties)",
    "rods": r"rods|rod (list|properties)",
    "points": r"points|point (list|properties)|(connection|node) properties",
    "lines": r"lines|line (list|properties)",
    "external loads": r"external loads",
    "failure": r"failure",
    "control": r"control",
    "options": r"(solver )?options",
    "outputs": r"outputs?",
}
_COUNTS = ("ntypes", "nconnects", "npoints", "nlines", "nnodes")
_FREE_FORM = ("options", "outputs")


@dataclass
class Section:
    names: list[str] = field(default_factory=list)
    """The headings, in lower case."""
    units: list[str] = field(default_factory=list)
    rows: list[Line] = field(default_factory=list)
    promise: Line | None = None


def title(text: str) -> str | None:
    """The section that a line starts: empty for a rule with no known title, and None for any other line."""
    if not text.lstrip(' \t"\ufeff').startswith("---"):
        return None
    bare = " ".join(text[:300].lower().replace("-", " ").strip(' \t"\ufeff').split())
    return next((name for name, pattern in _TITLES.items() if re.match(rf"({pattern})\b", bare)), "")


def sections(lines: list[tuple[int, str]], is_map: bool) -> dict[str, Section]:
    """In MAP++ a # marks a value to be solved for, and not a comment."""
    comment = re.compile(r"(?:^|\s)[!%]" if is_map else r"(?:^|\s)[!%#]")
    found: dict[str, Section] = {}
    name = ""
    for place, text in lines:
        if (started := title(text)) is not None:
            if (name := started) in found:
                raise InputError(f"the section {name.upper()} is there twice", line=place)
            found |= {name: Section()} if name else {}
        elif name and (split := words(comment.split(text, 1)[0])):
            _take(found[name], Line(place, text, split), name in _FREE_FORM)
    if name in ("line types", "points", "lines") and found[name].promise is None and "options" not in found:
        raise InputError(f"the file ends inside {name.upper()}, with no line of dashes after it. It may be cut short")
    for section in found.values():
        if (line := section.promise) and (count := line.count(0, line.words[1])) != len(section.rows):
            raise InputError(f"{line.words[1]} promises {count} rows, but {len(section.rows)} follow", line=line.number)
    return found


def _take(section: Section, line: Line, is_free_form: bool) -> None:
    has_numbers = sum(number(word) is not None for word in line.words) > 1
    if is_free_form or section.rows:
        section.rows.append(line)
    elif len(line.words) > 1 and line.words[1].lower() in _COUNTS:
        section.promise = line
    elif not section.names and not has_numbers:
        section.names = [word.lower() for word in line.words]
    elif not section.units and (not has_numbers or line.words[0][0] in "(["):
        section.units = [word.strip("()[]").lower() for word in line.words]
    else:
        section.rows.append(line)
