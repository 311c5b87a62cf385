"""Tells a windIO turbine file, and reads the part that is asked for."""

from collections.abc import Callable, Sequence
from functools import partial

from compute.datasets.dataset import Dataset
from compute.readers.mooring.design_files import windio_mooring
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure.design_file import Node, load, read_part, top_keys
from compute.readers.structure.windio import rotor, support
from compute.readers.tables import Account, head_lines


def detect(source: Source) -> Match:
    if not top_keys(source) & {"windIO_version", "assembly", "components", "airfoils"}:
        return Match.NO
    marks = ("grid", "joints:", "coordinates:", "number_of_blades")
    return Match.CERTAIN if any(mark in line for line in head_lines(source) for mark in marks) else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Dataset:
    root, account = load(source), Account(settings)
    components = root.get("components") or Node({})
    parts: dict[str, tuple[Node | None, Callable[[Node, Account], Dataset]]] = {
        "tower": (components.get("tower", "monopile"), support.tower),
        "frame": (components.get("floating_platform"), support.frame),
        "mooring": (components.get("mooring"), windio_mooring),
        "blade": (components.get("blade"), rotor.blade),
        "polars": (root.get("airfoils"), rotor.polars),
    }
    return read_part({kind: partial(build, root, account) for kind, (held, build) in parts.items() if held}, account)


READER = Reader(format="windio", label="windIO turbine", detect=detect, read=read)
