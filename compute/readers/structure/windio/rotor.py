"""The blade and the airfoils."""

import numpy as np

from compute.datasets.rotor import Airfoil, Blade, Polar, Polars
from compute.readers.structure import sections
from compute.readers.structure.design_file import Node
from compute.readers.structure.windio import curves
from compute.readers.structure.windio.support import in_degrees
from compute.readers.tables import Account


def blade(root: Node, account: Account) -> Blade:
    component = root["components"]["blade"]
    shape, axis = component[curves.SHAPE], curves.reference_axis(component)
    grid = np.unique(curves.shared_grid(shape["chord"], shape["twist"]).round(9))
    span, chord, twist = (curves.at(node, grid) for node in (axis["z"], shape["chord"], shape["twist"]))
    sections.require_blade(span, chord)
    if placed := shape.get("airfoil_position"):
        stations, labels = placed["grid"].numbers.tolist(), list(placed["labels"])
        if len(stations) != len(labels):
            raise placed.error(f"there are {len(labels)} labels on a grid of {len(stations)}")
    else:
        stations = [item["spanwise_position"].number for item in shape["airfoils"]]
        labels = [item["name"] for item in shape["airfoils"]]
    airfoils = polars(root, account).airfoils
    hub, assembly = root["components"].get("hub"), root.get("assembly")
    diameter = hub.optional("diameter") if hub else None
    count = assembly.optional("number_of_blades") if assembly else None
    return Blade(
        span=span,
        chord=chord,
        twist=twist if in_degrees(root) else np.degrees(twist),
        prebend=curves.at(axis["x"], grid),
        sweep=curves.at(axis["y"], grid),
        relative_thickness=curves.at(held, grid) if (held := shape.get("rthick")) else None,
        sections=[(np.interp(at, grid, span), label.text) for at, label in zip(stations, labels, strict=True)],
        airfoils={label.text: label.lookup(airfoils, "airfoil") for label in labels},
        hub_radius=None if diameter is None else diameter / 2,
        blade_count=None if count is None else int(count),
    )


def polars(root: Node, account: Account) -> Polars:
    airfoils = {}
    others = 0
    for name, node in root["airfoils"].named().items():
        listed = list(node["polars"])
        setups = [setup.text if (setup := item.get("configuration")) else "" for item in listed]
        chosen = [item for item, setup in zip(listed, setups, strict=True) if setup == setups[0]]
        others += len(listed) - len(chosen)
        tables = [_polar(table, account) for item in chosen for table in item.items("re_sets") or [item]]
        if not tables:
            raise node.error("the airfoil has no polars")
        airfoils[name] = Airfoil(polars=tables, relative_thickness=node.optional("rthick", "relative_thickness"))
    if not airfoils:
        raise root["airfoils"].error("the list is empty")
    account.count("dropped", "Left out polars of configurations after an airfoil's first", others)
    return Polars(airfoils=airfoils)


def _polar(table: Node, account: Account) -> Polar:
    nodes = {"cl": table["cl", "c_l"], "cd": table["cd", "c_d"]}
    nodes |= {"cm": moment} if (moment := table.get("cm", "c_m")) else {}
    held = {name: curves.curve(node) for name, node in nodes.items()}
    alpha = np.unique(np.concatenate([grid for grid, _ in held.values()]))
    alpha = alpha[(alpha >= max(g[0] for g, _ in held.values())) & (alpha <= min(g[-1] for g, _ in held.values()))]
    values = {name: np.interp(alpha, *curve) for name, curve in held.items()}
    # The keys with an underscore are those of version 1.
    degrees = np.degrees(alpha) if table.get("c_l") else alpha
    return sections.polar(table.path, table.optional("re"), account, alpha=degrees, **values)
