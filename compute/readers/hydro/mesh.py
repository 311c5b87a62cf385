"""Loose triangles made into a hull: vertices merged, faces turned outward, and any leak reported."""

import numpy as np

from compute.arrays import Floats, Integers, Mask
from compute.datasets.dataset import Flag
from compute.datasets.hull import Hull
from compute.errors import InputError
from compute.readers.tables import Account

LENGTH_UNITS = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}
_MERGED_WITHIN = 1e-6
"""Of the hull's size: a few roundings of a single-precision or seven-digit coordinate."""
_LEAK = 0.005


def require_coordinates(corners: Floats) -> None:
    if not corners.size:
        raise InputError("the mesh has no faces")
    for face in np.flatnonzero(~(np.abs(corners) < 1e9).all(axis=(1, 2)))[:1]:
        raise InputError(f"face {face + 1:,} has a coordinate that is not a number, or is impossibly large")


def build_hull(triangles: Floats, is_lid: Mask, account: Account) -> Hull:
    """`triangles` is by face, corner and axis, in metres."""
    vertices, faces = _merge(triangles)
    has_area = (faces != np.roll(faces, 1, axis=1)).all(axis=1)
    hull = Hull(vertices=vertices, faces=faces[has_area & ~is_lid], lid=faces[has_area & is_lid])
    if not hull.rows:
        raise InputError("the mesh has no faces with an area")
    _drop_repeats(hull, account)
    turned = _against_their_neighbours(hull.faces, np.linalg.norm(hull.area_vectors(), axis=1))
    hull.faces[turned] = hull.faces[turned, ::-1]
    if hull.volume_below(hull.top) < 0:
        hull.faces, turned = np.ascontiguousarray(hull.faces[:, ::-1]), ~turned
    if turned.any():
        account.notes.append(f"Faces that pointed into the hull, and were turned: {np.count_nonzero(turned):,}.")
    _flag_leak(hull, account)
    return account.attach(hull)


def _merge(triangles: Floats) -> tuple[Floats, Integers]:
    """Points are snapped to grids half a cell apart, so that no pair stays parted by one grid's boundary."""
    points = triangles.reshape(-1, 3)
    cell = 2 * _MERGED_WITHIN * (np.ptp(points, axis=0).max() or 1.0)
    corner, indices = points.min(axis=0), np.arange(len(points))
    for shift in np.ndindex(2, 2, 2):
        cells = ((points - corner) / cell + 0.3 + np.array(shift) / 2).astype(np.int64)
        _, first, inverse = np.unique(cells @ [2**40, 2**20, 1], return_index=True, return_inverse=True)
        points, indices = points[first], inverse[indices]
    return points, indices.reshape(-1, 3)


def _drop_repeats(hull: Hull, account: Account) -> None:
    """A face given twice would count twice in the volume. Two faces back to back cancel, and may stay."""
    start = hull.faces.argmin(axis=1)[:, None]
    rotated = np.take_along_axis(hull.faces, (start + np.arange(3)) % 3, axis=1)
    _, first = np.unique(rotated, axis=0, return_index=True)
    account.count("dropped", "Left out faces given twice", hull.rows - len(first))
    hull.faces = hull.faces[np.sort(first)]


def _against_their_neighbours(faces: Integers, areas: Floats) -> Mask:
    """The faces that point the other way than most of the surface that they are joined to."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    count = len(faces)
    start, end = faces.ravel(), np.roll(faces, -1, axis=1).ravel()
    edges = np.minimum(start, end) * (faces.max() + 1) + np.maximum(start, end)
    order = np.argsort(edges, kind="stable")
    _, first, sharing = np.unique(edges[order], return_index=True, return_counts=True)
    one, other = order[first[sharing == 2]], order[first[sharing == 2] + 1]
    # Neighbours that agree run along their edge in opposite directions. Node f + count is face f turned over.
    clash = start[one] == start[other]
    if not clash.any():
        return np.zeros(count, bool)
    rows = np.concatenate([one // 3, one // 3 + count])
    columns = np.concatenate([other // 3 + count * clash, other // 3 + count * ~clash])
    graph = coo_array((np.ones(len(rows)), (rows, columns)), shape=(2 * count, 2 * count))
    sides, side = connected_components(graph, directed=False)
    area = np.bincount(side[:count], areas, sides)
    kept, turned = side[:count], side[count:]
    return (area[kept] < area[turned]) | ((area[kept] == area[turned]) & (kept > turned))


def _flag_leak(hull: Hull, account: Account) -> None:
    """A surface that is closed, but for a level top, gives one volume by the flux along x, along y and along z."""
    centres, areas = hull.vertices[hull.faces].mean(axis=1), hull.area_vectors()
    # From two corners, since a hole in a plane through the one lets no flux out.
    corners = [[*hull.vertices[:, :2].min(axis=0), hull.top], hull.vertices.max(axis=0)]
    volumes = np.array([((centres - corner) * areas).sum(axis=0) for corner in corners])
    if not volumes.min() > 0 or np.ptp(volumes) > _LEAK * volumes.max():
        figures = f"{volumes.min():.6g} to {volumes.max():.6g} m³"
        hull.doubt = f"the surface is not closed: the fluxes along x, y and z give volumes from {figures}"
        account.flags.append(Flag(kind="gap", count=1, message=f"The volume cannot be trusted, as {hull.doubt}."))
