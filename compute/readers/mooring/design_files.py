"""The mooring in a windIO or a RAFT file."""

import math

from compute.datasets.frame import Vector
from compute.datasets.mooring import Attachment, Line, LineType, Mooring, Point
from compute.readers.mooring import soundness
from compute.readers.structure.design_file import Node
from compute.readers.structure.windio import support
from compute.readers.tables import Account

_ATTACHMENTS: dict[str, Attachment] = {
    **dict.fromkeys(["fixed", "fix"], "fixed"),
    **dict.fromkeys(["vessel", "coupled"], "coupled"),
    **dict.fromkeys(["connection", "connect", "free"], "free"),
}
_CHAINS = {"chain": (1.8, 85.4e9), "chain_stud": (1.89, 101e9)}
"""The usual volume-equivalent diameter over the nominal one, and EA over the nominal diameter squared."""
_STEEL = 7850


def raft_mooring(root: Node, account: Account) -> Mooring:
    node, site = root["mooring"], root.get("site") or Node({})
    points = {name: _point(item, item["location"].vector) for name, item in node["points"].named().items()}
    mooring = _mooring(node, points, account)
    mooring.water_depth = node.optional("water_depth") or site.optional("water_depth")
    mooring.water_density = site.optional("rho_water")
    if (other := site.optional("water_depth")) and other != mooring.water_depth:
        account.notes.append(f"The site's water depth, {other:g} m, differs from the mooring's, which is the one used.")
    return soundness.finish(mooring, account)


def windio_mooring(root: Node, account: Account) -> Mooring:
    node = root["components"]["mooring"]
    places, radii = support.joints(root, account)
    points, inset = {}, {}
    for name, item in node["nodes"].named().items():
        joint = item.get("joint")
        points[name] = _point(item, joint.lookup(places, "joint") if joint else item["location"].vector)
        if joint and joint.text in radii:
            inset[name] = radii[joint.text]
    mooring = _mooring(node, points, account)
    mooring.water_depth = support.water_depth(root)
    mooring.water_density = held.optional("water_density") if (held := root.get("environment")) else None
    ask = "The fairleads are given on the axes of their columns. Are they there, or on the surface?"
    if inset and account.choose("fairleads", "Fairleads", "surface", ("surface", "axis"), ask=ask) == "surface":
        for line in mooring.lines.values():
            for here, there in ((line.end_a, line.end_b), (line.end_b, line.end_a)):
                if here in inset and there in points:
                    points[here].position = _towards(points[here].position, points[there].position, inset.pop(here))
    return soundness.finish(mooring, account)


def _towards(start: Vector, target: Vector, distance: float) -> Vector:
    bearing = math.atan2(target[1] - start[1], target[0] - start[0])
    return start[0] + distance * math.cos(bearing), start[1] + distance * math.sin(bearing), start[2]


def _point(node: Node, position: Vector) -> Point:
    kind = node["node_type", "type"]
    return Point(
        attachment=Node(kind.text.lower(), kind.path).lookup(_ATTACHMENTS, "kind of point"),
        position=position,
        mass=node.optional("node_mass", "mass") or 0,
        volume=node.optional("node_volume", "volume") or 0,
        drag_area=node.optional("drag_area") or 0,
        added_mass=node.optional("added_mass") or 0,
    )


def _mooring(node: Node, points: dict[str, Point], account: Account) -> Mooring:
    lines = {
        name: Line(
            type=item["line_type", "type"].text,
            end_a=item["node1", "endA"].text,
            end_b=item["node2", "endB"].text,
            length=item["unstretched_length", "length"].number,
        )
        for name, item in node["lines"].named().items()
    }
    types = {name: _line_type(name, item, account) for name, item in node["line_types"].named().items()}
    return Mooring(line_types=types, points=points, lines=lines)


def _line_type(name: str, node: Node, account: Account) -> LineType:
    diameter, mass, stiffness = node["diameter"].number, node.optional("mass_density"), node.optional("stiffness")
    chain = _CHAINS.get(kind.text.lower()) if (kind := node.get("type")) else None
    reason = f"The file leaves the properties of {name} to a program's own tables"
    if not mass:
        guess = chain and _STEEL * math.pi / 4 * diameter**2
        mass = soundness.asked(f"mass.{name}", f"mass of {name} in air [kg/m]", reason, guess or None, account)
    if not stiffness:
        guess = chain and chain[1] * (diameter / chain[0]) ** 2
        stiffness = soundness.asked_stiffness(name, reason, guess or None, account)
    return LineType(
        diameter=diameter,
        mass_per_length=mass,
        axial_stiffness=stiffness,
        breaking_load=node.optional("breaking_load"),
        drag=node.optional("transverse_drag"),
        added_mass=node.optional("transverse_added_mass"),
        axial_drag=node.optional("tangential_drag"),
        axial_added_mass=node.optional("tangential_added_mass"),
    )
