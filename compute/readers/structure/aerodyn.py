"""AeroDyn's files: the blade and the polars of version 15, and those of versions 13 and 14."""

import re
from pathlib import PureWindowsPath

from compute.datasets.rotor import Airfoil, Blade, Polar
from compute.errors import InputError
from compute.readers.source import Source
from compute.readers.structure import sections
from compute.readers.structure.deck import Deck, Line, columns, head_keys, number, text_lines, words
from compute.readers.tables import Account, head_lines, name_key

_OLD_COUNT = re.compile(r"\s*\d+[\s!]+number of (airfoil )?tables", re.IGNORECASE)
_HEADINGS = {"alpha": "alpha", "alfa": "alpha", "aoa": "alpha", "cl": "cl", "cd": "cd", "cm": "cm", "cpmin": "cp_min"}
_COLUMN_KEYS = {"alpha": "InCol_Alfa", "cl": "InCol_Cl", "cd": "InCol_Cd", "cm": "InCol_Cm", "cp_min": "InCol_Cpmin"}
_BLADE_COLUMNS = ["BlSpn", "BlCrvAC", "BlSwpAC", "BlCrvAng", "BlTwist", "BlChord", "BlAFID"]


def role(source: Source) -> str | None:
    """What the file is: a blade, polars, the main file that lists the polars, or an airfoil's outline."""
    keys = head_keys(source)
    if "numblnds" in keys or {"numfoil", "bldnodes"} <= keys:
        return "blade"
    if "numtabs" in keys or any(map(_OLD_COUNT.match, head_lines(source)[:10])):
        return "polars"
    return "main" if "numaffiles" in keys else "outline" if "numcoords" in keys else None


def stem(name: str) -> str:
    return PureWindowsPath(name).stem


def listed_airfoils(deck: Deck) -> list[str]:
    """The names of the polar files, in the order that the blade's numbers refer to."""
    for place in deck.places("NumAFfiles", "NumFoil"):
        count = deck.lines[place].count(0, deck.lines[place].words[1])
        return [stem(line.words[0]) for line in deck.lines[place + 1 : place + 1 + count]]
    return []


def listed_columns(deck: Deck) -> dict[str, int]:
    found = {name: int(deck.value(key, 0)) - 1 for name, key in _COLUMN_KEYS.items()}
    return {name: index for name, index in found.items() if index >= 0}


def blade(deck: Deck, account: Account) -> Blade:
    """Its airfoils are named by their numbers."""
    if deck.places("NumBlNds"):
        rows = deck.table(deck.place("NumBlNds"))[1]
        table = columns(rows, _BLADE_COLUMNS)
        span, chord, twist = table["BlSpn"], table["BlChord"], table["BlTwist"]
        sections.require_blade(span, chord)
        built = Blade(span=span, chord=chord, twist=twist, prebend=table["BlCrvAC"], sweep=table["BlSwpAC"])
        index = _BLADE_COLUMNS.index("BlAFID")
    else:
        rows = deck.table(deck.place("BldNodes"))[1]
        table = columns(rows, ["RNodes", "AeroTwst", "DRNodes", "Chord"])
        sections.require_blade(table["RNodes"], table["Chord"])
        hub = float(table["RNodes"][0] - table["DRNodes"][0] / 2)
        built = Blade(span=table["RNodes"] - hub, chord=table["Chord"], twist=table["AeroTwst"], hub_radius=hub)
        built.tip_span = float(table["DRNodes"].sum())
        index = len(table)
    account.count("dropped", "Left out rows past the stated number of nodes", deck.surplus(rows))
    built.sections = [(at, str(row.count(index, "airfoil number"))) for at, row in zip(built.span, rows, strict=True)]
    return built


