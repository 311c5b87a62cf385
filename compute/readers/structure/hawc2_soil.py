"""HAWC2's soil springs: sets of resistances in kN/m or kN·m/m, with a row for each level below the model's origin."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from compute.datasets.soil import Direction, SoilSprings
from compute.errors import InputError
from compute.readers.answers import choose_number
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure import sections
from compute.readers.structure.deck import Deck, columns
from compute.readers.tables import Account, head_lines

_DIRECTIONS: dict[str, Direction] = {"lateral": "lateral", "axial": "axial", "rotation_z": "torsional"}
_SET = re.compile(r"\s*#\s*(\d{1,9})\b")


def detect(source: Source) -> Match:
    lines = [line.lower() for line in head_lines(source)[:200] if line.strip()]
    is_soil = any(_SET.match(first) and second.split()[0] in _DIRECTIONS for first, second in pairwise(lines))
    return Match.CERTAIN if is_soil else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> SoilSprings:
    deck, account = Deck.of(source, comments=""), Account(settings)
    sets: dict[Direction, dict[str, int]] = {}
    for place, line in enumerate(deck.lines):
        if found := _SET.match(line.text):
            if len(deck.lines) < place + 5 or (name := deck.lines[place + 1].words[0].lower()) not in _DIRECTIONS:
                raise InputError(f"this set is cut short, or is not one of {', '.join(_DIRECTIONS)}", line=line.number)
            sets.setdefault(_DIRECTIONS[name], {})[found[1]] = place
    curves = []
    for direction, places in sets.items():
        ask = f"There are {len(places)} {direction} sets. Which is meant?" if len(places) > 1 else ""
        place = places[
            account.choose(f"set.{direction}", f"The {direction} set", next(iter(places)), (*places,), ask=ask)
        ]
        size, along = deck.lines[place + 2 : place + 4]
        deflections = np.array([along.value(index, "deflection") for index in range(size.count(1, "ndefl"))])
        rows = deck.rows(place + 4, size.count(0, "nrow"), f"nrow on line {size.number}")
        account.count("dropped", "Left out rows past the stated number", deck.surplus(rows))
        levels, *resistances = columns(rows, ["level", *(f"value {n + 1}" for n in range(len(deflections)))]).values()
        curves += [
            (direction, z, deflections, 1e3 * row) for z, row in zip(levels, np.transpose(resistances), strict=True)
        ]
    if not curves:
        raise InputError("the sets hold no springs")
    if not account.given("mudline"):
        account.notes.append("The mudline is taken at the highest spring, and the model's origin at the water line.")
    highest = -min(level for _, level, _, _ in curves)
    mudline = choose_number(account, "mudline", "Elevation of the mudline [m]", highest, signed=True) or 0
    if mudline < highest - 1e-6:
        raise InputError(f"the highest spring, at {highest:g} m, would be above it", field="mudline")
    springs = [sections.spring(direction, level + mudline, *curve) for direction, level, *curve in curves]
    return account.attach(SoilSprings(springs=springs, mudline=mudline))


READER = Reader(format="hawc2-soil", label="HAWC2 soil springs", detect=detect, read=read)
