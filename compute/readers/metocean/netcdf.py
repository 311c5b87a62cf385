"""CF NetCDF 3 and 4: ERA5, NORA3, CDIP, NDBC, Copernicus Marine, WAVEWATCH III and their like."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from compute.arrays import Floats, Integers, Mask
from compute.datasets.record import Record
from compute.errors import InputError
from compute.readers.metocean.assembly import assemble
from compute.readers.metocean.channels import Channel
from compute.readers.metocean.names import Meaning, recognise
from compute.readers.metocean.netcdf_file import (
    attribute,
    is_netcdf,
    is_numeric,
    is_time,
    numbers,
    open_netcdf,
    read_times,
)
from compute.readers.metocean.places import choose_levels, choose_point
from compute.readers.metocean.spectra import method_note, sea_states
from compute.readers.source import Match, Reader, Settings, Source
from compute.readers.tables import Account
from compute.units import to_si

_SPECTRUM = re.compile(r"d2fd|efth?|ef|spec|.*(?:spectral_?(?:wave_)?density|energy_?density)", re.IGNORECASE)
_VERTICAL = re.compile(r".*depth.*|deph|height.*|altitude|lev(?:el)?|z", re.IGNORECASE)
_PARTIAL_SEA = re.compile(r"swell|wind[ _]?(?:sea|wave)|partition", re.IGNORECASE)
_UNSTATED_SENSE = {"mean_wave_dir": "from"}  # NDBC defines it, though its files do not.
_REJECTED = re.compile(r"bad|fail|missing", re.IGNORECASE)
# ERA5 numbers its bands from 1, and stores the logarithm of the density.
_ERA5_FIRST_BAND, _ERA5_BAND_RATIO = 0.03453, 1.1
_BATCH_VALUES = 2_000_000


@dataclass
class _Selection:
    """The part of the file that is read: every time, at one index of each other dimension."""

    dataset: Any
    time: str
    account: Account
    fixed: dict[str, int] = field(default_factory=dict)

    def values(self, variable: Any, rows: slice = slice(None), **more: int) -> tuple[Floats, list[str]]:
        """With time first, and the names of the dimensions that are left after it."""
        fixed = {name: 0 for name, size in zip(variable.dimensions, variable.shape, strict=True) if size == 1}
        fixed = {**fixed, **self.fixed, **more}
        index = tuple(rows if name == self.time else fixed.get(name, slice(None)) for name in variable.dimensions)
        left = [name for name, part in zip(variable.dimensions, index, strict=True) if isinstance(part, slice)]
        values = np.moveaxis(numbers(variable, index), left.index(self.time), 0)
        left.remove(self.time)
        if "expver" in left:
            # ERA5 puts its final and its preliminary months in separate layers.
            values = np.fmax.reduce(values, axis=1 + left.index("expver"))
            left.remove("expver")
        return values, left


def detect(source: Source) -> Match:
    if not is_netcdf(source):
        return Match.NO
    try:
        with open_netcdf(source) as dataset:
            return Match.LIKELY if any(map(is_time, dataset.variables.values())) else Match.FALLBACK
    except InputError:
        return Match.FALLBACK


def read(source: Source, companions: Sequence[Source], settings: Settings) -> Record:
    account = Account(settings)
    with open_netcdf(source) as dataset:
        clock = _choose_clock(dataset, account)
        times = read_times(clock)
        account.count("dropped", "Left out times that are missing or are no real day", int(np.isnat(times).sum()))
        if not len(times):
            raise InputError("the time axis is empty", field=clock.name)
        selection = _Selection(dataset, clock.dimensions[0], account)
        wanted, spectrum = _wanted(dataset, clock.dimensions[0], account), _spectrum(dataset, clock.dimensions[0])
        used = [*wanted, *([spectrum] if spectrum is not None else [])]
        if not used:
            names = ", ".join(v.name for v in _along(dataset, selection.time))
            raise InputError(f"no variable is a known quantity; name one of {names} with the setting column.NAME")
        _fix_point(selection, used)
        channels = [channel for variable in wanted for channel in _channels(selection, variable)]
        if spectrum is not None:
            held = {channel.meaning.quantity for channel in channels}
            channels += [each for each in _sea_states(selection, spectrum) if each.meaning.quantity not in held]
        timed = {variable.dimensions[0] for variable in dataset.variables.values() if is_time(variable)}
        unused = [v.name for name in sorted(timed) for v in _along(dataset, name) if all(v is not u for u in used)]
    account.count("dropped", "Left out other variables", len(unused), detail=f"They are {', '.join(unused)}.")
    account.options = list({option.setting: option for option in account.options}.values())
    return assemble(times, channels, account)


def _along(dataset: Any, time: str) -> list[Any]:
    return [v for v in dataset.variables.values() if time in v.dimensions and is_numeric(v) and not is_time(v)]


def _meaning(variable: Any) -> Meaning:
    """The standard name counts first. It alone tells NORA3's directions, which are "to", from ERA5's."""
    standard, long = attribute(variable, "standard_name"), attribute(variable, "long_name")
    by_standard, by_name, by_long = recognise(standard), recognise(variable.name), recognise(long)
    if (_PARTIAL_SEA.search(f"{standard} {long}") and "combined" not in long.lower()) or "flag" in standard:
        return Meaning()
    found = [meaning for meaning in (by_standard, by_name, by_long) if meaning.quantity]
    best = next((meaning for meaning in found if not meaning.doubt), found[0] if found else Meaning())
    if best.doubt and best.quantity not in ("tp", "tm01"):
        return Meaning()
    agreeing = [meaning for meaning in found if meaning.quantity == best.quantity]
    return replace(
        best,
        sense=next((meaning.sense for meaning in agreeing if meaning.sense), _UNSTATED_SENSE.get(variable.name)),
        elevation=next((meaning.elevation for meaning in agreeing if meaning.elevation is not None), None),
        second_best=any(meaning.second_best and not meaning.doubt for meaning in agreeing) or bool(best.doubt),
    )


def _wanted(dataset: Any, time: str, account: Account) -> list[Any]:
    return [
        variable
        for variable in _along(dataset, time)
        if not any("freq" in name.lower() for name in variable.dimensions)
        and (_meaning(variable).quantity or account.given(f"column.{variable.name}"))
    ]


def _spectrum(dataset: Any, time: str) -> Any:
    spectra = [
        variable
        for variable in _along(dataset, time)
        if any("freq" in name.lower() for name in variable.dimensions)
        and (_SPECTRUM.fullmatch(variable.name) or _SPECTRUM.fullmatch(attribute(variable, "standard_name")))
    ]
    return min(spectra, key=lambda variable: variable.ndim, default=None)


def _choose_clock(dataset: Any, account: Account) -> Any:
    """CDIP's files have a clock for each instrument. That of the most quantities is taken."""

    def merit(clock: Any) -> tuple[int, bool]:
        time = clock.dimensions[0]
        count = len(_wanted(dataset, time, account)) + 5 * (_spectrum(dataset, time) is not None)
        return count, "reference" not in attribute(clock, "standard_name") and clock.name in (time, "valid_time")

    clocks = {name: variable for name, variable in dataset.variables.items() if is_time(variable)}
    if not clocks:
        raise InputError("this NetCDF file has no time axis with a unit such as 'hours since 1900-01-01'")
    return clocks[account.choose("time", "Time variable", max(clocks.values(), key=merit).name, tuple(clocks))]


