import numpy as np
import pytest
import xarray as xr

from compute.errors import InputError
from compute.readers import Source, read, read_sources

RHO_G = 1000 * 9.81
WATER = {"density": "1000", "gravity": "9.81", "length_scale": "2", "first_column": "period"}


@pytest.fixture(scope="module")
def rm3(data):
    folder = data / "hydro"
    return {
        "wamit": read(folder / "rm3_wamit", settings={"density": "1000"}),
        "nemoh": read(folder / "rm3_nemoh3"),
        "capytaine": read(folder / "rm3_capytaine.nc"),
    }


@pytest.fixture
def files(tmp_path):
    def files(contents, **settings):
        for index, content in enumerate(contents.values()):
            (tmp_path / str(index)).write_text(content)
        return read_sources([Source(name, tmp_path / str(index)) for index, name in enumerate(contents)], settings)

    return files


def asked(dataset):
    return {question.setting: question.assumed for question in dataset.questions}


def rows(keys, value):
    """A WAMIT row for each key: modulus, phase, real and imaginary part."""
    parts = f"{abs(value):E} {np.angle(value, deg=True):E} {value.real:E} {value.imag:E}"
    return "".join(f"{key} {parts}\n" for key in keys)


@pytest.mark.parametrize("solver", ["nemoh", "capytaine"])
@pytest.mark.parametrize("motion", ["surge", "heave", "pitch"])
def test_three_solvers_agree_on_the_rm3_float(rm3, solver, motion):
    """Their meshes differ by a few per cent. A wrong unit or sign of phase is far outside that."""
    wamit, other = rm3["wamit"], rm3[solver]
    assert other.modes == wamit.modes
    np.testing.assert_allclose(other.radiation.frequencies, wamit.radiation.frequencies, rtol=1e-5)
    mode, band = wamit.index(motion), slice(0, 70)
    # The float's inner wall touches the spar, so only the sum of their surge forces is determined.
    loaded = [mode, wamit.index("surge", 1)] if motion == "surge" else [mode]
    for pick in (
        lambda each: each.radiation.added_mass[band, mode, mode],
        lambda each: each.radiation.damping[band, mode, mode],
        lambda each: each.excitation.values[band, 0][:, loaded].sum(axis=1),
    ):
        np.testing.assert_allclose(pick(other), pick(wamit), atol=0.08 * np.abs(pick(wamit)).max())


@pytest.mark.parametrize("solver", ["wamit", "nemoh", "capytaine"])
def test_conventions_hold_in_closed_forms(rm3, solver):
    each = rm3[solver]
    force, damping, omega = each.excitation.values[:, 0], each.radiation.damping, each.radiation.frequencies
    # In a long wave the heave force is hydrostatic, and the surge force leads the crest with the acceleration.
    assert force[0, 2] == pytest.approx(RHO_G * 285.523, rel=2e-3)
    assert np.angle(force[0, 0], deg=True) == pytest.approx(90, abs=0.1)
    # Haskind's relation for the heave of a body of revolution in deep water.
    assert damping[39, 2, 2] == pytest.approx(omega[39] ** 3 * abs(force[39, 2]) ** 2 / (2 * RHO_G * 9.81**2), rel=0.03)


def test_rm3_masses_and_volumes(rm3):
    wamit = rm3["wamit"]
    assert [body.volume for body in wamit.bodies] == [725.833, 886.687]
    assert not wamit.questions
    for each in (wamit, rm3["capytaine"]):
        assert each.mass.diagonal()[[2, each.index("heave", 1)]] == pytest.approx([725_833, 886_687], rel=1e-5)
        assert each.stiffness[2, 2] == pytest.approx(RHO_G * 285.523, rel=1e-5)


def test_hydrostatics_of_all_the_meshes_together_are_questioned(data, rm3):
    assert asked(rm3["nemoh"]) == {"hydrostatics": "use"}
    assert rm3["nemoh"].bodies[1].rotation_centre == (0, 0, -21.29)
    assert read(data / "hydro" / "rm3_nemoh3" / "Nemoh.cal", settings={"hydrostatics": "ignore"}).stiffness is None


