import numpy as np
import pytest
import xlsxwriter
import yaml
from weio.fast_input_file import FASTInputFile

from compute.errors import InputError
from compute.readers import read

# The workbook's Overview: tower, and monopile with its transition piece of 100 t.
TOWER, MONOPILE, FLOATING_TOWER = 853.463e3, 1309.948e3, 1483.074e3
TUBE = "Elevation [m],OD [m],t [mm],E [GPa],Density [kg/m3]\n0,6,40,200,8000\n80,6,40,200,8000\n"
AREA, INERTIA = np.pi * (3**2 - 2.96**2), np.pi / 4 * (3**4 - 2.96**4)


def asked(dataset):
    return {question.setting: question.assumed for question in dataset.questions}


def test_the_workbook_gives_its_whole_structure_unasked(samples):
    tower = read(samples / "iea15_tabular.xlsx")
    assert (tower.kind, tower.rows, tower.mudline, tower.questions) == ("tower", 40, -30, [])
    assert (tower.elevation[0], tower.thickness[0]) == (-75, pytest.approx(0.055341))
    assert tower.mass + 100e3 == pytest.approx(TOWER + MONOPILE, rel=1e-4)
    floating = read(samples / "iea15_tabular.xlsx", settings={"sheet": "Floating Tower Properties"})
    assert floating.mass == pytest.approx(FLOATING_TOWER, rel=1e-4)


def test_windio_gives_the_workbooks_properties_from_geometry_alone(samples):
    tower, table = read(samples / "iea15_monopile_windio.yaml"), read(samples / "iea15_tabular.xlsx")
    assert tower.mass + tower.point_masses[0].mass == pytest.approx(TOWER + MONOPILE, rel=1e-4)
    assert (tower.mudline, tower.point_masses[0].elevation, tower.yield_strength[0]) == (-30, 15, 345e6)
    for name in ("mass_per_length", "fore_aft_stiffness", "torsional_stiffness", "axial_stiffness"):
        assert getattr(tower, name) == pytest.approx(getattr(table, name), rel=1e-6)


def test_subdyn_gives_the_workbooks_monopile(samples):
    pile, table = read(samples / "iea15_monopile_subdyn.dat"), read(samples / "iea15_tabular.xlsx")
    middles = np.arange(-27.5, 15, 5)
    expected = np.interp(middles, table.elevation, table.fore_aft_stiffness)
    assert np.interp(middles, pile.elevation, pile.fore_aft_stiffness) == pytest.approx(expected, rel=1e-6)
    assert [(point.elevation, point.mass) for point in pile.point_masses] == [(15, 100e3)]


def test_subdyn_with_a_leaning_member_is_a_frame(samples, upload):
    text = (samples / "iea15_monopile_subdyn.dat").read_text()
    frame = upload(text.replace("0.00000", "3.00000", 1))
    assert (frame.kind, frame.rows, frame.members[0].end_a) == ("frame", 18, (3, 0, -30))


@pytest.mark.parametrize("name", ["nrel5_onshore_elastodyn_tower.dat", "iea15_monopile_elastodyn_tower.dat"])
def test_elastodyn_agrees_with_weio(samples, name):
    assert list(asked(read(samples / name))) == ["height"]
    tower = read(samples / name, settings={"height": "87.6"})
    ours = [tower.elevation / 87.6, tower.mass_per_length, tower.fore_aft_stiffness, tower.side_side_stiffness]
    assert np.transpose(ours) == pytest.approx(FASTInputFile(str(samples / name))["TowProp"])
    assert not tower.questions


def test_elastodyn_takes_its_height_from_the_main_file(samples):
    main = samples / "iea15_volturnus_elastodyn.dat"
    tower = read(main, samples / "iea15_monopile_elastodyn_tower.dat")
    assert (tower.elevation[0], tower.elevation[-1], tower.questions) == (15, pytest.approx(144.386), [])
    assert tower.mass == pytest.approx(TOWER, rel=1e-4)
    with pytest.raises(InputError, match="ElastoDyn's main input file"):
        read(main)


def test_elastodyn_adjustments_and_promises(samples, upload):
    text = (samples / "nrel5_onshore_elastodyn_tower.dat").read_text()
    assert upload(text.replace("1   AdjTwMa", "1.5 AdjTwMa")).mass_per_length[0] == pytest.approx(1.5 * 5590.87)
    with pytest.raises(InputError, match="promises 999,999,999 rows, but 11 follow"):
        upload(text.replace("11   NTwInpSt", "999999999 NTwInpSt"))
    with pytest.raises(InputError, match=r"runs from 0 to 0\.9,"):
        upload(text.replace("11   NTwInpSt", "10 NTwInpSt"))


def test_raft_tower_has_the_published_oc3_mass(samples):
    tower = read(samples / "oc3_spar_raft.yaml", settings={"part": "tower"})
    assert tower.mass == pytest.approx(249_718, rel=1e-3)
    assert asked(tower) == {"youngs_modulus": "210"}