def _coordinate(dataset: Any, name: str) -> Any:
    for variable in dataset.variables.values():
        named = re.fullmatch(rf"(?:nav_|station_?)?{name[:3]}(?:{name[3:]})?", variable.name.lower())
        if is_numeric(variable) and (named or attribute(variable, "standard_name") == name):
            return variable
    return None


def _fix_point(selection: _Selection, used: list[Any]) -> None:
    dataset = selection.dataset
    axes = [_coordinate(dataset, name) for name in ("latitude", "longitude")]
    if axes[0] is None or axes[1] is None:
        return
    spanned = {name for variable in used for name in variable.dimensions} - {selection.time}
    names = list(dict.fromkeys(name for axis in axes for name in axis.dimensions if name in spanned))
    shape = [len(dataset.dimensions[name]) for name in names]
    positions = []
    for axis in axes:
        if not axis.size:
            return
        values = numbers(axis, tuple(slice(None) if name in names else 0 for name in axis.dimensions))
        own = [name for name in axis.dimensions if name in names]
        values = values.transpose([own.index(name) for name in names if name in own])
        spread = values.reshape([size if name in own else 1 for name, size in zip(names, shape, strict=True)])
        positions.append(np.broadcast_to(spread, shape).ravel())
    if len(positions[0]) == 1 and np.isnan(positions).any():
        return
    # ERA5's waves are on a coarser grid than its winds, and are missing over land.
    probe = next((variable for variable in used if _meaning(variable).quantity == "hs"), used[-1])
    rows = slice(None, None, len(dataset.dimensions[selection.time]) // 4 + 1)

    def place(point: int) -> dict[str, int]:
        return dict(zip(names, map(int, np.unravel_index(point, shape)), strict=True)) if names else {}

    def has_data(point: int) -> bool:
        return len(positions[0]) == 1 or not np.isnan(selection.values(probe, rows, **place(point))[0]).all()

    selection.fixed = place(choose_point(positions[0], positions[1], selection.account, has_data))


def _fix_others(selection: _Selection, variable: Any, keep: re.Pattern[str]) -> None:
    """Asks for an index along each dimension that is neither a place nor a level, such as an ensemble's members."""
    for name, size in zip(variable.dimensions, variable.shape, strict=True):
        if size > 1 and name not in (selection.time, "expver", *selection.fixed) and not keep.fullmatch(name):
            prompt = f"The file holds {size:,} series along {name}. Which is meant, counted from 1?"
            chosen = selection.account.choose(f"index.{name}", f"Index along {name}", "1", ask=prompt)
            if not chosen.isdecimal() or not 1 <= int(chosen) <= size:
                raise InputError(f"give a whole number from 1 to {size}, not {chosen!r}", field=f"index.{name}")
            selection.fixed[name] = int(chosen) - 1


def _channels(selection: _Selection, variable: Any) -> Iterator[Channel]:
    _fix_others(selection, variable, _VERTICAL)
    values, left = selection.values(variable)
    if len(left) > 1:
        raise InputError(f"it varies along {' and '.join(left)}, and only one can be a level", field=variable.name)
    meaning, unit = _meaning(variable), attribute(variable, "units") or None
    values, rejected = values.reshape(len(values), -1), _rejected(selection, variable, values.shape)
    levels, setting = _levels(selection, variable, values.shape[1])
    chosen: Sequence[int] = [0]
    if left:
        chosen = _choose_levels(selection.account, levels, (~np.isnan(values)).sum(axis=0), setting)
    for level in chosen:
        place = f"level{levels[level]:g}" if setting == "level" else f"{levels[level]:g}m"
        name = f"{variable.name}_{place}" if len(chosen) > 1 else variable.name
        bad = rejected.reshape(values.shape)[:, level] & ~np.isnan(values[:, level])
        what = f"{name}: values that the file's own quality flag rejects, taken as missing"
        selection.account.count("dropped", what, int(bad.sum()), name)
        if setting != "level" and not np.isnan(levels[level]):
            meaning = replace(meaning, elevation=float(levels[level]) * (-1 if setting == "depth" else 1))
        yield Channel(name, np.where(bad, np.nan, values[:, level]), meaning, unit, (), int(bad.sum()))


def _choose_levels(account: Account, levels: Floats, coverage: Integers, setting: str) -> Sequence[int]:
    """The first variable's choice holds for the others. One that has a single level keeps it."""
    if np.count_nonzero(coverage) < 2:
        account.given(setting)
        return [int(coverage.argmax())]
    earlier = next((option.value for option in account.options if option.setting == setting), None)
    if earlier is None:
        return choose_levels(levels, coverage, account, setting)
    return [index for index, level in enumerate(levels) if earlier in (f"{level:g}", "all") and coverage[index]]


def _levels(selection: _Selection, variable: Any, count: int) -> tuple[Floats, str]:
    """A variable's levels, and their setting: `depth` or `height` in metres, or `level` where only numbered."""
    name = next((name for name in variable.dimensions if _VERTICAL.fullmatch(name)), "")
    axis = selection.dataset.variables.get(name)
    if axis is None or not is_numeric(axis) or axis.shape != (count,):
        return np.arange(1.0, count + 1), "level"
    unit = attribute(axis, "units") or ("" if name.lower().startswith("lev") else "m")
    length = to_si(unit) if unit else None
    if length is None or length.unit != "m":
        return numbers(axis), "level"
    is_up = bool(re.match("(?i)height|alt", name)) or attribute(axis, "positive") == "up"
    return numbers(axis) * length.factor, "height" if is_up else "depth"


def _rejected(selection: _Selection, variable: Any, shape: tuple[int, ...]) -> Mask:
    """Values that the provider's flags call bad. NDBC's current profilers describe theirs in a comment."""
    rejected = np.zeros(shape, bool)
    linked = attribute(variable, "ancillary_variables").split()
    for flag in _along(selection.dataset, selection.time):
        overall = attribute(flag, "long_name") == "Overall Bin Status"
        if not (overall or flag.name in linked) or not set(flag.dimensions) <= set(variable.dimensions):
            continue
        codes = re.findall(r"-?\d+", attribute(flag, "flag_values"))
        described = zip(codes, attribute(flag, "flag_meanings").split(), strict=False)
        meanings = re.findall(r"(\d+)=([^;]*)", attribute(flag, "comment")) if overall else described
        bad = [int(code) for code, meaning in meanings if _REJECTED.match(meaning)]
        if bad and selection.account.choose("rejected", "Values flagged bad", "missing", ("missing", "keep")) != "keep":
            flags = selection.values(flag)[0]
            rejected |= np.isin(flags, bad).reshape(flags.shape + (1,) * (len(shape) - flags.ndim))
    return rejected


def _sea_states(selection: _Selection, variable: Any) -> list[Channel]:
    dataset, account = selection.dataset, selection.account
    _fix_others(selection, variable, re.compile(r".*(?:freq|dir|theta).*", re.IGNORECASE))
    band = next(name for name in variable.dimensions if "freq" in name.lower())
    if band not in dataset.variables:
        raise InputError("the spectrum's frequencies are not in the file", field=variable.name)
    frequencies, unit = numbers(dataset[band]), attribute(variable, "units").lower()
    is_era5 = variable.name == "d2fd"
    if is_era5 and frequencies.min() >= 1:
        frequencies = _ERA5_FIRST_BAND * _ERA5_BAND_RATIO ** (frequencies - 1)
    # Per rad/s becomes per Hz, so that the variance in each band stays the same.
    cycle = 2 * np.pi if "rad" in attribute(dataset[band], "units").lower() else 1.0
    count = len(dataset.dimensions[selection.time])
    size = selection.values(variable, slice(1))[0].size
    batches = []
    for start in range(0, count, step := _BATCH_VALUES // size + 1):
        values, left = selection.values(variable, slice(start, start + step))
        values = np.moveaxis(values, 1 + left.index(band), 1).reshape(len(values), len(frequencies), -1)
        if is_era5:  # Bins with next to no energy are stored as missing; over land and ice, all are.
            values = np.where(np.isnan(values).all(axis=(1, 2), keepdims=True), np.nan, np.nan_to_num(10**values))
        elif "log10" in unit:
            values = 10**values
        batches.append(values.sum(axis=2))
    sectors = size // len(frequencies)
    densities = np.concatenate(batches) * cycle * (_full_circle(unit, account) / sectors if sectors > 1 else 1)
    densities[_rejected(selection, variable, (count, len(frequencies), 1)).any(axis=(1, 2))] = np.nan
    stated = next(
        (v for v in dataset.variables.values() if "bandwidth" in v.name.lower() and v.dimensions == (band,)), None
    )
    account.notes.append(method_note(frequencies / cycle))
    return sea_states(frequencies / cycle, densities, None if stated is None else numbers(stated) / cycle)


def _full_circle(unit: str, account: Account) -> float:
    """In the angle that a directional spectrum's density is given per."""
    prompt = "" if re.search("deg|rad", unit) else "Is the directional spectrum per radian or per degree?"
    per = account.choose("spectrum_per", "Density per", "deg" if "deg" in unit else "rad", ("rad", "deg"), ask=prompt)
    return 360.0 if per == "deg" else 2 * np.pi


READER = Reader(format="netcdf", label="NetCDF", detect=detect, read=read)
