"""Capytaine's NetCDF export. It is dimensional, with headings in radians, for a time factor of exp(−iωt)."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from compute.arrays import Floats
from compute.datasets.hydrodynamics import MOTIONS, Body, Hydrodynamics, Mode, Radiation, Transfer
from compute.errors import InputError
from compute.readers import limits
from compute.readers.hydro import grids
from compute.readers.metocean.netcdf_file import open_netcdf
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account

if TYPE_CHECKING:
    import xarray as xr

_FORCE, _MOTION, _HEADING = "influenced_dof", "radiating_dof", "wave_direction"
_MATRICES = {"inertia_matrix": "mass", "mass": "mass", "hydrostatic_stiffness": "stiffness"}


def detect(source: Source) -> Match:
    if source.head.startswith(b"CDF"):
        return Match.CERTAIN if _FORCE.encode() in source.head else Match.NO
    if not source.head.startswith(b"\x89HDF"):
        return Match.NO
    try:
        with open_netcdf(source) as file:
            return Match.CERTAIN if _FORCE in file.dimensions else Match.NO
    except InputError:
        return Match.NO


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Hydrodynamics:
    import xarray as xr

    account = Account(settings)
    # scipy's reader refuses a classic file that is cut short, where the C library would fill it out with zeros.
    is_classic = source.head[:4] in (b"CDF\x01", b"CDF\x02")
    options: dict[str, Any] = {"engine": "scipy", "mmap": False} if is_classic else {"engine": "netcdf4"}
    try:
        opened = xr.open_dataset(source.path, decode_times=False, decode_timedelta=False, **options)
    except (ValueError, OSError, IndexError, TypeError) as error:
        raise InputError("the file is damaged, or its header promises more than it holds") from error
    with opened as data:
        for name, size in data.sizes.items():
            limits.require_within(size, limits.NETCDF_DIMENSION, f"points along {name}")
        for name, variable in data.variables.items():
            limits.require_within(math.prod(variable.shape), limits.NETCDF_VALUES, f"values of {name}")
        return grids.flag_holes(account.attach(_convert(_one_case(data, account), account)))


def _one_case(data: "xr.Dataset", account: Account) -> "xr.Dataset":
    """A study may vary the depth, the density or the speed. One of each is chosen."""
    for name in ("water_depth", "rho", "g", "forward_speed", "body_name"):
        if name in data.dims:
            choices = tuple(str(value) for value in data[name].to_numpy())
            ask = f"The file holds several values of {name}. Which is meant?" if len(choices) > 1 else ""
            data = data.isel({name: choices.index(account.choose(name, name, choices[0], choices, ask=ask))})
    if "forward_speed" in data.variables and float(data["forward_speed"]):
        raise InputError("these coefficients are for a body under way; only a forward speed of zero is supported")
    if "omega" not in data.variables or data["omega"].ndim > 1:
        raise InputError("it holds no list of frequencies", field="omega")
    for name in ("omega", _HEADING):
        if name in data.variables and not data[name].ndim:
            data = data.expand_dims(name)
    return data.swap_dims({data["omega"].dims[0]: "omega"}).sortby("omega")


def _convert(data: "xr.Dataset", account: Account) -> Hydrodynamics:
    listed = (data[axis].to_numpy() for axis in (_FORCE, _MOTION) if axis in data.dims)
    labels = list(dict.fromkeys(label for each in listed for label in each))
    data = data.reindex({axis: labels for axis in (_FORCE, _MOTION) if axis in data.dims})
    names = [label.decode() if isinstance(label, bytes) else str(label) for label in labels]
    owners, _, motions = zip(*(name.rpartition("__") for name in names), strict=True)
    bodies = list(dict.fromkeys(owners))
    modes = [
        Mode(body=bodies.index(owner), motion=motion.lower() if motion.lower() in MOTIONS else motion)
        for owner, motion in zip(owners, motions, strict=True)
    ]
    omega = data["omega"].to_numpy()
    finite = data.isel(omega=(omega != 0) & ~np.isposinf(omega))
    frequencies = grids.to_frequencies(finite["omega"].to_numpy(), "frequency")
    if not (np.diff(frequencies) > 0).all():
        raise InputError("a frequency is listed twice", field="omega")
    scalars = {"rho": "density", "g": "gravity", "water_depth": "depth"}
    parts: dict[str, Any] = {field: float(data[name]) for name, field in scalars.items() if name in data.variables}
    parts |= {field: _array(data[name], _FORCE, _MOTION) for name, field in _MATRICES.items() if name in data}
    if "added_mass" in data and "radiation_damping" in data:
        every = _array(data["added_mass"], "omega", _FORCE, _MOTION)
        parts["radiation"] = Radiation(
            frequencies=frequencies,
            added_mass=_array(finite["added_mass"], "omega", _FORCE, _MOTION),
            damping=_array(finite["radiation_damping"], "omega", _FORCE, _MOTION),
            added_mass_at_zero=next(iter(every[omega == 0]), None),
            added_mass_at_infinity=next(iter(every[np.isposinf(omega)]), None),
        )
    if "excitation_force" in data:
        parts["excitation"] = _transfer(finite["excitation_force"], _FORCE)
    elif "diffraction_force" in data and "Froude_Krylov_force" in data:
        parts["excitation"] = _transfer(finite["diffraction_force"] + finite["Froude_Krylov_force"], _FORCE)
    elif "diffraction_force" in data:
        account.notes.append("The file has the diffraction force without the Froude-Krylov force, so no excitation.")
    if "RAO" in data:
        parts["rao"] = _transfer(finite["RAO"], _MOTION)
    described = [Body(name=name or "body 1", **_hydrostatics(data) if len(bodies) == 1 else {}) for name in bodies]
    return Hydrodynamics(bodies=described, modes=modes, **parts)


def _array(variable: "xr.DataArray", *axes: str) -> Floats:
    if set(variable.dims) != set(axes):
        held = ", ".join(map(str, variable.dims))
        raise InputError(f"it should run along {', '.join(axes)}, but runs along {held}", field=str(variable.name))
    values = variable.transpose(*axes).to_numpy().astype(float)
    # Past 1e30 lies NetCDF's fill value.
    return np.where(np.abs(values) < 1e30, values, np.nan)


def _transfer(variable: "xr.DataArray", mode_axis: str) -> Transfer:
    variable = variable.sortby(_HEADING)
    real, imaginary = _array(variable, "complex", "omega", _HEADING, mode_axis)
    if variable["complex"].to_numpy()[0] in ("im", b"im"):
        real, imaginary = imaginary, real
    headings = np.degrees(variable[_HEADING].to_numpy()).round(6)
    if not (np.abs(headings) <= 720).all():
        raise InputError("these are not angles in radians", field=_HEADING)
    return Transfer(frequencies=variable["omega"].to_numpy(), headings=headings, values=real - 1j * imaginary)


def _hydrostatics(data: "xr.Dataset") -> dict[str, Any]:
    fields = {
        "disp_volume": ("volume", 1),
        "center_of_buoyancy": ("centre_of_buoyancy", 3),
        "center_of_mass": ("centre_of_gravity", 3),
        "rotation_center": ("rotation_centre", 3),
    }
    held = {name: data[name].to_numpy().squeeze() for name in fields if name in data.variables}
    return {
        fields[name][0]: v.tolist() for name, v in held.items() if v.size == fields[name][1] and np.isfinite(v).all()
    }


READER = Reader(format="capytaine", label="Capytaine results", detect=detect, read=read)
