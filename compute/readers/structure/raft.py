"""A RAFT design file: its mooring, members, tower, blade and polars."""

from collections.abc import Callable, Sequence

import numpy as np

from compute.arrays import Floats
from compute.datasets.dataset import Dataset
from compute.datasets.frame import Ballast, Bulkhead, Frame, Member, turned
from compute.datasets.rotor import Airfoil, Blade, Polars
from compute.readers.mooring.design_files import raft_mooring
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.structure import sections
from compute.readers.structure.design_file import Node, load, read_part, top_keys
from compute.readers.tables import Account


def detect(source: Source) -> Match:
    keys = top_keys(source)
    is_design = len(keys & {"settings", "site", "cases", "turbine", "platform", "mooring"}) >= 3
    return Match.CERTAIN if is_design and keys & {"turbine", "platform"} and "components" not in keys else Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Dataset:
    root, account = load(source), Account(settings)
    if root.get("array"):
        raise root["array"].error("this RAFT file describes an array. Give the file of one unit")
    turbine = root.get("turbine") or Node({})
    parts: dict[str, Callable[[], Dataset]] = {}
    if root.get("mooring"):
        parts["mooring"] = lambda: raft_mooring(root, account)
    if root.get("platform"):
        parts["frame"] = lambda: Frame(members=_platform(root["platform"]["members"]))
    # Under water the rotor hangs from its tower's lower end, which is not the cantilever that a tower stands for.
    if (tower := turbine.get("tower")) and isinstance(tower.value, dict) and (turbine.optional("hHub") or 1) > 0:
        parts["tower"] = lambda: sections.stacked([_upright(turbine["tower"])], account)
    if turbine.get("blade"):
        parts["blade"] = lambda: _blade(turbine, account)
        parts["polars"] = lambda: Polars(airfoils=_airfoils(turbine, account))
    return read_part(parts, account)


def _platform(listed: Node) -> list[Member]:
    """A member with several headings stands for a copy turned about z to each."""
    members = []
    for node in listed:
        member, headings = _member(node), held.numbers if (held := node.get("heading")) else np.zeros(1)
        for heading in headings.tolist():
            ends = {"end_a": turned(member.end_a, heading), "end_b": turned(member.end_b, heading)}
            name = f"{member.name} at {heading:g}°" if len(headings) > 1 else member.name
            twist = member.twist + (heading if member.end_a[:2] == member.end_b[:2] else 0)
            members.append(member.model_copy(update={**ends, "name": name, "twist": twist}))
    if not members:
        raise listed.error("the list is empty")
    return members


def _upright(node: Node) -> Member:
    member = _member(node)
    if member.shape != "circular" or member.end_a[:2] != member.end_b[:2]:
        raise node.error("only an upright circular tower is read")
    return member


def _spread(node: Node | None, count: int) -> Floats:
    values = node.numbers if node else np.zeros(1)
    if node and len(values) not in (1, count):
        raise node.error(f"there are {len(values)} values, where one or {count} are expected")
    return np.resize(values, count)


def _member(node: Node) -> Member:
    marks = node["stations"].numbers
    if (np.diff(marks) < 0).any() or not marks[-1] > marks[0]:
        raise node["stations"].error("the stations do not rise")
    count, reach = len(marks), marks[-1] - marks[0]
    stations = (marks - marks[0]) / reach
    is_round = node["shape"].text.lower().startswith("c")
    if is_round:
        width, depth = _spread(node["d"], count), None
    else:
        pairs = [item.numbers for item in node["d"]]
        sides = np.tile(np.concatenate(pairs), (count, 1)) if {len(pair) for pair in pairs} == {1} else pairs
        if len(sides) != count or {len(pair) for pair in sides} != {2}:
            raise node["d"].error("a rectangular member takes two side lengths, once or for each station")
        width, depth = np.transpose(sides)
    fills, densities = (_spread(node.get(key), count - 1) for key in ("l_fill", "rho_fill"))
    caps = [item.number for item in node.items("cap_stations")]
    walls = _spread(node["cap_t"] if caps else None, len(caps))
    holes = _spread(node.get("cap_d_in") if caps and is_round else None, len(caps))
    return Member(
        name=node["name"].text,
        end_a=node["rA"].vector,
        end_b=node["rB"].vector,
        shape="circular" if is_round else "rectangular",
        stations=stations,
        width=width,
        depth=depth,
        twist=node.optional("gamma") or 0,
        thickness=_spread(node["t"], count),
        density=node.optional("rho_shell"),
        youngs_modulus=node.optional("E"),
        # A fill is measured in the stations' own scale.
        ballast=[
            Ballast(start=start, end=start + fill / reach, density=density)
            for start, fill, density in zip(stations[:-1], fills, densities, strict=True)
            if fill > 0
        ],
        bulkheads=[
            Bulkhead(station=(mark - marks[0]) / reach, thickness=wall, hole_diameter=hole)
            for mark, wall, hole in zip(caps, walls, holes, strict=True)
        ],
    )


def _matrix(node: Node, least: int) -> Floats:
    rows = [row.numbers for row in node]
    if len({len(row) for row in rows}) != 1 or len(rows[0]) < least:
        raise node.error(f"rows of one length are expected, with {least} numbers or more")
    return np.transpose(rows)


def _airfoils(turbine: Node, account: Account) -> dict[str, Airfoil]:
    airfoils = {}
    for name, node in turbine["airfoils"].named().items():
        columns = dict(zip(("alpha", "cl", "cd", "cm", "cp_min"), _matrix(node["data"], 3), strict=False))
        polar = sections.polar(name, None, account, **columns)
        airfoils[name] = Airfoil(polars=[polar], relative_thickness=node.optional("relative_thickness"))
    if not airfoils:
        raise turbine["airfoils"].error("the list is empty")
    return airfoils


def _blade(turbine: Node, account: Account) -> Blade:
    node, hub = turbine["blade"], turbine["Rhub"].number
    radius, chord, twist, prebend, sweep = _matrix(node["geometry"], 5)[:5]
    sections.require_blade(radius, chord)
    airfoils, length = _airfoils(turbine, account), node["Rtip"].number - hub
    placed = [list(pair) for pair in node["airfoils"]]
    if any(len(pair) != 2 for pair in placed):
        raise node["airfoils"].error("pairs of a position and a name are expected")
    return Blade(
        span=radius - hub,
        chord=chord,
        twist=twist,
        prebend=prebend,
        sweep=sweep,
        sections=[(station.number * length, label.text) for station, label in placed],
        airfoils={label.text: label.lookup(airfoils, "airfoil") for _, label in placed},
        hub_radius=hub,
        tip_span=length,
        blade_count=int(turbine["nBlades"].number),
    )


READER = Reader(format="raft", label="RAFT design", detect=detect, read=read)