def test_a_run_with_its_input_files_leaves_no_question(data):
    run = read(data / "hydro" / "volturnus")
    assert (run.questions, run.flags, run.density, run.gravity, run.depth) == ([], [], 1025, 9.80665, 200)
    assert run.stiffness[2, 2] == pytest.approx(1025 * 9.80665 * 443.0486)
    assert run.excitation.values.shape == (100, 37, 6)
    assert run.radiation.added_mass_at_zero[0, 0] == pytest.approx(run.radiation.added_mass[0, 0, 0], rel=2e-3)
    assert not run.radiation.added_mass[:, 0, 1].any()
    qtf = run.difference_qtf.values
    assert qtf[1, 0, 0, 0] == qtf[0, 1, 0, 0].conjugate() == pytest.approx(1025 * 9.80665 * (0.766843 - 0.280962j))


def test_hams_frequencies_are_assumed_and_asked_about(data):
    run = read(data / "hydro" / "oc4_semi_hams")
    assert asked(run) == {"length_scale": "1", "gravity": "9.80665", "density": "1025", "first_column": "frequency"}
    assert run.rao.frequencies.tolist() == [0.5, 1, 1.5]
    assert run.radiation.damping[0, 0, 0] == pytest.approx(1025 * 0.5 * 615.6909)
    assert run.radiation.added_mass_at_infinity[0, 0] == pytest.approx(1025 * 6397.363)


def test_each_wamit_file_takes_its_own_power_of_the_length_scale(files):
    period = f"{np.pi:E}"
    run = files(
        {
            "a.1": "".join(f"{period} {i} {j} 1.0 1.0\n" for i in (3, 5) for j in (3, 5)),
            "a.3": rows([f"{period} 0.0 3", f"{period} 0.0 5"], 1j),
            "a.4": rows([f"{period} 0.0 3", f"{period} 0.0 5"], 1j),
            "a.hst": "".join(f"{i} {j} 1.0\n" for i in range(1, 7) for j in range(1, 7)),
            "a.8": rows([f"{period} 0.0 0.0 1"], 5 + 0j),
            "a.9": rows([f"{period} 0.0 {key}" for key in ("0.0 3", "0.0 5", "0.0 -5", "90.0 3")], -1 + 0j),
            "a.12s": rows([f"{period} {period} 0.0 0.0 {mode}" for mode in (3, 5)], 1j),
        },
        **WATER,
    )
    held = [2, 4]
    block = np.ix_(held, held)
    np.testing.assert_allclose(run.radiation.added_mass[0][block], [[8e3, 16e3], [16e3, 32e3]])
    np.testing.assert_allclose(run.radiation.damping[0][block], [[16e3, 32e3], [32e3, 64e3]], rtol=1e-6)
    np.testing.assert_allclose(run.stiffness[block] / RHO_G, [[4, 8], [8, 16]])
    np.testing.assert_allclose(run.excitation.values[0, 0, held] / RHO_G, [4j, 8j])
    np.testing.assert_allclose(run.rao.values[0, 0, held], [1j, 0.5j])
    np.testing.assert_allclose(run.mean_drift.values[0, 0, held] / RHO_G, [-2, -4])
    np.testing.assert_allclose(run.sum_qtf.values[0, 0, 0, held] / RHO_G, [2j, 4j])
    assert np.isnan(run.radiation.added_mass[0, 0, 0])
    assert [flag.count for flag in run.flags] == [1, 1, 1]


def test_wamit_files_are_told_by_content(data):
    folder = data / "hydro"
    titled = read_sources([Source("upload", folder / "rm3_wamit" / "rm3.3")])
    assert titled.excitation and "content.upload" not in asked(titled)
    for suffix, content in (("3", "excitation"), ("4", "rao")):
        bare = read_sources([Source("upload", folder / "oc4_semi_hams" / f"deepcwind.{suffix}")])
        assert asked(bare)["content.upload"] == content


