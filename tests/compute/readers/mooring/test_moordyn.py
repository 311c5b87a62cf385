import math

import pytest

from compute.errors import InputError
from compute.readers import read

EVERYTHING = """A buoy on a rod, and a turned body
--------------------- LINE TYPES ---------------------
TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx Cl
(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-) (-)
rope 0.1 8 1e7|2e7|40 -1|5e4 30 1.2 0.9 0.2 0.1 0.8  # polyester
--------------------- ROD TYPES ---------------------
TypeName Diam Mass/m Cd Ca CdEnd CaEnd
(name) (m) (kg/m) (-) (-) (-) (-)
can 2 500 0.6 1.0 1.2 0.7
--------------------- BODIES ---------------------
ID Attachment X0 Y0 Z0 r0 p0 y0 Mass CG* I* Volume CdA* Ca*
(#) (-) (m) (m) (m) (deg) (deg) (deg) (kg) (m) (kg-m^2) (m^3) (m^2) (-)
1 coupled 10 0 -2 0 0 90 4e5 -3 1e6|2e6|3e6 390 5|7 1
--------------------- RODS ---------------------
ID RodType Attachment Xa Ya Za Xb Yb Zb NumSegs RodOutputs
(#) (name) (-) (m) (m) (m) (m) (m) (m) (-) (-)
1 can Free 60 0 -20 60 0 -15 4 -
--------------------- POINTS ---------------------
ID Attachment X Y Z Mass Volume CdA Ca
(#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)
1 Anchor 200 0 seabed 0 0 0 0
2 Body1 4 0 -1 0 0 0 0
3 Free 30 0 -10 900 2 1.5 0.5
--------------------- LINES ---------------------
ID LineType AttachA AttachB UnstrLen NumSegs LineOutputs
(#) (name) (#) (#) (m) (-) (-)
1 rope 1 R1A 160 20 -
! 9 rope 1 2 1 1 -
2 rope r1b 3 32 5 -
3 rope 2 3 25 5 -
--------------------- EXTERNAL LOADS ---------------------
ID Object Fext Blin Bquad CSys
(#) (name) (N) (Ns/m) (Ns^2/m^2) (-)
1 Point3 100|0|-50 0 0 -
--------------------- OPTIONS ---------------------
80 WtrDpth
1020 rhoW
--------------------- need this line ---------------------
"""


@pytest.fixture
def mooring(tmp_path):
    def mooring(text, old="", new="", **settings):
        assert old in text
        (tmp_path / "upload").write_text(text.replace(old, new, 1))
        return read(tmp_path / "upload", settings=settings)

    return mooring


@pytest.fixture
def oc3(data):
    return (data / "mooring/oc3_hywind_moordyn_v1.dat").read_text()


@pytest.mark.parametrize(
    ("name", "version", "lines", "length", "mass", "stiffness", "depth"),
    [
        ("oc3_hywind_moordyn_v1.dat", 1, 3, 902.2, 77.7066, 384.243e6, 320),
        ("iti_barge_moordyn_v1.dat", 1, 8, 473.312, 130.403, 589e6, 150),
        ("moordyn_TestInput_v2.dat", 2, 3, 835.35, 113.35, 753.6e6, 200),
        ("volturnus_moordyn_v2.dat", 2, 3, 850, 685, 3.27e9, 200),
        ("rm1_tidal_moordyn_v2.dat", 2, 6, 160, 644.8, 8.54e9, 50),
        ("rm3_moordyn_v2.txt", 2, 6, 240, 126, 583.376e6, 70),
    ],
)
def test_published_systems(data, name, version, lines, length, mass, stiffness, depth):
    system = read(data / "mooring" / name)
    kind = system.line_types[system.lines["1"].type]
    assert (system.format, system.rows, system.water_depth) == (f"moordyn-{version}", lines, depth)
    assert (system.lines["1"].length, kind.mass_per_length, kind.axial_stiffness) == (length, mass, stiffness)
    assert not system.questions
    assert not system.flags


def test_the_versions_order_their_coefficients_differently(data):
    old = read(data / "mooring/oc3_hywind_moordyn_v1.dat").line_types["main"]
    new = read(data / "mooring/volturnus_moordyn_v2.dat").line_types["main"]
    assert (old.drag, old.added_mass, old.axial_drag, old.axial_added_mass) == (1.6, 1, 0.1, 0)
    assert (new.drag, new.added_mass, new.axial_drag, new.axial_added_mass) == (2, 0.82, 0.4, 0.27)


@pytest.mark.parametrize(
    ("other", "settings"),
    [("mooring/oc3_hywind_map.dat", {"water_depth": "320"}), ("structure/oc3_spar_raft.yaml", {})],
)
def test_oc3_is_the_same_in_other_formats(data, other, settings):
    def legs(system):
        ends = system.ends()
        found = [(*ends[line.end_a][1], *ends[line.end_b][1], line.length) for line in system.lines.values()]
        return [value for leg in sorted(found, key=lambda leg: leg[1]) for value in leg]

    system = read(data / other, settings=settings)
    assert legs(system) == pytest.approx(legs(read(data / "mooring/oc3_hywind_moordyn_v1.dat")), abs=0.01)
    assert [kind.axial_stiffness for kind in system.line_types.values()] == [384.243e6]
    assert not system.questions


