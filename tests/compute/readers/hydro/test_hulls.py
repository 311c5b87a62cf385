import numpy as np
import pytest
import trimesh

from compute.errors import InputError
from compute.readers import read

# The quarter x, y ≥ 0 of a barge 60 × 20 m at a draught of 4 m, and its lid, one panel a line.
QUARTER = ["0 0 -4 0 10 -4 30 10 -4 30 0 -4", "30 0 -4 30 10 -4 30 10 0 30 0 0", "30 10 -4 0 10 -4 0 10 0 30 10 0"]
LID = "0 0 0 0 10 0 30 10 0 30 0 0"


@pytest.fixture
def hull(tmp_path):
    def hull(content, **settings):
        (tmp_path / "hull").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read(tmp_path / "hull", settings=settings)

    return hull


def gdf(panels, gravity=9.80665, symmetry="1 1", count=None):
    return "\n".join(["Barge", f"1.0 {gravity}", symmetry, str(count or len(panels)), *panels, ""])


def box():
    return trimesh.creation.box(bounds=[[-30, -10, -4], [30, 10, 6]])


def stl(triangles, form="stl"):
    corners = np.reshape(triangles, (-1, 3))
    return trimesh.Trimesh(corners, np.arange(len(corners)).reshape(-1, 3), process=False).export(file_type=form)


def test_volturnus_is_mirrored_and_its_lid_is_not_hull(data):
    volturnus = read(data / "hydro" / "volturnus" / "volturnus.gdf")
    assert volturnus.volume_below(0) == pytest.approx(20_132, abs=0.5)
    assert -volturnus.area_vectors()[:, 2].sum() == pytest.approx(443.05, abs=0.01)
    assert len(volturnus.lid) and not volturnus.vertices[volturnus.lid, 2].any()
    assert (volturnus.doubt, volturnus.questions) == (None, [])


@pytest.mark.parametrize(("name", "waterline", "volume"), [("float", 0.72, 725.833), ("spar", 21.29, 886.687)])
def test_rm3_volumes_are_wamits(data, name, waterline, volume):
    mesh = read(data / "hydro" / "rm3_wamit" / f"{name}.gdf")
    assert mesh.volume_below(waterline) == pytest.approx(volume, rel=2e-6)
    assert [question.setting for question in mesh.questions] == ["top"]


def test_a_zipped_stl(data):
    assert read(data / "hydro" / "volturnus_floater.stl.zip").volume_below(0) == pytest.approx(18_000, rel=1e-3)


def test_merging_closes_the_rm3_drawing(data):
    drawing = read(data / "hydro" / "rm3_float.stl")
    oracle = trimesh.Trimesh(drawing.vertices, drawing.faces, process=False)
    assert oracle.is_watertight and oracle.is_winding_consistent
    assert drawing.volume_below(10) == pytest.approx(trimesh.load(data / "hydro" / "rm3_float.stl").volume, rel=1e-6)


@pytest.mark.parametrize(("gravity", "metres"), [(9.80665, 1), (32.174, 0.3048), (9810, 0.001)])
def test_two_planes_of_symmetry_in_the_unit_of_grav(hull, gravity, metres):
    barge = hull(gdf([*QUARTER, LID], gravity))
    assert barge.volume_below(0) == pytest.approx(4800 * metres**3)
    assert (len(barge.faces), len(barge.lid), barge.doubt, barge.questions) == (24, 8, None, [])
    assert not any("turned" in note for note in barge.notes)


def test_the_top_of_a_submerged_body_is_hull(hull):
    panels = np.array([panel.split() for panel in [*QUARTER, LID]], float) - np.tile([0, 0, 5], 4)
    body = hull(gdf([" ".join(map(str, panel)) for panel in panels]))
    assert (body.volume_below(0), len(body.lid)) == (pytest.approx(4800), 0)


def test_a_missing_side_is_a_doubt(hull):
    assert "not closed" in hull(gdf(QUARTER, symmetry="1 0")).doubt


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            "Cylinder\n1. 9.80665 ULEN GRAV\n1 1 ISX ISY\n2 -1 NPATCH IGDEF\n2\n1.0 0.5\n",
            "higher-order .* not supported",
        ),
        (gdf(QUARTER, count=4), "promises 4 panels, but the file holds 3"),
        (gdf(QUARTER, count=2), "promises 2 panels, but more follow"),
        (gdf([*QUARTER, LID.replace("10", "-10")]), "panels lie on both sides"),
        (gdf([*QUARTER, LID.replace("10", "NaN")]), "face 4 has a coordinate that is not a number"),
        (stl(box().triangles)[:-50], "promises 12 facets, but the file holds 11"),
        (stl(box().triangles, "stl_ascii").rsplit("endsolid")[0], "cut short"),
    ],
    ids=["higher order", "short", "long", "both sides", "nan", "binary", "text"],
)
def test_refusals(hull, content, cause):
    with pytest.raises(InputError, match=cause):
        hull(content)


@pytest.mark.parametrize("seed", range(8))
def test_a_box_reads_back_from_any_stl(hull, seed):
    """Its faces are shuffled, some or all are turned inward, one is repeated, and each corner is a little off."""
    random = np.random.default_rng(seed)
    triangles = random.permutation(box().subdivide().triangles)
    inward = random.random(len(triangles)) < (0.2, 1)[seed % 2]
    triangles[inward] = triangles[inward, ::-1]
    triangles = np.concatenate([triangles, triangles[:1]])
    content = stl(1000 * (triangles + random.uniform(-1e-5, 1e-5, triangles.shape)), "stl" if seed < 4 else "stl_ascii")
    mesh = hull(b"solid" + content[5:] if seed < 4 else content)
    assert [(question.setting, question.assumed) for question in mesh.questions] == [("unit", "mm")]
    assert (len(mesh.vertices), len(mesh.faces), mesh.doubt) == (26, 48, None)
    assert (mesh.volume_below(0), mesh.volume_below(6)) == pytest.approx((4800, 12_000), rel=1e-5)


@pytest.mark.parametrize("waterline", [-2, -0.5, 0, 0.25, 2])
def test_volume_below_cuts_sloping_faces(hull, waterline):
    octahedron = trimesh.Trimesh(*_octahedron())
    height = np.clip(waterline, -1, 1)
    exact = 2 / 3 * (1 + height) ** 3 if height < 0 else 4 / 3 - 2 / 3 * (1 - height) ** 3
    assert hull(stl(octahedron.triangles), unit="m").volume_below(waterline) == pytest.approx(exact)


def _octahedron():
    return np.r_[np.eye(3), -np.eye(3)], [[x, y, z] for x in (0, 3) for y in (1, 4) for z in (2, 5)]