def test_an_mmx_file_in_feet(files):
    matrix = "".join(f"{i} {j} {float(i == j)}\n" for i in range(1, 7) for j in range(1, 7))
    header = "Gravity: 32.174 Length scale: 10.0\nNBODY = 1\nVolumes (VOLX,VOLY,VOLZ): 1. 1. 1.\nI J MASS(I,J)/RHO\n"
    run = files({"a.mmx": header + matrix}, density="1000")
    assert (run.gravity, run.bodies[0].volume) == pytest.approx((9.8066, 0.3048**3), rel=1e-4)
    assert run.mass.diagonal()[[0, 5]] == pytest.approx([1000 * 0.3048**3, 1000 * 0.3048**5])


@pytest.mark.parametrize(
    "name",
    ["oc4_semi_hams/deepcwind.1", "oc4_semi_hams/deepcwind.3", "oc4_semi_hams/deepcwind.hst", "rm3_wamit/rm3.mmx",
     "rm3_nemoh3/Results/ExcitationForce.tec", "rm3_capytaine.nc"],
)  # fmt: skip
@pytest.mark.parametrize("at_a_line_end", [True, False])
def test_cut_files_are_refused(data, tmp_path, name, at_a_line_end):
    content = (data / "hydro" / name).read_bytes()
    (tmp_path / "cut").write_bytes(content[: content.rindex(b"\n", 0, -200) + 1 if at_a_line_end else -2])
    with pytest.raises(InputError, match=r"cut short|promises"):
        read(tmp_path / "cut")


def test_a_spoilt_file_of_the_run_is_not_passed_over(files):
    with pytest.raises(InputError, match=r"a\.hst: it is empty"):
        files({"a.3": rows(["10.0 0.0 3"], 1j), "a.hst": ""})


def test_two_runs_at_once_are_refused(data):
    with pytest.raises(InputError, match="one run at a time"):
        read(data / "hydro" / "oc4_semi_hams" / "deepcwind.1", data / "hydro" / "volturnus" / "volturnus.1")


def test_nemoh_2_with_two_modes_wrapped_rows_and_parts_of_the_force(files):
    modes = "2\n1 0. 0. 1. 0. 0. 0. ! Heave\n2 0. 1. 0. 0. 0. -2. ! Pitch\n"
    force = (
        'VARIABLES="w (rad/s)"\n"abs(F 1 1)" "angle(F 1 1)"\n"abs(F 1 2)" "angle(F 1 2)"\n'
        'Zone t="Diffraction force - beta =  30.000 deg",I=     1,F=POINT\n0.5 {} 0.25\n 3. 0.\n'
    )
    run = files(
        {
            "Nemoh.cal": "--- Environment ---\n1025. ! RHO\n9.81\n50.\n0. 0.\n--- Floating bodies ---\n1\n"
            f"--- Body 1 ---\nbuoy.dat\n10 5\n{modes}{modes}0\n--- Load cases ---\n1 0.5 0.5\n1 30. 30.\n",
            "Results/RadiationCoefficients.tec": 'VARIABLES="w (rad/s)"\n"A 1 1" "B 1 1"\n"A 1 2" "B 1 2"\n'
            'Zone t="Motion of body 1 in DoF 1",I= 1,F=POINT\n0.5 1. 2. 3. 4.\n'
            'Zone t="Motion of body 1 in DoF 2",I= 1,F=POINT\n0.5 5. 6. 7. 8.\n',
            "Results/DiffractionForce.tec": force.format(9),
            "Results/ExcitationForce.tec": force.format(2),
            "Mesh/KH.dat": "\n".join(" ".join(f"{i}{j}." for j in range(1, 7)) for i in range(1, 7)),
            "Motion/RAO.dat": 'VARIABLES="f (Hz)" "|X| (m/m)"\nZONE T="RAO - beta= 30.0 (deg)", I= 1, F=POINT\n'
            "0.1 1. 180. 90. 0.\n",
        }
    )
    assert [mode.motion for mode in run.modes] == ["heave", "pitch"]
    assert (run.depth, run.questions, run.excitation.headings.tolist()) == (50, [], [30])
    assert run.radiation.added_mass[0].tolist() == [[1, 5], [3, 7]]
    assert run.stiffness.tolist() == [[33, 35], [53, 55]]
    assert run.excitation.values[0, 0] == pytest.approx([2 * np.exp(-0.25j), 3])
    assert (run.rao.frequencies[0], *run.rao.values[0, 0]) == pytest.approx((0.2 * np.pi, -1j, np.pi))