def test_map_asks_for_the_depth(data):
    assert [q.setting for q in read(data / "mooring/oc3_hywind_map.dat").questions] == ["water_depth"]


def test_windio_fairleads_move_to_the_published_radius(data):
    path = data / "structure/iea15_volturnus_windio.yaml"
    system = read(path, settings={"part": "mooring"})
    assert system.points["line1_vessel"].position == pytest.approx((-58, 0, -14), abs=0.002)
    assert system.line_types["main"].mass_per_length == pytest.approx(685, rel=0.005)
    assert {q.setting for q in system.questions} == {"mass.main", "stiffness.main", "fairleads"}
    answered = read(
        path, settings={"part": "mooring", "mass.main": "685", "stiffness.main": "3270", "fairleads": "axis"}
    )
    assert answered.points["line1_vessel"].position[0] == pytest.approx(-51.75)
    assert (answered.line_types["main"].axial_stiffness, answered.questions) == (3.27e9, [])


def test_every_section_of_version_2(mooring):
    system = mooring(EVERYTHING)
    rope, body, ends = system.line_types["rope"], system.bodies["1"], system.ends()
    assert (rope.axial_stiffness, rope.dynamic_stiffness, rope.dynamic_stiffness_slope) == (1e7, 2e7, 40)
    assert (rope.damping, rope.dynamic_damping, rope.bending_stiffness, rope.drag) == (-1, 5e4, 30, 1.2)
    assert (body.centre_of_gravity, body.inertia, body.drag_area) == ((0, 0, -3), (1e6, 2e6, 3e6), [5, 7])
    assert ends["2"] == ("coupled", pytest.approx((10, 4, -3)))
    assert (ends["1"], ends["R1B"]) == (("fixed", (200, 0, -80)), ("free", (60, 0, -15)))
    assert (system.points["3"].mass, system.points["3"].drag_area, system.points["3"].force) == (
        900,
        1.5,
        (100, 0, -50),
    )
    assert (system.rod_types["can"].end_added_mass, system.water_density, system.rows) == (0.7, 1020, 3)
    assert system.lines["2"].end_a == "R1B"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("1 rope 1 R1A", "1 wire 1 R1A", "line 27: mooring line 1 is of the type wire"),
        ("1 rope 1 R1A", "1 rope 7 R1A", "mooring line 1 ends at 7"),
        ("r1b", "R2B", "mooring line 2 ends at R2B"),
        ("3 rope 2 3", "3 rope 3 3", "mooring line 3 has both its ends at 3"),
        ("3 rope 2 3 25", "3 rope 2 1 25", "mooring line 3 is 25 m long, far too short"),
        ("0 seabed", "0 -95", "mooring line 1 ends at 1, at z = -95 m, which is below the seabed at -80 m"),
        ("2 Body1", "2 Body4", "line 22: it is attached to Body4, but there is no body 4"),
        ("1 can Free", "1 tin Free", "rod 1 is of the type tin"),
        ("3 Free 30", "2 Free 30", "2 is there twice"),
        ("3 Free", "3 Loose", "'Loose' is not Fixed"),
        ("rope 0.1", "rope 0,1", "'0,1' is not a number. This format takes a decimal point"),
        ("25 5 -", "nan 5 -", "UnstrLen: 'nan' is not a number"),
        ("Point3", "Point8", "the load acts on Point8"),
        ("1e7|2e7|40", "curve.txt", "stiffness.rope="),
    ],
)
def test_what_is_impossible_is_named(mooring, old, new, message):
    with pytest.raises(InputError) as raised:
        mooring(EVERYTHING, old, new)
    assert message in str(raised.value)


def test_a_file_cut_among_its_lines_is_refused(mooring):
    with pytest.raises(InputError, match="cut short"):
        mooring(EVERYTHING[: EVERYTHING.index("3 rope 2 3")])


def test_a_count_must_be_kept(mooring, oc3):
    with pytest.raises(InputError, match="NLines promises 4 rows, but 3 follow"):
        mooring(oc3, "3        NLines", "4 NLines")


def test_swapped_ends_are_kept(mooring, oc3):
    system = mooring(oc3, "1         4 ", "4 1 ")
    assert math.hypot(*system.ends()[system.lines["1"].end_b][1][:2]) == 853.87


def test_anchors_at_different_depths_raise_the_question_of_depth(mooring, oc3):
    assert [(q.setting, q.assumed) for q in mooring(oc3, "-320.0", "-300.0").questions] == [("water_depth", "320")]


def test_forces_headed_kilonewtons_are_asked_about(mooring, oc3):
    change = "vessel     5.2      0.0     -70.0    0     0      0", "connect 5.2 0 -70 0 0 12"
    assert [q.setting for q in mooring(oc3, *change).questions] == ["unit.FX"]
    assert mooring(oc3, *change, **{"unit.FX": "kN"}).points["4"].force == (12e3, 0, 0)
