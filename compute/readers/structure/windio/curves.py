"""windIO gives each distributed property as values on a grid of its own."""

import numpy as np

from compute.arrays import Floats
from compute.readers.structure.design_file import Node

SHAPE = ("outer_shape", "outer_shape_bem")
STRUCTURE = ("structure", "internal_structure_2d_fem", "internal_structure")
_STEP = 1e-12


def curve(node: Node) -> tuple[Floats, Floats]:
    grid, values = node["grid"].numbers, node["values"].numbers
    if len(grid) != len(values):
        raise node.error(f"there are {len(values)} values on a grid of {len(grid)}")
    if (np.diff(grid) < 0).any():
        raise node["grid"].error("the grid does not rise")
    return grid, values


def shared_grid(*nodes: Node) -> Floats:
    """Every point of these grids. One that a grid has twice is a step, and gives a point on each side."""
    grids = [curve(node)[0] for node in nodes]
    steps = np.concatenate([grid[1:][np.diff(grid) == 0] for grid in grids])
    plain = np.setdiff1d(np.concatenate(grids), steps)
    return np.unique(np.concatenate([plain, steps - _STEP, steps + _STEP]))


def at(node: Node, grid: Floats) -> Floats:
    points, values = curve(node)
    if points[0] > grid[0] + 1e-3 or points[-1] < grid[-1] - 1e-3:
        raise node["grid"].error(f"it does not reach from {grid[0]:g} to {grid[-1]:g}")
    return np.interp(grid, points, values)


def reference_axis(component: Node) -> Node:
    return component.get("reference_axis") or component[SHAPE]["reference_axis"]


def material(layer: Node, root: Node) -> Node:
    found: Node = layer["material"].lookup(root["materials"].named(), "material")
    return found