def airfoil(source: Source, order: dict[str, int], account: Account) -> Airfoil:
    """`order` is the columns that the main file states, if it came too."""
    deck = Deck.of(source)
    count, tables = _tables(deck, account) if deck.places("NumTabs") else _old_tables(deck)
    if len(tables) != count or not count:
        raise InputError(f"the file promises {count:,} tables, but holds {len(tables):,}")
    order = order or _headed_columns(source) or _usual_columns(tables[0][1], account)
    thickness = [number(deck.lines[place].words[0]) for place in deck.places("RelThickness")]
    polars = [_polar(stem(source.name), reynolds, rows, order, account) for reynolds, rows in tables]
    return Airfoil(polars=polars, relative_thickness=thickness[0] if thickness else None)


Table = tuple[float | None, list[Line]]


def _tables(deck: Deck, account: Account) -> tuple[int, list[Table]]:
    count = deck.lines[deck.place("NumTabs")].count(0, "NumTabs")
    numbers, lengths = deck.places("Re"), deck.places("NumAlf")
    account.count("dropped", "Left out tables past the stated number", max(len(lengths) - count, 0))
    if len(numbers) < len(lengths):
        raise InputError("a table has no line that gives Re")
    tables: list[Table] = []
    for reynolds, length in zip(numbers[:count], lengths, strict=False):
        rows = deck.table(length)[1]
        account.count("dropped", "Left out rows past the stated number of angles", deck.surplus(rows))
        tables.append((deck.lines[reynolds].value(0, "Re") * 1e6, rows))
    return count, tables


def _old_tables(deck: Deck) -> tuple[int, list[Table]]:
    """Each table is some lines of one labelled value, and then rows up to `EOT` or the end."""
    start = next(index for index, line in enumerate(deck.lines) if _OLD_COUNT.match(line.text))
    tables: list[Table] = []
    reynolds, rows = None, list[Line]()
    for line in deck.lines[start + 1 :]:
        if line.words[0].upper() == "EOT":
            reynolds, rows = None, []
        elif rows or (len(line.words) > 2 and all(number(word) is not None for word in line.words[:3])):
            if not rows:
                tables.append((reynolds, rows))
            rows.append(line)
        elif "reynolds" in line.text.lower():
            reynolds = line.value(0, "Reynolds number") * 1e6
    return deck.lines[start].count(0, "number of tables"), tables


def _headed_columns(source: Source) -> dict[str, int]:
    for _, text in text_lines(source):
        keys = [key for word in words(re.sub(r"\(.*?\)|\[.*?\]", " ", text[:200])) if (key := name_key(word))]
        found = {_HEADINGS[key]: index for index, key in enumerate(keys) if key in _HEADINGS}
        if {"alpha", "cl", "cd"} <= set(found) and keys[0] in _HEADINGS:
            return found
    return {}


def _usual_columns(rows: list[Line], account: Account) -> dict[str, int]:
    names = ["alpha", "cl", "cd", "cm", "cp_min"][: max(len(rows[0].words) if rows else 0, 3)]
    # A moment coefficient passes near zero somewhere. The least pressure coefficient never does.
    if len(names) == 4 and max(row.value(3, "fourth column") for row in rows) < -0.2:
        ask = "A polar has no headings. Is its fourth column the moment or the least pressure coefficient?"
        names[3] = account.choose("fourth_column", "Fourth column", "cp_min", ("cm", "cp_min"), ask=ask)
    return {name: index for index, name in enumerate(names)}


def _polar(name: str, reynolds: float | None, rows: list[Line], order: dict[str, int], account: Account) -> Polar:
    # Files often carry the heading Cm over a column that they do not have.
    width = max([3, *(len(row.words) for row in rows[:1])])
    table = list(
        columns(rows, [f"column {index + 1}" for index in range(min(width, max(order.values()) + 1))]).values()
    )
    held = {key: table[index] for key, index in order.items() if index < len(table)}
    if not {"alpha", "cl", "cd"} <= set(held):
        raise InputError("the columns of angle, lift and drag are not all there")
    return sections.polar(name, reynolds, account, **held)
