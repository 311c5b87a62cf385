import numpy as np
import pytest
import yaml
from weio.fast_input_file import FASTInputFile
from weio.rosco_performance_file import ROSCOPerformanceFile

from compute.errors import InputError
from compute.readers import read

ROOT_TO_TIP = [f"NACA6_{n:04}" for n in (1000, 864, 629, 444, 329, 276, 259, 247, 240)]
BLADE = """AeroDyn blade
2 NumBlNds - nodes
BlSpn BlCrvAC BlSwpAC BlCrvAng BlTwist BlChord BlAFID
(m) (m) (m) (deg) (deg) (m) (-)
0 0 0 0 12 2 1
20 0 0 0 1 1 2
"""
POLAR = """! A polar with its outline and unsteady constants
2 NumCoords
0.25 0
1.0 0
1 NumTabs
0.75 Re
True InclUAdata
-3.2 alpha0
"Default" T_f0
3 NumAlf
-10 -0.5 0.02 -2.0
0 0.3 0.01 -0.8
10 1.2 0.03 -3.0
"""
OLD_POLAR = """AeroDyn airfoil file. Compatible with AeroDyn v13.0.
Invented
1 Number of airfoil tables in this file
1.5 Reynolds numbers in millions
0.0 Control setting
9.0 Stall angle (deg)
-180 0.0 0.06 0.0
0 0.4 0.01 -0.1
0 0.4 0.01 -0.1
180 0.0 0.06 0.0
EOT
"""


def test_the_blade_agrees_with_weio(samples):
    blade = read(samples / "rm1_tidal_aerodyn_blade.dat")
    nodes = FASTInputFile(str(samples / "rm1_tidal_aerodyn_blade.dat"))["BldAeroNodes"]
    assert np.transpose([blade.span, blade.twist, blade.chord]) == pytest.approx(nodes[:, [0, 4, 5]])
    assert [float(name) for _, name in blade.sections] == nodes[:, 6].tolist()


def test_a_folder_of_polars_joins_and_agrees_with_weio(samples):
    polars = read(samples / "rm1_airfoils")
    assert (polars.kind, sorted(polars.airfoils), polars.questions) == ("polars", sorted(ROOT_TO_TIP), [])
    theirs = FASTInputFile(str(samples / "rm1_airfoils/NACA6_0240.dat"))
    for number, polar in enumerate(polars.airfoils["NACA6_0240"].polars, 1):
        assert np.transpose([polar.alpha, polar.cl, polar.cd, polar.cp_min]) == pytest.approx(
            theirs[f"AFCoeff_{number}"]
        )
        assert (polar.reynolds, polar.cm) == (theirs[f"Re_{number}"] * 1e6, None)
    assert number == 7


def test_a_blade_takes_its_polars_from_root_to_tip_and_asks(samples):
    files = samples / "rm1_tidal_aerodyn_blade.dat", samples / "rm1_airfoils"
    blade = read(*files)
    assert (list(blade.airfoils), [q.setting for q in blade.questions]) == (ROOT_TO_TIP, ["airfoils"])
    blade = read(*files, settings={"airfoils": ",".join(ROOT_TO_TIP[::-1]), "hub_radius": "1", "blades": "2"})
    assert (blade.sections[0], blade.hub_radius, blade.blade_count, blade.questions) == ((0, "NACA6_0240"), 1, 2, [])
    with pytest.raises(InputError, match="uses airfoil number 2, but there are polars for 1"):
        read(files[0], files[1] / "NACA6_1000.dat")


def test_the_main_file_settles_the_order_of_airfoils_and_columns(upload):
    main = "1 InCol_Alfa\n2 InCol_Cl\n3 InCol_Cd\n0 InCol_Cm\n4 InCol_Cpmin\n"
    main += '2 NumAFfiles\n"af\\b.dat" AFNames\n"af/a.dat"\n'
    outline = "3 NumCoords\n0.25 0\n1 0\n0 0\n"
    blade = upload(main, BLADE, {"a.dat": POLAR, "b.dat": POLAR, "a_coords.txt": outline})
    assert (blade.sections, blade.questions) == ([(0, "b"), (20, "a")], [])
    assert blade.airfoils["a"].polars[0].cp_min.tolist() == [-2, -0.8, -3]
    with pytest.raises(InputError, match="AeroDyn's main input file"):
        upload(main)


def test_a_doubtful_fourth_column_is_asked_about(upload):
    assert [(q.setting, q.assumed) for q in upload(POLAR).questions] == [("fourth_column", "cp_min")]
    with pytest.raises(InputError, match="promises 4 rows, but 3 follow"):
        upload(POLAR.replace("3 NumAlf", "4 NumAlf"))
    with pytest.raises(InputError, match="promises 2 tables"):
        upload(POLAR.replace("1 NumTabs", "2 NumTabs"))


