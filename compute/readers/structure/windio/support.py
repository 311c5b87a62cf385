"""The tower on its monopile, and a floating platform's members."""

from typing import Any

import numpy as np

from compute.arrays import Floats
from compute.datasets.frame import Ballast, Bulkhead, Frame, Member, Vector
from compute.datasets.tower import PointMass, Tower
from compute.readers.structure import sections
from compute.readers.structure.design_file import Node
from compute.readers.structure.windio import curves
from compute.readers.structure.windio.curves import SHAPE, STRUCTURE
from compute.readers.tables import Account

_JOINT = 0.01


def tower(root: Node, account: Account) -> Tower:
    components = root["components"]
    pile = components.get("monopile")
    beams = [_beam(component, root) for component in (pile, components.get("tower")) if component]
    levels = [beam["elevation"] for beam in beams]
    if len(beams) == 2:
        if abs(levels[0][-1] - levels[1][0]) > _JOINT:
            raise components.error(
                f"the monopile ends at {levels[0][-1]:g} m, but the tower starts at {levels[1][0]:g} m"
            )
        levels[0][-1] = levels[1][0]
    fields: dict[str, Any] = {
        name: np.concatenate([beam[name] for beam in beams]) for name in beams[0] if all(name in b for b in beams)
    }
    if pile:
        places = {"transition_piece_mass": levels[0][-1], "gravity_foundation_mass": levels[0][0]}
        fields["point_masses"] = [
            PointMass(name=key.removesuffix("_mass").replace("_", " ").capitalize(), elevation=level, mass=mass)
            for key, level in places.items()
            if (mass := pile.optional(key))
        ]
        fields["mudline"] = -depth if (depth := water_depth(root)) else None
    account.notes.append("The mass includes the file's outfitting factors.")
    return sections.tower(**fields)


def water_depth(root: Node) -> float | None:
    return environment.optional("water_depth") if (environment := root.get("environment")) else None


def _layers(component: Node) -> list[Node]:
    if not (layers := list(component[STRUCTURE]["layers"])):
        raise component[STRUCTURE].error("the wall has no layers")
    return layers


def _beam(component: Node, root: Node) -> dict[str, Floats]:
    layers, height = _layers(component), curves.reference_axis(component)["z"]
    outer = component[SHAPE]["outer_diameter"]
    grid = curves.shared_grid(height, outer, *(layer["thickness"] for layer in layers))
    beam = {"elevation": curves.at(height, grid), "diameter": curves.at(outer, grid)}
    outfitting = component[STRUCTURE].optional("outfitting_factor") or 1
    for layer in layers:
        material, thickness = curves.material(layer, root), curves.at(layer["thickness"], grid)
        # The layers lie from the outside in.
        area, inertia = sections.tube(beam["diameter"] - 2 * beam.get("thickness", 0), thickness)
        modulus = material["E"].numbers[0]
        shares = {
            "thickness": thickness,
            "mass_per_length": outfitting * material["rho"].number * area,
            "fore_aft_stiffness": modulus * inertia,
            "axial_stiffness": modulus * area,
        }
        beam |= {name: beam.get(name, 0) + share for name, share in shares.items()}
    if len(layers) == 1:
        beam["youngs_modulus"] = np.full(len(grid), modulus)
        if shear := material.get("G"):
            beam["torsional_stiffness"] = 2 * inertia * shear.numbers[0]
        if strength := material.get("Xy"):
            beam["yield_strength"] = np.full(len(grid), strength.numbers[0])
    return beam


def joints(root: Node, account: Account) -> tuple[dict[str, Vector], dict[str, float]]:
    """Where each joint is, and for those on the axis of a circular member, that member's radius there."""
    platform = root["components"]["floating_platform"]
    listed = platform["joints"].named()
    places = {name: joint["location"].vector for name, joint in listed.items()}
    polar = [name for name, joint in listed.items() if (flag := joint.get("cylindrical")) and flag.value is True]
    if widest := max((abs(places[name][1]) for name in polar), default=0):
        # The first files of version 2 were still in radians here.
        is_small = widest <= 2 * np.pi + 1e-3
        ask = "Are the angles of the cylindrical joints in radians or degrees?" if is_small == in_degrees(root) else ""
        unit = account.choose("unit.joints", "Joints' angles", "rad" if is_small else "deg", ("rad", "deg"), ask=ask)
        for name in polar:
            radius, angle, z = places[name]
            angle = angle if unit == "rad" else np.radians(angle)
            places[name] = float(radius * np.cos(angle)), float(radius * np.sin(angle)), z
    radii = {}
    for member in platform["members"]:
        for joint in member.items("axial_joints"):
            a, b = (np.array(member[end].lookup(places, "joint")) for end in ("joint1", "joint2"))
            name, station = joint["name"].text, joint["grid"].number
            places[name] = tuple((a + station * (b - a)).tolist())
            if outer := member[SHAPE].get("outer_diameter"):
                radii[name] = float(np.interp(station, *curves.curve(outer))) / 2
    return places, radii


def in_degrees(root: Node) -> bool:
    version = root.get("windIO_version")
    if version:
        return not version.text.startswith(("0", "1"))
    parts = root.get("components") or Node({})
    return any(part.get("outer_shape") for name in ("blade", "tower") if (part := parts.get(name)))


def frame(root: Node, account: Account) -> Frame:
    places, _ = joints(root, account)
    listed = root["components"]["floating_platform"]["members"]
    if not (members := [_member(node, places, root) for node in listed]):
        raise listed.error("the list is empty")
    stiffened = sum(bool(node[STRUCTURE].get("ring_stiffeners", "longitudinal_stiffeners")) for node in listed)
    account.count("dropped", "Members whose stiffeners are left out", stiffened)
    return Frame(members=members)


def _member(node: Node, places: dict[str, Vector], root: Node) -> Member:
    shape, structure, layers = node[SHAPE], node[STRUCTURE], _layers(node)
    form = shape["shape"].text if shape.get("shape") else "circular"
    if form not in ("circular", "rectangular"):
        raise shape.error(f"a {form[:40]} member is not read: only circular and rectangular ones are")
    sides = [shape["outer_diameter"]] if form == "circular" else [shape["side_length_a"], shape["side_length_b"]]
    grid = curves.shared_grid(*sides, *(layer["thickness"] for layer in layers))
    material, twist = curves.material(layers[0], root), shape.optional("rotation") or 0
    held = structure.get("bulkhead")
    bulkheads = zip(*curves.curve(held["thickness"]), strict=True) if held else ()
    return Member(
        name=node["name"].text,
        end_a=node["joint1"].lookup(places, "joint"),
        end_b=node["joint2"].lookup(places, "joint"),
        shape="circular" if form == "circular" else "rectangular",
        stations=grid.clip(0, 1),
        width=curves.at(sides[0], grid),
        depth=curves.at(sides[1], grid) if sides[1:] else None,
        twist=twist if in_degrees(root) else np.degrees(twist),
        thickness=np.sum([curves.at(layer["thickness"], grid) for layer in layers], axis=0),
        density=material["rho"].number,
        youngs_modulus=material["E"].numbers[0],
        ballast=[_ballast(item, root) for item in structure.items("ballast", "ballasts")],
        bulkheads=[Bulkhead(station=station, thickness=wall) for station, wall in bulkheads],
    )


def _ballast(node: Node, root: Node) -> Ballast:
    start, end = node["grid"].numbers[[0, -1]]
    if node["variable_flag"].value is True:
        return Ballast(start=start, end=end, variable=True)
    return Ballast(
        start=start, end=end, volume=node["volume"].number, density=curves.material(node, root)["rho"].number
    )
