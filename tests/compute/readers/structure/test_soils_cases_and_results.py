import numpy as np
import pytest

from compute.errors import InputError
from compute.readers import read

LAYERS = """From [m],To [m],Soil type,Unit weight [kN/m3],phi [deg],su [kPa]
5,20,"sandy CLAY, with sand",18,,90
0,5,silty sand,20,32,
"""


def test_hawc2_springs_are_those_of_an_elastic_half_space(samples):
    """They were made for G = 140 MPa, ν = 0.4 and a radius of 5 m, as the turbine's windIO file states."""
    springs = read(samples / "iea15_soil_springs_hawc2.dat")
    profiles, depths = springs.profiles(), np.arange(0, 46, 5)
    assert (springs.mudline, profiles["lateral"][0].tolist()) == (-30, depths.tolist())
    lateral = 32 * 0.6 * 140e6 * 5 / (7 - 8 * 0.4) * (1 + 0.55 * 1.6 * depths / 5)
    assert profiles["lateral"][1] == pytest.approx(lateral, rel=1e-6)
    assert profiles["axial"][1][0] == pytest.approx(4 * 140e6 * 5 / 0.6, rel=1e-6)
    assert profiles["torsional"][1] == pytest.approx(16 * 140e6 * 5**3 / 3, rel=1e-6)


def test_springs_as_curves_or_as_stiffness(upload):
    curves = upload("Depth [m],y [mm],p [kN/m]\n3,50,400\n3,10,200\n8,10,900\n")
    assert curves.springs[0].resistance.tolist() == [0, 200e3, 400e3]
    assert curves.profiles()["lateral"][1] == pytest.approx([20e6, 90e6])
    assert upload("Depth [m],k [MN/m2]\n3,20\n8,90\n").profiles()["lateral"][1] == pytest.approx([20e6, 90e6])


def test_a_soil_profile(upload):
    profile = upload(LAYERS)
    assert (profile.soils, profile.top.tolist(), profile.flags) == (["sand", "clay"], [0, 5], [])
    assert [(q.setting, q.assumed) for q in profile.questions] == [("unit_weight", "total")]
    assert profile.submerged_unit_weight == pytest.approx([9944.75, 7944.75])
    assert profile.undrained_strength_bottom[1] == 90e3
    assert (
        "Layers of sand with no friction angle: 1."
        in upload(LAYERS.replace("silty sand,20,32", "sand,20,").replace(",,90", ",25,90")).summary()["notes"]
    )
    with pytest.raises(InputError, match="line 2, From: 6 is not where the layer above ends"):
        upload(LAYERS.replace("5,20", "6,20"))


def test_the_hawc2_load_case_table(data):
    cases = read(data / "loads/dlc_table_iea22_monopile_dlc12.xlsx")
    assert (cases.rows, cases.dlc.names, cases.questions) == (414, ["1.2"], [])
    assert np.unique(cases.wind_speed).tolist() == list(range(3, 26))
    assert set(cases.wind_angle % 360) == {0, 8, 352}
    assert (set(cases.duration), set(cases.transient), cases.names[0]) == ({600}, {100}, "dlc12_wsp03_wdir000_s1001")


def test_a_designers_load_case_table(upload):
    text = "Run;DLC;Vhub [m/s];TI;Hs [m];Duration [min];Hours per year\n"
    text += "a;1,2;8;14,5;1,1;10;876,6\na;DLC 6.1b;44;11;9;60;\n"
    cases = upload(text)
    assert (cases.dlc[0], cases.dlc[1], cases.duration.tolist()) == ("1.2", "6.1b", [600, 3600])
    assert (cases.turbulence_intensity[0], cases.probability[0]) == pytest.approx((0.145, 0.1))
    assert ("unit.TI", "%") in [(q.setting, q.assumed) for q in cases.questions]
    assert "Simulations named like an earlier one: 1." in cases.summary()["notes"]


def test_stresses_keep_a_spoilt_cell_as_missing(upload):
    table = upload("Element,LC,S11 (ksi),S12 [N/mm2]\n7,1,10,5\n8,1,#VALUE!,6\n7,2,-10,7\n")
    assert table.sigma_x == pytest.approx([68.94757e6, np.nan, -68.94757e6], nan_ok=True)
    assert (table.tau_xy[2], table.location.names, table.load_case[2]) == (7e6, ["7", "8"], "2")
    assert [(flag.kind, flag.count) for flag in table.flags] == [("unreadable", 1)]


def test_member_forces_ask_for_axis_and_sign(upload):
    text = "Member,Fx [kN],Fz [kN],Mx [kNm],Mz [kNm]\nA,1,2,3,4\nB,1,2,3,4\n"
    assert {question.setting for question in upload(text).questions} == {"member_axis", "positive"}
    forces = upload(text, member_axis="z", positive="compression")
    assert (forces.axial_force[0], forces.shear_y[0], forces.moment_y[0], forces.torsion[0]) == (-2e3, 1e3, 3e3, 4e3)


def test_a_letter_is_told_by_its_unit(upload):
    forces = upload("Frame,OutputCase,P,T,M3,t\n,,KN,KN-m,KN-m,mm\n1,DEAD,-50,2,30,12\n2,DEAD,-60,3,40,12\n")
    assert (forces.axial_force[0], forces.torsion[0], forces.moment_z[0], forces.thickness[0]) == (
        -50e3,
        2e3,
        30e3,
        0.012,
    )


def test_forces_against_time_are_a_series(upload):
    assert upload("Time [s],ID,Fx [kN],My [kNm]\n0,1,5,6\n0.1,1,6,7\n0.2,1,7,5\n").kind == "series"