def test_the_files_of_aerodyn_14(upload):
    main = '1 NumFoil\n"x/du.dat" FoilNm\n2 BldNodes\nRNodes AeroTwst DRNodes Chord NFoil PrnElm\n'
    blade = upload(main + "4 13 5 3.5 1 NOPRINT\n9 8 5 3 1 NOPRINT\n", {"du.dat": OLD_POLAR})
    assert (blade.hub_radius, blade.tip_span, blade.span.tolist()) == (1.5, 10, [2.5, 7.5])
    (polar,) = blade.airfoils["du"].polars
    assert (polar.reynolds, polar.cm.tolist(), blade.flags[0].count) == (1.5e6, [0, -0.1, 0], 1)


def test_our_own_tables_join_aerodyn_files(upload):
    blade = "r [m],Chord [mm],Twist [deg],Airfoil\n2,900,10,DU\n8,400,1,thin\n"
    found = upload(blade, {"du.dat": OLD_POLAR, "thin.csv": "alpha [rad],Cl,Cd\n-0.1,-0.6,0.01\n0.1,0.6,0.01\n"})
    assert (found.hub_radius, found.sections, found.chord.tolist()) == (2, [(0, "du"), (6, "thin")], [0.9, 0.4])
    assert found.airfoils["thin"].polars[0].alpha == pytest.approx([-5.729578, 5.729578])
    with pytest.raises(InputError, match="polars did not come with it: thin"):
        upload(blade, {"du.dat": OLD_POLAR})


def test_raft_holds_the_same_rm1_blade(samples):
    raft = read(samples / "rm1_tidal_raft.yaml", settings={"part": "blade"})
    aerodyn = read(samples / "rm1_tidal_aerodyn_blade.dat")
    assert (raft.hub_radius, raft.tip_span, raft.blade_count) == (1, 9, 2)
    for name in ("span", "chord", "twist"):
        assert getattr(raft, name) == pytest.approx(getattr(aerodyn, name))


def test_windio_holds_the_workbooks_blade(samples):
    blade = read(samples / "iea15_monopile_windio.yaml", settings={"part": "blade"})
    table = read(samples / "iea15_tabular.xlsx", settings={"sheet": "Blade Geometry"})
    assert (blade.hub_radius + blade.span[-1], blade.blade_count) == (pytest.approx(241.94 / 2), 3)
    assert blade.chord == pytest.approx(table.chord)
    # The three stations before the tip have a chord but no twist of their own, and the workbook has a spline there.
    given = [*range(49), 52]
    assert blade.twist[given] == pytest.approx(table.twist[given])
    assert blade.airfoils["FFA-W3-211"].polars[0].alpha[-1] == pytest.approx(180, abs=0.1)


def test_windio_2_is_in_degrees(upload):
    def curve(values, grid=(0, 1)):
        return {"grid": list(grid), "values": values}

    sets = [{"re": re, "cl": curve([-1, 1], (-3, 3)), "cd": curve([0.1, 0, 0.1], (-3, 0, 3))} for re in (1e6, 2e6)]
    shape = {"chord": curve([3, 1]), "twist": curve([2, 0]), "airfoils": [{"name": "A", "spanwise_position": 0.5}]}
    axis = {"x": curve([0, 0]), "y": curve([0, 0]), "z": curve([0, 50])}
    design = {"windIO_version": "2.0", "components": {"blade": {"outer_shape": shape, "reference_axis": axis}}}
    blade = upload(yaml.dump(design | {"airfoils": [{"name": "A", "polars": [{"re_sets": sets}]}]}))
    polar = blade.airfoils["A"].polars[1]
    assert (blade.twist[0], blade.sections, polar.reynolds) == (2, [(25, "A")], 2e6)
    assert (polar.alpha.tolist(), polar.cl.tolist()) == ([-3, 0, 3], [-1, 0, 1])


def test_rotor_coefficients_agree_with_weio(samples, upload):
    path = samples / "rm1_tidal_cp_ct_cq.txt"
    ours, theirs = read(path), ROSCOPerformanceFile(str(path))
    for name in ("cp", "ct", "cq"):
        assert np.array_equal(getattr(ours, name).reshape(49, 36), theirs[name.upper()])
    assert (ours.pitch[:2].tolist(), ours.tip_speed_ratio[35:37].tolist(), ours.flow_speed) == ([-5, -4], [0.5, 1], 2)
    with pytest.raises(InputError, match=r"rows for 49|values for 36"):
        upload(path.read_text()[:-5000])


def test_the_workbooks_power_curve(samples):
    curve = read(samples / "iea15_tabular.xlsx", settings={"sheet": "Rotor Performance"})
    assert (curve.flow_speed[0], curve.flow_speed[-1], curve.power[-1]) == (3, 25, pytest.approx(15e6, rel=1e-5))
    assert curve.rotor_speed[0] == pytest.approx(5 * np.pi / 30)


@pytest.mark.parametrize("heading", ["Timestamp", "Datum"])
def test_a_record_of_wind_and_power_is_no_power_curve(upload, heading):
    rows = "".join(f"2020-01-13 0{hour}:00,{hour + 5},{hour * 300}\n" for hour in range(5))
    assert upload(f"{heading},Wind speed [m/s],Power [kW]\n{rows}").kind == "record"