def test_capytaine_netcdf_4_by_period_with_a_limit_and_two_depths(tmp_path):
    matrix = (("water_depth", "period", "radiating_dof", "influenced_dof"), np.arange(6.0).reshape(2, 3, 1, 1))
    force = (("complex", "period", "wave_direction", "influenced_dof"), np.ones((2, 3, 1, 1)))
    xr.Dataset(
        {"added_mass": matrix, "radiation_damping": matrix, "diffraction_force": force, "Froude_Krylov_force": force},
        {
            "period": [0, np.pi, 2 * np.pi],
            "omega": ("period", [np.inf, 2, 1]),
            "water_depth": [50.0, np.inf],
            "wave_direction": [np.pi / 2],
            "complex": ["re", "im"],
            "radiating_dof": ["Heave"],
            "influenced_dof": ["Heave"],
        },
    ).to_netcdf(tmp_path / "run", engine="netcdf4")

    assert asked(read(tmp_path / "run")) == {"water_depth": "50.0"}
    run = read(tmp_path / "run", settings={"water_depth": "inf"})
    assert (run.radiation.frequencies.tolist(), run.radiation.added_mass.ravel().tolist()) == ([1, 2], [5, 4])
    assert run.radiation.added_mass_at_infinity.item() == 3
    assert (run.excitation.headings.item(), run.excitation.values[0].item()) == (90, 2 - 2j)


def test_an_rao_table_whose_name_and_title_disagree(data):
    path = data / "hydro" / "rm3_float_rao_heave.dat"
    period, amplitude, delay = np.loadtxt(path)[::-1].T
    table = read(path)
    assert asked(table) == {"heading": "0", "mode": "heave"}
    np.testing.assert_allclose(table.rao.frequencies, 2 * np.pi / period, rtol=1e-8)
    np.testing.assert_allclose(table.rao.values[:, 0, 0], amplitude * np.exp(-1j * delay))


@pytest.mark.parametrize(
    "contents",
    [
        {"wide.csv": "Frequency (Hz);Heading;Pitch RAO (deg/m);Pitch phase (deg);Heave RAO;Heave phase (deg)\n"
         "0,1;45;1,8;90;0,5;0\n0,2;45;1,8;90;0,5;0\n"},
        {"long.csv": "period,heading,dof,amplitude,phase\n"
         + "".join(f"{period},45,heave,0.5,0\n{period},45,5,1.8,90\n" for period in (5, 10))},
        {"heave.txt": "Heading 45\nT[s] amplitude[m/m] phase[deg]\n5 0.5 0\n10 0.5 0\n",
         "pitch.txt": "Heading 45\nT[s] amplitude[deg/m] phase[deg]\n5 1.8 90\n10 1.8 90\n"},
    ],
    ids=["wide", "long", "a file a mode"],
)  # fmt: skip
def test_rao_tables_in_each_layout(files, contents):
    table = files(contents)
    assert ([mode.motion for mode in table.modes], table.rao.headings.tolist()) == (["heave", "pitch"], [45])
    np.testing.assert_allclose(table.rao.frequencies, [0.2 * np.pi, 0.4 * np.pi])
    np.testing.assert_allclose(table.rao.values[:, 0], [[0.5, 0.01j * np.pi]] * 2, atol=1e-12)
    assert asked(table)["phase"] == "lead"


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("t,heave,pitch\n0,1,2\n1,2,3\n2,3,4\n", "series"),
        ("0.0 1 1 5.5\n0.1 1 1 6.5\n0.2 1 1 4.5\n", "series"),
        ("timestamp,hs,period\n2020-01-01T00:00Z,1,8\n2020-01-01T01:00Z,2,9\n", "record"),
    ],
)
def test_lookalikes_are_left_to_their_own_readers(files, text, kind):
    assert files({"file": text}).kind == kind