def test_platform_members(samples):
    members = read(samples / "iea15_volturnus_windio.yaml", settings={"part": "frame"}).members
    column = members[1]
    assert (column.end_a, column.width[0], column.length) == (pytest.approx((-51.75, 0, -20), abs=1e-5), 12.5, 35)
    assert [ballast.variable for ballast in column.ballast] == [False, True]
    assert members[4].length == pytest.approx(51.75)
    (spar,) = read(samples / "oc3_spar_raft.yaml", settings={"part": "frame"}).members
    assert (spar.stations * 130, spar.ballast[0].end * 130) == (pytest.approx([0, 108, 116, 130]), pytest.approx(52.9))


def test_raft_members_repeat_at_each_heading(upload):
    member = {"name": "pontoon", "rA": [5, 0, -9], "rB": [40, 0, -9], "heading": [0, 90], "shape": "rect"}
    member |= {"stations": [0, 1], "d": [12, 7], "t": 0.05}
    frame = upload(yaml.dump({"site": {}, "settings": {}, "platform": {"members": [member]}}))
    assert (frame.members[1].end_b, frame.members[1].depth.tolist()) == (pytest.approx((0, 40, -9)), [7, 7])


def test_windio_2_with_a_step_and_two_layers(upload):
    def curve(values, grid=(0, 1)):
        return {"grid": list(grid), "values": values}

    layers = [
        {"material": "steel", "thickness": curve([0.04, 0.04, 0.02, 0.02], (0, 0.5, 0.5, 1))},
        {"material": "grout", "thickness": curve([0.1, 0.1])},
    ]
    tower = {"reference_axis": {"z": curve([10, 90])}, "outer_shape": {"outer_diameter": curve([6, 6])}}
    materials = [{"name": "steel", "rho": 8000, "E": "2e11"}, {"name": "grout", "rho": 2000, "E": 3e10}]
    design = {"windIO_version": "2.0", "components": {"tower": tower | {"structure": {"layers": layers}}}}
    found = upload(yaml.dump(design | {"materials": materials}))
    assert (found.elevation, found.thickness) == (
        pytest.approx([10, 50, 50, 90]),
        pytest.approx([0.14] * 2 + [0.12] * 2),
    )
    assert found.fore_aft_stiffness[0] == pytest.approx(2e11 * INERTIA + 3e10 * np.pi / 4 * (2.96**4 - 2.86**4))
    with pytest.raises(InputError, match=r"layers\[1\].material: there is no material named grout"):
        upload(yaml.dump(design | {"materials": materials[:1]}))


@pytest.mark.parametrize(
    "text",
    [
        TUBE,
        "Tower\n\nz;Diameter;Wall thickness;E;rho\nm;mm;cm;N/mm²;t/m³\n80,0;6000;4,0;200000;8\n0;6000;4,0;200000;8\n",
        "z bottom [m],z top [m],D bottom [m],D top [m],t [mm],E [GPa],rho [kg/m3]\n"
        "30,80,6,6,40,200,8000\n0,30,6,6,40,200,8000\n",
    ],
)
def test_a_tube_however_it_is_tabulated(upload, text):
    tower = upload(text)
    assert (tower.mass, tower.elevation[0], tower.questions) == (pytest.approx(8000 * AREA * 80), 0, [])
    assert tower.side_side_stiffness == pytest.approx(200e9 * INERTIA)


def test_what_a_table_leaves_out_is_asked(upload):
    text = "Height,Diameter,Thickness\n0,6,40\n80,6,40\n"
    units = {"unit.Height": "m", "unit.Diameter": "m", "unit.Thickness": "mm"}
    assert asked(upload(text)) == units | {"density": "7850", "youngs_modulus": "210"}
    tower = upload(text, **units, density="8000", youngs_modulus="200")
    assert (tower.questions, tower.mass) == ([], pytest.approx(8000 * AREA * 80))
    assert {o.column for o in tower.options if o.setting.endswith(".Thickness")} == {"Thickness"}


def test_columns_can_be_given_another_meaning(upload):
    text = TUBE.replace("\n", ",30\n").replace("m3],30", "m3],Corroded [mm]")
    assert upload(text, **{"column.Corroded": "thickness"}).thickness == pytest.approx(0.03)
    assert asked(upload(text.replace("Corroded [mm]", "Mass [t]"))) == {"column.Mass": "ignore"}


def test_two_towers_with_nothing_to_choose_between_them_are_asked_about(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book") as book:
        for name in ("A", "B"):
            sheet = book.add_worksheet(name)
            for index, row in enumerate(TUBE.splitlines()):
                sheet.write_row(index, 0, row.split(","))
    assert asked(read(tmp_path / "book")) == {"sheet": "A"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("80,6,40", "80,6,#VALUE!", "line 3, t: '#VALUE!' is not a number"),
        ("80,6,40", "80,-6,40", "line 3, OD: -6 is not above zero"),
        ("t [mm]", "t [m]", "thicker than half the diameter"),
        ("t [mm]", "Thickness [kg]", "Thickness is in kg, which is not a unit like mm"),
        ("80,6", "0,6", "two elevations"),
        ("80,6", "90,6,40,200,8000\n80,6", "out of order at 90 m and 80 m"),
        ("80,6,40,200,8000", "80,6,40,20", "line 3: this row has fewer cells"),
    ],
)
def test_faults_in_a_table_are_named(upload, old, new, message):
    with pytest.raises(InputError) as raised:
        upload(TUBE.replace(old, new))
    assert message in str(raised.value)
