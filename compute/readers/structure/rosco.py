"""The Cp, Ct and Cq tables that ROSCO and WISDEM write: a matrix of each, with a row for each tip-speed ratio."""

import re
from collections.abc import Sequence

import numpy as np

from compute.datasets.rotor import RotorPerformance
from compute.errors import InputError
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure.deck import Deck, Line
from compute.readers.tables import head_lines

_TITLES = ("pitch angle vector", "tsr vector", "wind speed vector")
_MATRICES = {"cp": "power coefficient", "ct": "thrust coefficient", "cq": "torque coefficient"}


def _title(text: str) -> str | None:
    bare = " ".join(text[:200].lower().strip('#" \t').split())
    return next((title for title in (*_TITLES, *_MATRICES.values()) if bare.startswith(title)), None)


def detect(source: Source) -> Match:
    return Match.CERTAIN if set(_TITLES[:2]) <= set(map(_title, head_lines(source)[:30])) else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> RotorPerformance:
    blocks: dict[str, list[Line]] = {}
    rows: list[Line] = []
    promised = {}
    for line in Deck.of(source, comments="").lines:
        if title := _title(line.text):
            rows = blocks.setdefault(title, [])
            promised[title] = re.search(r"(\d{1,9}) entries", line.text)
        elif not line.words[0].startswith("#"):
            rows.append(line)

    def values(title: str) -> list[list[float]]:
        return [[line.parse(word, title) for word in line.words] for line in blocks.get(title, [])]

    pitch, ratio, speeds = ([value for row in values(title) for value in row] for title in _TITLES)
    for title, axis in zip(_TITLES, (pitch, ratio), strict=False):
        if not axis or (np.diff(axis) <= 0).any():
            raise InputError(f"the {title} is empty, or does not rise")
        if (stated := promised[title]) and int(stated[1]) != len(axis):
            raise InputError(f"the {title} promises {stated[1]} entries, but holds {len(axis)}")
    if len(speeds) > 1:
        raise InputError(f"tables for {len(speeds)} wind speeds are not read. Give those of one")
    matrices = {}
    for name, title in _MATRICES.items():
        for line in (line for line in blocks.get(title, []) if len(line.words) != len(pitch)):
            raise InputError(f"this row has {len(line.words)} values for {len(pitch)} pitch angles", line=line.number)
        if len(matrix := values(title)) != len(ratio):
            raise InputError(f"the {title} has {len(matrix)} rows for {len(ratio)} tip-speed ratios")
        matrices[name] = np.ravel(matrix)
    return RotorPerformance(
        tip_speed_ratio=np.repeat(ratio, len(pitch)),
        pitch=np.tile(pitch, len(ratio)),
        flow_speed=speeds[0] if speeds else None,
        **matrices,
    )


READER = Reader(format="rosco-performance", label="Rotor performance tables", detect=detect, read=read)
